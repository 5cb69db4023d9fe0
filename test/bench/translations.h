// The job of examples/translations.mjs, as a wx program would do it.
#pragma once

#include <wx/arrstr.h>
#include <wx/convauto.h>
#include <wx/string.h>

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

inline wxString decode(const std::string& bytes) {
  const wxString unicode(bytes.data(), wxConvAuto(wxFONTENCODING_MAX), bytes.size());
  if (!unicode.IsEmpty()) return unicode;
  const size_t start = bytes.find("charset=") + 8;
  return {bytes.data(), wxCSConv(bytes.substr(start, bytes.find('\\', start) - start)), bytes.size()};
}

/// Each with its line.
inline std::vector<std::pair<int, wxString>> translationsIn(wxString catalogue) {
  catalogue.Replace("\r\n", "\n");
  catalogue.Replace("\r", "\n");
  std::vector<std::pair<int, wxString>> found;
  wxString id;
  wxString other;
  wxString* current = &other;
  int number = 0;
  for (const wxString& source : wxSplit(catalogue, '\n', '\0')) {
    ++number;
    const wxString line = source.Strip(wxString::both);
    if (line.IsEmpty() || line.StartsWith(L"#")) continue;
    if (!line.StartsWith(L"\"")) (current = &other)->Clear();
    if (line.StartsWith(L"msgid ")) (current = &id)->Clear();
    if (line.StartsWith(L"msgstr") && !id.IsEmpty()) current = &found.emplace_back(number, wxString()).second;
    current->Append(line.AfterFirst('"').BeforeLast('"'));
  }
  found.erase(std::remove_if(found.begin(), found.end(), [](const auto& each) { return each.second.IsEmpty(); }),
              found.end());
  return found;
}

inline unsigned firstMissing(const wxCSConv& conv, const wxString& text) {
  const std::unique_ptr<wxMBConv> fresh(conv.Clone());
  for (const wchar_t ch : text) {
    char byte = 0;
    if (fresh->FromWChar(&byte, 1, &ch, 1) == wxCONV_FAILED) return ch;
  }
  return 0;
}

inline wxString report(const std::string& catalogue, const wxString& charset) {
  const wxCSConv conv(charset);
  const auto all = translationsIn(decode(catalogue));
  wxString lines;
  size_t lost = 0;
  for (const auto& [line, text] : all) {
    if (text.mb_str(conv).length() != 0) continue;
    ++lost;
    lines += wxString::Format(L"line %5d  U+%04X  %.50s\n", line, firstMissing(conv, text), text);
  }
  return lines + wxString::Format(L"%zu of %zu translations would become empty in %s\n", lost, all.size(), charset);
}
