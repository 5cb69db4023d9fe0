#pragma once

#include <cstddef>
#include <string_view>

namespace wxstring {

/// The place after some text. Input from a pipe cannot be read again when a failure needs it, so it is kept all along.
class Tally {
 public:
  void add(std::wstring_view text);

  /// In JavaScript's units.
  [[nodiscard]] std::size_t index() const { return index_; }
  /// Lines end with a line feed, or in a text that has none with a carriage return.
  [[nodiscard]] std::size_t line() const { return 1 + (feeds_ > 0 ? feeds_ : returns_); }

 private:
  std::size_t index_ = 0;
  std::size_t feeds_ = 0;
  std::size_t returns_ = 0;
};

}  // namespace wxstring
