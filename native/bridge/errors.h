#pragma once

#include <node_api.h>

#include <cstddef>
#include <cstdint>
#include <string>

namespace wxstring {

/// Becomes a JavaScript error; `makeError` in lib/bridge/errors.ts reads the kinds.
struct Failure {
  enum class Kind : std::uint8_t { type, range, limit, assertion, conversion, system };

  Kind kind;
  std::string message;
  std::string condition{};
  std::string function{};
  std::size_t offset = 0;
};

/// A Node-API call failed, as each does once its worker is being terminated.
struct NodeApiFailure {};

inline void check(napi_status status) {
  if (status != napi_ok) throw NodeApiFailure{};
}

/// Refuses what would be undefined behaviour or `std::out_of_range`.
[[noreturn]] inline void refuse(std::string message) { throw Failure{Failure::Kind::range, std::move(message)}; }

}  // namespace wxstring
