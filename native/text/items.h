#pragma once

#include <cstddef>
#include <string>

#include "bridge/errors.h"

namespace wxstring {

/// The most strings in one result. Many more would exhaust V8's heap, which ends the process.
constexpr std::size_t maxItems = std::size_t{1} << 24;

inline void requireItemCount(std::size_t count) {
  if (count <= maxItems) return;
  throw Failure{Failure::Kind::limit,
                "a list may hold " + std::to_string(maxItems) + " strings, but this needs " + std::to_string(count)};
}

}  // namespace wxstring
