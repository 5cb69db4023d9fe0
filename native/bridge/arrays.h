#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>

namespace wxstring {

/// Memory that something else owns.
template <typename T>
struct Span {
  T* data = nullptr;
  std::size_t size = 0;
};

/// Uninitialised heap memory, of which the first `size` elements count.
template <typename T>
struct Block {
  explicit Block(std::size_t count) : data(new T[count]), size(count) {}

  // NOLINTNEXTLINE(modernize-avoid-c-arrays): a vector would write zeros to pages that may never be used.
  std::unique_ptr<T[]> data;
  std::size_t size;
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
