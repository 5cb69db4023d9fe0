#pragma once

#include <node_api.h>
#include <wx/arrstr.h>
#include <wx/buffer.h>
#include <wx/string.h>

#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <type_traits>
#include <variant>

#include "bridge/arrays.h"
#include "bridge/errors.h"

// What a table's lambda may return, and the JavaScript value that it becomes.
namespace wxstring {

/// Always a JavaScript string, even where that loses something. A plain `wxString` keeps its own units then.
struct Printable {
  wxString text;
};

/// The same, from wide characters that never were a `wxString`.
struct PrintableWide {
  Block<wchar_t> text;
};

/// A comparison, as -1, 0 or 1. Only its sign is wx's answer: its size comes from `memcmp` and its kin, and changes
/// with the processor and with where the strings lie.
struct Order {
  int value;
};

/// A bigint.
template <typename T>
struct Big {
  T value;
};

napi_value toValue(napi_env env, bool value);
napi_value toValue(napi_env env, int value);
napi_value toValue(napi_env env, double value);
/// `npos` and its kin become -1.
napi_value toValue(napi_env env, std::size_t value);
napi_value toValue(napi_env env, Order order);
napi_value toValue(napi_env env, wxUniChar value);
napi_value toValue(napi_env env, const wxString& text);
napi_value toValue(napi_env env, const Printable& text);
napi_value toValue(napi_env env, const PrintableWide& text);
napi_value toValue(napi_env env, const wxArrayString& texts);
napi_value toValue(napi_env env, Span<const char> bytes);
napi_value toValue(napi_env env, Span<const wchar_t> units);
napi_value toValue(napi_env env, Span<const char32_t> values);

template <typename T>
napi_value toValue(napi_env env, const Block<T>& block) {
  return toValue(env, Span<const T>{block.data.get(), block.size});
}

template <typename T>
napi_value toValue(napi_env env, const wxScopedCharTypeBuffer<T>& buffer) {
  return toValue(env, Span<const T>{buffer.data(), buffer.length()});
}

template <typename T>
napi_value toValue(napi_env env, const std::basic_string<T>& text) {
  return toValue(env, Span<const T>{text.data(), text.size()});
}

template <typename T>
napi_value toValue(napi_env env, Big<T> big) {
  napi_value value = nullptr;
  if constexpr (std::is_signed_v<T>) {
    check(napi_create_bigint_int64(env, big.value, &value));
  } else {
    check(napi_create_bigint_uint64(env, big.value, &value));
  }
  return value;
}

/// Nothing becomes `null`.
template <typename T>
napi_value toValue(napi_env env, const std::optional<T>& optional) {
  if (optional) return toValue(env, *optional);
  napi_value null = nullptr;
  check(napi_get_null(env, &null));
  return null;
}

template <typename... Alternatives>
napi_value toValue(napi_env env, const std::variant<Alternatives...>& variant) {
  return std::visit([env](const auto& value) { return toValue(env, value); }, variant);
}

/// An array of two.
template <typename First, typename Second>
napi_value toValue(napi_env env, const std::pair<First, Second>& pair) {
  napi_value array = nullptr;
  check(napi_create_array_with_length(env, 2, &array));
  check(napi_set_element(env, array, 0, toValue(env, pair.first)));
  check(napi_set_element(env, array, 1, toValue(env, pair.second)));
  return array;
}

}  // namespace wxstring
