// What a call needs around it: its arguments, and a place for its result.
#pragma once

#include <ios>
#include <new>

#include "records.h"

namespace wxstring_runner {

WXSTRING_TRAIT(IsWritableSpan,
               some<Requires<IsByteSpan<T>::value && !std::is_const<typename T::element_type>::value>>());

// Holds the value for a parameter of type P.
template <class P, class T = Bare<P>>
struct Argument {
  static constexpr bool isOut = std::is_same<P, T&>::value || IsWritableSpan<T>::value;
  static constexpr bool passes = Value<T>::canRead;

  static void describe(Writer& out) {
    out.name(isOut ? "reference" : "value");
    Passed<T, true>::describe(out);
    Passed<T, false>::describe(out);
  }
  explicit Argument(Reader& in) : value(read<T>(in)) {}
  P&& get() { return static_cast<P&&>(value); }
  void giveBack(Writer& out) const {
    if (isOut) write(out, value);
  }

  typename std::conditional<passes, T, int>::type value;
};

template <class Target, class T = Bare<Target>>
struct PointerArgument {
  static constexpr bool isOut = !std::is_const<Target>::value;
  // These are nearly always arrays, whose size the type does not say.
  static constexpr bool isArray =
      isOut ? IsOneOf<T, char, signed char, unsigned char, wchar_t>::value || std::is_pointer<T>::value
            : !std::is_class<T>::value;
  static constexpr bool passes = !isArray && Value<T>::canRead;

  static void describe(Writer& out) {
    out.name(isOut ? "pointer" : "const pointer");
    using Named = typename std::conditional<passes, T, Target*>::type;
    Passed<Named, true, passes>::describe(out);
    Passed<Named, false, passes>::describe(out);
  }
  // On the heap, where the sanitizer sees a write beyond it.
  explicit PointerArgument(Reader& in) : value(in.count() > 0 ? ::new T(read<T>(in)) : nullptr) {}
  Target* get() { return value.get(); }
  void giveBack(Writer& out) const {
    if (isOut) value ? write(out, *value) : out.null();
  }

  struct Delete {
    void operator()(T* made) const { ::delete made; }
  };
  std::unique_ptr<T, Delete> value;
};

template <class P>
struct Argument<P, wxString::const_iterator> {
  static constexpr bool isOut = std::is_same<P, wxString::const_iterator&>::value;
  static constexpr bool passes = true;

  static void describe(Writer& out) {
    out.name(isOut ? "reference" : "value");
    out.kind("iterator");
    out.kind("iterator");
  }
  explicit Argument(Reader& in) : value(lendIterator(in)) {}
  P&& get() { return static_cast<P&&>(value); }
  void giveBack(Writer& out) const {
    if (isOut) writeIndex(out, value);
  }

  wxString::const_iterator value;
};

// It is passed only where the number of the bytes follows.
template <class Target>
struct BytesArgument {
  static constexpr bool isOut = false;
  static constexpr bool passes = true;

  static void describe(Writer& out) {
    out.name("value");
    out.kind("byte pointer");
    out.kind("nothing");
  }
  explicit BytesArgument(Reader& in) : value(read<const char*>(in)) {}
  Target* get() { return static_cast<Target*>(value); }
  void giveBack(Writer& /*out*/) const {}

  const void* value;
};

template <class T>
struct IsStream : IsOneOf<T, wxInputStream, std::istream, wxOutputStream, std::ostream> {};

template <class Stream>
struct StreamArgument {
  static constexpr bool isOut = IsOneOf<Stream, wxOutputStream, std::ostream>::value;
  static constexpr bool passes = true;

  static void describe(Writer& out) {
    out.name(isOut ? "reference" : "value");
    out.kind(isOut ? "output stream" : "stream");
    out.kind("bytes");
  }
  explicit StreamArgument(Reader& in) { lendStream(in, stream); }
  Stream& get() { return *stream; }
  void giveBack(Writer& out) const { giveBack(out, std::integral_constant<bool, isOut>()); }
  void giveBack(Writer& /*out*/, std::false_type /*isOut*/) const {}
  void giveBack(Writer& out, std::true_type /*isOut*/) const { writeContents(out, stream); }

  Stream* stream = nullptr;
};

template <class Stream>
struct StreamPointerArgument : StreamArgument<Stream> {
  using StreamArgument<Stream>::StreamArgument;
  Stream* get() { return this->stream; }
};

// By its exact class, since a virtual call would need a table that may not be linked.
template <class C>
void destroy(C* object, std::true_type /*isDestructible*/) {
  object->C::~C();
}
template <class C>
void destroy(C* /*object*/, std::false_type /*isDestructible*/) {}
template <class C>
void destroy(void* object) {
  destroy(static_cast<C*>(object), std::is_destructible<C>());
}

template <class T>
void* roomFor() {
  return lendRoom(sizeof(T), alignof(T));
}

template <class T, bool = KindOf<T>::value == Kind::record>
struct IsImmovable : std::false_type {};
template <class T>
struct IsImmovable<T, true> : All<MayBeMade<T>::value, !std::is_move_constructible<T>::value> {};

// For a reference to an object that has to stay where it was made.
template <class Target, class T = Bare<Target>>
struct PlacedArgument {
  static constexpr bool isOut = !std::is_const<Target>::value;
  static constexpr bool passes = true;

  static void describe(Writer& out) {
    out.name(isOut ? "reference" : "value");
    Value<T>::template describe<true>(out);
    Value<T>::template describe<false>(out);
  }
  explicit PlacedArgument(Reader& in) : value(Makers<T>::inPlace(in)) {
    destroyWithLoans(value, destroy<T>);
    Value<T>::complete(*value, in);
  }
  Target& get() { return *value; }
  void giveBack(Writer& out) const {
    if (isOut) write(out, *value);
  }

  T* value;
};

template <class P>
struct ArgumentFor {
  using Type = Argument<P>;
};
template <class Target>
struct ArgumentFor<Target&> {
  using Type = If<IsStream<Target>::value, StreamArgument<Target>,
                  If<IsImmovable<Bare<Target>>::value, PlacedArgument<Target>, Argument<Target&>>>;
};
template <class Target>
struct ArgumentFor<Target*> {
  static constexpr bool isOfBytes =
      std::is_const<Target>::value && (IsByte<Bare<Target>>::value || IsOneOf<Bare<Target>, void, signed char>::value);
  using Type = If<IsOneOf<Target, const char, const wchar_t>::value, Argument<Target*>,
                  If<isOfBytes, BytesArgument<Target>,
                     If<IsStream<Target>::value, StreamPointerArgument<Target>, PointerArgument<Target>>>>;
};

// An argument is a loan too, as an object may keep a reference to it.
template <class Held>
Held& hold(Reader& in) {
  Held* held = ::new (roomFor<Held>()) Held(in);
  destroyWithLoans(held, destroy<Held>);
  return *held;
}

// `isOptional` is whether it has a default argument.
template <class P, class Held>
void describeParameter(Writer& out, bool isOptional) {
  out.list(5);
  out.name(typeName<P>());
  out.flag(isOptional);
  Held::describe(out);
}

// In `expression, Result{out}` the value is written while its temporaries still live. A void expression gets the
// built-in comma, which leaves the Result.
struct Result {
  Writer& out;
};
struct Written {};

// A result that points to an object is that object. A field that does is left out, as it may point anywhere.
template <class T, bool = std::is_pointer<T>::value&& std::is_class<typename std::remove_pointer<T>::type>::value>
struct ResultOf : Passed<T, false> {};
template <class T>
struct ResultOf<T*, true> {
  static void describe(Writer& out) { Nullable<Bare<T>, false>::template describe<false>(out); }
  static void write(Writer& out, const T* value) { Nullable<Bare<T>, false>::write(out, value); }
};
template <>
struct ResultOf<void, false> {
  static void describe(Writer& out) { out.kind("nothing"); }
};

template <>
struct ResultOf<wxString::const_iterator, false> {
  static void describe(Writer& out) { out.kind("iterator"); }
  static void write(Writer& out, const wxString::const_iterator& value) { writeIndex(out, value); }
};

// As of `operator<<`, which gives back what it was given.
template <class T>
using Returned = If<IsStream<Bare<T>>::value, void, Bare<T>>;

template <class T>
Written operator,(const T& value, Result result) {
  IsStream<T>::value || std::is_convertible<const T*, const std::ios_base*>::value
      ? result.out.nothing()
      : ResultOf<Bare<T>>::write(result.out, value);
  return {};
}

inline void finish(Written /*written*/) {}
inline void finish(Result result) { result.out.nothing(); }

}  // namespace wxstring_runner
