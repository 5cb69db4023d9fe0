#pragma once

#include <node_api.h>

#include <cstddef>
#include <string>

namespace wxstring {

/// Becomes a JavaScript error.
struct Failure {
  /// The error's class, or the code of a `WxError`.
  const char* kind;
  std::string message;
  std::string condition{};
  std::string function{};
  /// Where a conversion failed.
  std::size_t offset = 0;

  static constexpr const char* type = "TypeError";
  static constexpr const char* range = "RangeError";
  static constexpr const char* system = "Error";
  static constexpr const char* limit = "ERR_WX_LIMIT";
  static constexpr const char* conversion = "ERR_WX_CONVERSION";
  static constexpr const char* assertion = "ERR_WX_ASSERT";
};

/// A Node-API call failed, as each does once its worker is being terminated.
struct NodeApiFailure {};

inline void check(napi_status status) {
  if (status != napi_ok) throw NodeApiFailure{};
}

/// Refuses what would be undefined behaviour or `std::out_of_range`.
[[noreturn]] inline void refuse(std::string message) { throw Failure{Failure::range, std::move(message)}; }

}  // namespace wxstring
