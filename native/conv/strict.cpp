#include "conv/strict.h"

#include <algorithm>
#include <variant>

#include "bridge/limits.h"
#include "bridge/scope.h"
#include "bridge/units.h"

namespace wxstring {
namespace {

/// No character or escape sequence is longer, so where this many prefixes in a row fail, it is not for being cut short.
constexpr std::size_t longestSequence = 8;

/// The output, or the offset of what was rejected.
template <typename In>
using Outcome = std::variant<Block<Converted<In>>, std::size_t>;

/// The length of the longest prefix that converts, given that `size` units do not.
/// `accepts(good, end)` tries the first `end` units, of which the first `good` are known to convert.
template <typename Accepts>
std::size_t bisect(std::size_t good, std::size_t size, Accepts accepts) {
  for (std::size_t bad = size; good + 1 < bad;) {
    const std::size_t middle = good + (bad - good) / 2;
    const std::size_t limit = std::min(middle + longestSequence, bad);
    std::size_t end = middle;
    while (end < limit && !accepts(good, end)) ++end;
    if (end < limit) {
      good = end;
    } else {
      bad = middle;
    }
  }
  return good;
}

template <typename In>
bool converts(Converter& converter, const In* source, std::size_t size) {
  return converter.convert(source, size, size).has_value();
}

/// Feeds a converter the shortest pieces that it accepts. iconv consumes nothing of a piece that is too short.
template <typename In>
Outcome<In> convertPiecewise(Converter& converter, Span<const In> source) {
  const std::size_t room = converter.roomFor<In>(source.size);
  Block<Converted<In>> output(room + 1);
  output.size = 0;
  for (std::size_t offset = 0; offset < source.size;) {
    std::size_t written = wxCONV_FAILED;
    std::size_t piece = 0;
    while (written == wxCONV_FAILED) {
      if (++piece > std::min(longestSequence, source.size - offset)) return offset;
      written = converter.run(output.data.get() + output.size, room - output.size, source.data + offset, piece);
    }
    output.size += written;
    offset += piece;
  }
  return output;
}

/// The converter that a wxConvAuto has settled on. Unlike the wxConvAuto, it can be tried without consequence.
std::unique_ptr<Converter> settledOn(wxFontEncoding encoding) {
  switch (encoding) {
    case wxFONTENCODING_UTF8:
      return std::make_unique<Converter>(std::make_unique<wxMBConvStrictUTF8>(), Traits{});
    case wxFONTENCODING_UTF16LE:
      return std::make_unique<Converter>(std::make_unique<wxMBConvUTF16LE>(), Traits{});
    case wxFONTENCODING_UTF16BE:
      return std::make_unique<Converter>(std::make_unique<wxMBConvUTF16BE>(), Traits{});
    case wxFONTENCODING_UTF32LE:
      return std::make_unique<Converter>(std::make_unique<wxMBConvUTF32LE>(), Traits{});
    case wxFONTENCODING_UTF32BE:
      return std::make_unique<Converter>(std::make_unique<wxMBConvUTF32BE>(), Traits{});
    default: {
      const GlobalsLock lock;
      return std::make_unique<Converter>(std::make_unique<wxCSConv>(encoding), traitsOfCharset(encoding));
    }
  }
}

template <typename In>
Outcome<In> convertOrLocate(Converter& converter, Span<const In> source);  // NOLINT(misc-no-recursion)

/// Where a converter that is in the state from before a failure fails again.
template <typename In>
std::size_t locateAgain(const Outcome<In>& outcome) {
  const auto* const offset = std::get_if<std::size_t>(&outcome);
  return offset != nullptr ? *offset : 0;
}

template <typename In>
Outcome<In> convertOrLocate(Converter& converter, Span<const In> source) {  // NOLINT(misc-no-recursion)
  if (source.size == 0) return Block<Converted<In>>(0);
  const Traits::State state = converter.traits().state;
  if (state == Traits::State::hidden && !converter.isFresh()) return convertPiecewise(converter, source);

  const auto before = state == Traits::State::copyable ? converter.snapshot() : nullptr;
  if (auto output = converter.convert(source.data, source.size, source.size)) return std::move(*output);

  switch (state) {
    case Traits::State::none:
      return bisect(0, source.size, [&](std::size_t good, std::size_t end) {
        return converts(converter, source.data + good, end - good);
      });
    case Traits::State::copyable:
      return bisect(0, source.size, [&](std::size_t /*good*/, std::size_t end) {
        return converts(*before->snapshot(), source.data, end);
      });
    case Traits::State::hidden:
      return locateAgain<In>(convertPiecewise(*converter.clone(), source));
    case Traits::State::automatic:
      break;
  }
  const wxFontEncoding encoding = converter.automatic().GetEncoding();
  const std::size_t bom = std::is_same_v<In, char> ? converter.pendingBom() : 0;
  if (encoding == wxFONTENCODING_MAX || bom == source.size) return std::size_t{0};
  return bom + locateAgain<In>(convertOrLocate<In>(*settledOn(encoding), {source.data + bom, source.size - bom}));
}

[[noreturn]] void reject(std::size_t offset) { throw Failure{Failure::Kind::conversion, "", "", "", offset}; }

}  // namespace

Block<wchar_t> decode(Converter& converter, const Bytes& bytes) {
  converter.screen(bytes);
  Outcome<char> outcome = convertOrLocate<char>(converter, {bytes.data(), bytes.size()});
  if (const auto* const offset = std::get_if<std::size_t>(&outcome)) reject(*offset);
  requireLength(std::get<0>(outcome).size);
  return std::get<0>(std::move(outcome));
}

Block<char> encode(Converter& converter, const wxString& text) {
#if wxUSE_UNICODE_UTF8
  requireMemoryToConvert(text);
#endif
  const auto& units = text.ToStdWstring();
  Outcome<wchar_t> outcome = convertOrLocate<wchar_t>(converter, {units.c_str(), units.size()});
  if (const auto* const offset = std::get_if<std::size_t>(&outcome)) {
    const Block<char16_t> prefix(2 * *offset);
    reject(narrow(std::wstring_view(units.c_str(), *offset), prefix.data.get()).size);
  }
  return std::get<0>(std::move(outcome));
}

}  // namespace wxstring
