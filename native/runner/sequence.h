// Serves a class. A case is a sequence of calls, each of which is served as a function is. Objects go by their numbers.
#pragma once

#include "function.h"

namespace wxstring_runner {

using Member = void (*)(Reader& in, Writer& out);

// lib/cpp/process/requests.ts lays a case out. Its answer has two items for each call that was made: the call's own
// answer, and whether it went on after an assertion.
void serveSequence(const Member* members, size_t count, Reader& in, Writer& out);

void* objectNumbered(uint32_t number);
// The current call has made it.
void keepObject(void* object, void (*destroy)(void*));
// An argument of a constructor that the object may write to later. It can be read as if it were a member.
void noteOutput(const void* argument, void (*write)(const void*, Writer&));

// One of the sequence's objects as an argument. A class that takes a pointer to a changeable one mostly keeps it.
template <class C, class P>
struct ObjectArgument {
  static constexpr bool isOut = false;
  static constexpr bool passes = std::is_pointer<P>::value ? std::is_const<typename std::remove_pointer<P>::type>::value
                                                           : std::is_convertible<C&, P>::value;

  static void describe(Writer& out) {
    out.name("value");
    passes ? out.kind("object") : describeUnsupported<P>(out);
    out.kind("nothing");
  }
  explicit ObjectArgument(Reader& in) : object(static_cast<C*>(objectNumbered(in.count()))) {}
  P get() { return get(std::is_pointer<P>()); }
  void giveBack(Writer& /*out*/) const {}

 private:
  C* get(std::true_type /*isPointer*/) { return object; }
  C& get(std::false_type /*isPointer*/) { return *object; }

  C* object;
};

// The object may have taken over what a pointer leads to, so that is never deleted here.
template <class Held>
struct GivenAway : Held {
  using Held::Held;
  ~GivenAway() { static_cast<void>(this->value.release()); }
};

template <class Held>
struct Output : Held {
  explicit Output(Reader& in) : Held(in) {
    noteOutput(this, [](const void* self, Writer& out) { static_cast<const Output*>(self)->giveBack(out); });
  }
};

// A base stands for the class in an inherited method, and where it is no value of its own.
template <class C, class T, bool isInherited, bool = KindOf<T>::value == Kind::record>
struct StandsFor : std::is_same<C, T> {};
template <class C, class T, bool isInherited>
struct StandsFor<C, T, isInherited, true>
    : All<std::is_convertible<C*, T*>::value,
          std::is_same<C, T>::value || isInherited || std::is_polymorphic<T>::value> {};

template <class C, bool isInherited = false>
struct ClassHost : Host {
  template <class P, class T = Bare<typename std::remove_pointer<P>::type>, class Usual = typename ArgumentFor<P>::Type>
  struct Choice {
    using Type =
        If<StandsFor<C, T, isInherited>::value, ObjectArgument<C, P>,
           If<std::is_same<Usual, PointerArgument<T>>::value && std::is_class<T>::value, GivenAway<Usual>, Usual>>;
  };
  template <class P>
  using ArgumentOf = typename Choice<P>::Type;
};

template <class C>
struct MakingHost : ClassHost<C> {
  using Place = void*;
  template <class P, class Held = typename ClassHost<C>::template Choice<P>::Type>
  using ArgumentOf = If<Held::isOut, Output<Held>, Held>;
  static void describe(Writer& out) { out.kind("making"); }
  explicit MakingHost(Reader& in) { in.count(); }
  static Place place() { return roomFor<C>(); }
};

// What a method gives: a value, a new object of its own class, or a reference to one.
enum class Giving { value, object, reference };

template <class C, bool isConst, bool isInherited, Giving giving>
struct MethodHost : ClassHost<C, isInherited> {
  using Place = If<isConst, const C*, C*>;
  static void describe(Writer& out) {
    out.kind(giving == Giving::object ? "making" : giving == Giving::reference ? "chaining" : "method");
  }
  explicit MethodHost(Reader& in) : number(in.count()) {}
  // A static method needs none.
  Place place() { return static_cast<C*>(number == ~0U ? missingObject() : objectNumbered(number)); }

  uint32_t number;
};

// The call, with what it gives kept or dropped in place of being the answer.
template <class C, class Call, Giving giving>
struct Answerless {
  template <class... A>
  auto operator()(A&&... all) const -> decltype(void(Call()(static_cast<A&&>(all)...))) {
    make(std::integral_constant<bool, giving == Giving::object>(), static_cast<A&&>(all)...);
  }

 private:
  // lib/cpp/process/members.ts has the same words.
  template <class Self, class... A>
  static void make(std::false_type /*keeps*/, Self self, A&&... all) {
    if (std::addressof(Call()(self, static_cast<A&&>(all)...)) != self)
      throw Refused{"it gives a reference to another object of its class"};
  }
  template <class... A>
  static void make(std::true_type /*keeps*/, A&&... all) {
    keepObject(placed(Call()(static_cast<A&&>(all)...)), destroy<C>);
  }
  static C* placed(C* made) { return made; }
  static C* placed(C&& made) { return ::new (roomFor<C>()) C(std::move(made)); }
  static C* placed(const C& made) { return ::new (roomFor<C>()) C(made); }
};

template <class Call, class Place, class Given, class = void>
struct ResultFor {
  using Type = void;
};
template <class Call, class Place, class... P>
struct ResultFor<Call, Place, Types<P...>, decltype(void(Call()(std::declval<Place>(), std::declval<P>()...)))> {
  using Type = decltype(Call()(std::declval<Place>(), std::declval<P>()...));
};

template <class C, bool isConst, bool isInherited, class Call, class... P>
struct Method {
  using R = typename ResultFor<Call, If<isConst, const C*, C*>, Types<P...>>::Type;
  static constexpr Giving giving = std::is_lvalue_reference<R>::value && StandsFor<C, Bare<R>, isInherited>::value
                                       ? Giving::reference
                                   : std::is_same<Bare<R>, C>::value ? Giving::object
                                                                     : Giving::value;
  using Host = MethodHost<C, isConst, isInherited, giving>;
  using Served = If<giving == Giving::value, Call, Answerless<C, Call, giving>>;
  using Given = If<giving == Giving::value, R, void>;
};

template <class C, bool isConst, bool isInherited, class Call, class... P>
void serveMethod(void (* /*parameters*/)(P...), Reader& in, Writer& out) {
  using It = Method<C, isConst, isInherited, Call, P...>;
  serveAs<typename It::Host, typename It::Given, P...>(typename It::Served(), in, out);
}

template <class C, class Call, class... P>
void serveMaking(void (* /*parameters*/)(P...), Reader& in, Writer& out) {
  static_assert(!std::is_abstract<C>::value, "wxstring: it is abstract");
  static_assert(!IsWindow<C>::value, "wxstring: it is a window");
  serveAs<MakingHost<C>, void, P...>(Answerless<C, Call, Giving::object>(), in, out);
}

// For a method that only the compiler knows.
template <class R, class... P>
auto parametersOf(R (*function)(P...)) -> void (*)(P...);
template <class R, class C, class... P>
auto parametersOf(R (C::*member)(P...)) -> void (*)(P...);
template <class R, class C, class... P>
auto parametersOf(R (C::*member)(P...) const) -> void (*)(P...);

// For an operator that is no member.
template <class First, class... P>
auto withoutFirst(void (*function)(First, P...)) -> void (*)(P...);

template <class T>
T&& only(T&& value) {
  return static_cast<T&&>(value);
}

}  // namespace wxstring_runner
