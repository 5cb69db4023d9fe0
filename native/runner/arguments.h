// What a call needs around it: its arguments, its object, and a place for its result.
#pragma once

#include <ios>
#include <new>

#include "records.h"

class wxWindowBase;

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

template <bool holds, class Then, class Else>
using If = typename std::conditional<holds, Then, Else>::type;

template <class P>
struct ArgumentFor {
  using Type = Argument<P>;
};
template <class Target>
struct ArgumentFor<Target&> {
  using Type = If<IsStream<Target>::value, StreamArgument<Target>, Argument<Target&>>;
};
template <class Target>
struct ArgumentFor<Target*> {
  static constexpr bool isOfBytes =
      std::is_const<Target>::value && (IsByte<Bare<Target>>::value || IsOneOf<Bare<Target>, void, signed char>::value);
  using Type = If<IsOneOf<Target, const char, const wchar_t>::value, Argument<Target*>,
                  If<isOfBytes, BytesArgument<Target>,
                     If<IsStream<Target>::value, StreamPointerArgument<Target>, PointerArgument<Target>>>>;
};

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

// Each of the three kinds of function has a host, which gives the call its first argument.
struct FreeHost {
  struct Place {};
  static void describe(Writer& out) { out.kind("function"); }
  explicit FreeHost(bool /*hasObject*/) {}
  static Place place() { return {}; }
  static bool givesSelf() { return false; }
  static void end(Writer& /*out*/) {}
};

// By its exact class, since a virtual call would need a table that may not be linked.
template <class C>
void destroy(C* object, std::true_type /*isDestructible*/) {
  object->C::~C();
}
template <class C>
void destroy(C* /*object*/, std::false_type /*isDestructible*/) {}

template <class C>
struct ConstructorHost : Storage {
  using Place = void*;
  static void describe(Writer& out) { out.kind("constructor"); }
  explicit ConstructorHost(bool /*hasObject*/) : Storage(sizeof(C), alignof(C)) {}
  Place place() { return memory; }
  static bool givesSelf() { return false; }
  void end(Writer& /*out*/) { destroy(static_cast<C*>(memory), std::is_destructible<C>()); }
};

WXSTRING_TRAIT(CanBeMade, ::new (some<void*>()) T());

template <class C, bool isConst>
struct MemberHost : Storage {
  using Place = typename std::conditional<isConst, const C*, C*>::type;
  using CanMake = std::integral_constant<bool, CanBeMade<C>::value && !std::is_convertible<C*, wxWindowBase*>::value>;
  using GivesSelf = std::integral_constant<bool, CanMake::value && !isConst>;

  static void describe(Writer& out) {
    out.kind("member", 3);
    out.flag(std::is_abstract<C>::value);
    out.flag(CanMake::value);
    ResultOf<typename std::conditional<GivesSelf::value, C, void>::type>::describe(out);
  }
  explicit MemberHost(bool hasObject) : Storage(sizeof(C), alignof(C)), object(hasObject ? make(CanMake()) : nullptr) {}
  Place place() { return object ? object : static_cast<C*>(missingObject()); }
  bool givesSelf() const { return object && !isConst; }  // NOLINT(modernize-use-nodiscard)
  void end(Writer& out) {
    if (givesSelf()) Passed<C, false, GivesSelf::value && Value<C>::canWrite>::write(out, *object);
    if (object) destroy(object, std::integral_constant < bool, CanMake::value&& std::is_destructible<C>::value > ());
  }

  C* make(std::true_type /*canMake*/) { return ::new (memory) C(); }
  C* make(std::false_type /*canMake*/) { return nullptr; }

  C* object;
};

}  // namespace wxstring_runner
