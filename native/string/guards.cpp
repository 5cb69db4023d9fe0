#include "string/guards.h"

#include <algorithm>

#include "bridge/errors.h"

namespace wxstring {
namespace {

std::string describe(const char* name, std::size_t value) {
  return std::string(name) + ' ' + std::to_string(static_cast<std::ptrdiff_t>(value));
}

[[noreturn]] void refusePastEnd(const wxString& text, std::size_t position, const char* name) {
  refuse(describe(name, position) + " is past the end of a " + std::to_string(text.length()) + "-character string");
}

}  // namespace

void requireIndex(const wxString& text, std::size_t index, const char* name) {
  if (index >= text.length()) refusePastEnd(text, index, name);
}

void requirePosition(const wxString& text, std::size_t position, const char* name) {
  if (position != 0 && position > text.length()) refusePastEnd(text, position, name);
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
