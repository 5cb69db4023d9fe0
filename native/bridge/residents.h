#pragma once

#include <wx/string.h>

#include <cstddef>
#include <memory>
#include <vector>

#include "bridge/errors.h"

namespace wxstring {

/// The strings that stay in native memory between calls. lib/wx/bridge/cell.ts decides which.
class Residents {
 public:
  /// Returns the string's slot.
  std::size_t add(std::unique_ptr<wxString> text);
  void remove(std::size_t slot);

  wxString& at(std::size_t slot) {
    if (slot >= slots_.size() || !slots_[slot]) throw Failure{Failure::type, "the string has no native counterpart"};
    return *slots_[slot];
  }

 private:
  std::vector<std::unique_ptr<wxString>> slots_;
  std::vector<std::size_t> free_;
};

}  // namespace wxstring
