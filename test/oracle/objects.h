// What the entries for the C library's functions, file names and text streams work on.
#pragma once

#include <wx/base64.h>
#include <wx/filename.h>
#include <wx/mstream.h>
#include <wx/numformatter.h>
#include <wx/textfile.h>
#include <wx/txtstrm.h>
#include <wx/uilocale.h>
#include <wx/utils.h>

#include "prelude.h"

inline wxFileName fn;
inline std::string inputBytes;
inline std::unique_ptr<wxMemoryInputStream> input;
inline std::unique_ptr<wxTextInputStream> reader;
inline std::unique_ptr<wxMemoryOutputStream> output;
inline std::unique_ptr<wxTextOutputStream> writer;
inline std::unique_ptr<wxTextFile> file;

template <typename Number>
Shown bigint(Number value) {
  return {std::is_integral_v<Number> ? std::to_string(value) + "n" : show(static_cast<double>(value))};
}

/// `{ value, end }` of `read(start, &end)`.
template <typename Unit, typename Read>
Shown prefix(const Unit* start, Read read) {
  Unit* end = nullptr;
  const Shown value = bigint(read(start, &end));
  return pair(value, static_cast<size_t>(end - start));
}

template <typename Unit, typename Find>
size_t position(const Unit* start, Find find) {
  const Unit* const found = find(start);
  return found != nullptr ? static_cast<size_t>(found - start) : npos;
}

inline Shown bytesOf(const wxMemoryBuffer& buffer) {
  return {show(std::string(static_cast<const char*>(buffer.GetData()), buffer.GetDataLen()))};
}

inline Shown bytesOf(const wxMemoryOutputStream& stream) {
  std::string bytes(stream.GetLength(), 0);
  stream.CopyTo(bytes.data(), bytes.size());
  return {show(bytes)};
}

inline bool useUiLocale(const wxString* name) {
  const bool isFound = name != nullptr ? wxUILocale::UseLocaleName(*name) : wxUILocale::UseDefault();
  // As in setLocale.
  if (UTF8 && WINDOWS) wxLocaleIsUtf8 = false;
  return isFound;
}

/// An assertion leaves `fn` as it was.
template <typename Edit>
auto edited(Edit edit) {
  stopsAtAssertion = true;
  wxFileName copy = fn;
  const Shown result{outcome([&] { return edit(copy); })};
  fn = copy;
  return result;
}

/// Whether wx can make `fn` absolute without changing the current folder.
inline bool staysInFolder(const wxString& cwd, wxPathFormat format) {
  return WINDOWS || !cwd.empty() || fn.IsAbsolute(wxFileName::GetFormat(format)) || !fn.HasVolume();
}

inline void startReading(const Array<char>& bytes, const wxString& separators, const wxMBConv& by) {
  reader.reset();
  inputBytes = bytes.all();
  input = std::make_unique<wxMemoryInputStream>(inputBytes.data(), inputBytes.size());
  reader = std::make_unique<wxTextInputStream>(*input, separators, by);
}

inline void startWriting(wxEOL mode, const wxMBConv& by) {
  writer.reset();
  output = std::make_unique<wxMemoryOutputStream>();
  writer = std::make_unique<wxTextOutputStream>(*output, mode, by);
}

inline void openFile(const Array<char>& bytes, const wxMBConv& by) {
  std::ofstream(scratchPath, std::ios::binary) << bytes.all();
  stopsAtAssertion = true;
  auto opened = std::make_unique<wxTextFile>(scratchPath);
  opened->Open(by);
  file = std::move(opened);
}
