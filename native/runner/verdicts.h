// For `wxstring list`, which runs nothing. The compiler says what can be passed, in its error for an incomplete type.
#pragma once

#include "sequence.h"

namespace wxstring_runner {

// lib/cpp/build/listing.ts reads the numbers.
template <int index, int object, int result, int... parameters>
struct Verdict;

template <class T, class Constructors = typename ConstructorsOf<T>::Type>
struct CanBeMade;
template <class T, class... Models>
struct CanBeMade<T, void(Models...)> : All<MayBeMade<T>::value, std::is_default_constructible<T>::value ||
                                                                    !All<!Maker<T, Models>::Works::value...>::value> {};

template <class T>
using IsOfRecordKind = All<KindOf<T>::value == Kind::record>;

// 0: it cannot be passed. 1: it can. 2: it is a pointer to bytes. 3: it is an integer.
template <class P, class Held, class T = Bare<typename std::remove_pointer<P>::type>>
struct ParameterVerdict
    : std::integral_constant<int, !Held::passes ||
                                          !If<IsOfRecordKind<T>::value, CanBeMade<If<IsOfRecordKind<T>::value, T, int>>,
                                              std::true_type>::value
                                      ? 0
                                  : std::is_same<Held, BytesArgument<const T>>::value ? 2
                                  : std::is_integral<P>::value                        ? 3
                                                                                      : 1> {};
template <class P, class C, class T>
struct ParameterVerdict<P, ObjectArgument<C, P>, T> : std::integral_constant<int, ObjectArgument<C, P>::passes> {};

// 0: it cannot be passed. 1: it can. 2: there is none.
template <class R, class T = Returned<R>, class Target = Bare<typename std::remove_pointer<T>::type>>
struct ResultVerdict : std::integral_constant<int, std::is_void<T>::value ? 2
                                                   : std::is_same<T, wxString::const_iterator>::value ||
                                                           Value<If<std::is_class<Target>::value, Target, T>>::canWrite
                                                       ? 1
                                                       : 0> {};

// 0: none can be made. 1: one can. 2: it is abstract. 3: it is a window. 4: none is needed.
template <class C>
struct ObjectVerdict : std::integral_constant<int, std::is_abstract<C>::value                    ? 2
                                                   : IsWindow<C>::value                          ? 3
                                                   : HasDefault<C>::value || CanBeMade<C>::value ? 1
                                                                                                 : 0> {};

template <int index, int object, class Host, class R, class... P>
using VerdictOn = Verdict<index, object, ResultVerdict<R>::value,
                          ParameterVerdict<P, typename Host::template ArgumentOf<P>>::value...>;

template <int index, class R, class... P>
auto verdictOn(R (*function)(P...)) -> VerdictOn<index, 4, Host, R, P...>*;
template <int index, class R, class C, class... P>
auto verdictOn(R (C::*member)(P...)) -> VerdictOn<index, ObjectVerdict<C>::value, Host, R, P...>*;
template <int index, class R, class C, class... P>
auto verdictOn(R (C::*member)(P...) const) -> VerdictOn<index, ObjectVerdict<C>::value, Host, R, P...>*;

template <int index, class C, class... P>
auto verdictOnConstructor(void (*parameters)(P...))
    -> VerdictOn<index, (ObjectVerdict<C>::value > 1 ? ObjectVerdict<C>::value : 4), Host, C, P...>*;

}  // namespace wxstring_runner
