#include "printf/format.h"

#include <wx/crt.h>

#include <array>

#include "bridge/limits.h"
#include "bridge/scope.h"

namespace wxstring {
namespace {

/// What wx's variadic templates accept an argument of each C type for.
constexpr int maskOf(CType type) {
  constexpr std::array<int, 8> masks{
      wxFormatStringSpecifier<int>::value,       wxFormatStringSpecifier<long>::value,
      wxFormatStringSpecifier<long long>::value, wxFormatStringSpecifier<size_t>::value,
      wxFormatStringSpecifier<double>::value,    wxFormatStringSpecifier<long double>::value,
      wxFormatStringSpecifier<wchar_t>::value,   wxFormatString::Arg_String};
  return masks.at(static_cast<size_t>(type));
}

}  // namespace

bool formatsNarrow() { return wxUSE_UNICODE_UTF8 && wxLocaleIsUtf8; }

Format::Format(const wxString& text, std::size_t printed) : text_(text), longest_(storageOf(text).size() + printed) {}

std::size_t Format::footprint() const {
  // The text, its rewritten form, and the lists and allocations around them.
  return 2 * footprintOf(text_) + 1024;
}

bool Format::addArgument(CType type) {
  types_.push_back(type);
  const int wanted = wxFormatString(text_).GetArgumentType(static_cast<unsigned>(types_.size()));
  return (wanted & maskOf(type)) == wanted;
}

void Format::addTextUse(TextUse use) {
  if (types_.at(use.argument) != CType::text) throw Failure{Failure::type, "no such text argument"};
  textUses_.push_back(use);
}

std::size_t Format::requireRoom(std::size_t added) const {
  requireLength(longest_, added);
  // wx doubles its buffer until the result fits, and copies that into the string.
  requireMemory((longest_ + added) * 4 * sizeof(wchar_t));
  return longest_ + added;
}

const wxString& Format::rewritten() {
  if (rewrittenNarrow_ == formatsNarrow()) return rewritten_;
  requireMemoryToConvert(text_);
  const wxFormatString format(text_);
#if wxUSE_UNICODE_UTF8
  rewritten_ =
      formatsNarrow() ? wxString(static_cast<const char*>(format)) : wxString(static_cast<const wchar_t*>(format));
#else
  rewritten_ = wxString(static_cast<const wchar_t*>(format));
#endif
  rewrittenNarrow_.reset();
  Scope::current().throwIfAsserted();
  rewrittenNarrow_ = formatsNarrow();
  return rewritten_;
}

}  // namespace wxstring
