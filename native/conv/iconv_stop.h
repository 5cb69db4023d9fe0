#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace wxstring {

/// How many bytes of its input iconv had read when it last returned on this thread. wx does not pass that on, and
/// the state inside iconv cannot be copied to try again. Nothing, if wx has not called iconv since this was last asked.
std::optional<std::size_t> takeIconvStop();

/// Whether the last call stopped only because its input ended inside a character.
bool wasIconvCutShort();

/// While one exists, iconv on this thread does not fail for want of room, which could not be tried again either. What
/// does not fit in wx's destination goes here.
struct IconvOverflow {
  IconvOverflow();
  ~IconvOverflow();
  IconvOverflow(const IconvOverflow&) = delete;
  IconvOverflow& operator=(const IconvOverflow&) = delete;

  std::string bytes;
  bool hasRun = false;
};

}  // namespace wxstring
