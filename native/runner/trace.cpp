#include "trace.h"

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace wxstring_runner {
namespace {

// Only the thread of the call has one.
thread_local Trace* running = nullptr;

uint32_t mixed(uint32_t first, uint32_t second) {
  const uint32_t product = (first ^ (second * 0x9e3779b1)) * 0x85ebca6b;
  return product ^ (product >> 15);
}

// To tell larger amounts apart would only reward ever longer inputs.
uint32_t rankOf(uint64_t amount) { return std::min<uint64_t>(amount, 4); }

bool fitsWord(int64_t value) { return value >= INT32_MIN && value <= INT32_MAX; }

}  // namespace

void Trace::start() {
  while (size_ > 0) events_[order_[--size_]] = {};
  lastBlock_ = 0;
  running = this;
}

void Trace::stop() { running = nullptr; }

Trace::Event* Trace::count(Kind kind, uint32_t key) {
  for (uint32_t at = key;; ++at) {
    Event& event = events_[at %= events_.size()];
    if (event.kind == Kind::none) {
      if (size_ == mostEvents) return nullptr;
      order_[size_++] = at;
      event = {kind, key, 0, {}};
    }
    if (event.kind != kind || event.key != key) continue;
    ++event.count;
    return &event;
  }
}

void Trace::enter(uint32_t block) {
  const Event* edge = count(Kind::edge, mixed(lastBlock_, block));
  if (edge != nullptr && edge->count == 1) count(Kind::block, block);
  lastBlock_ = block;
}

// The feature is on which side of the edge the operands lie, and how near to it.
void Trace::compare(int64_t first, int64_t second, uint32_t place) {
  const auto [low, high] = std::minmax(first, second);
  const uint64_t distance = static_cast<uint64_t>(high) - static_cast<uint64_t>(low);
  // A large value may be an address or a hash of one, which changes from run to run.
  const bool isSmall = fitsWord(first) && fitsWord(second);
  const uint32_t nearness = isSmall || distance < 4 ? 2 * rankOf(distance) + (first < second ? 1 : 0) : 1;
  Event* event = count(Kind::comparison, mixed(mixed(place, lastBlock_), nearness));
  if (event != nullptr && isSmall) event->operands = {static_cast<uint32_t>(first), static_cast<uint32_t>(second)};
}

void Trace::writeTo(Writer& out) const {
  static std::array<std::vector<uint32_t>, 3> lists;
  auto& [blocks, features, operands] = lists;
  for (uint32_t index = 0; index < size_; ++index) {
    const Event& event = events_[order_[index]];
    if (event.kind == Kind::block)
      blocks.push_back(event.key);
    else
      features.push_back(event.kind == Kind::edge ? mixed(event.key, rankOf(event.count)) : event.key);
    if (event.operands[0] != event.operands[1])
      operands.insert(operands.end(), event.operands.begin(), event.operands.end());
  }
  for (auto& list : lists) {
    out.words(list.data(), list.size());
    list.clear();
  }
}

}  // namespace wxstring_runner

using wxstring_runner::running;

extern "C" {
void wxstringBlock(uint32_t block) {
  if (running != nullptr) running->enter(block);
}

// The compiler does not say whether the operands have a sign. A byte is taken to have none.
void wxstringCompare1(uint8_t first, uint8_t second, uint32_t place) {
  if (running != nullptr) running->compare(first, second, place);
}
void wxstringCompare2(uint16_t first, uint16_t second, uint32_t place) {
  if (running != nullptr) running->compare(first, second, place);
}
void wxstringCompare4(int32_t first, int32_t second, uint32_t place) {
  if (running != nullptr) running->compare(first, second, place);
}
void wxstringCompare8(int64_t first, int64_t second, uint32_t place) {
  if (running != nullptr) running->compare(first, second, place);
}
}
