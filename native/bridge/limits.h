#pragma once

#include <wx/string.h>

#include <cstddef>
#include <string_view>

namespace wxstring {

/// The most characters that a string may hold.
constexpr std::size_t maxLength = std::size_t{1} << 28;

/// The most strings in one list. Many more would exhaust V8's heap, which ends the process.
constexpr std::size_t maxItems = std::size_t{1} << 24;

/// The most that a width or precision may be.
constexpr int maxWidth = 1 << 24;

using Storage = std::basic_string_view<wxStringCharType>;

/// A string's own units. Unlike `length()`, their number is known at once in both builds.
inline Storage storageOf(const wxString& text) {
#if wxUSE_UNICODE_UTF8
  return {text.wx_str(), text.utf8_length()};
#else
  return {text.wx_str(), text.length()};
#endif
}

inline std::size_t footprintOf(const wxString& text) { return text.capacity() * sizeof(wxStringCharType); }

void requireItemCount(std::size_t count);

/// Refuses a string of `length + added` characters when that is past the limit.
void requireLength(std::size_t length, std::size_t added = 0);

/// Refuses to make `text` longer by `added`, or by `count` copies of `ch`, when that would pass the limit.
void requireRoom(const wxString& text, const wxString& added);
void requireRoom(const wxString& text, std::size_t count, wxUniChar ch);

/// The UTF-8 build asserts on a value that it cannot store, and then carries on. This finds out before any edit.
void requireStorable(wxUniChar ch);

/// The length that `count` copies of `ch` have, once it is known that wx can make them.
std::size_t repeatedLength(std::size_t count, wxUniChar ch);

/// Throws `std::bad_alloc` unless this much can be allocated. wx's character buffers use `malloc`, and go on
/// with a null pointer when it fails; V8 aborts.
void requireMemory(std::size_t bytes);

/// The same for a converted copy of `text`.
void requireMemoryToConvert(const wxString& text);

}  // namespace wxstring
