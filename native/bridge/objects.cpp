#include "bridge/objects.h"

#include <cstdint>

namespace wxstring {

Objects::~Objects() {
  for (Entry& entry : entries_) {
    if (entry.object) napi_delete_reference(env_, entry.owner);
  }
}

std::size_t Objects::add(napi_value owner, std::unique_ptr<Object> object) {
  if (free_.empty()) {
    entries_.emplace_back();
    free_.push_back(entries_.size() - 1);
  }
  const std::size_t id = free_.back();
  Entry& entry = entries_[id];
  check(napi_create_reference(env_, owner, 0, &entry.owner));
  free_.pop_back();
  entry.object = std::move(object);
  recount(*entry.object);
  return id;
}

void Objects::recount(const Object& object) {
  count(object, object.footprint());
  if (held_ >= nextSweep_) sweep();
}

void Objects::count(const Object& object, std::size_t bytes) {
  const std::int64_t change = static_cast<std::int64_t>(bytes) - static_cast<std::int64_t>(object.counted_);
  held_ = held_ - object.counted_ + bytes;
  object.counted_ = bytes;
  // This is what makes V8 collect the owners, which are too small to matter to it otherwise.
  std::int64_t total = 0;
  napi_adjust_external_memory(env_, change, &total);
}

void Objects::sweep() {
  for (std::size_t id = 0; id < entries_.size(); ++id) {
    Entry& entry = entries_[id];
    if (!entry.object) continue;
    napi_value owner = nullptr;
    check(napi_get_reference_value(env_, entry.owner, &owner));
    if (owner != nullptr) continue;
    free_.push_back(id);
    napi_delete_reference(env_, entry.owner);
    count(*entry.object, 0);
    entry.object.reset();
  }
  nextSweep_ = held_ + held_ / 4 + (std::size_t{1} << 20);
}

}  // namespace wxstring
