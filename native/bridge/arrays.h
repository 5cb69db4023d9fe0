#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>
#include <optional>

#include "bridge/spares.h"

namespace wxstring {

/// Memory that something else owns.
template <typename T>
struct Span {
  T* data = nullptr;
  std::size_t size = 0;
};

/// Uninitialised memory for the length of a call, of which the first `size` elements count.
template <typename T>
struct Block {
  struct GiveBack {
    std::size_t bytes;
    void operator()(T* memory) const { Spares::giveBack({memory, bytes}); }
  };

  explicit Block(std::size_t count) : Block(Spares::take(count * sizeof(T)), count) {}

  std::unique_ptr<T, GiveBack> data;
  std::size_t size;

 private:
  Block(Spares::Memory memory, std::size_t count) : data(static_cast<T*>(memory.data), {memory.bytes}), size(count) {}
};

/// The same on the stack, where it is small.
template <typename T>
class Scratch {
 public:
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-member-init)
  explicit Scratch(std::size_t count) {
    if (count > small_.size()) large_.emplace(count);
  }

  T* data() { return large_ ? large_->data.get() : small_.data(); }

 private:
  std::array<T, 2048> small_;
  std::optional<Block<T>> large_;
};

/// A private copy of a JavaScript array, followed by NULs: wx reads past the end of some inputs, and a
/// shared buffer could change between wx's two passes over it.
template <typename T>
class Padded {
 public:
  explicit Padded(Span<const T> source) : block_(source.size + padding) {
    block_.size = source.size;
    std::fill_n(std::copy_n(source.data, source.size, block_.data.get()), padding, T{});
  }

  [[nodiscard]] T* data() const { return block_.data.get(); }
  [[nodiscard]] std::size_t size() const { return block_.size; }

 private:
  static constexpr std::size_t padding = 16;
  Block<T> block_;
};

using Bytes = Padded<char>;
using Wide = Padded<wchar_t>;

}  // namespace wxstring
