#pragma once

#include <wx/strconv.h>

#include <algorithm>

#include "conv/converter.h"
#include "conv/two_pass.h"

namespace wxstring {

/// Stands for a `Converter` inside one of wx's text streams, and puts each call through its guards.
class StreamConverter final : public wxMBConv {
 public:
  explicit StreamConverter(Converter& converter) : converter_(converter) {}

  /// wxTextInputStream always gives a destination and a length.
  size_t ToWChar(wchar_t* target, size_t capacity, const char* source, size_t length) const override {
    const Bytes bytes({source, length});
    converter_.screen(bytes, length, capacity);
    std::fill_n(target, capacity, 0);
    const size_t count = converter_.convertInto<char>({target, capacity}, bytes.data(), length, length + 1);
    if (count != wxCONV_FAILED && count != 0) noteResult(count);
    return count;
  }

  size_t FromWChar(char* target, size_t capacity, const wchar_t* source, size_t length) const override {
    const Wide units({source, length});
    if (target != nullptr) {
      // The second pass of a stateful converter can be the shorter, and wx would then write uninitialised memory.
      std::fill_n(target, capacity, 0);
      return converter_.convertInto<wchar_t>({target, capacity}, units.data(), length, length + 1);
    }
    const size_t size = converter_.measure(units.data(), length);
    if (size != wxCONV_FAILED) requireMemory(2 * size);
    return size;
  }

  [[nodiscard]] size_t GetMBNulLen() const override { return TwoPass(converter_, 0).GetMBNulLen(); }
  /// The converter is already the stream's own.
  [[nodiscard]] wxMBConv* Clone() const override { return new StreamConverter(converter_); }

 private:
  /// When bytes give more than one character, wx starts again with the same bytes, in case the converter has changed
  /// its mind, and has no end to that.
  void noteResult(size_t count) const {
    constexpr size_t unitsInCharacter = sizeof(wchar_t) == 2 ? 2 : 1;
    constexpr int mostRestarts = 100;
    restarts_ = count > unitsInCharacter ? restarts_ + 1 : 0;
    if (restarts_ > mostRestarts)
      refuse("this converter makes several characters of the next bytes, on which wx would never return");
  }

  Converter& converter_;
  mutable int restarts_ = 0;
};

}  // namespace wxstring
