/** The fixed part of a reproducing program: it makes wx's values, and prints them as JSON with a case's tags. */
const CPP_PRINTER = String.raw`// Build with: c++ -std=c++17 case.cpp $(wx-config --cxxflags --libs base)
#include <wx/arrstr.h>
#include <wx/convauto.h>
#include <wx/crt.h>
#include <wx/string.h>
#include <wx/tokenzr.h>

#include <algorithm>
#include <clocale>
#include <cmath>
#include <cstdio>
#include <memory>
#include <string>
#include <type_traits>

using std::string;

template <size_t N> wxString text(const wchar_t (&units)[N]) { return wxString(units, N - 1); }
template <size_t N> string bytes(const char (&data)[N]) { return string(data, N - 1); }
wxArrayString list(std::initializer_list<wxString> items) {
  wxArrayString result;
  for (const wxString& item : items) result.Add(item);
  return result;
}

template <class T> string print(const char* format, T value) {
  char buffer[64];
  snprintf(buffer, sizeof buffer, format, value);
  return buffer;
}
template <class Items, class Show> string array(const Items& items, Show show) {
  string out;
  for (const auto& item : items) out += (out.empty() ? "" : ",") + show(item);
  return "[" + out + "]";
}
template <class Units> string units(const Units& items) {
  return array(items, [](auto unit) { return std::to_string(std::make_unsigned_t<decltype(unit)>(unit)); });
}
template <class Characters> string jsonText(const Characters& characters) {
  std::u16string utf16;
  for (wxUniChar ch : characters) {
    const uint32_t code = ch.GetValue();
    if (code > 0x10ffff) utf16 += u'\uFFFD';
    else if (code > 0xffff) utf16 += {char16_t(0xd7c0 + (code >> 10)), char16_t(0xdc00 + (code & 0x3ff))};
    else utf16 += char16_t(code);
  }
  string out;
  for (size_t i = 0; i < utf16.size(); ++i) {
    const unsigned unit = utf16[i];
    const bool lone = unit >> 10 == 0x36 ? utf16[i + 1] >> 10 != 0x37 : unit >> 10 == 0x37 && (i == 0 || utf16[i - 1] >> 10 != 0x36);
    if (lone) return "{\"units\":" + units(utf16) + "}";
    out += unit >= 32 && unit < 127 && unit != '"' && unit != '\\' ? string(1, char(unit)) : print("\\u%04x", unit);
  }
  return '"' + out + '"';
}
struct Json { string text; };
string json(const Json& value) { return value.text; }
string json(const wxString& value) { return jsonText(value); }
string json(bool value) { return value ? "true" : "false"; }
string json(int value) { return std::to_string(value); }
string json(unsigned value) { return std::to_string(value); }
string json(size_t value) { return std::to_string((long long)value); }
string json(wxUniChar value) { return jsonText(std::initializer_list<wxUniChar>{value}); }
string json(const wxArrayString& items) { return array(items, jsonText<wxString>); }
string json(const std::wstring& value) { return units(value); }
string json(const string& value) {
  string out;
  for (unsigned char byte : value) out += print("%02x", byte);
  return "{\"hex\":\"" + out + "\"}";
}
string json(const wxScopedCharBuffer& value) { return json(string(value.data(), value.length())); }
string json(double value) {
  if (std::isnan(value)) return "{\"float\":\"nan\"}";
  if (std::isinf(value)) return value < 0 ? "{\"float\":\"-inf\"}" : "{\"float\":\"inf\"}";
  setlocale(LC_NUMERIC, "C");
  return value == 0 && std::signbit(value) ? "{\"float\":\"-0\"}" : print("%.17g", value);
}

// A second run over another value shows whether wx stores one.
template <class Number, bool big, class Call> string parsed(Call call) {
  Number first = 1, second = 2;
  const string ok = "{\"ok\":" + json(call(&first));
  call(&second);
  if (first == 1 && second == 2) return ok + "}";
  if constexpr (big) return ok + ",\"value\":{\"int\":\"" + std::to_string(first) + "\"}}";
  else return ok + ",\"value\":" + json(first) + "}";
}

// One pass of a converter. On failure, the offset is the length of the longest prefix that converts.
template <class Out, class In, class Convert, class Show> string strictly(const wxMBConv& conv, In in, Convert convert, Show show) {
  for (const size_t whole = in.size();; in.pop_back()) {
    Out out(12 * in.size() + 64, 0);
    const size_t size = in.empty() ? 0 : (std::unique_ptr<wxMBConv>(conv.Clone()).get()->*convert)(&out[0], out.size(), in.c_str(), in.size());
    if (size == wxCONV_FAILED) continue;
    if (in.size() == whole) return show(out.substr(0, size));
    size_t offset = in.size();
    for (auto unit : in) offset += sizeof unit == 4 && unit > 0xffff && unit <= 0x10ffff;
    return "{\"error\":{\"code\":\"ERR_WX_CONVERSION\",\"offset\":" + json(offset) + "}}";
  }
}
`;

/** What only some calls need, by a word that shows it in their C++. */
const EXTRAS: [word: RegExp, source: string][] = [
  [/wxFileName|wxMatchWild|wxIsWild/, "#include <wx/filename.h>\n"],
  [/wxTextBuffer/, "#include <wx/textbuf.h>\n"],
  [
    /wxBase64/,
    `#include <wx/base64.h>
string json(const wxMemoryBuffer& value) { return json(string((const char*)value.GetData(), value.GetDataLen())); }
`,
  ],
  [
    /\b(big|prefix|position)\(/,
    String.raw`Json big(double value) { return {json(value)}; }
template <class Integer> Json big(Integer value) { return {"{\"int\":\"" + std::to_string(value) + "\"}"}; }
template <class Read> Json prefix(const wxString& text, Read read) {
  const std::wstring units = text.ToStdWstring();
  wchar_t* end = nullptr;
  const Json value = big(read(units.c_str(), &end));
  return {"{\"value\":" + value.text + ",\"end\":" + json(size_t(end - units.c_str())) + "}"};
}
template <class Find> size_t position(const wxString& text, Find find) {
  const std::wstring units = text.ToStdWstring();
  const wchar_t* const found = find(units.c_str());
  return found ? found - units.c_str() : -1;
}
`,
  ],
  [
    /UiLocale/,
    `#include <wx/numformatter.h>
#if __has_include(<wx/uilocale.h>)
#include <wx/uilocale.h>
// While it lives, the C locale is the UI locale too.
struct UiLocale {
  const string name = setlocale(LC_ALL, nullptr);
  void use(const string& other) { wxUILocale::UseLocaleName(other); wxSetlocale(LC_ALL, name.c_str()); }
  UiLocale() { use(name); }
  ~UiLocale() { use("C"); }
};
#endif
`,
  ],
  [
    /\b(readAll|written)\(/,
    String.raw`#include <wx/mstream.h>
#include <wx/txtstrm.h>
wxArrayString readAll(const string& data, const wxMBConv& conv, wxString (wxTextInputStream::*read)()) {
  wxMemoryInputStream input(data.data(), data.size());
  wxTextInputStream stream(input, " \t", conv);
  wxArrayString all;
  while (input.IsOk()) {
    const auto before = input.TellI();
    all.Add((stream.*read)());
    if (all.Last().empty() && input.TellI() == before) break;
  }
  return all;
}
string written(const wxString& text, wxEOL mode, const wxMBConv& conv) {
  wxMemoryOutputStream output;
  wxTextOutputStream stream(output, mode, conv);
  stream.WriteString(text);
  stream.Flush();
  string data(output.GetLength(), 0);
  output.CopyTo(&data[0], data.size());
  return data;
}
`,
  ],
  [
    /\bfileLines\(/,
    `#include <wx/filename.h>
#include <wx/log.h>
#include <wx/textfile.h>
wxArrayString fileLines(const string& data, const wxMBConv& conv) {
  wxLogNull quiet;
  const wxString path = wxFileName::CreateTempFileName("case");
  wxFile(path, wxFile::write).Write(data.data(), data.size());
  wxTextFile file(path);
  file.Open(conv);
  wxRemoveFile(path);
  wxArrayString all;
  for (size_t n = 0; n < file.GetLineCount(); ++n) all.Add(file[n]);
  return all;
}
`,
  ],
  [
    /\bconfig(Entries|After)\(/,
    `#include <wx/fileconf.h>
#include <wx/log.h>
#include <wx/mstream.h>
#include <cstring>
#include <vector>
// wx converts one byte more than it has read.
struct ZeroedInput : wxMemoryInputStream {
  using wxMemoryInputStream::wxMemoryInputStream;
  wxInputStream& Read(void* buffer, size_t size) override { return wxInputStream::Read(memset(buffer, 0, size), size); }
};
// As in a release of a program, an assertion about the file stops nothing.
std::unique_ptr<wxFileConfig> configOf(const string& data, const wxMBConv& conv) {
  ZeroedInput input(data.data(), data.size());
  const wxAssertHandler_t handler = wxSetAssertHandler(nullptr);
  auto config = std::make_unique<wxFileConfig>(input, conv);
  wxSetAssertHandler(handler);
  config->SetExpandEnvVars(false);
  return config;
}
void addEntries(wxFileConfig& config, const wxString& path, std::vector<wxArrayString>& all) {
  wxArrayString entries, groups;
  wxString name;
  config.SetPath(path);
  for (long index = 0; config.GetNextGroup(name, index);) groups.Add(name);
  for (long index = 0; config.GetNextEntry(name, index);) entries.Add(name);
  for (const wxString& entry : entries) all.push_back(list({path + L"/" + entry, config.Read(entry)}));
  for (const wxString& group : groups) addEntries(config, path + L"/" + group, all);
}
Json configEntries(const string& data, const wxMBConv& conv) {
  wxLogNull quiet;
  std::vector<wxArrayString> all;
  addEntries(*configOf(data, conv), wxString(), all);
  return {array(all, [](const wxArrayString& entry) { return json(entry); })};
}
template <class Value> string configAfter(const string& data, const wxString& key, const Value& value, const wxMBConv& conv) {
  wxLogNull quiet;
  const auto config = configOf(data, conv);
  config->Write(key, value);
  wxMemoryOutputStream output;
  config->Save(output, conv);
  string saved(output.GetLength(), 0);
  if (!saved.empty()) output.CopyTo(&saved[0], saved.size());
  return saved;
}
`,
  ],
];

/** The fixed part, with what the statements need. */
export function printerFor(statements: string): string {
  return CPP_PRINTER + EXTRAS.flatMap(([word, source]) => (word.test(statements) ? source : [])).join("");
}
