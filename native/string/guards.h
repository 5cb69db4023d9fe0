#pragma once

#include <wx/string.h>

#include <cstddef>

// Positions that wx would use without checking.
namespace wxstring {

/// `index` must be that of a character.
void requireIndex(const wxString& text, std::size_t index, const char* name = "index");

/// `position` may also be the end.
void requirePosition(const wxString& text, std::size_t position, const char* name = "pos");

/// `count` elements must be there to read, unless it is `npos`.
void requireCount(std::size_t available, std::size_t count, const char* name = "length");

/// The number of characters that a `std::string` member takes from `position` on.
std::size_t rangeLength(const wxString& text, std::size_t position, std::size_t count, const char* name = "pos");

}  // namespace wxstring
