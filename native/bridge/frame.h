#pragma once

#include <cstddef>
#include <cstdint>

namespace wxstring {

/// The arguments of the next call, in memory that lib/bridge/frame.ts writes. Each array is indexed by an argument's
/// position. JavaScript is told the kinds and sizes when the addon loads.
struct Frame {
  enum class Kind : std::uint8_t {
    end,        ///< There are no more arguments.
    null,       ///< An optional argument that is left out.
    number,     ///< The payload.
    bigint,     ///< The payload's bits.
    shortText,  ///< As many of the position's units as the payload says.
    resident,   ///< The string in the slot that the payload names.
    first,      ///< The same string object as the first argument.
    value,      ///< A JavaScript value, which is in the connection's `values`.
  };

  /// Enough for a format with as many arguments as wx allows.
  static constexpr std::size_t positions = 72;
  static constexpr std::size_t unitsEach = 128;

  /// Going in, the call's index in the table. Coming back, a bit for each argument that it edited.
  std::int32_t* status = nullptr;
  const Kind* kinds = nullptr;
  double* payloads = nullptr;
  const char16_t* units = nullptr;
};

}  // namespace wxstring
