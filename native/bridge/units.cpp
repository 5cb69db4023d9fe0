#include "bridge/units.h"

#include <algorithm>
#include <cstdint>
#include <type_traits>

namespace wxstring {
namespace {

constexpr bool isHigh(char32_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
constexpr bool isLow(char32_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

/// Whether a unit has the same value on both sides.
template <typename From, typename To>
constexpr bool isPlain(From unit) {
  const auto value = static_cast<std::make_unsigned_t<From>>(unit);  // NOLINT(bugprone-signed-char-misuse)
  if constexpr (sizeof(From) == 1 || sizeof(To) == 1) return value < 0x80;
  // `&` rather than `&&`: a branch would keep the loop below from being vectorised.
  return static_cast<bool>(static_cast<int>(value <= 0xFFFF) & static_cast<int>((value & 0xF800) != 0xD800));
}

/// Copies one block and says whether that was all there was to do. Without branches, the compiler turns this
/// into the vector instructions that every x64 and arm64 processor has.
template <typename From, typename To>
bool copyBlock(const From* __restrict source, std::size_t size, To* __restrict target) {
  std::make_unsigned_t<From> special = 0;
  for (std::size_t index = 0; index < size; ++index) {
    special |= static_cast<decltype(special)>(!isPlain<From, To>(source[index]));
    target[index] = static_cast<To>(static_cast<decltype(special)>(source[index]));
  }
  return special == 0;
}

/// Runs `step`, which moves one character, over the blocks that a plain copy cannot do.
template <typename From, typename To, typename Step>
std::size_t transcode(const From* source, std::size_t size, To* target, Step step) {
  constexpr std::size_t blockSize = 64;
  const From* const end = source + size;
  To* out = target;
  while (source < end) {
    const std::size_t count = std::min(blockSize, static_cast<std::size_t>(end - source));
    if (copyBlock(source, count, out)) {
      source += count;
      out += count;
    } else {
      for (const From* const blockEnd = source + count; source < blockEnd;) step(source, end, out);
    }
  }
  return static_cast<std::size_t>(out - target);
}

char32_t readUtf16(const char16_t*& source, const char16_t* end) {
  const char32_t unit = *source++;
  if (!isHigh(unit) || source == end || !isLow(*source)) return unit;
  return 0x10000 + ((unit - 0xD800) << 10) + (*source++ - 0xDC00);
}

/// Returns whether UTF-16 holds `value` exactly, given what is already in `start..out`.
bool writeUtf16(char32_t value, const char16_t* start, char16_t*& out) {
  if (value <= 0xFFFF) {
    const bool joins = isLow(value) && out != start && isHigh(out[-1]);
    *out++ = static_cast<char16_t>(value);
    return !joins;
  }
  if (value > 0x10FFFF) {
    *out++ = u'\uFFFD';
    return false;
  }
  *out++ = static_cast<char16_t>(0xD7C0 + (value >> 10));
  *out++ = static_cast<char16_t>(0xDC00 + (value & 0x3FF));
  return true;
}

constexpr int utf8Trailing(char32_t value) {
  return static_cast<int>(value >= 0x80) + static_cast<int>(value >= 0x800) + static_cast<int>(value >= 0x10000);
}

[[maybe_unused]] void writeUnits(char32_t value, wchar_t*& out) { *out++ = static_cast<wchar_t>(value); }

[[maybe_unused]] void writeUnits(char32_t value, char*& out) {
  int trailing = utf8Trailing(value);
  const char32_t marker = trailing == 0 ? 0 : 0xFF80U >> trailing;
  *out++ = static_cast<char>(marker | (value >> (6 * trailing)));
  while (trailing-- > 0) *out++ = static_cast<char>(0x80 | ((value >> (6 * trailing)) & 0x3F));
}

/// Sets the number of units in `target` and gives write access to them, for which wx has no call without a copy.
wxStringCharType* overwrite(wxString& target, std::size_t size) {
  forgetPositions(target);
  // In the UTF-8 build, resize() would count characters.
  if (wxUSE_UNICODE_UTF8) {
    target.assign(size, ' ');
  } else {
    target.resize(size);
  }
  forgetPositions(target);
  return const_cast<wxStringCharType*>(target.wx_str());
}

}  // namespace

void assignUtf16(wxString& target, Span<const char16_t> source) {
  const auto step = [](const char16_t*& from, const char16_t* end, auto*& out) {
    writeUnits(readUtf16(from, end), out);
  };
#if wxUSE_UNICODE_UTF8
  Scratch<char> bytes(3 * source.size);
  assignStorage(target, {bytes.data(), transcode(source.data, source.size, bytes.data(), step)});
#else
  wchar_t* const units = overwrite(target, source.size);
  if constexpr (sizeof(wchar_t) == 2) {
    std::copy_n(source.data, source.size, units);
  } else {
    const std::size_t size = transcode(source.data, source.size, units, step);
    if (size != source.size) target.resize(size);
  }
#endif
}

void assignStorage(wxString& target, Storage source) {
  std::copy(source.begin(), source.end(), overwrite(target, source.size()));
}

Narrowed narrow(std::wstring_view source, char16_t* target) {
  if constexpr (sizeof(wchar_t) == 2) {
    std::copy(source.begin(), source.end(), target);
    return {source.size(), true};
  }
  bool exact = true;
  const auto step = [&](const wchar_t*& from, const wchar_t* /*end*/, char16_t*& out) {
    if (!writeUtf16(static_cast<char32_t>(*from++), target, out)) exact = false;
  };
  const std::size_t size = transcode(source.data(), source.size(), target, step);
  return {size, exact};
}

Narrowed narrow(std::string_view source, char16_t* target) {
  bool exact = true;
  const auto step = [&](const char*& from, const char* end, char16_t*& out) {
    const auto lead = static_cast<std::uint8_t>(*from++);
    const int trailing =
        static_cast<int>(lead >= 0xC0) + static_cast<int>(lead >= 0xE0) + static_cast<int>(lead >= 0xF0);
    char32_t value = trailing == 0 ? lead : lead & (0x3FU >> trailing);
    int read = 0;
    for (; read < trailing && from < end; ++read) value = (value << 6) | (static_cast<std::uint8_t>(*from++) & 0x3FU);
    // wx itself writes U+FFFF in four bytes, which must not come back as three.
    if (!writeUtf16(value, target, out) || read != utf8Trailing(value)) exact = false;
  };
  const std::size_t size = transcode(source.data(), source.size(), target, step);
  return {size, exact};
}

}  // namespace wxstring
