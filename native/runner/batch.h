// The memory that the supervisor shares with its worker. Answers that are in it outlive the worker.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>

#include "trace.h"

namespace wxstring_runner {

constexpr size_t largestMessage = size_t{256} << 20;
constexpr size_t largestTrace = size_t{1} << 20;

// How long a call may take. A search cannot afford the whole timeout for each input of a function that often hangs.
enum class TimeLimit : uint32_t { full, briefAfterHang, brief };

// Which cases get a worker that has answered no other.
enum class Fresh : uint32_t { none, first, each };

// When a call goes on after an assertion, as in a shipped program. Its trace then has the assertion.
enum class Passing : uint32_t { never, whileCheap, always };

// Whether each answer is followed by its trace.
enum class Tracing : uint32_t { none, plain, detailed };

struct Request {
  uint32_t count;
  uint32_t milliseconds;
  TimeLimit timeLimit;
  Tracing tracing;
  Fresh fresh;
  Passing passing;
  // The locale's name, and then each case after its size.
  std::array<char, largestMessage> rest;
};

// One value, so that a worker that is killed leaves it whole.
struct Progress {
  uint32_t answered;
  uint32_t size;
};

// What has become of the calls that went on after one assertion.
struct Sequels {
  uint32_t answers;
  uint32_t deaths;
};

struct Batch {
  Request request;
  std::atomic<Progress> progress;
  // Set while a sanitizer writes its report, which is slow and is no hang.
  std::atomic<bool> isReporting;
  // The first fault that the current call has gone on after. It is the answer, whatever follows.
  std::array<char, 16> faultKind;
  std::array<char, 4096> faultDetail;
  // The first assertion that the current call has gone on after, and its place in `sequels`.
  std::array<char, 4096> assertion;
  uint8_t assertionSlot;
  std::array<Sequels, 256> sequels;
  Trace trace;
  alignas(uint32_t) std::array<char, largestMessage> answers;

  // Makes what `out` has written, at the end of the answers, the answer to the current case.
  void finishCase(Writer& out) {
    if (faultKind[0] != 0) out.failure(faultKind.data(), faultDetail.data());
    faultKind[0] = 0;
    const Progress before = progress;
    Writer rest(&answers[before.size + out.size()], largestTrace);
    if (request.tracing != Tracing::none) {
      assertion[0] != 0 ? rest.name(assertion.data()) : rest.nothing();
      trace.writeTo(rest);
    }
    assertion[0] = 0;
    progress = Progress{before.answered + 1, before.size + static_cast<uint32_t>(out.size() + rest.size())};
  }

  Writer writer() { return {&answers[progress.load().size], answers.size() / 2}; }

  // With nearly half of the room used, the other cases wait for the next request.
  [[nodiscard]] bool isFinished() const {
    const Progress now = progress;
    return now.answered == request.count || now.size > answers.size() / 2 - largestTrace;
  }
};

// Answers the batch each time that a byte arrives on `start`, and then writes one to `finished`.
[[noreturn]] void work(Batch& batch, int start, int finished);

}  // namespace wxstring_runner
