#include "bridge/table.h"
#include "string/guards.h"
#include "topics.h"

namespace wxstring {

void addConstruction(Table& table) {
  table.add("wxString_Prefix", [](const wxString& text, size_t length) { return wxString(text, length); });
  table.add("wxString_Range", [](const wxString& text, size_t pos, size_t length) {
    requirePosition(text, pos);
    return wxString(text, pos, length);
  });
  table.add("wxString_Repeat", [](wxUniChar ch, size_t count) {
    repeatedLength(count, ch);
    return wxString(ch, count);
  });
  table.add("wxString_Wide", [](const Wide& units, size_t length) {
    requireCount(units.size(), length);
    return wxString(units.data(), length);
  });
  table.add("wxString_Narrow", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    return wxString(bytes.data(), length);
  });
  // Text that goes to an overload for a pointer and a length.
  table.add("wxString_Pointer", [](const wxString& text, size_t length) {
    requireMemoryToConvert(text);
    const std::wstring& units = text.ToStdWstring();
    // Unlike an array, text has its terminator.
    if (length != units.size() + 1) requireCount(units.size(), length);
    return wxString(units.c_str(), length);
  });
  table.add("Clone", [](const wxString& self) { return self.Clone(); });

  table.add("FromAscii", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    // wx would assert once for each byte that is not ASCII, which takes minutes for a large input.
    Scope::current().stopAtAssertion();
    return length == wxString::npos ? wxString::FromAscii(bytes.data()) : wxString::FromAscii(bytes.data(), length);
  });
  table.add("FromAscii_Char", [](char ch) { return wxString::FromAscii(ch); });
  table.add("From8BitData", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    return wxString::From8BitData(bytes.data(), length);
  });
  table.add("FromUTF8", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    return wxString::FromUTF8(bytes.data(), length);
  });
  table.add("FromUTF8Unchecked", [](const Bytes& bytes, size_t length) {
    requireCount(bytes.size(), length);
    return wxString::FromUTF8Unchecked(bytes.data(), length);
  });
}

}  // namespace wxstring
