#include "printf/request.h"

#include <wx/crt.h>

#include "bridge/limits.h"

namespace wxstring {
namespace {

// Mirrored in lib/printf/arguments.ts.
enum class Type : std::uint8_t { integer, floating, longDouble, character, text };

/// Whether wx formats through `char*`, where widths and precisions count bytes.
bool isNarrow() { return wxUSE_UNICODE_UTF8 && wxLocaleIsUtf8; }

}  // namespace

// The frame holds: the format; a bound on all output but text arguments; the arguments, each a type and a value; and
// each use of a text argument with its precision.
Request::Request(Call& call) : format_(call.text()) {
  longest_ = storageOf(format_).size() + call.integer();
  for (auto remaining = call.integer(); remaining > 0; --remaining) readArgument(call);
  for (auto remaining = call.integer(); remaining > 0; --remaining) readTextUse(call);
  requireLength(longest_);
  // wx doubles its buffer until the result fits, and copies that into the string.
  requireMemory(longest_ * 4 * sizeof(wchar_t));
}

void Request::readArgument(Call& call) {
  const wxString*& text = texts_.at(count_++);
  text = nullptr;
  switch (static_cast<Type>(call.integer())) {
    case Type::integer:
      return list_.add(call.integer());
    case Type::floating:
      return list_.add(call.real());
    case Type::longDouble:
      return list_.addLongDouble(call.real());
    case Type::character: {
      const wxUniChar ch = call.character();
      // The C library would encode it regardless, into bytes that wx cannot read.
      if (isNarrow()) requireStorable(ch);
      return list_.add(static_cast<std::int64_t>(static_cast<wchar_t>(ch.GetValue())));
    }
    case Type::text:
      text = &call.text();
      if (!wxUSE_UNICODE_UTF8 || isNarrow()) return list_.add(text->wx_str());
      requireMemoryToConvert(*text);
      return list_.add(wideTexts_.emplace_back(text->wc_str()).data());
  }
}

void Request::readTextUse(Call& call) {
  const std::size_t index = call.integer();
  const std::size_t precision = call.integer();
  if (index >= count_ || texts_[index] == nullptr) throw Failure{Failure::Kind::type, "no such text argument"};
  const Storage text = storageOf(*texts_[index]);
  longest_ += std::min(text.size(), precision);
  if (!isNarrow() || precision >= text.size() || (text[precision] & 0xC0) != 0x80) return;
  if (text.substr(0, precision).find(wxStringCharType{}) == Storage::npos) cutArgument_ = index + 1;
}

/// wx would keep the broken bytes in a string, and read out of bounds when it counts them.
void Request::requireWholeCharacters() const {
  if (!cutArgument_) return;
  refuse("the precision for argument " + std::to_string(*cutArgument_) +
         " would cut a character in two, as wx counts it in bytes here");
}

const wxString& Request::rewrittenFormat() const {
  auto& last = Scope::current().settings().format;
  if (storageOf(last.original) == storageOf(format_) && last.isNarrow == isNarrow()) return last.rewritten;
  wxString original = format_;
  const wxFormatString format(original);
#if wxUSE_UNICODE_UTF8
  last.rewritten =
      isNarrow() ? wxString(static_cast<const char*>(format)) : wxString(static_cast<const wchar_t*>(format));
#else
  last.rewritten = wxString(static_cast<const wchar_t*>(format));
#endif
  last.original.swap(original);
  last.isNarrow = isNarrow();
  return last.rewritten;
}

std::pair<int, wxString> Request::printf() {
  requireWholeCharacters();
  const wxString& format = rewrittenFormat();
  std::pair<int, wxString> result;

  // PrintfV is wxVsnprintf into a heap buffer that starts at 1024 units and doubles, up to 2^27, until the result
  // fits. Starting with one that is large enough gives the same result without the retries.
  if (!wxUSE_UNICODE_UTF8 && longest_ < std::size_t{1} << 26) {
    std::array<wchar_t, 2048> small;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    const std::size_t size = longest_ + 2;
    std::optional<Block<wchar_t>> large;
    wchar_t* const buffer = size <= small.size() ? small.data() : large.emplace(size).data.get();
    const int written = list_.with([&](va_list list) { return wxVsnprintf(buffer, size, format, list); });
    if (written >= 0 && static_cast<std::size_t>(written) < size) {
      result.first = static_cast<int>(result.second.assign(buffer).length());
      return result;
    }
    Scope::current().throwIfAsserted();
  }
  result.first = list_.with([&](va_list list) { return result.second.PrintfV(format, list); });
  return result;
}

std::pair<int, PrintableWide> Request::snprintf(std::size_t size) {
  requireLength(size);
  requireWholeCharacters();
  if (size == 0 && (isNarrow() || wxUSE_WXVSNPRINTFW))
    refuse("size must be at least 1: wx would write before the buffer");
  // No more than the result is written, apart from a NUL at the very end, so a huge buffer stays untouched.
  Block<wchar_t> buffer(size + 1);
  std::fill_n(buffer.data.get(), std::min(size, longest_) + 1, L'\0');
  const wxString& format = rewrittenFormat();
  const int result = list_.with([&](va_list list) { return wxVsnprintf(buffer.data.get(), size, format, list); });
  buffer.size = wxStrlen(buffer.data.get());
  return {result, PrintableWide{std::move(buffer)}};
}

int Request::fprintf(std::FILE* file, bool hasArguments) {
  if (!hasArguments) return wxFprintf(file, format_);
  return list_.with([&](va_list list) { return wxVfprintf(file, format_, list); });
}

}  // namespace wxstring
