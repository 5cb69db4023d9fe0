// The fixed part of each oracle program: it reads steps, runs the entry that each names, and prints what happened.
// It shares nothing with the addon. subject.cjs does the same in JavaScript.
#pragma once

#include <wx/arrstr.h>
#include <wx/convauto.h>
#include <wx/crt.h>
#include <wx/fontenc.h>
#include <wx/log.h>
#include <wx/string.h>
#include <wx/tokenzr.h>

#include <algorithm>
#include <clocale>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <memory>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#ifdef __APPLE__
// What wx leaves uninitialised must read as the binding gives it. glibc is told so through the environment.
extern "C" void* malloc(size_t size) { return calloc(1, size); }
#endif

constexpr bool UTF8 = wxUSE_UNICODE_UTF8;
constexpr bool WINDOWS = sizeof(wchar_t) == 2;
const size_t npos = wxString::npos;

// What the entries work on.
inline wxString s;
inline wxString t;
inline std::unique_ptr<wxMBConv> ownConv;
inline wxMBConv* conv = nullptr;
inline std::unique_ptr<wxStringTokenizer> tok;
inline wxString tokDelimiters;

inline std::istringstream line;
inline std::string scratchPath;
inline bool asserted = false;
inline bool stopsAtAssertion = false;

/// An entry states the condition under which its call is defined, and the binding must refuse exactly the rest.
inline void need(bool condition) {
  if (!condition) throw std::out_of_range("undefined");
}

// Reading values

inline uint64_t readBits() {
  uint64_t bits = 0;
  line >> std::hex >> bits;
  return bits;
}

inline double readDouble() {
  const uint64_t bits = readBits();
  double value = 0;
  memcpy(&value, &bits, sizeof value);
  return value;
}

inline wxUniChar readChar() { return {static_cast<wxUint32>(readBits())}; }

template <typename Unit>
struct Array {
  std::basic_string<Unit> padded;
  size_t n = 0;
  [[nodiscard]] const Unit* p() const { return padded.c_str(); }
  [[nodiscard]] std::basic_string<Unit> all() const { return padded.substr(0, n); }
};

template <typename Unit>
Array<Unit> readArray() {
  Array<Unit> array;
  array.n = readBits();
  for (size_t index = 0; index < array.n; ++index) array.padded += static_cast<Unit>(readBits());
  array.padded.append(8, 0);
  return array;
}

/// Text comes as code points.
inline wxString readText() {
  wxString text;
  for (const char32_t value : readArray<char32_t>().all()) {
    // As a wxUniChar, U+FFFF would get four bytes in the UTF-8 build.
    text += value == 0xFFFF ? wxString(L"\xFFFF") : wxString(wxUniChar(static_cast<wxUint32>(value)));
  }
  return text;
}

// Printing values

template <typename Unit>
std::string units(const char* tag, const Unit* data, size_t size) {
  std::ostringstream out;
  out << tag << std::hex;
  for (size_t index = 0; index < size; ++index) {
    out << (index == 0 ? "" : ",") << static_cast<uint64_t>(static_cast<std::make_unsigned_t<Unit>>(data[index]));
  }
  return out.str();
}

/// Something that is already in its printed form.
struct Shown {
  std::string text;
};

template <typename Unit>
Shown array(const Unit* data, size_t size) {
  return {data == nullptr ? "null" : units(sizeof(Unit) == 1 ? "bytes:" : "wide:", data, size)};
}

inline size_t storageSize(const wxString& text) {
#if wxUSE_UNICODE_UTF8
  return text.utf8_length();
#else
  return text.length();
#endif
}

inline std::string show(const Shown& shown) { return shown.text; }
inline std::string show(const wxString& text) { return units("wx:", text.wx_str(), storageSize(text)); }
inline std::string show(wxString& text) { return &text == &s ? "this" : show(std::as_const(text)); }
inline std::string show(wxUniChar ch) { return "char:" + std::to_string(ch.GetValue()); }
inline std::string show(const wxUniCharRef& ch) { return show(wxUniChar(ch)); }
inline std::string show(bool value) { return value ? "true" : "false"; }
inline std::string show(size_t value) { return std::to_string(static_cast<int64_t>(value)); }
inline std::string show(int value) { return std::to_string(value); }
inline std::string show(unsigned value) { return std::to_string(value); }

inline std::string show(double value) {
  if (std::isnan(value)) return "nan";
  if (value == std::floor(value) && std::fabs(value) < 1e15 && !(value == 0 && std::signbit(value))) {
    return std::to_string(static_cast<int64_t>(value));
  }
  uint64_t bits = 0;
  memcpy(&bits, &value, sizeof bits);
  return units("double:", &bits, 1);
}

template <typename Unit>
std::string show(const wxScopedCharTypeBuffer<Unit>& buffer) {
  return array(buffer.data(), buffer.length()).text;
}

template <typename Unit>
std::string show(const std::basic_string<Unit>& text) {
  return array(text.data(), text.size()).text;
}

/// A JavaScript string.
template <typename Characters>
Shown js(const Characters& characters) {
  std::u16string text;
  for (const wxUniChar ch : characters) {
    if (ch.IsSupplementary()) {
      text += {ch.HighSurrogate(), ch.LowSurrogate()};
    } else {
      text += ch.IsBMP() ? static_cast<char16_t>(ch.GetValue()) : u'\uFFFD';
    }
  }
  return {units("js:", text.data(), text.size())};
}

/// A string between steps: its storage, and its text.
inline std::string state(const wxString& text) { return show(text) + "/" + js(text).text; }

template <typename Iterator, typename Show>
Shown list(Iterator first, Iterator last, Show showItem) {
  std::string text;
  for (; first != last; ++first) text += (text.empty() ? "" : " ") + showItem(*first);
  return {"[" + text + "]"};
}

template <typename Iterator>
Shown list(Iterator first, Iterator last) {
  return list(first, last, [](const auto& item) { return show(item); });
}

inline std::string show(const wxArrayString& texts) {
  return list(texts.begin(), texts.end(), [](const wxString& text) { return js(text).text; }).text;
}

template <typename First, typename Second>
Shown pair(const First& first, const Second& second) {
  return {"[" + show(first) + " " + show(second) + "]"};
}

// What entries need more than once

inline int sign(int order) { return order < 0 ? -1 : static_cast<int>(order > 0); }

/// `{ ok, value }`. Two runs over different values show whether wx stores one.
template <typename Number, typename Call>
Shown parsed(Call call) {
  // After asserting on an invalid base, wx goes on to follow a pointer that was never set.
  stopsAtAssertion = true;
  Number first = 1;
  Number second = 2;
  const bool ok = call(&first);
  call(&second);
  if (first == 1 && second == 2) return pair(ok, Shown{"undefined"});
  if constexpr (std::is_same_v<Number, double> || std::is_same_v<Number, int> || std::is_same_v<Number, unsigned>) {
    return pair(ok, first);
  } else {
    return pair(ok, Shown{std::to_string(first) + "n"});
  }
}

inline Shown setLocale(int category, const char* name) {
  const char* answer = wxSetlocale(category, name);
  // For LC_CTYPE, Microsoft's runtime has freed that by now.
  if (WINDOWS && answer != nullptr) answer = setlocale(category, nullptr);
  // See Settings::needsWidePrintf.
  if (UTF8 && WINDOWS) wxLocaleIsUtf8 = false;
  return answer == nullptr ? Shown{"null"} : js(wxString(answer));
}

/// wx keeps a tokenizer's delimiters as a C string, but searches their full length for each character of the text.
inline bool searchesInBounds(const wxString& text, const wxString& delimiters) {
  const std::wstring whole = delimiters.ToStdWstring();
  const std::wstring kept = (UTF8 ? whole : std::wstring(whole.c_str())) + L'\0';
  return kept.size() >= delimiters.length() || text.ToStdWstring().find_first_not_of(kept) == npos;
}

inline void use(wxMBConv* made) {
  ownConv.reset(made);
  conv = made;
}

/// As a size, it asks for the members that read up to a NUL.
constexpr size_t terminated = wxNO_LEN - 1;

inline size_t convert(const wxMBConv& by, wchar_t* out, size_t room, const char* in, size_t size) {
  return size == terminated ? by.MB2WC(out, in, room) : by.ToWChar(out, room, in, size);
}

inline size_t convert(const wxMBConv& by, char* out, size_t room, const wchar_t* in, size_t size) {
  return size == terminated ? by.WC2MB(out, in, room) : by.FromWChar(out, room, in, size);
}

/// The result and the destination, which starts out full of 1s. There is more memory after it, where an overrun shows.
template <typename Out, typename In>
Shown convertInto(size_t room, const Array<In>& in, size_t size) {
  const auto untouched = static_cast<Out>(0xFDFDFDFD);
  std::vector<Out> out(room + 12 * in.n + 64, untouched);
  std::fill_n(out.begin(), room, 1);
  const size_t result = convert(*conv, out.data(), room, in.p(), size);
  need(std::all_of(out.begin() + room + (out[room] == 0 ? 1 : 0), out.end(),
                   [&](Out unit) { return unit == untouched; }));
  return pair(result, array(out.data(), room));
}

/// One pass; on failure, the longest prefix that a new converter of the same kind accepts, found by trying them all.
template <typename Out, typename In, typename Show, typename Offset>
Shown strictly(const std::basic_string<In>& in, Show showOutput, Offset offsetOf) {
  std::basic_string<Out> out(12 * in.size() + 64, 0);
  const size_t size = in.empty() ? 0 : convert(*conv, out.data(), out.size(), in.c_str(), in.size());
  if (size != wxCONV_FAILED) return showOutput(out.substr(0, size));
  size_t good = in.size() - 1;
  while (good > 0 && convert(*std::unique_ptr<wxMBConv>(conv->Clone()), out.data(), out.size(),
                             in.substr(0, good).append(8, 0).c_str(), good) == wxCONV_FAILED) {
    --good;
  }
  return {"ERR_WX_CONVERSION@" + std::to_string(offsetOf(good))};
}

inline Shown decode(const Array<char>& bytes) {
  return strictly<wchar_t>(bytes.all(), js<std::wstring>, [](size_t offset) { return offset; });
}

inline Shown encode(const wxString& text) {
  const std::wstring wide = text.ToStdWstring();
  const auto indexOf = [&](size_t offset) {
    size_t index = offset;
    for (const wxUniChar ch : wide.substr(0, offset)) index += ch.IsSupplementary() ? 1 : 0;
    return index;
  };
  return strictly<char>(
      wide, [](const std::string& bytes) { return Shown{show(bytes)}; }, indexOf);
}

/// The result and the bytes of `print(file)`.
template <typename Print>
Shown printed(Print print) {
  FILE* const file = fopen(scratchPath.c_str(), "w");
  const int result = print(file);
  fclose(file);
  std::ostringstream bytes;
  bytes << std::ifstream(scratchPath, std::ios::binary).rdbuf();
  return pair(result, bytes.str());
}

/// `{ result, text }` of `print(buffer)`.
template <typename Print>
Shown buffered(size_t size, Print print) {
  need(size > 0 || !(UTF8 && wxLocaleIsUtf8));
  std::wstring buffer(size + 1, 0);
  const int result = print(buffer.data());
  return pair(result, js(std::wstring(buffer.c_str())));
}

/// wx's variadic templates stop at 30 arguments. This is what they do, for more.
inline wxString formatMany(const wxString* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  wxString result = wxString::FormatV(static_cast<const wxChar*>(wxFormatString(*format)), arguments);
  va_end(arguments);
  return result;
}

// The program

template <typename Call>
std::string outcome(Call call) {
  if constexpr (std::is_void_v<decltype(call())>) {
    call();
    return "undefined";
  } else {
    decltype(auto) result = call();
    return asserted ? "" : show(result);
  }
}

/// The level and the text of each message.
inline std::vector<std::pair<wxString, wxString>> logged;

struct Log : wxLog {
  void DoLogRecord(wxLogLevel level, const wxString& text, const wxLogRecordInfo& /*info*/) override {
    logged.emplace_back(level == wxLOG_Error ? L"error" : L"warning", text);
  }
};

std::string runEntry(size_t entry);

/// Arguments: the steps, the output, and a scratch file.
int main(int /*count*/, char** arguments) {
  wxSetAssertHandler([](const wxString&, int, const wxString&, const wxString&, const wxString&) {
    asserted = true;
    need(!stopsAtAssertion);
  });
  wxLog::SetLogLevel(wxLOG_Warning);
  wxLog::SetActiveTarget(new Log);
  if (UTF8) setLocale(LC_ALL, "C");
  std::ifstream steps(arguments[1]);
  std::ofstream out(arguments[2], std::ios::binary);
  scratchPath = arguments[3];

  for (std::string step; std::getline(steps, step);) {
    line = std::istringstream(step);
    const size_t entry = readBits();
    const bool showsStrings = readBits() != 0;
    const wxString before[] = {s, t};
    std::string result;
    asserted = stopsAtAssertion = false;
    try {
      result = runEntry(entry);
      if (asserted) result = "ERR_WX_ASSERT";
    } catch (const std::out_of_range&) {
      result = asserted ? "ERR_WX_ASSERT" : "RangeError";
    }
    if (result == "ERR_WX_ASSERT" || result == "RangeError") {
      s = before[0];
      t = before[1];
    }
    // The UTF-8 build's cache of positions can be wrong after an edit; a swap drops it.
    s.swap(t);
    t.swap(s);
    out << result;
    if (showsStrings) out << " s=" << state(s) << " t=" << state(t);
    out << std::endl;
  }
}
