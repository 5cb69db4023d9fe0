#pragma once

#include <wx/string.h>

#include <cstdio>
#include <utility>
#include <vector>

#include "bridge/table.h"
#include "printf/argument_list.h"
#include "printf/format.h"

namespace wxstring {

/// A format and its arguments, which lib/wx/printf has checked against each other. Each member makes the call into wx
/// that wx's variadic template of that name makes, once it has normalised its arguments.
class Request {
 public:
  /// Reads the format, the sum of its stars, and then its arguments.
  explicit Request(Call& call);

  /// `wxString::Printf` on an empty string: its result, and the string.
  std::pair<int, wxString> printf();
  /// `wxSnprintf`
  std::pair<int, PrintableWide> snprintf(std::size_t size);
  /// `wxFprintf`
  int fprintf(std::FILE* file);

 private:
  /// What a `%s` or its star needs to know of an argument.
  struct Argument {
    std::size_t length;
    std::size_t integer;
  };

  Argument read(CType type, Call& call);
  /// These give the number of units that the argument has.
  std::size_t addText(const wxString& text);
  template <typename Unit>
  std::size_t addPointer(const Unit* text);

  Format& format_;
  ArgumentList list_;
  std::vector<wxCharBuffer> narrowTexts_;
  std::vector<wxWCharBuffer> wideTexts_;
  /// The result is no longer than this.
  std::size_t longest_ = 0;
};

}  // namespace wxstring
