/** The fixed part of a reproducing program: it makes wx's values, and prints them as JSON with a case's tags. */
export const CPP_PRINTER = String.raw`// Build with: c++ -std=c++17 case.cpp $(wx-config --cxxflags --libs base)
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
