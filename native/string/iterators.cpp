// An iterator is kept in JavaScript, as an offset into its string's storage, and becomes one of wx's for each call.
// Only a private constructor does that without a walk from the start, so this file is compiled without access control.
#include "bridge/table.h"
#include "bridge/units.h"
#include "topics.h"

namespace wxstring {
namespace {

wxString::iterator iteratorAt(const wxString& text, std::size_t offset) {
  if (offset > storageOf(text).size()) refuse("the iterator is outside its string");
  auto& edited = const_cast<wxString&>(text);
  return {&edited, edited.m_impl.begin() + static_cast<std::ptrdiff_t>(offset)};
}

}  // namespace

void addIterators(Table& table) {
  table.add("layout", [](const wxString& self) { return std::pair(self.length(), storageOf(self).size()); });
  table.add("advance", [](const wxString& self, std::size_t offset, std::ptrdiff_t steps) {
    return static_cast<std::size_t>((iteratorAt(self, offset) + steps).impl() - self.m_impl.begin());
  });
  table.add("get", [](const wxString& self, std::size_t offset) { return wxUniChar(*iteratorAt(self, offset)); });
  table.addKeepingPositions("set", [](wxString& self, std::size_t offset, wxUniChar ch) {
    requireStorable(ch);
    const std::size_t size = storageOf(self).size();
    *iteratorAt(self, offset) = ch;
    if (storageOf(self).size() != size) forgetPositions(self);
    return storageOf(self).size();
  });
  table.add("wxString_Iterators", [](const wxString& self, std::size_t first, std::size_t last) {
    return wxString(iteratorAt(self, first), iteratorAt(self, last));
  });
}

}  // namespace wxstring
