// Numbers and texts. For each type, `Value` writes a value, reads one, and describes the type as
// lib/cpp/process/signature.ts reads it. `read` is a template so that it is compiled only for parameters.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <limits>

#include "buffers.h"
#include "kinds.h"
#include "loans.h"
#include "wire.h"

// Writes, as a list that ends in nothing, the name and the value of each enumerator of E. lib/cpp/build/entries.ts
// defines it.
template <class E>
void wxstringEnumerators(wxstring_runner::Writer& out);

namespace wxstring_runner {

template <bool writes, bool reads>
struct Can {
  static constexpr bool canWrite = writes;
  static constexpr bool canRead = writes && reads;
};

template <class T, Kind kind = KindOf<T>::value>
struct Value : Can<false, false> {};

template <class T>
void describeUnsupported(Writer& out) {
  out.kind("unsupported", 1);
  out.name(typeName<T>());
}

// A type's value where the type can be passed in that direction, and otherwise only its name.
template <class T, bool isRead, bool = isRead ? Value<T>::canRead : Value<T>::canWrite>
struct Passed {
  static constexpr bool passes = true;
  static void write(Writer& out, const T& value) { Value<T>::write(out, value); }
  static void describe(Writer& out) {
    // A class of the program that is a list or a text may have more to it.
    if (KindOf<T>::value != Kind::record && DataCount<T>::value > (KindOf<T>::value == Kind::textLike ? 1 : 0)) {
      out.kind("part", 2);
      out.name(typeName<T>());
    }
    Value<T>::template describe<isRead>(out);
  }
};

template <class T, bool isRead>
struct Passed<T, isRead, false> {
  static constexpr bool passes = false;
  template <class Given>
  static void write(Writer& out, const Given& /*value*/) {
    out.failure("unsupported", typeName<T>());
  }
  static void describe(Writer& out) { describeUnsupported<T>(out); }
};

template <class T>
void write(Writer& out, const T& value) {
  Passed<Bare<T>, false>::write(out, value);
}

template <class T>
T read(Reader& in) {
  return Value<T>::template read<T>(in);
}

template <class Integer>
void describeRange(Writer& out, const char* kind, size_t more = 0) {
  out.kind(kind, 2 + more);
  out.integer(std::numeric_limits<Integer>::min());
  out.natural(std::numeric_limits<Integer>::max());
}

// For `long`, only the text of a declaration can tell whether it is meant to have 64 bits.
template <class Integer>
void describeInteger(Writer& out) {
  describeRange<Integer>(out, "integer", 1);
  out.flag(IsOneOf<Integer, long, unsigned long>::value && sizeof(Integer) == 8);
}

template <class Integer>
void writeInteger(Writer& out, Integer value) {
  std::is_signed<Integer>::value ? out.integer(value) : out.natural(value);
}

// Gives a kind its name, for the kinds that need no more description.
#define WXSTRING_DESCRIBED_AS(word)   \
  template <bool>                     \
  static void describe(Writer& out) { \
    out.kind(word);                   \
  }

template <class T>
struct Value<T, Kind::flag> : Can<true, true> {
  WXSTRING_DESCRIBED_AS("flag")
  static void write(Writer& out, bool value) { out.flag(value); }
  template <class U>
  static U read(Reader& in) {
    return in.integer() != 0;
  }
};

template <class T>
struct Value<T, Kind::character> : Can<true, true> {
  using Unit = typename std::make_unsigned<T>::type;
  template <bool>
  static void describe(Writer& out) {
    describeRange<Unit>(out, "character");
  }
  static void write(Writer& out, T value) { out.character(static_cast<Unit>(value)); }
  template <class U>
  static U read(Reader& in) {
    return static_cast<U>(in.integer());
  }
};

template <class T>
struct Value<T, Kind::uniChar> : Can<true, std::is_same<T, wxUniChar>::value> {
  template <bool>
  static void describe(Writer& out) {
    describeRange<uint32_t>(out, "character");
  }
  static void write(Writer& out, const T& value) { out.character(value.GetValue()); }
  template <class U>
  static U read(Reader& in) {
    return static_cast<unsigned>(in.integer());
  }
};

template <class T>
struct Value<T, Kind::integer> : Can<true, true> {
  template <bool>
  static void describe(Writer& out) {
    describeInteger<T>(out);
  }
  static void write(Writer& out, T value) { writeInteger(out, value); }
  template <class U>
  static U read(Reader& in) {
    return static_cast<U>(in.integer());
  }
};

template <class T>
struct Value<T, Kind::longLong> : Can<true, true> {
  using Integer = decltype(some<T>().GetValue());
  template <bool>
  static void describe(Writer& out) {
    describeRange<Integer>(out, "integer", 1);
    out.flag(false);
  }
  static void write(Writer& out, const T& value) { writeInteger(out, value.GetValue()); }
  template <class U>
  static U read(Reader& in) {
    return U(static_cast<Integer>(in.integer()));
  }
};

template <class E>
void writeEnumerators(Writer& out, std::initializer_list<std::pair<const char*, E>> all) {
  for (const auto& each : all) {
    out.list(2);
    out.name(each.first);
    write(out, each.second);
  }
}

template <class T>
struct Value<T, Kind::enumeration> : Can<true, true> {
  using Integer = typename std::underlying_type<T>::type;
  template <bool isRead>
  static void describe(Writer& out) {
    describeRange<Integer>(out, "integer", isRead ? 2 : 1);
    out.flag(false);
    describeMore(out, std::integral_constant<bool, isRead>());
  }
  static void write(Writer& out, T value) { writeInteger(out, +static_cast<Integer>(value)); }
  template <class U>
  static U read(Reader& in) {
    return static_cast<U>(in.integer());
  }

 private:
  static void describeMore(Writer& /*out*/, std::false_type /*isRead*/) {}
  static void describeMore(Writer& out, std::true_type /*isRead*/) {
    out.beginList();
    ::wxstringEnumerators<T>(out);
    out.nothing();
  }
};

template <class T>
struct Value<T, Kind::real> : Can<true, true> {
  template <bool>
  static void describe(Writer& out) {
    out.kind("real", 1);
    out.flag(std::is_same<T, float>::value);
  }
  static void write(Writer& out, T value) { out.real(static_cast<double>(value)); }
  template <class U>
  static U read(Reader& in) {
    return static_cast<U>(in.real());
  }
};

template <class T>
struct Value<T, Kind::text> : Can<true, std::is_constructible<T, wxString>::value> {
  WXSTRING_DESCRIBED_AS("text")
  static void write(Writer& out, const wxString& value) { out.text(value); }
  template <class U>
  static U read(Reader& in) {
    return U(in.text());
  }
};

template <class T>
struct Value<T, Kind::textLike> : Can<true, std::is_move_constructible<T>::value> {
  WXSTRING_DESCRIBED_AS("text")
  static void write(Writer& out, const T& value) {
    const wxString converted = value;
    out.text(converted);
  }
  template <class U>
  static U read(Reader& in) {
    const wxString given = in.text();
    return U(given);
  }
};

template <class T>
struct Value<T, Kind::path> : Can<true, true> {
  WXSTRING_DESCRIBED_AS("path")
  static void write(Writer& out, const T& value) { out.path(value); }
  template <class U>
  static U read(Reader& in) {
    return U(in.text());
  }
};

template <class T>
struct Value<T, Kind::date> : Can<true, true> {
  template <bool>
  static void describe(Writer& out) {
    out.kind("optional", 1);
    out.kind("date");
  }
  static void write(Writer& out, const T& value) { out.date(value); }
  template <class U>
  static U read(Reader& in) {
    U value;
    if (in.count() > 0) in.date(value);
    return value;
  }
};

template <class Unit, bool reads>
struct TextOf : Can<IsOneOf<Unit, char, wchar_t>::value, reads> {
  WXSTRING_DESCRIBED_AS(sizeof(Unit) == 1 ? "narrow" : "text")
};

template <class T>
struct Value<T, Kind::standardText> : TextOf<typename T::value_type, true> {
  static void write(Writer& out, const T& value) { out.units(value.data(), value.size()); }
  template <class U>
  static U read(Reader& in) {
    return lendText(in, typename T::value_type());
  }
};

template <class T>
struct Value<T, Kind::view> : TextOf<typename T::value_type, true> {
  static void write(Writer& out, const T& value) { out.units(value.data(), value.size()); }
  template <class U>
  static U read(Reader& in) {
    const auto& text = lendText(in, typename T::value_type());
    return U(text.data(), text.size());
  }
};

// One that is not const is nearly always a buffer, whose size the type does not say.
template <class Unit>
struct Value<Unit*, Kind::cString> : Can<true, std::is_const<Unit>::value> {
  template <bool>
  static void describe(Writer& out) {
    out.kind("optional", 1);
    out.kind("C string", 1);
    out.kind(sizeof(Unit) == 1 ? "narrow" : "text");
  }
  static void write(Writer& out, const Unit* value) {
    value != nullptr ? out.units(value, std::char_traits<Bare<Unit>>::length(value)) : out.null();
  }
  template <class U>
  static U read(Reader& in) {
    // It is null, a C string, or bytes whose number follows.
    const uint32_t form = in.count();
    return form == 0   ? nullptr
           : form == 1 ? lendText(in, Bare<Unit>()).c_str()
                       : static_cast<U>(lendBytes(in.narrow()));
  }
};

template <class T>
struct Value<T, Kind::characterArray> : TextOf<Bare<typename std::remove_extent<T>::type>, false> {
  static void write(Writer& out, const T& value) {
    out.units(value, std::find(std::begin(value), std::end(value), 0) - value);
  }
};

template <class T>
struct Value<T, Kind::buffer> : Can<true, std::is_same<T, wxMemoryBuffer>::value> {
  WXSTRING_DESCRIBED_AS("bytes")
  static void write(Writer& out, const wxScopedCharBuffer& value) {
    out.bytes(value.data(), writtenLength(value.data(), value.length(), 1));
  }
  static void write(Writer& out, const wxScopedWCharBuffer& value) {
    out.units(value.data(), writtenLength(value.data(), value.length(), sizeof(wchar_t)));
  }
  static void write(Writer& out, const wxMemoryBuffer& value) {
    out.bytes(static_cast<const char*>(value.GetData()), value.GetDataLen());
  }
  template <class U>
  static U read(Reader& in) {
    const std::string bytes = in.narrow();
    U buffer(bytes.size());
    if (!bytes.empty()) buffer.AppendData(bytes.data(), bytes.size());
    return buffer;
  }
};

template <class T>
struct Value<T, Kind::byteSpan> : Can<true, true> {
  WXSTRING_DESCRIBED_AS("bytes")
  static void write(Writer& out, const T& value) {
    out.bytes(reinterpret_cast<const char*>(value.data()), value.size());
  }
  template <class U>
  static U read(Reader& in) {
    const std::string bytes = in.narrow();
    return U(static_cast<typename U::pointer>(lendBytes(bytes)), bytes.size());
  }
};

}  // namespace wxstring_runner
