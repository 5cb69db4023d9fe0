#include "printf/request.h"

#include <wx/crt.h>

#include <cstring>

#include "bridge/limits.h"

namespace wxstring {

Request::Request(Call& call) : format_(call.object<Format>()) {
  std::size_t added = call.integer();
  std::array<Argument, ArgumentList::capacity> arguments;  // NOLINT(cppcoreguidelines-pro-type-member-init)
  std::size_t count = 0;
  for (const CType type : format_.types()) arguments.at(count++) = read(type, call);
  for (const auto& [argument, precision, isStarred] : format_.textUses()) {
    added += std::min(arguments[argument].length, isStarred ? arguments.at(argument - 1).integer : precision);
  }
  longest_ = format_.requireRoom(added);
}

std::size_t Request::addText(const wxString& text) {
  if (!wxUSE_UNICODE_UTF8 || formatsNarrow()) {
    list_.add(text.wx_str());
  } else {
    requireMemoryToConvert(text);
    list_.add(wideTexts_.emplace_back(text.wc_str()).data());
  }
  return storageOf(text).size();
}

/// A pointer that does not convert goes on as a null one, which is printed as "(null)".
template <typename Unit>
std::size_t Request::addPointer(const Unit* text) {
  const auto keep = [this](auto& kept, const auto& buffer) {
    const auto* const data = kept.emplace_back(buffer).data();
    list_.add(data);
    return data != nullptr ? wxStrlen(data) : std::strlen("(null)");
  };
  if constexpr (std::is_same_v<Unit, char>) {
    return formatsNarrow() ? keep(narrowTexts_, text) : keep(wideTexts_, wxConvLibc.cMB2WC(text));
  } else {
    return formatsNarrow() ? keep(narrowTexts_, wxConvUTF8.cWC2MB(text)) : keep(wideTexts_, text);
  }
}

Request::Argument Request::read(CType type, Call& call) {
  Argument argument{};
  switch (type) {
    case CType::double_:
      list_.add(call.real());
      break;
    case CType::longDouble:
      list_.addLongDouble(call.real());
      break;
    case CType::character:
      list_.add(static_cast<std::int64_t>(static_cast<wchar_t>(call.character().GetValue())));
      break;
    case CType::text:
      if (const auto array = call.nextArrayType(); !array) {
        argument.length = addText(call.text());
      } else if (array == napi_uint8_array) {
        argument.length = addPointer<char>(Parameter<const Bytes&>::read(call).data());
      } else {
        argument.length = addPointer<wchar_t>(Parameter<const Wide&>::read(call).data());
      }
      break;
    default:
      // printf takes only an `int` for a star, and a negative precision for none.
      const std::uint64_t bits = call.integer();
      argument.integer = static_cast<std::size_t>(static_cast<int>(bits));
      list_.add(bits);
  }
  return argument;
}

std::pair<int, wxString> Request::printf() {
  const wxString& format = format_.rewritten();
  std::pair<int, wxString> result;

  // PrintfV is wxVsnprintf into a heap buffer that starts at 1024 units and doubles, up to 2^27, until the result
  // fits. Starting with one that is large enough gives the same result without the retries.
  if (!wxUSE_UNICODE_UTF8 && longest_ < std::size_t{1} << 26) {
    const std::size_t size = longest_ + 2;
    Scratch<wchar_t> scratch(size);
    wchar_t* const buffer = scratch.data();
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
  if (size == 0 && formatsNarrow()) refuse("size must be at least 1: wx would write before the buffer");
  // No more than the result is written, apart from a NUL at the very end, so a huge buffer stays untouched.
  Block<wchar_t> buffer(size + 1);
  std::fill_n(buffer.data.get(), std::min(size, longest_) + 1, L'\0');
  const wxString& format = format_.rewritten();
  const int result = list_.with([&](va_list list) { return wxVsnprintf(buffer.data.get(), size, format, list); });
  buffer.size = wxStrlen(buffer.data.get());
  return {result, PrintableWide{std::move(buffer)}};
}

int Request::fprintf(std::FILE* file) {
  return list_.with([&](va_list list) { return wxVfprintf(file, format_.text(), list); });
}

}  // namespace wxstring
