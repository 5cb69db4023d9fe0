#include "bridge/objects.h"

#include <cstdint>

namespace wxstring {

Objects::~Objects() {
  for (Entry& entry : entries_) {
    if (entry.object) napi_delete_reference(env_, entry.owner);
  }
}

std::size_t Objects::add(napi_value owner, std::unique_ptr<Object> object) {
  if (held_ >= nextSweep_) sweep();
  if (free_.empty()) {
    entries_.emplace_back();
    free_.push_back(entries_.size() - 1);
  }
  const std::size_t id = free_.back();
  Entry& entry = entries_[id];
  check(napi_create_reference(env_, owner, 0, &entry.owner));
  free_.pop_back();
  entry.footprint = object->footprint();
  entry.object = std::move(object);
  held_ += entry.footprint;
  // This is what makes V8 collect the owners, which are too small to matter to it otherwise.
  std::int64_t total = 0;
  napi_adjust_external_memory(env_, static_cast<std::int64_t>(entry.footprint), &total);
  return id;
}

void Objects::sweep() {
  for (std::size_t id = 0; id < entries_.size(); ++id) {
    if (!entries_[id].object) continue;
    napi_value owner = nullptr;
    check(napi_get_reference_value(env_, entries_[id].owner, &owner));
    if (owner != nullptr) continue;
    free_.push_back(id);
    release(entries_[id]);
  }
  nextSweep_ = held_ + held_ / 4 + (std::size_t{1} << 20);
}

void Objects::release(Entry& entry) {
  napi_delete_reference(env_, entry.owner);
  entry.object.reset();
  held_ -= entry.footprint;
  std::int64_t total = 0;
  napi_adjust_external_memory(env_, -static_cast<std::int64_t>(entry.footprint), &total);
}

}  // namespace wxstring
