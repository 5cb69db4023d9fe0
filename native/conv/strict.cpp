#include "conv/strict.h"

#include <algorithm>

#include "bridge/limits.h"
#include "bridge/scope.h"
#include "bridge/units.h"
#include "conv/iconv_stop.h"

namespace wxstring {
namespace {

/// The length of the longest prefix that converts, given that `size` units do not.
/// `accepts(good, end)` tries the first `end` units, of which the first `good` are known to convert.
template <typename Accepts>
std::size_t bisect(std::size_t size, Accepts accepts) {
  std::size_t good = 0;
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

/// iconv may have read the units just before `stop` only because of what follows them, as with an ESC that begins no
/// escape sequence. A converter that can be made again is asked. Each try reads the whole prefix, so
/// their work is bounded.
template <typename In>
std::size_t backFrom(std::size_t stop, const Converter& fresh, const In* source) {
  std::size_t end = stop;
  constexpr std::size_t costOfClone = 1000;
  for (std::size_t work = 0; work < longestSequence * stop + (std::size_t{1} << 24); work += end + costOfClone) {
    if (end == 0 || converts(*fresh.clone(), source, end)) return end;
    end = takeIconvStop().value_or(0) / sizeof(In);
  }
  return stop;
}

/// Where a conversion has just failed. `before` is in the state from before it, or else its clones are.
template <typename In>
std::size_t locate(Converter& before, Span<const In> source, std::optional<std::size_t> iconvStop) {
  if (before.traits().state == Traits::State::none) {
    if (iconvStop && *iconvStop < source.size && converts(before, source.data, *iconvStop)) return *iconvStop;
    return bisect(source.size,
                  [&](std::size_t good, std::size_t end) { return converts(before, source.data + good, end - good); });
  }
  if (iconvStop) return backFrom(*iconvStop, before, source.data);
  return bisect(source.size,
                [&](std::size_t /*good*/, std::size_t end) { return converts(*before.snapshot(), source.data, end); });
}

/// One pass of wx. Only after it has failed is anything else asked.
template <typename In>
Attempt<Block<Converted<In>>> attempt(Converter& converter, Span<const In> source) {
  if (source.size == 0) return Block<Converted<In>>(0);
  const bool wasFresh = converter.isFresh();
  const auto snapshot = converter.traits().state == Traits::State::copyable ? converter.snapshot() : nullptr;
  takeIconvStop();
  if (auto output = converter.convert(source.data, source.size, source.size)) return std::move(*output);

  std::optional<std::size_t> stop = takeIconvStop();
  if (stop) *stop /= sizeof(In);
  if (stop && !wasFresh && converter.traits().state != Traits::State::none) return *stop;
  if (converter.traits().state != Traits::State::automatic)
    return locate(snapshot ? *snapshot : converter, source, stop);

  const wxFontEncoding encoding = converter.automatic().GetEncoding();
  const std::size_t bom = std::is_same_v<In, char> ? converter.pendingBom() : 0;
  if (encoding == wxFONTENCODING_MAX || bom == source.size) return std::size_t{0};
  return bom + locate<In>(*settledOn(encoding), {source.data + bom, source.size - bom}, stop);
}

}  // namespace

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

Attempt<Block<wchar_t>> decode(Converter& converter, const Bytes& bytes) {
  converter.screen(bytes, bytes.size());
  return attempt<char>(converter, {bytes.data(), bytes.size()});
}

Attempt<Block<char>> encode(Converter& converter, const std::wstring& units) {
  return attempt<wchar_t>(converter, {units.c_str(), units.size()});
}

Attempt<Block<char>> encode(Converter& converter, const wxString& text) {
#if wxUSE_UNICODE_UTF8
  requireMemoryToConvert(text);
#endif
  const std::wstring& units = text.ToStdWstring();
  auto result = encode(converter, units);
  if (auto* const offset = std::get_if<std::size_t>(&result)) {
    Scratch<char16_t> prefix(2 * *offset);
    *offset = narrow(std::wstring_view(units.c_str(), *offset), prefix.data()).size;
  }
  return result;
}

}  // namespace wxstring
