// Writes a value of any type that Node can be given.
#pragma once

#include <wx/buffer.h>
#include <wx/longlong.h>

#include <ios>
#include <iterator>
#include <optional>
#include <tuple>
#include <type_traits>

#include "wire.h"

namespace wxstring_runner {

template <class T, class... Others>
constexpr bool isOneOf = (std::is_same_v<T, Others> || ...);

template <class T>
constexpr bool isCharacter = isOneOf<T, char, wchar_t, char16_t, char32_t, wxUniChar>;

template <class T, class = void>
inline constexpr bool isList = false;
template <class T>
inline constexpr bool isList<T, std::void_t<decltype(std::begin(std::declval<const T&>()))>> = true;

template <class T>
using ItemOf = std::decay_t<decltype(*std::begin(std::declval<const T&>()))>;

template <class T, class = void>
inline constexpr bool isTuple = false;
template <class T>
inline constexpr bool isTuple<T, std::void_t<decltype(std::tuple_size<T>::value)>> = true;

template <class T>
inline constexpr bool isOptional = false;
template <class T>
inline constexpr bool isOptional<std::optional<T>> = true;

// The compiler's words, in which the type stands after "T = ".
template <class T>
const char* typeName() {
  return __PRETTY_FUNCTION__;
}

template <class T, std::enable_if_t<std::is_arithmetic_v<T> || std::is_enum_v<T>, int> = 0>
void writeNumber(Writer& out, T value) {
  if constexpr (std::is_enum_v<T>)
    writeNumber(out, +static_cast<std::underlying_type_t<T>>(value));
  else if constexpr (std::is_same_v<T, bool>)
    out.flag(value);
  else if constexpr (isCharacter<T>)
    out.character(static_cast<std::make_unsigned_t<T>>(value));
  else if constexpr (std::is_floating_point_v<T>)
    out.real(static_cast<double>(value));
  else if constexpr (std::is_signed_v<T>)
    out.integer(value);
  else
    out.natural(value);
}

// The types that are written whole. They have to match exactly, as so much converts to a wxString.
template <class T>
constexpr bool isSimple =
    ((std::is_arithmetic_v<T> || std::is_enum_v<T>)&&(sizeof(T) <= 8 || std::is_floating_point_v<T>)) ||
    std::is_base_of_v<wxString, T> ||
    isOneOf<T, wxCStrData, wxUniChar, wxUniCharRef, wxLongLong, wxULongLong, std::string, std::string_view,
            std::wstring, std::wstring_view, char*, const char*, wchar_t*, const wchar_t*, wxScopedCharBuffer,
            wxCharBuffer, wxScopedWCharBuffer, wxWCharBuffer, wxMemoryBuffer>;

template <class T>
void writeSimple(Writer& out, const T& value) {
  if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>)
    writeNumber(out, value);
  else if constexpr (isOneOf<T, wxLongLong, wxULongLong>)
    writeNumber(out, value.GetValue());
  else if constexpr (isOneOf<T, wxUniChar, wxUniCharRef>)
    out.character(value.GetValue());
  else if constexpr (isOneOf<T, std::string, std::string_view>)
    out.narrow(value.data(), value.size());
  else if constexpr (isOneOf<T, std::wstring, std::wstring_view, wxScopedWCharBuffer, wxWCharBuffer>)
    out.wide(value.data(), value.length());
  else if constexpr (isOneOf<T, wxScopedCharBuffer, wxCharBuffer>)
    out.bytes(value.data(), value.length());
  else if constexpr (std::is_same_v<T, wxMemoryBuffer>)
    out.bytes(static_cast<const char*>(value.GetData()), value.GetDataLen());
  else if constexpr (std::is_pointer_v<T>)
    value ? writeSimple(out, std::basic_string_view(value)) : out.null();
  else
    out.text(value);
}

template <class T>
constexpr bool canWrite();

template <class T, size_t... index>
constexpr bool canWriteAll(std::index_sequence<index...> /*indexes*/) {
  return (canWrite<std::decay_t<std::tuple_element_t<index, T>>>() && ...);
}

template <class T>
constexpr bool canWrite() {
  if constexpr (isSimple<T>)
    return true;
  else if constexpr (isOptional<T>)
    return canWrite<typename T::value_type>();
  else if constexpr (isTuple<T>)
    return canWriteAll<T>(std::make_index_sequence<std::tuple_size_v<T>>());
  else if constexpr (isList<T>)
    // The parts of a std::filesystem::path are paths.
    return canWrite<std::conditional_t<std::is_same_v<ItemOf<T>, T>, void*, ItemOf<T>>>();
  else
    return false;
}

template <class Given>
void write(Writer& out, const Given& value) {
  using T = std::decay_t<const Given>;
  if constexpr (!canWrite<T>()) {
    out.failure("unsupported", typeName<Given>());
  } else if constexpr (isSimple<T>) {
    writeSimple<T>(out, value);
  } else if constexpr (isOptional<T>) {
    value ? write(out, *value) : out.null();
  } else if constexpr (isTuple<T>) {
    out.list(std::tuple_size_v<T>);
    std::apply([&](const auto&... items) { (write(out, items), ...); }, value);
  } else {
    out.list(std::distance(std::begin(value), std::end(value)));
    for (const auto& item : value) write(out, item);
  }
}

// In `expression, Result{out}` the value is written while its temporaries still live. A void expression gets the
// built-in comma, which leaves the Result.
struct Result {
  Writer& out;
};
struct Written {};

template <class T>
Written operator,(const T& value, Result result) {
  if constexpr (std::is_base_of_v<std::ios_base, T>)
    result.out.nothing();
  else
    write(result.out, value);
  return {};
}

inline void finish(Written /*written*/) {}
inline void finish(Result result) { result.out.nothing(); }

}  // namespace wxstring_runner
