// Serves a function, whose type says how. `Call` calls it by its name, so that its default arguments hold.
#pragma once

#include "hosts.h"

namespace wxstring_runner {

// In place of a count of arguments, these ask for the function's signature, or only make and destroy its object.
constexpr uint32_t signatureRequest = 0xffffffff;
constexpr uint32_t objectRequest = 0xfffffffe;

// A constructor's arguments in braces are evaluated in order, as they must be read.
struct Invocation {
  // With out-parameters or an object, the answer is a list: the result, each out-parameter, and the object.
  template <class Call, class Host, class... Arguments>
  Invocation(Call& call, Host& host, Writer& out, Arguments&... arguments) {
    size_t more = 0;
    for (const bool isGiven : {host.givesSelf(), static_cast<bool>(Arguments::isOut)...}) more += isGiven ? 1 : 0;
    if (more > 0) out.list(1 + more);
    finish((call(host.place(), arguments.get()...), Result{out}));
    static_cast<void>(std::initializer_list<int>{(arguments.giveBack(out), 0)...});
  }
};

// The call with the parameters `Given`, where the others have default arguments.
template <class Host, class Call, class Given, class = void>
struct Attempt : std::false_type {
  static void make(Call& /*call*/, Host& /*host*/, Reader& /*in*/, Writer& /*out*/) {}
};
template <class Host, class Call, class... P>
struct Attempt<Host, Call, Types<P...>,
               decltype(void(some<Call>()(std::declval<typename Host::Place>(), std::declval<P>()...)))>
    : std::true_type {
  static void make(Call& call, Host& host, Reader& in, Writer& out) {
    static_cast<void>(in);
    Invocation{call, host, out, hold<typename Host::template ArgumentOf<P>>(in)...};
  }
};

// Goes through the parameters, from `Left` to `Given`.
template <class Host, class Call, class Given, class Left>
struct Parameters {
  static void describe(Writer& /*out*/) {}
  static void call(uint32_t /*count*/, Call& call, Host& host, Reader& in, Writer& out) {
    Attempt<Host, Call, Given>::make(call, host, in, out);
  }
};
template <class Host, class Call, class... Given, class Next, class... Left>
struct Parameters<Host, Call, Types<Given...>, Types<Next, Left...>> {
  using Without = Attempt<Host, Call, Types<Given...>>;
  using With = Parameters<Host, Call, Types<Given..., Next>, Types<Left...>>;
  using Stop = Parameters<Host, Call, Types<Given...>, Types<>>;
  using Held = typename Host::template ArgumentOf<Next>;

  static void describe(Writer& out) {
    describeParameter<Next, Held>(out, Without::value);
    With::describe(out);
  }
  static void call(uint32_t count, Call& call, Host& host, Reader& in, Writer& out) {
    if (count == sizeof...(Given)) return Without::make(call, host, in, out);
    If<Held::passes, With, Stop>::call(count, call, host, in, out);
  }
};

template <class Host, class R, class... P, class Call>
void serveAs(Call call, Reader& in, Writer& out) {
  using All = Parameters<Host, Call, Types<>, Types<P...>>;
  const uint32_t count = in.count();
  if (count == signatureRequest) {
    out.list(4);
    out.flag(Attempt<Host, Call, Types<P...>>::value);
    Host::describe(out);
    ResultOf<Returned<R>>::describe(out);
    out.list(sizeof...(P));
    return All::describe(out);
  }
  Host host(in);
  if (count == objectRequest) {
    if (host.givesSelf()) out.list(2);
    out.nothing();
  } else {
    All::call(count, call, host, in, out);
  }
  host.end(out);
}

// `Named` is the class that the user named, which may have inherited the member from C. It is void where it is unknown.
template <class Named, class C>
using OwnerOf = typename std::conditional<std::is_void<Named>::value, C, Named>::type;

template <class Owner, bool, class R, class... P, class Call>
void serve(R (* /*function*/)(P...), Call call, Reader& in, Writer& out) {
  serveAs<FreeHost, R, P...>(call, in, out);
}
template <class Owner, bool usesObject, class R, class C, class... P, class Call>
void serve(R (C::* /*member*/)(P...), Call call, Reader& in, Writer& out) {
  serveAs<MemberHost<OwnerOf<Owner, C>, false, usesObject>, R, P...>(call, in, out);
}
template <class Owner, bool usesObject, class R, class C, class... P, class Call>
void serve(R (C::* /*member*/)(P...) const, Call call, Reader& in, Writer& out) {
  serveAs<MemberHost<OwnerOf<Owner, C>, true, usesObject>, R, P...>(call, in, out);
}

template <class Owner, class... P, class Call>
void serveConstructor(void (* /*parameters*/)(P...), Call call, Reader& in, Writer& out) {
  serveAs<ConstructorHost<Owner>, Owner*, P...>(call, in, out);
}

template <class Lambda>
struct LambdaCall {
  template <class... A>
  auto operator()(FreeHost::Place /*place*/, A&&... all) -> decltype(some<Lambda>()(std::forward<A>(all)...)) {
    return lambda(std::forward<A>(all)...);
  }
  Lambda& lambda;
};

template <class Lambda, class R, class... P>
void serveLambda(Lambda& lambda, R (Lambda::* /*call*/)(P...) const, Reader& in, Writer& out) {
  serveAs<FreeHost, R, P...>(LambdaCall<Lambda>{lambda}, in, out);
}
template <class Lambda, class R, class... P>
void serveLambda(Lambda& lambda, R (Lambda::* /*call*/)(P...), Reader& in, Writer& out) {
  serveAs<FreeHost, R, P...>(LambdaCall<Lambda>{lambda}, in, out);
}

// Picks, from the functions of one name, the one that has the parameters of `Model`.
template <class Model>
struct Overload;
template <class... P>
struct Overload<void(P...)> {
  template <class R>
  static auto plain(R (*function)(P...)) -> decltype(function);
  template <class R, class C>
  static auto plain(R (C::*member)(P...)) -> decltype(member);
  template <class R, class C>
  static auto constant(R (C::*member)(P...) const) -> decltype(member);
};

}  // namespace wxstring_runner

// Stands, in a wrapper that an error suggests, for a value that only the user can supply.
template <class T>
T wxstring_todo() {
  throw wxstring_runner::Refused{"the wrapper still has a wxstring_todo; put a real value in its place"};
}
