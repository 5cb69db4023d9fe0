#pragma once

#include <wx/fontenc.h>
#include <wx/string.h>

#include <cstddef>
#include <cstdint>

namespace wxstring {

/// What the binding must know about a converter to call it safely, and no more often than needed.
struct Traits {
  /// What a converter remembers from one call to the next.
  enum class State : std::uint8_t {
    none,       ///< So one pass gives what wx's two passes give, and input can be split between characters.
    copyable,   ///< It can be copied as it stands.
    hidden,     ///< It is inside iconv, from where it cannot be copied.
    automatic,  ///< It is a wxConvAuto.
  };

  State state = State::none;
  /// The most wide characters that one byte can become.
  std::size_t expansion = 1;
  /// Whether it may be wx's own UTF-7, which needs guards.
  bool isUtf7 = false;
  /// What a wxConvAuto was made with.
  wxFontEncoding fallback = wxFONTENCODING_MAX;
};

/// The traits of a wxCSConv. A charset that is not known to be stateless is taken to have state.
Traits traitsOfCharset(const wxString& name);
Traits traitsOfCharset(wxFontEncoding encoding);

}  // namespace wxstring
