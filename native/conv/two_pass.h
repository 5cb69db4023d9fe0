#pragma once

#include <wx/strconv.h>

#include <algorithm>
#include <optional>
#include <tuple>

#include "bridge/limits.h"
#include "conv/converter.h"

namespace wxstring {

/// Stands for a `Converter` in one of wx's calls that first measure and then convert, such as `mb_str`.
///
/// Measuring through iconv is many times slower than converting. So a stateless converter converts when it is asked
/// to measure, and the second pass is a copy. Any other runs both passes, with all their effects on its state.
class TwoPass final : public wxMBConv {
 public:
  /// `available` is the most units that wx will ask to convert.
  TwoPass(Converter& converter, std::size_t available) : converter_(converter), available_(available) {}

  size_t ToWChar(wchar_t* target, size_t capacity, const char* source, size_t length) const override {
    return pass(target, capacity, source, length);
  }

  size_t FromWChar(char* target, size_t capacity, const wchar_t* source, size_t length) const override {
    return pass(target, capacity, source, length);
  }

  [[nodiscard]] size_t GetMBNulLen() const override {
    const size_t length = converter_.nulLength();
    if (length == wxCONV_FAILED) refuse("this charset has no NUL, whose length wx would use unchecked");
    return length;
  }

  [[nodiscard]] bool IsUTF8() const override { return converter_.wx().IsUTF8(); }
  [[nodiscard]] wxMBConv* Clone() const override { return new TwoPass(converter_, available_); }

 private:
  template <typename In>
  size_t pass(Converted<In>* target, size_t capacity, const In* source, size_t length) const {
    auto& early = std::get<std::optional<Block<Converted<In>>>>(early_);
    if (target == nullptr) {
      size_t size = wxCONV_FAILED;
      if (converter_.traits().state != Traits::State::none) {
        size = converter_.measure(source, length);
      } else if ((early = converter_.convert(source, length, available_))) {
        size = early->size;
      }
      if (size == wxCONV_FAILED) return size;
      if (std::is_same_v<In, char>) requireLength(size);
      requireMemory(2 * size * sizeof(Converted<In>));
      return size;
    }
    if (early) {
      std::copy_n(early->data.get(), std::min(early->size, capacity), target);
      return early->size;
    }
    // The second pass of a stateful converter can be the shorter, and wx would then hand out uninitialised memory.
    std::fill_n(target, capacity, 0);
    return converter_.convertInto({target, capacity}, source, length, available_);
  }

  Converter& converter_;
  std::size_t available_;
  mutable std::tuple<std::optional<Block<char>>, std::optional<Block<wchar_t>>> early_;
};

}  // namespace wxstring
