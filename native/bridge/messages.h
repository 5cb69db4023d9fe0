#pragma once

#include <wx/arrstr.h>
#include <wx/string.h>

#include <cstddef>
#include <utility>

namespace wxstring {

/// What wx has logged for one object. wx's log goes nowhere else.
class Messages {
 public:
  /// While it lives, this thread's messages go to `messages`.
  class Listener {
   public:
    explicit Listener(Messages& messages);
    ~Listener();
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;
  };

  /// Makes wx log its errors and warnings, for a listener alone. Call it once for the process.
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
  std::size_t leftOut_ = 0;
};

}  // namespace wxstring
