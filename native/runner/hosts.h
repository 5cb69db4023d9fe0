// Each kind of function has a host, which gives the call its first argument.
#pragma once

#include "makers.h"

namespace wxstring_runner {

struct Host {
  template <class P>
  using ArgumentOf = typename ArgumentFor<P>::Type;
  static bool givesSelf() { return false; }
  static void end(Writer& /*out*/) {}
};

struct FreeHost : Host {
  struct Place {};
  static void describe(Writer& out) { out.kind("function"); }
  explicit FreeHost(Reader& in) { in.count(); }
  static Place place() { return {}; }
};

template <class C>
struct ConstructorHost : Host {
  using Place = void*;
  static void describe(Writer& out) { out.kind("constructor"); }
  explicit ConstructorHost(Reader& in) : room(roomFor<C>()) { in.count(); }
  Place place() { return room; }
  void end(Writer& /*out*/) { destroy<C>(room); }

  void* room;
};

WXSTRING_TRAIT(HasDefault, ::new (some<void*>()) T());

// `usesObject` is whether the member seems to. Only then is its object worth the arguments of a constructor.
template <class C, bool isConst, bool usesObject>
struct MemberHost : Host {
  using Place = If<isConst, const C*, C*>;
  using ByDefault = All<HasDefault<C>::value, !IsWindow<C>::value>;
  using ByArguments = All<usesObject, !HasDefault<C>::value, MayBeMade<C>::value>;
  using GivesSelf = All<ByDefault::value || ByArguments::value, !isConst>;

  static void describe(Writer& out) {
    out.kind("member", 4);
    out.flag(std::is_abstract<C>::value);
    out.flag(ByDefault::value);
    ResultOf<If<GivesSelf::value, C, void>>::describe(out);
    Makers<C, If<ByArguments::value, typename ConstructorsOf<C>::Type, void()>>::describe(out);
  }
  explicit MemberHost(Reader& in) : object(in.count() > 0 ? make(in, ByDefault(), ByArguments()) : nullptr) {}
  Place place() { return object ? object : static_cast<C*>(missingObject()); }
  bool givesSelf() const { return object && !isConst; }  // NOLINT(modernize-use-nodiscard)
  void end(Writer& out) {
    if (givesSelf()) Passed<C, false, GivesSelf::value && Value<C>::canWrite>::write(out, *object);
    if (object) destroy(object, All < ByDefault::value || ByArguments::value, std::is_destructible<C>::value > ());
  }

  C* object;

 private:
  static C* make(Reader& /*in*/, std::true_type /*byDefault*/, std::false_type /*byArguments*/) {
    return ::new (roomFor<C>()) C();
  }
  static C* make(Reader& in, std::false_type /*byDefault*/, std::true_type /*byArguments*/) {
    return Makers<C>::forMember(in);
  }
  static C* make(Reader& /*in*/, std::false_type /*byDefault*/, std::false_type /*byArguments*/) { return nullptr; }
};

}  // namespace wxstring_runner
