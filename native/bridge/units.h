#pragma once

#include <wx/string.h>

#include <cstddef>

#include "bridge/arrays.h"
#include "bridge/limits.h"

// Carries text between UTF-16 and wx's units by explicit length, with no wx converter and no locale.
namespace wxstring {

/// Replaces `target`. Surrogate pairs become one character where wx has room for it; lone ones are kept.
void assignUtf16(wxString& target, Span<const char16_t> source);

/// Replaces `target` with units that came from `storageOf`.
void assignStorage(wxString& target, Storage source);

struct Narrowed {
  std::size_t size;
  /// Whether `assignUtf16` would give the same units back. It would not for a value above U+10FFFF, which
  /// became U+FFFD, or for two separate surrogates that now read as a pair.
  bool exact;
};

/// `target` needs room for twice as many units as `source` has.
Narrowed narrow(std::wstring_view source, char16_t* target);

/// `target` needs room for as many units as `source` has bytes.
Narrowed narrow(std::string_view source, char16_t* target);

/// The UTF-8 build caches a length and a position for each string, and several edits leave them wrong, after
/// which wx reads out of bounds. Swapping a string with itself is the public way to drop them.
inline void forgetPositions([[maybe_unused]] wxString& text) {
#if wxUSE_STRING_POS_CACHE
  text.swap(text);
#endif
}

}  // namespace wxstring
