#include "bridge/table.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {
namespace {

void requireRoomToReplace(const wxString& self, const wxString& from, const wxString& to, bool all) {
  const Storage text = storageOf(self);
  const Storage needle = storageOf(from);
  if (needle.empty() || text.size() + text.size() / needle.size() * storageOf(to).size() <= maxLength) return;
  if (to.length() <= from.length()) return;
  const size_t growth = to.length() - from.length();
  size_t length = self.length();
  for (size_t found = text.find(needle); found != Storage::npos; found = text.find(needle, found + needle.size())) {
    requireLength(length, growth);
    length += growth;
    if (!all) break;
  }
}

/// `self << number`
template <typename Number>
void pushNumber(wxString& self, Number number) {
  wxString digits;
  digits << number;
  requireRoom(self, digits);
  self << digits;
}

}  // namespace

void addEditing(Table& table) {
  table.add("Clear", [](wxString& self) { self.Clear(); });
  table.add("Truncate", [](wxString& self, size_t length) { self.Truncate(length); });
  table.add("Shrink", [](wxString& self) { return self.Shrink(); });
  table.add("Alloc", [](wxString& self, size_t length) {
    requireLength(length);
    return self.Alloc(length);
  });

  table.addKeepingPositions("Append", [](wxString& self, const wxString& text) {
    requireRoom(self, text);
    self.Append(text);
  });
  table.addKeepingPositions("Append_Repeat", [](wxString& self, wxUniChar ch, size_t count) {
    requireRoom(self, count, ch);
    self.Append(ch, count);
  });
  table.add("Prepend", [](wxString& self, const wxString& text) {
    requireRoom(self, text);
    self.Prepend(text);
  });
  table.add("Pad", [](wxString& self, size_t count, wxUniChar ch, bool fromRight) {
    requireRoom(self, count, ch);
    self.Pad(count, ch, fromRight);
  });
  table.add("concat", [](const wxString& self, const wxArrayString& texts) {
    wxString result = self;
    for (const wxString& text : texts) {
      requireRoom(result, text);
      result += text;
    }
    return result;
  });
  table.addKeepingPositions("push_Signed", [](wxString& self, long long number) { pushNumber(self, number); });
  table.addKeepingPositions("push_Unsigned",
                            [](wxString& self, unsigned long long number) { pushNumber(self, number); });
  table.addKeepingPositions("push_Double", [](wxString& self, double number) { pushNumber(self, number); });

  table.add("Remove", [](wxString& self, size_t pos, size_t count) {
    requirePosition(self, pos);
    self.Remove(pos, count);
  });
  table.add("RemoveLast", [](wxString& self, size_t count) { self.RemoveLast(count); });
  table.add("Replace", [](wxString& self, const wxString& from, const wxString& to, bool all) {
    requireRoomToReplace(self, from, to, all);
    return self.Replace(from, to, all);
  });
  table.add("Trim", [](wxString& self, bool fromRight) { self.Trim(fromRight); });
  table.add("Strip", [](const wxString& self, wxString::stripType side) { return self.Strip(side); });

  table.add("Upper", [](const wxString& self) { return self.Upper(); });
  table.add("Lower", [](const wxString& self) { return self.Lower(); });
  table.add("Capitalize", [](const wxString& self) { return self.Capitalize(); });
  table.add("MakeUpper", [](wxString& self) { self.MakeUpper(); });
  table.add("MakeLower", [](wxString& self) { self.MakeLower(); });
  table.add("MakeCapitalized", [](wxString& self) { self.MakeCapitalized(); });
}

}  // namespace wxstring
