#include "bridge/table.h"

#include "bridge/temporary_file.h"
#include "printf/request.h"
#include "topics.h"

namespace wxstring {
namespace {

/// The result of `print(file)`, and the bytes that it wrote.
template <typename Print>
std::pair<int, Block<char>> captured(Print print) {
  const TemporaryFile output;
  const int result = print(output.file());
  return {result, output.bytes()};
}

/// What wx makes of a format that is a pointer, unless it cannot convert it: it then goes on with a null pointer.
std::optional<wxString> formatIn(const char* format) {
  const wxWCharBuffer wide = (formatsNarrow() ? static_cast<wxMBConv&>(wxConvUTF8) : wxConvLibc).cMB2WC(format);
  return wide.data() != nullptr ? std::optional<wxString>(wide.data()) : std::nullopt;
}

std::optional<wxString> formatIn(const wchar_t* format) {
  if (!formatsNarrow()) return format;
  const wxCharBuffer narrow = wxConvLibc.cWC2MB(format);
  return narrow.data() != nullptr ? formatIn(narrow.data()) : std::nullopt;
}

}  // namespace

void addPrintf(Table& table) {
  table.add("newFormat", [](const wxString& text, size_t printed) { return std::make_unique<Format>(text, printed); });
  table.add("formatIn_Bytes", [](const Bytes& format) { return formatIn(format.data()); });
  table.add("formatIn_Wide", [](const Wide& format) { return formatIn(format.data()); });
  table.add("addArgument", [](Format& format, CType type) { return format.addArgument(type); });
  table.add("addTextUse", [](Format& format, size_t argument, size_t precision, bool isStarred) {
    format.addTextUse({argument, precision, isStarred});
  });

  table.add("Format", [](Call& call) { return std::move(Request(call).printf().second); });
  table.add("Printf", [](wxString& self, Call& call) {
    auto [result, text] = Request(call).printf();
    call.throwIfAsserted();
    self.swap(text);
    return result;
  });
  table.add("wxSnprintf", [](size_t size, Call& call) { return Request(call).snprintf(size); });
  table.add("wxFprintf", [](Call& call) {
    Request request(call);
    return captured([&](std::FILE* file) { return request.fprintf(file); });
  });
  table.add("wxFprintf_Text", [](const wxString& text) {
    requireMemoryToConvert(text);
    return captured([&](std::FILE* file) { return wxFprintf(file, text); });
  });
}

}  // namespace wxstring
