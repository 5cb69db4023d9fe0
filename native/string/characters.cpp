#include "bridge/table.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {

void addCharacters(Table& table) {
  table.add("length", [](const wxString& self) { return self.length(); });
  table.add("IsEmpty", [](const wxString& self) { return self.IsEmpty(); });
  table.add("max_size", [](const wxString& self) { return self.max_size(); });
  table.add("capacity", [](const wxString& self) { return self.capacity(); });

  table.add("GetChar", [](const wxString& self, size_t index) {
    requireIndex(self, index);
    return self.GetChar(index);
  });
  table.addKeepingPositions("SetChar", [](wxString& self, size_t index, wxUniChar ch) {
    requireIndex(self, index);
    requireStorable(ch);
    self.SetChar(index, ch);
  });
  table.add("characters", [](const wxString& self) {
    Block<char32_t> values(self.length());
    std::transform(self.begin(), self.end(), values.data.get(), [](wxUniChar ch) { return ch.GetValue(); });
    return values;
  });

  table.add("compare_Char", [](wxUniChar self, wxUniChar other) {
    return Order{static_cast<int>(self > other) - static_cast<int>(self < other)};
  });
  table.add("IsAscii_Char", [](wxUint32 value) { return wxUniChar(value).IsAscii(); });
  table.add("IsBMP", [](wxUint32 value) { return wxUniChar::IsBMP(value); });
  table.add("IsSupplementary", [](wxUint32 value) { return wxUniChar::IsSupplementary(value); });
  table.add("HighSurrogate", [](wxUint32 value) -> int { return wxUniChar::HighSurrogate(value); });
  table.add("LowSurrogate", [](wxUint32 value) -> int { return wxUniChar::LowSurrogate(value); });
  table.add("GetAsChar", [](wxUint32 value) {
    char byte = 0;
    return wxUniChar(value).GetAsChar(&byte) ? std::optional<int>(static_cast<unsigned char>(byte)) : std::nullopt;
  });
  table.add("AsUTF8", [](wxUniChar ch) {
#if wxUSE_UNICODE_UTF8
    return std::string(ch.AsUTF8());
#else
    return std::string(wxString(ch).utf8_str());
#endif
  });
}

}  // namespace wxstring
