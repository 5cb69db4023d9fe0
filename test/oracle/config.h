// What the entries for wxFileConfig work on.
#pragma once

#include <wx/fileconf.h>
#include <wx/mstream.h>

#include "objects.h"
#include "zeroed_input.h"

inline std::unique_ptr<wxFileConfig> config;

/// Whether wx has read all of the bytes. If not, `config` stays as it was.
inline bool loadConfig(const Array<char>& bytes, const wxMBConv& by) {
  const auto before = std::exchange(logged, {});
  const wxAssertHandler_t handler =
      wxSetAssertHandler([](const wxString&, int, const wxString&, const wxString& condition, const wxString& message) {
        logged.emplace_back(L"assertion", message.empty() ? condition : message);
      });
  ZeroedInput stream(bytes.p(), bytes.n);
  auto loaded = std::make_unique<wxFileConfig>(stream, by);
  wxSetAssertHandler(handler);
  // With that byte, wide characters convert only where the file has lost one.
  const bool isWide =
      dynamic_cast<const wxMBConvUTF16Base*>(&by) != nullptr || dynamic_cast<const wxMBConvUTF32Base*>(&by) != nullptr;
  if ((isWide && bytes.n != 0) || strlen(bytes.p()) < bytes.n ||
      (!logged.empty() && logged[0].second.StartsWith(L"Failed to read"))) {
    logged = before;
    return false;
  }
  config = std::move(loaded);
  return true;
}

/// The bytes, or `false` if wx has not written each line to its end.
inline Shown saveConfig(const wxMBConv& by) {
  struct : wxMemoryOutputStream {
    bool isWhole = true;
    wxOutputStream& Write(const void* data, size_t size) override {
      isWhole = isWhole && size != 0 && static_cast<const char*>(data)[size - 1] == '\n';
      return size != 0 ? wxOutputStream::Write(data, size) : *this;
    }
  } stream;
  const bool isSaved = config->Save(stream, by);
  if (!stream.isWhole) return {"false"};
  return pair(isSaved, stream.GetLength() != 0 ? bytesOf(stream) : Shown{"bytes:"});
}

inline Shown takeMessages() {
  const auto all = std::exchange(logged, {});
  return list(all.begin(), all.end(), [](const auto& each) { return pair(js(each.first), js(each.second)).text; });
}

/// `{ ok, value, index }`.
inline Shown listed(bool (wxFileConfig::*member)(wxString&, long&) const, long index) {
  wxString name;
  const bool ok = (*config.*member)(name, index);
  return {"[" + show(ok) + " " + (ok ? show(name) : "undefined") + " " + std::to_string(index) + "]"};
}

inline wxArrayString allNames(bool (wxFileConfig::*next)(wxString&, long&) const) {
  wxArrayString all;
  wxString name;
  for (long index = 0; (*config.*next)(name, index);) all.Add(name);
  return all;
}

inline wxMemoryBuffer bufferOf(const Array<char>& bytes) {
  wxMemoryBuffer buffer;
  buffer.AppendData(bytes.p(), bytes.n);
  return buffer;
}
