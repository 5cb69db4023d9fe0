// Reads a parameter of any type that Node can give, and describes that type to Node.
#pragma once

#include <limits>
#include <memory>
#include <utility>

#include "enumerators.h"
#include "results.h"

namespace wxstring_runner {

template <class T, class = void>
inline constexpr bool canGrow = false;
template <class T>
inline constexpr bool canGrow<T, std::void_t<decltype(std::declval<T&>().push_back(std::declval<ItemOf<T>>()))>> = true;

template <class T>
constexpr bool canRead() {
  if constexpr (isSimple<T>)
    return std::is_arithmetic_v<T> || std::is_enum_v<T> || isOneOf<T, wxString, wxUniChar, std::string, std::wstring>;
  else if constexpr (canGrow<T>)
    return std::is_default_constructible_v<T> && canRead<ItemOf<T>>();
  else
    return false;
}

template <class T>
T read(Reader& in) {
  if constexpr (std::is_same_v<T, wxString>) {
    return in.text();
  } else if constexpr (std::is_same_v<T, std::string>) {
    return in.narrow();
  } else if constexpr (std::is_same_v<T, std::wstring>) {
    return in.wide();
  } else if constexpr (std::is_same_v<T, wxUniChar>) {
    return static_cast<unsigned>(in.integer());
  } else if constexpr (std::is_floating_point_v<T>) {
    return static_cast<T>(in.real());
  } else if constexpr (isSimple<T>) {
    return static_cast<T>(in.integer());
  } else {
    T items;
    for (uint32_t left = in.count(); left > 0; --left) items.push_back(read<ItemOf<T>>(in));
    return items;
  }
}

template <class Integer>
void describeRange(Writer& out, const char* kind, size_t moreItems = 0) {
  out.list(3 + moreItems);
  out.name(kind);
  out.integer(std::numeric_limits<Integer>::min());
  out.natural(std::numeric_limits<Integer>::max());
}

// A list that begins with the kind of type, as lib/cpp/signature.ts reads it.
template <class T, class Names>
void describe(Writer& out) {
  if constexpr (std::is_enum_v<T>) {
    describeRange<std::underlying_type_t<T>>(out, "integer", 1);
    write(out, enumerators<T, Names>(std::make_index_sequence<32>()));
  } else if constexpr (isCharacter<T>) {
    using Unit = std::conditional_t<sizeof(T) == 1, uint8_t, std::conditional_t<sizeof(T) == 2, uint16_t, uint32_t>>;
    describeRange<Unit>(out, "character");
  } else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) {
    describeRange<T>(out, "integer");
  } else if constexpr (isSimple<T>) {
    out.list(1);
    if constexpr (std::is_arithmetic_v<T>)
      out.name(std::is_same_v<T, bool> ? "flag" : "real");
    else
      out.name(std::is_same_v<T, std::string> ? "narrow" : "text");
  } else {
    out.list(2);
    out.name("list");
    describe<ItemOf<T>, Names>(out);
  }
}

// Holds the value for a parameter of type P.
template <class P>
struct Argument {
  using Bare = std::remove_cv_t<std::remove_reference_t<P>>;
  static constexpr bool isOut = std::is_same_v<P, Bare&>;
  static constexpr bool isNarrowView = std::is_same_v<Bare, std::string_view> && !isOut;
  using Value = std::conditional_t<isNarrowView, std::string, Bare>;
  static constexpr bool isSupported = canRead<Value>();
  static constexpr const char* passing = isOut ? "reference" : "value";

  void take(Reader& in) { value = read<Value>(in); }
  void giveBack(Writer& out) const { write(out, value); }
  decltype(auto) get() {
    if constexpr (isOut)
      return (value);
    else
      return std::move(value);
  }

  std::conditional_t<isSupported, Value, int> value{};
};

template <class T>
struct Argument<T*> {
  static constexpr bool isCString = isOneOf<T, const char, const wchar_t>;
  using Bare = std::remove_cv_t<T>;
  using Value =
      std::conditional_t<isCString, std::conditional_t<std::is_same_v<Bare, char>, std::string, std::wstring>, Bare>;
  static constexpr bool isOut = !std::is_const_v<T>;
  // These are nearly always arrays, whose size the type does not say.
  static constexpr bool isArray =
      isOut ? isOneOf<T, char, signed char, unsigned char, wchar_t> : !std::is_class_v<Value>;
  static constexpr bool isSupported = [] {
    if constexpr (std::is_object_v<Value>) return !isArray && canRead<Value>();
    return false;
  }();
  static constexpr const char* passing = isCString ? "C string" : (isOut ? "pointer" : "const pointer");

  // On the heap, where the sanitizer sees a write beyond it.
  void take(Reader& in) {
    if (in.count() > 0) value = std::make_unique<Value>(read<Value>(in));
  }
  void giveBack(Writer& out) const { value ? write(out, *value) : out.null(); }
  T* get() {
    if constexpr (isCString)
      return value ? value->c_str() : nullptr;
    else
      return value.get();
  }

  std::unique_ptr<std::conditional_t<isSupported, Value, int>> value;
};

}  // namespace wxstring_runner
