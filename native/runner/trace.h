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
  void start(bool isDetailed);
  static void stop();

  void enter(uint32_t block);
  void compare(int64_t first, int64_t second, uint32_t place);
  // These two count only in a detailed trace.
  void compareReals(double first, double second, uint32_t place);
  void compareBytes(const void* first, const void* second, size_t size);

  // The lists of words that lib/cpp/process/answers.ts describes.
  void writeTo(Writer& out) const;

 private:
  enum class Kind : uint8_t { none, block, edge, comparison, realComparison };
  struct Event {
    Kind kind;
    uint32_t key;
    uint32_t count;
    // For a comparison: which one it is, and its latest operands. A real number is there as its bits.
    uint32_t site;
    std::array<int64_t, 2> operands;
  };
  // Two runs of bytes that were compared, and are not the same.
  struct Runs {
    uint32_t size;
    std::array<char, 16> first;
    std::array<char, 16> second;
  };
  static constexpr uint32_t mostEvents = 1 << 14;

  // Null where there is no more room.
  Event* count(Kind kind, uint32_t key);

  // A hash table that stays half empty.
  std::array<Event, size_t{2} * mostEvents> events_;
  std::array<uint32_t, mostEvents> order_;
  uint32_t size_;
  uint32_t lastBlock_;
  bool isDetailed_;
  // The latest so many.
  std::array<Runs, 16> runs_;
  uint32_t runCount_;
};

}  // namespace wxstring_runner
