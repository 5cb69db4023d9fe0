#include "bridge/table.h"

#include "printf/capture.h"
#include "printf/request.h"
#include "topics.h"

namespace wxstring {
namespace {

/// The result of `print(file)`, and the bytes that it wrote.
template <typename Print>
std::pair<int, Block<char>> captured(Print print) {
  const Capture capture;
  const int result = print(capture.file());
  return {result, capture.bytes()};
}

}  // namespace

void addPrintf(Table& table) {
  table.add("newFormat", [](const wxString& text, size_t printed) { return std::make_unique<Format>(text, printed); });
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
