// Finds the values of an enum, which C++ cannot list: the compiler spells a value by its name only if it has one.
#pragma once

#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace wxstring_runner {

template <auto value>
constexpr bool hasName() {
  // It ends in "Mode::Quick]", or else in "(Mode)7]".
  const std::string_view spelling = __PRETTY_FUNCTION__;
  const char before = spelling[spelling.find_last_not_of("-0123456789]")];
  return before != ')' && before != ' ';
}

template <class Enum, long long number, class = void>
constexpr bool isNamed = false;
template <class Enum, long long number>
constexpr bool isNamed<Enum, number, std::void_t<std::integral_constant<Enum, static_cast<Enum>(number)>>> =
    hasName<static_cast<Enum>(number)>();

template <class Enum, long long number, int left>
void addFrom(std::vector<Enum>& found) {
  if constexpr (left > 0 && isNamed<Enum, number>) {
    found.push_back(static_cast<Enum>(number));
    addFrom<Enum, number + 1, left - 1>(found);
  }
}

// An enumerator is written out, or else is one more than the last. So the seeds are the numbers in the source.
template <class Enum, long long... seeds>
std::vector<Enum> enumerators(std::integer_sequence<long long, seeds...> /*seeds*/) {
  std::vector<Enum> found;
  addFrom<Enum, 0, 256>(found);
  (void)std::initializer_list<int>{(addFrom < Enum, seeds, isNamed<Enum, seeds - 1> ? 0 : 256 > (found), 0)...};
  return found;
}

}  // namespace wxstring_runner
