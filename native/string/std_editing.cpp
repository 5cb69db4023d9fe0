#include "bridge/table.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {
namespace {

/// In the UTF-8 build wx grows a string to `length` bytes, not characters, when the filler is ASCII. That can
/// shorten it, and a character cut in two makes wx read out of bounds from then on.
void requireWholeCharacters(const wxString& self, size_t length, wxUniChar ch) {
  if (!wxUSE_UNICODE_UTF8 || !ch.IsAscii() || length <= self.length()) return;
  if (length >= storageOf(self).size() || (storageOf(self)[length] & 0xC0) != 0x80) return;
  refuse("length " + std::to_string(length) + " would cut a character in two, as wx counts it in bytes here");
}

void requireRoomInPlaceOf(const wxString& self, size_t pos, size_t count, size_t added) {
  requireLength(self.length() - rangeLength(self, pos, count), added);
}

}  // namespace

void addStdEditing(Table& table) {
  table.add("resize", [](wxString& self, size_t length, wxUniChar ch) {
    requireLength(length);
    if (wxUSE_UNICODE_UTF8 && length > self.length()) repeatedLength(length, ch);
    requireWholeCharacters(self, length, ch);
    self.resize(length, ch);
  });
  table.add("swap", [](wxString& self, wxString& other) { self.swap(other); });
  table.add("erase", [](wxString& self, size_t pos, size_t count) {
    requirePosition(self, pos);
    self.erase(pos, count);
  });
  table.add("substr", [](const wxString& self, size_t pos, size_t count) {
    requirePosition(self, pos);
    return self.substr(pos, count);
  });

  table.add("append_Range", [](wxString& self, const wxString& text, size_t pos, size_t count) {
    requireLength(self.length(), rangeLength(text, pos, count));
    self.append(text, pos, count);
  });

  table.add("assign", [](wxString& self, const wxString& text) { self.assign(text); });
  table.add("assign_Prefix", [](wxString& self, const wxString& text, size_t length) { self.assign(text, length); });
  table.add("assign_Range", [](wxString& self, const wxString& text, size_t pos, size_t count) {
    requirePosition(text, pos);
    self.assign(text, pos, count);
  });
  table.add("assign_Repeat", [](wxString& self, size_t count, wxUniChar ch) {
    repeatedLength(count, ch);
    self.assign(count, ch);
  });

  table.add("insert", [](wxString& self, size_t pos, const wxString& text) {
    requireRoomInPlaceOf(self, pos, 0, text.length());
    self.insert(pos, text);
  });
  table.add("insert_Range", [](wxString& self, size_t pos, const wxString& text, size_t textPos, size_t count) {
    requireRoomInPlaceOf(self, pos, 0, rangeLength(text, textPos, count, "textPos"));
    self.insert(pos, text, textPos, count);
  });
  table.add("insert_Repeat", [](wxString& self, size_t pos, size_t count, wxUniChar ch) {
    requireRoomInPlaceOf(self, pos, 0, repeatedLength(count, ch));
    self.insert(pos, count, ch);
  });

  table.add("replace", [](wxString& self, size_t pos, size_t count, const wxString& text) {
    requireRoomInPlaceOf(self, pos, count, text.length());
    self.replace(pos, count, text);
  });
  table.add("replace_Prefix", [](wxString& self, size_t pos, size_t count, const wxString& text, size_t length) {
    // wx passes a pointer and this length on, and only the UTF-8 build shortens it to the text.
    const bool takesTerminator = length == text.length() + 1;
    if (length == wxString::npos || (!wxUSE_UNICODE_UTF8 && !takesTerminator)) requirePosition(text, length, "length");
    requireRoomInPlaceOf(self, pos, count, takesTerminator ? length : rangeLength(text, 0, length));
    self.replace(pos, count, text, length);
  });
  table.add("replace_Range",
            [](wxString& self, size_t pos, size_t count, const wxString& text, size_t textPos, size_t textCount) {
              requireRoomInPlaceOf(self, pos, count, rangeLength(text, textPos, textCount, "textPos"));
              self.replace(pos, count, text, textPos, textCount);
            });
  table.add("replace_Repeat", [](wxString& self, size_t pos, size_t count, size_t repeat, wxUniChar ch) {
    requireRoomInPlaceOf(self, pos, count, repeatedLength(repeat, ch));
    self.replace(pos, count, repeat, ch);
  });
}

}  // namespace wxstring
