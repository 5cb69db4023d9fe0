#pragma once

#include <wx/string.h>

#include <cstdio>
#include <optional>
#include <utility>
#include <vector>

#include "bridge/table.h"
#include "printf/argument_list.h"

namespace wxstring {

/// A format and its arguments, which lib/printf has checked against each other. Each member makes the call into wx
/// that wx's variadic template of that name makes, once it has normalised its arguments.
class Request {
 public:
  explicit Request(Call& call);

  /// `wxString::Printf` on an empty string: its result, and the string.
  std::pair<int, wxString> printf();
  /// `wxSnprintf`
  std::pair<int, PrintableWide> snprintf(std::size_t size);
  /// `wxFprintf`
  int fprintf(std::FILE* file, bool hasArguments);

 private:
  void readArgument(Call& call);
  void readTextUse(Call& call);
  [[nodiscard]] const wxString& rewrittenFormat() const;
  void requireWholeCharacters() const;

  const wxString& format_;
  ArgumentList list_;
  std::array<const wxString*, ArgumentList::capacity> texts_;
  std::size_t count_ = 0;
  std::vector<wxWCharBuffer> wideTexts_;
  /// The result is no longer than this.
  std::size_t longest_ = 0;
  /// The number of an argument that a precision cuts in the middle of a character.
  std::optional<std::size_t> cutArgument_;
};

}  // namespace wxstring
