#pragma once

#include <cstddef>
#include <cstdint>

namespace wxstring {

/// The kinds and numbers of the next call's arguments, in memory that lib/wx/bridge/frame.ts writes. Each array is
/// indexed by an argument's position, at which strings and objects are passed to the function itself. JavaScript is
/// told the kinds and sizes when the addon loads.
struct Frame {
  enum class Kind : std::uint8_t {
    end,       ///< There are no more arguments.
    null,      ///< An optional argument that is left out.
    number,    ///< The payload.
    bigint,    ///< The payload's bits.
    string,    ///< A JavaScript string, whose length is the payload.
    units,     ///< A typed array with a string's own units.
    resident,  ///< The string in the slot that the payload names.
    first,     ///< The same string object as the first argument.
    value,     ///< Any other JavaScript value.
  };

  /// Enough for a format with as many arguments as wx allows.
  static constexpr std::size_t positions = 72;

  /// Going in, the call's index in the table. Coming back, a bit for each argument that it edited.
  std::int32_t* status = nullptr;
  const Kind* kinds = nullptr;
  double* payloads = nullptr;
};

}  // namespace wxstring
