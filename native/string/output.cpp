#include "bridge/table.h"
#include "topics.h"

namespace wxstring {
namespace {

template <typename Unit>
Span<const Unit> upToNul(const Unit* text) {
  return {text, wxStrlen(text)};
}

const wxString& convertible(const wxString& self) {
  requireMemoryToConvert(self);
  return self;
}

}  // namespace

// The members that take a converter are in conv/converters.cpp.
void addOutput(Table& table) {
  table.add("utf8_str", [](const wxString& self) { return convertible(self).utf8_str(); });
  table.add("To8BitData", [](const wxString& self) { return convertible(self).To8BitData(); });
  table.add("ToStdWstring", [](const wxString& self) -> std::wstring { return convertible(self).ToStdWstring(); });
  table.add("terminated", [](const wxString& self) { return convertible(self).ToStdWstring() + L'\0'; });
  table.add("wchar_str", [](const wxString& self) -> wxScopedWCharBuffer { return convertible(self).wchar_str(); });
  table.add("wx_str", [](const wxString& self) {
    return Span<const wxStringCharType>{self.wx_str(), storageOf(self).size()};
  });
  table.add("fn_str", [](const wxString& self) {
#if wxMBFILES
    return convertible(self).fn_str();
#else
    return std::wstring(convertible(self).ToStdWstring());
#endif
  });
  table.add("ToAscii", [](const wxString& self, char replacement) {
    // wx stops at a NUL and leaves the rest of its buffer uninitialised.
    return std::string(convertible(self).ToAscii(replacement).data(), std::min(self.find('\0'), self.length()));
  });

  table.add("AsChar", [](const wxString& self) { return upToNul(convertible(self).c_str().AsChar()); });
  table.add("AsWChar", [](const wxString& self) {
    const wchar_t* const units = convertible(self).c_str().AsWChar();
    return upToNul(units != nullptr ? units : L"");
  });
}

}  // namespace wxstring
