#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "bridge/limits.h"
#include "bridge/results.h"
#include "bridge/scope.h"

namespace wxstring {

using Signed = Big<long long>;
using Unsigned = Big<unsigned long long>;

/// Gives the verdict of `read(&number)`, and what it stored, if anything. wx does not say whether it stored a value
/// when it fails, so a result equal to what was there before is tried again over something else.
template <typename Result, typename Number, typename Read>
std::pair<bool, std::optional<Result>> parsed(Read read) {
  // After asserting on an invalid base, wx would follow an end pointer that strtol has not set.
  Scope::current().stopAtAssertion();
  constexpr Number first = 113;
  constexpr Number second = 114;
  Number value = first;
  const bool ok = read(&value);
  if (!ok && value == first) {
    value = second;
    read(&value);
    if (value == second) return {ok, std::nullopt};
  }
  if constexpr (std::is_same_v<Result, double>) {
    return {ok, static_cast<double>(value)};
  } else {
    return {ok, Result{value}};
  }
}

/// As for a precision in a format.
inline void requirePrecision(int precision) {
  if (precision <= maxWidth) return;
  throw Failure{Failure::limit,
                "precision may be at most " + std::to_string(maxWidth) + ", got " + std::to_string(precision)};
}

}  // namespace wxstring
