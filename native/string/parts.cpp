#include "bridge/table.h"
#include "topics.h"

namespace wxstring {

void addParts(Table& table) {
  table.add("Mid", [](const wxString& self, size_t first, size_t count) { return self.Mid(first, count); });
  table.add("Left", [](const wxString& self, size_t count) { return self.Left(count); });
  table.add("Right", [](const wxString& self, size_t count) { return self.Right(count); });
  table.add("SubString", [](const wxString& self, size_t from, size_t to) { return self.SubString(from, to); });
  table.add("AfterFirst", [](const wxString& self, wxUniChar ch) { return self.AfterFirst(ch); });
  table.add("AfterLast", [](const wxString& self, wxUniChar ch) { return self.AfterLast(ch); });
  table.add("BeforeFirst", [](const wxString& self, wxUniChar ch, wxString* rest) {
    requireStorable(ch);
    return self.BeforeFirst(ch, rest);
  });
  table.add("BeforeLast", [](const wxString& self, wxUniChar ch, wxString* rest) {
    requireStorable(ch);
    return self.BeforeLast(ch, rest);
  });
  table.add("StartsWith",
            [](const wxString& self, const wxString& prefix, wxString* rest) { return self.StartsWith(prefix, rest); });
  table.add("EndsWith",
            [](const wxString& self, const wxString& suffix, wxString* rest) { return self.EndsWith(suffix, rest); });
}

}  // namespace wxstring
