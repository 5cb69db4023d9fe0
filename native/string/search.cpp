#include "bridge/table.h"
#include "topics.h"

namespace wxstring {

void addSearch(Table& table) {
  table.add("Find", [](const wxString& self, const wxString& text) { return self.Find(text); });
  table.add("Find_Char", [](const wxString& self, wxUniChar ch, bool fromEnd) { return self.Find(ch, fromEnd); });
  table.add("Index", [](const wxString& self, const wxString& text) {
    return self.Index(static_cast<const wxChar*>(text.wc_str()));
  });
  table.add("Contains", [](const wxString& self, const wxString& text) { return self.Contains(text); });
  table.add("Freq", [](const wxString& self, wxUniChar ch) { return self.Freq(ch); });
  table.add("Matches", [](const wxString& self, const wxString& mask) { return self.Matches(mask); });

  table.add("Cmp", [](const wxString& self, const wxString& other) { return Order{self.Cmp(other)}; });
  table.add("CmpNoCase", [](const wxString& self, const wxString& other) { return Order{self.CmpNoCase(other)}; });
  table.add("CompareTo", [](const wxString& self, const wxString& other, wxString::caseCompare mode) {
    return Order{self.CompareTo(other.wc_str(), mode)};
  });
  table.add("IsSameAs",
            [](const wxString& self, const wxString& other, bool withCase) { return self.IsSameAs(other, withCase); });
  table.add("IsSameAs_Char",
            [](const wxString& self, wxUniChar ch, bool withCase) { return self.IsSameAs(ch, withCase); });

  table.add("IsAscii", [](const wxString& self) { return self.IsAscii(); });
  table.add("IsNumber", [](const wxString& self) { return self.IsNumber(); });
  table.add("IsWord", [](const wxString& self) { return self.IsWord(); });
}

}  // namespace wxstring
