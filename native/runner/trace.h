// What the program's own code did in one call. lib/cpp/build/instrument.ts puts the calls that fill it into that code.
#pragma once

#include <array>
#include <cstdint>

#include "wire.h"

namespace wxstring_runner {

// It lies in shared memory, which starts as zeros, so that a call whose worker has died has a trace too.
class Trace {
 public:
  // Forgets the last call. Until `stop`, this is where the instrumented code reports to.
  void start();
  static void stop();

  void enter(uint32_t block);
  void compare(int64_t first, int64_t second, uint32_t place);

  // Three lists of words: the blocks that ran, the features, and the pairs of operands that were not equal.
  void writeTo(Writer& out) const;

 private:
  enum class Kind : uint8_t { none, block, edge, comparison };
  struct Event {
    Kind kind;
    uint32_t key;
    uint32_t count;
    std::array<uint32_t, 2> operands;
  };
  static constexpr uint32_t mostEvents = 1 << 14;

  // Null where there is no more room.
  Event* count(Kind kind, uint32_t key);

  // A hash table that stays half empty.
  std::array<Event, size_t{2} * mostEvents> events_;
  std::array<uint32_t, mostEvents> order_;
  uint32_t size_;
  uint32_t lastBlock_;
};

}  // namespace wxstring_runner
