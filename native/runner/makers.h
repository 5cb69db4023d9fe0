// Makes an object of the program by one of its public constructors, so that it holds what its class guarantees.
#pragma once

#include "arguments.h"

namespace wxstring_runner {

// While one lives, what the C++ does is not the doing of the call. If that fails, the input is at fault.
class Making {
 public:
  Making();
  Making(const Making&) = delete;
  Making& operator=(const Making&) = delete;
  ~Making();

  // It is called while the constructor's exception is being handled.
  [[noreturn]] static void refuse();

 private:
  bool wasMaking_;
};

template <class T>
struct ByValue {
  using Made = T;
  template <class... A>
  static T make(A&&... all) {
    return T(static_cast<A&&>(all)...);
  }
};

template <class T>
struct InPlace {
  using Made = T*;
  template <class... A>
  static T* make(A&&... all) {
    return ::new (roomFor<T>()) T(static_cast<A&&>(all)...);
  }
};

// It mostly leads to an owner, and from there to most of the program.
template <class P>
struct PointsToObject : All<std::is_pointer<P>::value, std::is_class<typename std::remove_pointer<P>::type>::value> {};

template <class T, class Model>
struct Maker;
template <class T, class... P>
struct Maker<T, void (*)(P...)> {
  using Works =
      All<std::is_constructible<T, P...>::value, (ArgumentFor<P>::Type::passes && !PointsToObject<P>::value)...>;

  static void describe(Writer& out) { describe(out, Works()); }

  template <class Way>
  static typename Way::Made make(Reader& in, std::true_type /*works*/) {
    return withRest<Way>(in, Types<P...>());
  }
  template <class Way>
  static typename Way::Made make(Reader& /*in*/, std::false_type /*works*/) {
    throw Refused{"its class has no such constructor"};
  }

 private:
  static void describe(Writer& out, std::false_type /*works*/) { out.null(); }
  static void describe(Writer& out, std::true_type /*works*/) {
    out.list(sizeof...(P));
    static_cast<void>(
        std::initializer_list<int>{(describeParameter<P, typename ArgumentFor<P>::Type>(out, false), 0)...});
  }

  template <class Way, class... Held>
  static typename Way::Made withRest(Reader& /*in*/, Types<> /*left*/, Held&... held) {
    return Way::make(held.get()...);
  }
  template <class Way, class Next, class... Left, class... Held>
  static typename Way::Made withRest(Reader& in, Types<Next, Left...> /*left*/, Held&... held) {
    return withRest<Way>(in, Types<Left...>(), held..., hold<typename ArgumentFor<Next>::Type>(in));
  }
};

// Each way to make one is asked for by its number: 0 for the default constructor, and then those of the list.
template <class T, class... Models>
struct Makers<T, void(Models...)> {
  static void describe(Writer& out) {
    out.list(1 + sizeof...(Models));
    out.name(namesIn(All<(sizeof...(Models) > 0)>()));
    static_cast<void>(std::initializer_list<int>{(Maker<T, Models>::describe(out), 0)...});
  }

  static T byValue(Reader& in) { return madeForArgument<ByValue<T>>(in); }
  static T* inPlace(Reader& in) { return madeForArgument<InPlace<T>>(in); }
  // The constructor is then a part of what is checked.
  static T* forMember(Reader& in) { return made<InPlace<T>>(in.count(), in, Types<void (*)(), Models...>()); }

 private:
  static const char* namesIn(std::false_type /*hasModels*/) { return ""; }
  template <class U = T>
  static const char* namesIn(std::true_type /*hasModels*/) {
    return U::wxstringParameters();
  }

  // lib/cpp/build/reachable.ts knows it by its name.
  template <class Way>
  static typename Way::Made madeForArgument(Reader& in) {
    const Making making;
    try {
      return made<Way>(in.count(), in, Types<void (*)(), Models...>());
    } catch (...) {
      Making::refuse();
    }
  }

  template <class Way, class Last>
  static typename Way::Made made(uint32_t /*number*/, Reader& in, Types<Last> /*left*/) {
    return Maker<T, Last>::template make<Way>(in, typename Maker<T, Last>::Works());
  }
  template <class Way, class First, class Second, class... Left>
  static typename Way::Made made(uint32_t number, Reader& in, Types<First, Second, Left...> /*left*/) {
    if (number == 0) return made<Way>(0, in, Types<First>());
    return made<Way>(number - 1, in, Types<Second, Left...>());
  }
};

}  // namespace wxstring_runner
