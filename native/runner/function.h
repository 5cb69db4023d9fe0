// Serves a function, whose type says how.
#pragma once

#include "arguments.h"

namespace wxstring_runner {

// In place of a count of arguments, this asks for the function's signature.
constexpr uint32_t signatureRequest = 0xffffffff;

// `Call` calls the function by its name, so that its default arguments hold. `Names` knows the source's enumerators.
template <class Names, class Call, class R, class... P>
class Function {
 public:
  static void serve(Call call, Reader& in, Writer& out) {
    const uint32_t count = in.count();
    if (count == signatureRequest)
      describeAll(out);
    else if constexpr (hasKnownResult && (Argument<P>::isSupported && ...))
      callWith<sizeof...(P)>(count, call, in, out);
  }

 private:
  static constexpr bool hasKnownResult = [] {
    if constexpr (!std::is_void_v<R>) return canWrite<std::decay_t<R>>();
    return true;
  }();

  template <size_t index>
  using Parameter = std::tuple_element_t<index, std::tuple<P...>>;

  template <size_t... index>
  static constexpr bool takes(std::index_sequence<index...> /*indexes*/) {
    return std::is_invocable_v<Call, Parameter<index>...>;
  }

  template <size_t count = sizeof...(P)>
  static constexpr size_t fewest() {
    if constexpr (count > 0)
      if constexpr (takes(std::make_index_sequence<count - 1>())) return fewest<count - 1>();
    return count;
  }

  template <class Each>
  static void describeParameter(Writer& out) {
    out.list(2);
    out.name(Argument<Each>::isSupported ? Argument<Each>::passing : "unsupported");
    if constexpr (Argument<Each>::isSupported)
      describe<typename Argument<Each>::Value, Names>(out);
    else
      out.name(typeName<Each>());
  }

  static void describeAll(Writer& out) {
    out.list(4);
    out.flag(hasKnownResult);
    out.name(typeName<R>());
    out.natural(fewest());
    out.list(sizeof...(P));
    (describeParameter<P>(out), ...);
  }

  template <size_t most>
  static void callWith(uint32_t count, Call call, Reader& in, Writer& out) {
    if constexpr (most > fewest())
      if (count < most) return callWith<most - 1>(count, call, in, out);
    callOn(std::make_index_sequence<most>(), call, in, out);
  }

  // With out-parameters the answer is a list: the result, and then each of them.
  template <size_t... index>
  static void callOn(std::index_sequence<index...> /*indexes*/, Call call, [[maybe_unused]] Reader& in, Writer& out) {
    [[maybe_unused]] std::tuple<Argument<Parameter<index>>...> arguments;
    (std::get<index>(arguments).take(in), ...);
    constexpr size_t outs = (size_t{Argument<Parameter<index>>::isOut} + ... + 0);
    if (outs > 0) out.list(1 + outs);
    finish((call(std::get<index>(arguments).get()...), Result{out}));
    ((Argument<Parameter<index>>::isOut ? std::get<index>(arguments).giveBack(out) : void()), ...);
  }
};

template <class Names, class Call, class R, class... P>
void serve(R (* /*function*/)(P...), Call call, Reader& in, Writer& out) {
  Function<Names, Call, R, P...>::serve(call, in, out);
}

}  // namespace wxstring_runner
