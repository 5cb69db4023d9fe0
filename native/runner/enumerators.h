// Finds the values of an enum, which C++ cannot list. Those in the user's source are asked for by name. For the others,
// the compiler spells a value by its name only if it has one.
#pragma once

#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace wxstring_runner {

// `member` gives one enumerator of whichever enum has it.
template <class Enum, class Member>
void addMember(std::vector<Enum>& found, Member member) {
  if constexpr (std::is_invocable_v<Member, Enum>) found.push_back(member(Enum()));
}

template <auto value>
constexpr bool hasName() {
  // It ends in "Mode::Quick]", or else in "(Mode)7]".
  const std::string_view spelling = __PRETTY_FUNCTION__;
  const char before = spelling[spelling.find_last_not_of("-0123456789]")];
  return before != ')' && before != ' ';
}

// For a number outside the enum's range, Clang 16 to 19 stop the compilation where others pass over the specialisation.
#ifdef __clang__
#if __has_warning("-Wenum-constexpr-conversion")
#pragma clang diagnostic ignored "-Wenum-constexpr-conversion"
#endif
#endif

template <class Enum, long long number, class = void>
inline constexpr bool isNamed = false;
template <class Enum, long long number>
inline constexpr bool isNamed<Enum, number, std::void_t<std::integral_constant<Enum, static_cast<Enum>(number)>>> =
    hasName<static_cast<Enum>(number)>();

// An enumerator is mostly one more than the last.
template <class Enum, long long number, int left = 256>
void addFrom(std::vector<Enum>& found) {
  if constexpr (left > 0 && isNamed<Enum, number>) {
    found.push_back(static_cast<Enum>(number));
    addFrom<Enum, number + 1, left - 1>(found);
  }
}

template <class Enum, class Names, size_t... power>
std::vector<Enum> enumerators(std::index_sequence<power...> /*powers*/) {
  std::vector<Enum> found;
  Names::addTo(found);
  addFrom<Enum, 0>(found);
  addFrom<Enum, -1, 1>(found);
  (addFrom < Enum, 1LL << power, isNamed<Enum, (1LL << power) - 1> ? 0 : 256 > (found), ...);
  return found;
}

}  // namespace wxstring_runner
