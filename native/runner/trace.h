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

  // Around each call of a sequence. The way that it takes is a feature, also together with that of the last change.
  static void beginCall();
  static void endCall(uint32_t member, bool mayChange);

  // While a constructor makes an argument, nothing counts. It gives what held before.
  static bool setMaking(bool isMaking);
  [[nodiscard]] bool isMaking() const { return isMaking_; }

  void enter(uint32_t block);
  void compare(int64_t first, int64_t second, uint32_t place);
  // These two count only in a detailed trace.
  void compareReals(double first, double second, uint32_t place);
  void compareBytes(const void* first, const void* second, size_t size);

  // The lists of words that lib/cpp/process/answers.ts describes.
  void writeTo(Writer& out) const;

 private:
  enum class Kind : uint8_t { none, block, edge, comparison, realComparison, call };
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

  // Null where it does not count, or there is no more room.
  Event* count(Kind kind, uint32_t key);

  // A hash table that stays half empty.
  std::array<Event, size_t{2} * mostEvents> events_;
  std::array<uint32_t, mostEvents> order_;
  uint32_t size_;
  uint32_t lastBlock_;
  bool isDetailed_;
  bool isMaking_;
  uint32_t calls_;
  // A bit for each block of the current call.
  uint64_t way_;
  uint32_t lastChange_;
  // The latest so many.
  std::array<Runs, 16> runs_;
  uint32_t runCount_;
};

}  // namespace wxstring_runner
