#include "bridge/table.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {
namespace {

// The wchar_t build leaves these searches to std::wstring, which takes any position. The UTF-8 build walks to the
// position itself, out of bounds if need be, and each of these says how far it may go.

size_t atMostEndOrNpos(const wxString& self, size_t pos) {
  if (wxUSE_UNICODE_UTF8 && pos != wxString::npos) requirePosition(self, pos);
  return pos;
}

size_t atMostEnd(const wxString& self, size_t pos) {
  if (wxUSE_UNICODE_UTF8) requirePosition(self, pos);
  return pos;
}

size_t beforeEndOrNpos(const wxString& self, size_t pos) {
  if (wxUSE_UNICODE_UTF8 && pos != wxString::npos) requireIndex(self, pos, "pos");
  return pos;
}

/// Adds the three overloads of a search for any of a set of characters.
template <typename Search>
void addSetSearch(Table& table, std::array<const char*, 3> names, size_t (*guardSet)(const wxString&, size_t),
                  size_t (*guardChar)(const wxString&, size_t), Search search) {
  table.add(names[0], [=](const wxString& self, const wxString& set, size_t pos) {
    return search(self, set, guardSet(self, pos));
  });
  table.add(names[1], [=](const wxString& self, const Wide& set, size_t pos, size_t length) {
    requireCount(set.size(), length);
    return search(self, set.data(), guardSet(self, pos), length == wxString::npos ? wxStrlen(set.data()) : length);
  });
  table.add(names[2],
            [=](const wxString& self, wxUniChar ch, size_t pos) { return search(self, ch, guardChar(self, pos)); });
}

}  // namespace

void addStdSearch(Table& table) {
  table.add("compare", [](const wxString& self, size_t pos, size_t count, const wxString& text) {
    requirePosition(self, pos);
    return Order{self.compare(pos, count, text)};
  });
  table.add("compare_Range",
            [](const wxString& self, size_t pos, size_t count, const wxString& text, size_t textPos, size_t textCount) {
              requirePosition(self, pos);
              requirePosition(text, textPos, "textPos");
              return Order{self.compare(pos, count, text, textPos, textCount)};
            });

  table.add("find", [](const wxString& self, const wxString& text, size_t pos) {
    return self.find(text, atMostEndOrNpos(self, pos));
  });
  table.add("find_Char",
            [](const wxString& self, wxUniChar ch, size_t pos) { return self.find(ch, atMostEndOrNpos(self, pos)); });
  table.add("rfind", [](const wxString& self, const wxString& text, size_t pos) {
    return self.rfind(text, atMostEndOrNpos(self, pos));
  });
  table.add("rfind_Char",
            [](const wxString& self, wxUniChar ch, size_t pos) { return self.rfind(ch, atMostEndOrNpos(self, pos)); });

  addSetSearch(table, {"find_first_of", "find_first_of_Counted", "find_first_of_Char"}, atMostEnd, atMostEndOrNpos,
               [](const wxString& self, const auto&... arguments) { return self.find_first_of(arguments...); });
  addSetSearch(table, {"find_last_of", "find_last_of_Counted", "find_last_of_Char"}, beforeEndOrNpos, atMostEndOrNpos,
               [](const wxString& self, const auto&... arguments) { return self.find_last_of(arguments...); });
  addSetSearch(table, {"find_first_not_of", "find_first_not_of_Counted", "find_first_not_of_Char"}, atMostEnd,
               atMostEnd,
               [](const wxString& self, const auto&... arguments) { return self.find_first_not_of(arguments...); });
  addSetSearch(table, {"find_last_not_of", "find_last_not_of_Counted", "find_last_not_of_Char"}, beforeEndOrNpos,
               beforeEndOrNpos,
               [](const wxString& self, const auto&... arguments) { return self.find_last_not_of(arguments...); });
}

}  // namespace wxstring
