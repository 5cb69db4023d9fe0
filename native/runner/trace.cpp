#include "trace.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <utility>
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
bool fitsUnsignedWord(int64_t value) { return value >= INT32_MIN && value <= UINT32_MAX; }
bool mayBeAddress(int64_t value) { return value > UINT32_MAX && value < int64_t{1} << 48; }

template <class T>
void appendWords(std::vector<uint32_t>& words, const T& value) {
  words.resize(words.size() + sizeof value / sizeof words[0]);
  std::memcpy(&*(words.end() - sizeof value / sizeof words[0]), &value, sizeof value);
}

}  // namespace

void Trace::start(bool isDetailed) {
  while (size_ > 0) events_[order_[--size_]] = {};
  lastBlock_ = 0;
  isDetailed_ = isDetailed;
  isMaking_ = false;
  calls_ = lastChange_ = runCount_ = 0;
  running = this;
}

void Trace::stop() { running = nullptr; }

void Trace::beginCall() {
  if (running == nullptr) return;
  ++running->calls_;
  running->way_ = running->lastBlock_ = 0;
}

void Trace::endCall(uint32_t member, bool mayChange) {
  if (running == nullptr) return;
  const uint32_t way = mixed(mixed(member, running->way_), running->way_ >> 32);
  running->count(Kind::call, way);
  running->count(Kind::call, mixed(running->lastChange_, way));
  if (mayChange) running->lastChange_ = way;
}

bool Trace::setMaking(bool isMaking) { return running != nullptr && std::exchange(running->isMaking_, isMaking); }

Trace::Event* Trace::count(Kind kind, uint32_t key) {
  if (isMaking_) return nullptr;
  for (uint32_t at = key;; ++at) {
    Event& event = events_[at %= events_.size()];
    if (event.kind == Kind::none) {
      if (size_ == mostEvents) return nullptr;
      order_[size_++] = at;
      event = {kind, key, 0, 0, {}};
    }
    if (event.kind != kind || event.key != key) continue;
    ++event.count;
    return &event;
  }
}

void Trace::enter(uint32_t block) {
  if (isMaking_) return;
  way_ |= uint64_t{1} << mixed(block, 0) % 64;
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
  const uint32_t site = mixed(place, lastBlock_);
  Event* event = count(Kind::comparison, mixed(site, nearness));
  if (event == nullptr) return;
  if (isSmall || (isDetailed_ && fitsUnsignedWord(first) && fitsUnsignedWord(second))) {
    event->site = site;
    event->operands = {first, second};
  } else if (distance > 0 && !mayBeAddress(first) && !mayBeAddress(second)) {
    compareBytes(&first, &second, sizeof first);
  }
}

void Trace::compareReals(double first, double second, uint32_t place) {
  if (!isDetailed_) return;
  const double share = std::fabs(first - second) / std::max(std::fabs(first), std::fabs(second));
  const uint32_t distance = first == second ? 0 : share < 1e-12 ? 1 : share < 1e-3 ? 2 : std::isnan(share) ? 4 : 3;
  Event* event = count(Kind::realComparison, mixed(mixed(place, lastBlock_), 2 * distance + (first < second ? 1 : 0)));
  const std::array<double, 2> both{first, second};
  if (event != nullptr) std::memcpy(event->operands.data(), both.data(), sizeof both);
}

void Trace::compareBytes(const void* first, const void* second, size_t size) {
  if (!isDetailed_) return;
  Runs& runs = runs_[runCount_++ % runs_.size()];
  runs.size = std::min(size, runs.first.size());
  std::memcpy(runs.first.data(), first, runs.size);
  std::memcpy(runs.second.data(), second, runs.size);
}

void Trace::writeTo(Writer& out) const {
  static std::array<std::vector<uint32_t>, 6> lists;
  auto& [blocks, features, operands, comparisons, reals, runs] = lists;
  for (uint32_t index = 0; index < size_; ++index) {
    const Event& event = events_[order_[index]];
    if (event.kind == Kind::block)
      blocks.push_back(event.key);
    else
      features.push_back(event.kind == Kind::edge ? mixed(event.key, rankOf(event.count)) : event.key);
    if (event.kind == Kind::realComparison) appendWords(reals, event.operands);
    if (event.site == 0) continue;
    const auto [first, second] =
        std::array<uint32_t, 2>{static_cast<uint32_t>(event.operands[0]), static_cast<uint32_t>(event.operands[1])};
    if (first != second) operands.insert(operands.end(), {first, second});
    if (isDetailed_) comparisons.insert(comparisons.end(), {event.site, first, second});
  }
  for (size_t index = 0; index < std::min<size_t>(runCount_, runs_.size()); ++index) appendWords(runs, runs_[index]);
  for (auto& list : lists) {
    out.words(list.data(), list.size());
    list.clear();
  }
  const std::array<uint32_t, 2> place{calls_, isMaking_ ? 1U : 0U};
  out.words(place.data(), place.size());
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
// Only GCC reports these.
void wxstringCompareSingles(float first, float second, uint32_t place) {
  if (running != nullptr) running->compareReals(first, second, place);
}
void wxstringCompareDoubles(double first, double second, uint32_t place) {
  if (running != nullptr) running->compareReals(first, second, place);
}

// AddressSanitizer calls it.
// NOLINTNEXTLINE(bugprone-reserved-identifier)
void __sanitizer_weak_hook_memcmp(void* /*caller*/, const void* first, const void* second, size_t size, int result) {
  if (running != nullptr && result != 0) running->compareBytes(first, second, size);
}
}
