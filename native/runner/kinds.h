// Sorts C++ types by how their values cross to Node. Most are known by their members, so that a program's own optional
// or map counts as one.
#pragma once

#include <wx/buffer.h>
#include <wx/longlong.h>
#include <wx/string.h>

#include <cstddef>
#include <iterator>
#include <tuple>
#include <type_traits>
#include <utility>

class wxDateTime;
class wxFileName;
class wxPoint;
class wxRealPoint;
class wxRect;
class wxSize;
class wxWindowBase;

namespace wxstring_runner {

template <class T>
using Bare = typename std::remove_cv<typename std::remove_reference<T>::type>::type;

template <class T, class... Others>
struct IsOneOf : std::false_type {};
template <class T, class First, class... Others>
struct IsOneOf<T, First, Others...>
    : std::integral_constant<bool, std::is_same<T, First>::value || IsOneOf<T, Others...>::value> {};

template <bool... conditions>
struct All
    : std::integral_constant<bool, !IsOneOf<std::false_type, std::integral_constant<bool, conditions>...>::value> {};

template <class... T>
struct Types {};

template <bool holds, class Then, class Else>
using If = typename std::conditional<holds, Then, Else>::type;

template <class T>
T& some();

// Defines a trait that is true for each T with which the expression compiles.
#define WXSTRING_TRAIT(name, ...)   \
  template <class T, class = void>  \
  struct name : std::false_type {}; \
  template <class T>                \
  struct name<T, decltype(void((__VA_ARGS__)))> : std::true_type {}

WXSTRING_TRAIT(IsComplete, sizeof(T));
WXSTRING_TRAIT(IsView, some<T>().remove_prefix(0), some<typename T::traits_type>());
WXSTRING_TRAIT(IsOptional, some<typename T::value_type>(), *some<const T>(), some<T>().reset(), !some<const T>());
WXSTRING_TRAIT(IsSmartPointer, some<typename T::element_type>(), *some<const T>(), some<const T>().get());
WXSTRING_TRAIT(IsTuple, std::tuple_size<T>::value + 0);
WXSTRING_TRAIT(IsList, *std::begin(some<const T>()), std::end(some<const T>()));
WXSTRING_TRAIT(IsMap, some<typename T::key_type>(), some<typename T::mapped_type>(), some<const T>().begin()->second);
// lib/cpp/build/records.ts adds this member to each class that it can read. One that only inherits it does not count.
WXSTRING_TRAIT(
    IsRecord,
    some<typename std::enable_if<std::is_same<decltype(&T::wxstringOwner), void (T::*)()>::value, int>::type>());

// How many data members it has found there.
template <class T, class = void>
struct DataCount : std::integral_constant<size_t, 0> {};
template <class T>
struct DataCount<T, decltype(void(sizeof(typename T::wxstringData)))>
    : std::integral_constant<size_t, sizeof(typename T::wxstringData)> {};

template <class T>
struct IsWindow : std::is_convertible<T*, wxWindowBase*> {};

template <class T>
struct IsTextLike
    : All<std::is_constructible<T, const wxString&>::value, std::is_convertible<const T&, wxString>::value> {};

template <class T>
struct IsCharacter : IsOneOf<T, char, wchar_t, char16_t, char32_t> {};

#if __cplusplus >= 201703L
template <class T>
struct IsByte : IsOneOf<T, unsigned char, std::byte> {};
#else
template <class T>
struct IsByte : std::is_same<T, unsigned char> {};
#endif

template <bool holds>
using Requires = typename std::enable_if<holds, int>::type;

WXSTRING_TRAIT(IsByteList, some<Requires<IsByte<typename T::value_type>::value>>(), std::end(some<const T>()),
               some<T>().push_back(typename T::value_type()), 0);
WXSTRING_TRAIT(IsByteSpan, some<Requires<IsByte<typename T::value_type>::value && T::extent == size_t(-1)>>(),
               some<T>().subspan(0));

enum class Kind {
  none,
  flag,
  character,
  integer,
  real,
  enumeration,
  longLong,
  uniChar,
  text,
  standardText,
  cString,
  characterArray,
  view,
  buffer,
  byteSpan,
  byteList,
  path,
  date,
  textLike,
  optional,
  smartPointer,
  tuple,
  map,
  list,
  record
};

template <Kind kind>
using Is = std::integral_constant<Kind, kind>;

// The first kind whose condition holds. Later conditions are not looked at, as some do not compile for every type.
template <class... Cases>
struct FirstOf : Is<Kind::none> {};
template <class Condition, class Then, class... Cases>
struct FirstOf<Condition, Then, Cases...> : std::conditional<Condition::value, Then, FirstOf<Cases...>>::type {};

template <class T>
struct ScalarKind : FirstOf<std::is_same<T, bool>, Is<Kind::flag>,                          //
                            IsCharacter<T>, Is<Kind::character>,                            //
                            std::is_floating_point<T>, Is<Kind::real>,                      //
                            std::integral_constant<bool, (sizeof(T) > 8)>, Is<Kind::none>,  //
                            std::is_integral<T>, Is<Kind::integer>,                         //
                            std::is_enum<T>, Is<Kind::enumeration>,                         //
                            IsOneOf<T, char*, const char*, wchar_t*, const wchar_t*>, Is<Kind::cString>> {};

template <class T>
struct ArrayKind : FirstOf<IsOneOf<Bare<typename std::remove_extent<T>::type>, char, wchar_t>, Is<Kind::characterArray>,
                           std::true_type, Is<Kind::list>> {};

// wx's own types have to match exactly, as so much converts to a wxString.
template <class T>
struct ClassKind : FirstOf<std::is_base_of<wxString, T>, Is<Kind::text>,                                    //
                           std::is_same<T, wxCStrData>, Is<Kind::text>,                                     //
                           IsOneOf<T, wxUniChar, wxUniCharRef>, Is<Kind::uniChar>,                          //
                           IsOneOf<T, wxLongLong, wxULongLong>, Is<Kind::longLong>,                         //
                           IsOneOf<T, std::string, std::wstring>, Is<Kind::standardText>,                   //
                           IsOneOf<T, wxScopedCharBuffer, wxCharBuffer, wxMemoryBuffer>, Is<Kind::buffer>,  //
                           IsOneOf<T, wxScopedWCharBuffer, wxWCharBuffer>, Is<Kind::buffer>,                //
                           std::is_same<T, wxFileName>, Is<Kind::path>,                                     //
                           std::is_same<T, wxDateTime>, Is<Kind::date>,                                     //
                           IsOneOf<T, wxPoint, wxRealPoint, wxSize, wxRect>, Is<Kind::record>,              //
                           IsByteSpan<T>, Is<Kind::byteSpan>,                                               //
                           IsByteList<T>, Is<Kind::byteList>,                                               //
                           IsView<T>, Is<Kind::view>,                                                       //
                           IsOptional<T>, Is<Kind::optional>,                                               //
                           IsSmartPointer<T>, Is<Kind::smartPointer>,                                       //
                           IsTuple<T>, Is<Kind::tuple>,                                                     //
                           IsMap<T>, Is<Kind::map>,                                                         //
                           IsTextLike<T>, Is<Kind::textLike>,                                               //
                           IsList<T>, Is<Kind::list>,                                                       //
                           IsRecord<T>, Is<Kind::record>> {};

template <class T>
struct CompleteKind
    : FirstOf<std::is_scalar<T>, ScalarKind<T>, std::is_array<T>, ArrayKind<T>, std::is_class<T>, ClassKind<T>> {};

template <class T>
struct KindOf
    : FirstOf<std::is_function<T>, Is<Kind::none>, std::is_void<T>, Is<Kind::none>, IsComplete<T>, CompleteKind<T>> {};

// The compiler's words, in which the type stands after "T = ".
template <class T>
const char* typeName() {
  return __PRETTY_FUNCTION__;
}

}  // namespace wxstring_runner
