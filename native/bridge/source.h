#pragma once

#include <variant>

#include "bridge/table.h"

namespace wxstring {

/// An argument for which C++ has `wxString`, `char*` and `wchar_t*` overloads that do not all give the same.
using Source = std::variant<const wxString*, Bytes, Wide>;

template <>
struct Parameter<const Source&> {
  static Source read(Call& call) {
    const std::optional<napi_typedarray_type> type = call.nextArrayType();
    if (type == napi_uint8_array) return Parameter<const Bytes&>::read(call);
    if (type) return Parameter<const Wide&>::read(call);
    const wxString& text = call.text();
    requireMemoryToConvert(text);
    return &text;
  }
};

inline const wxString& argumentFor(const wxString* text) { return *text; }

template <typename Unit>
const Unit* argumentFor(const Padded<Unit>& array) {
  return array.data();
}

/// Calls `use` with each source in its C++ type, so that the compiler chooses wx's overload.
template <typename Use, typename... Sources>
auto withOverload(Use use, const Sources&... sources) {
  return std::visit([&](const auto&... each) { return use(argumentFor(each)...); }, sources...);
}

}  // namespace wxstring
