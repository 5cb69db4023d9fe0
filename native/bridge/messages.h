#pragma once

#include <wx/arrstr.h>
#include <wx/string.h>

#include <cstddef>
#include <utility>

#include "bridge/scope.h"

namespace wxstring {

/// What wx has logged for one object. wx's log goes nowhere else.
class Messages {
 public:
  /// While it lives, this thread's messages go to `messages`. Making one can take wx long, so at other times it makes
  /// none.
  class Listener {
   public:
    explicit Listener(Messages& messages);
    ~Listener();
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

   private:
    /// wx has one level of logging for all threads.
    GlobalsLock lock_;
  };

  /// Takes over wx's log. Call it once for the process.
  static void install();

  /// Gives a message to this thread's listener, if it has one.
  static void post(const wchar_t* level, const wxString& text);

  /// The levels and the texts, which it then forgets.
  std::pair<wxArrayString, wxArrayString> take();

  [[nodiscard]] std::size_t footprint() const { return bytes_; }

 private:
  /// wx repeats a whole value for each fault in it, so messages can take far more room than their file.
  static constexpr std::size_t mostBytes = std::size_t{1} << 22;

  wxArrayString levels_;
  wxArrayString texts_;
  std::size_t bytes_ = 0;
};

}  // namespace wxstring
