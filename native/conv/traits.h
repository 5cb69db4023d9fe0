#pragma once

#include <wx/fontenc.h>
#include <wx/string.h>

#include <cstddef>
#include <cstdint>

namespace wxstring {

/// No character or escape sequence is longer, so where this many prefixes in a row fail, it is not for being cut short.
constexpr std::size_t longestSequence = 8;

/// What the binding must know about a converter to call it safely, and no more often than needed.
struct Traits {
  /// What a converter remembers from one call to the next.
  enum class State : std::uint8_t {
    none,       ///< So one pass gives what wx's two passes give, and input can be split between characters.
    copyable,   ///< It can be copied as it stands.
    hidden,     ///< It is inside iconv, from where it cannot be copied.
    automatic,  ///< It is a wxConvAuto.
  };

  /// Where its input can be cut, so that the pieces give what the whole does. lib/wx/conv/streams has a way for each.
  enum class Cuts : std::uint8_t {
    betweenCharacters,  ///< After any prefix that it accepts.
    insideIconv,        ///< The same, but it has state, and a try that fails changes that.
    afterSpace,         ///< It looks ahead, or accepts half a character, but not across white space.
    onceDecided,        ///< It is a wxConvAuto.
    nowhere,
  };

  State state = State::none;
  Cuts cuts = Cuts::betweenCharacters;
  /// The wide characters to make room for, for each byte.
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
