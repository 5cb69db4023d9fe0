#pragma once

#include <array>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "bridge/errors.h"

namespace wxstring {

/// A `va_list` whose contents are known only at run time.
///
/// Every supported ABI passes the arguments that do not fit in registers as 8-byte little-endian slots in memory.
/// All arguments go there, in a list that says that the registers are used up.
class ArgumentList {
 public:
  /// wx's format parser has room for this many.
  static constexpr std::size_t capacity = 63;

  /// An integer of any width, a double or a pointer.
  template <typename T>
  void add(T value) {
    static_assert(sizeof(T) == sizeof(std::uint64_t));  // NOLINT(bugprone-sizeof-expression)
    std::memcpy(&slots_.at(used_), &value, sizeof(std::uint64_t));
    ++used_;
  }

  void addLongDouble(long double value) {
    if constexpr (sizeof value == sizeof(double)) {
      add(static_cast<double>(value));
    } else {
      used_ += used_ % 2;
      std::memcpy(&slots_.at(used_ + 1) - 1, &value, sizeof value);
      used_ += 2;
    }
  }

  /// Returns `use(list)`.
  template <typename Use>
  auto with(Use use) {
#if defined(_WIN64) || (defined(__APPLE__) && defined(__aarch64__))
    void* const layout = slots_.data();
#elif defined(__x86_64__)
    const struct {
      unsigned integerOffset;
      unsigned floatOffset;
      void* overflow;
      void* registers;
    } layout{6 * 8, 6 * 8 + 8 * 16, slots_.data(), nullptr};
#elif defined(__aarch64__) && defined(__AARCH64EL__)
    const struct {
      void* stack;
      void* integerTop;
      void* floatTop;
      int integerOffset;
      int floatOffset;
    } layout{slots_.data(), nullptr, nullptr, 0, 0};
#else
#error "wxstring knows the va_list of x64 and arm64 only"
#endif
    va_list list;
    static_assert(sizeof list == sizeof layout);
    std::memcpy(&list, &layout, sizeof list);
    return use(list);
  }

 private:
  // A long double takes two slots, and one more where it must be aligned.
  alignas(16) std::array<std::uint64_t, 3 * capacity> slots_;
  std::size_t used_ = 0;
};

}  // namespace wxstring
