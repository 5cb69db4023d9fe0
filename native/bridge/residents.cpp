#include "bridge/table.h"
#include "topics.h"

// The native half of lib/bridge/pool.ts.
namespace wxstring {

void addResidents(Table& table) {
  table.add("admit", [](std::size_t slot, std::size_t reserved, const wxString& value, Call& call) {
    auto resident = std::make_unique<wxString>();
    // `value` is a temporary that nothing else sees, so a long one need not be copied.
    if (storageOf(value).size() > 4096) {
      resident->swap(const_cast<wxString&>(value));
    } else {
      *resident = value;
    }
    if (reserved > resident->capacity()) resident->reserve(reserved);
    const std::size_t bytes = resident->capacity() * sizeof(wxStringCharType);
    auto& residents = call.connection().residents;
    if (slot >= residents.size()) residents.resize(slot + 1);
    residents[slot] = std::move(resident);
    return bytes;
  });
  table.add("evict", [](std::size_t slot, Call& call) { call.connection().residents.at(slot).reset(); });
  table.add("toString_Exact", [](const wxString& self) -> const wxString& { return self; });
  table.add("toString_Lossy", [](const wxString& self) { return Printable{self}; });
}

}  // namespace wxstring
