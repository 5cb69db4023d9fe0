#include "string/guards.h"

#include <algorithm>

#include "bridge/errors.h"
#include "bridge/limits.h"

namespace wxstring {
namespace {

std::string describe(const char* name, std::size_t value) {
  return std::string(name) + ' ' + std::to_string(static_cast<std::ptrdiff_t>(value));
}

[[noreturn]] void refusePastEnd(const wxString& text, std::size_t position, const char* name) {
  refuse(describe(name, position) + " is past the end of a " + std::to_string(text.length()) + "-character string");
}

/// The UTF-8 build counts a string's characters unless it is one of the last eight used, and that could take far
/// longer than the call. No character has more than four bytes.
bool isSurelyInside(const wxString& text, std::size_t index) { return index < storageOf(text).size() / 4; }

}  // namespace

void requireIndex(const wxString& text, std::size_t index, const char* name) {
  if (!isSurelyInside(text, index) && index >= text.length()) refusePastEnd(text, index, name);
}

void requirePosition(const wxString& text, std::size_t position, const char* name) {
  if (position != 0 && !isSurelyInside(text, position) && position > text.length()) refusePastEnd(text, position, name);
}

void requireCount(std::size_t available, std::size_t count, const char* name) {
  if (count == wxString::npos || count <= available) return;
  refuse(describe(name, count) + " is more than the " + std::to_string(available) + " available");
}

std::size_t rangeLength(const wxString& text, std::size_t position, std::size_t count, const char* name) {
  requirePosition(text, position, name);
  return std::min(count, text.length() - position);
}

}  // namespace wxstring
