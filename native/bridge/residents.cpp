#include "bridge/residents.h"

#include "bridge/table.h"
#include "topics.h"

namespace wxstring {

std::size_t Residents::add(std::unique_ptr<wxString> text) {
  if (free_.empty()) {
    slots_.push_back(std::move(text));
    return slots_.size() - 1;
  }
  const std::size_t slot = free_.back();
  free_.pop_back();
  slots_[slot] = std::move(text);
  return slot;
}

void Residents::remove(std::size_t slot) {
  free_.push_back(slot);
  slots_.at(slot).reset();
}

void addResidents(Table& table) {
  table.add("admit", [](const wxString& value, std::size_t reserved, Call& call) {
    auto resident = std::make_unique<wxString>();
    // `value` is a temporary that nothing else sees. One that would give its memory back need not be copied.
    if (storageOf(value).size() > Call::keptCapacity) {
      resident->swap(const_cast<wxString&>(value));
    } else {
      *resident = value;
    }
    if (reserved > resident->capacity()) resident->reserve(reserved);
    return call.connection().residents.add(std::move(resident));
  });
  table.add("evict", [](std::size_t slot, Call& call) { call.connection().residents.remove(slot); });
  table.add("footprint", [](const wxString& self) { return footprintOf(self); });
  table.add("toString_Exact", [](const wxString& self) -> const wxString& { return self; });
  table.add("toString_Lossy", [](const wxString& self) { return Printable{self}; });
}

}  // namespace wxstring
