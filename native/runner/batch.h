// The memory that the supervisor shares with its worker. Answers that are in it outlive the worker.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>

namespace wxstring_runner {

constexpr size_t largestMessage = size_t{256} << 20;

// How long a call may take. A search cannot afford the whole timeout for each input of a function that often hangs.
enum class Pace : uint32_t { patient, hurriedAfterHang, hurried };

struct Request {
  uint32_t count;
  uint32_t milliseconds;
  Pace pace;
  // The locale's name, and then each case after its size.
  std::array<char, largestMessage> rest;
};

// One value, so that a worker that is killed leaves it whole.
struct Progress {
  uint32_t answered;
  uint32_t size;
};

struct Batch {
  Request request;
  std::atomic<Progress> progress;
  // Set while a sanitizer writes its report, which is slow and is no hang.
  std::atomic<bool> isReporting;
  // The first fault that the current call has gone on after. It is the answer, whatever follows.
  std::array<char, 16> faultKind;
  std::array<char, 4096> faultDetail;
  std::array<char, largestMessage> answers;

  // With half of the room used, the other cases wait for the next request.
  [[nodiscard]] bool isFinished() const {
    const Progress now = progress;
    return now.answered == request.count || now.size > answers.size() / 2;
  }
};

// Answers the batch each time that a byte arrives on `start`, and then writes one to `finished`.
[[noreturn]] void work(Batch& batch, int start, int finished);

}  // namespace wxstring_runner
