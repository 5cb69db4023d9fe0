#include "bridge/table.h"

#include "printf/capture.h"
#include "printf/request.h"
#include "topics.h"

namespace wxstring {
namespace {

// Mirrored in lib/printf/specifiers.ts.
enum class CType : std::uint8_t { int_, long_, longLong, size, double_, longDouble, character, text };

/// What wx's variadic templates accept an argument of each C type for.
constexpr int maskOf(CType type) {
  constexpr std::array<int, 8> masks{
      wxFormatStringSpecifier<int>::value,       wxFormatStringSpecifier<long>::value,
      wxFormatStringSpecifier<long long>::value, wxFormatStringSpecifier<size_t>::value,
      wxFormatStringSpecifier<double>::value,    wxFormatStringSpecifier<long double>::value,
      wxFormatStringSpecifier<wchar_t>::value,   wxFormatString::Arg_String};
  return masks.at(static_cast<size_t>(type));
}

}  // namespace

void addPrintf(Table& table) {
  // The check that wx makes of each argument of each call. JavaScript keeps the answer for the format.
  table.add("formatAccepts", [](const wxString& format, unsigned number, CType type) {
    const int wanted = wxFormatString(format).GetArgumentType(number);
    return (wanted & maskOf(type)) == wanted;
  });

  table.add("Format", [](Call& call) { return std::move(Request(call).printf().second); });
  table.add("Printf", [](wxString& self, Call& call) {
    auto [result, text] = Request(call).printf();
    call.throwIfAsserted();
    self.swap(text);
    return result;
  });
  table.add("wxSnprintf", [](size_t size, Call& call) { return Request(call).snprintf(size); });
  table.add("wxFprintf", [](bool hasArguments, Call& call) {
    Request request(call);
    const Capture capture;
    const int result = request.fprintf(capture.file(), hasArguments);
    return std::pair(result, capture.bytes());
  });
}

}  // namespace wxstring
