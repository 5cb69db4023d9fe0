// What a call needs around it: its arguments, its object, and a place for its result.
#pragma once

#include <ios>
#include <new>

#include "records.h"

class wxWindowBase;

namespace wxstring_runner {

// Holds the value for a parameter of type P.
template <class P, class T = Bare<P>>
struct Argument {
  static constexpr bool isOut = std::is_same<P, T&>::value;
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
struct ArgumentFor {
  using Type = Argument<P>;
};
template <class Target>
struct ArgumentFor<Target*> {
  using Type = typename std::conditional<IsOneOf<Target, const char, const wchar_t>::value, Argument<Target*>,
                                         PointerArgument<Target>>::type;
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

template <class T>
Written operator,(const T& value, Result result) {
  std::is_convertible<const T*, const std::ios_base*>::value ? result.out.nothing()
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
