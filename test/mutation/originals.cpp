// The references of ports.mjs once more, as a program's own functions. The kit knows only their types and literals.
#include <optional>

using Text = const wxString&;

wxString Trim(wxString self, bool fromRight) { return self.Trim(fromRight); }
wxString Strip(Text self, wxString::stripType side) { return self.Strip(side); }
wxString Upper(Text self) { return self.Upper(); }
wxString Capitalize(Text self) { return self.Capitalize(); }
wxString Mid(Text self, int first, int count) { return self.Mid(first, count); }
wxString SubString(Text self, short from, short to) { return self.SubString(from, to); }
wxString Right(Text self, int count) { return self.Right(count); }
wxString AfterLastColon(Text self) { return self.AfterLast(':'); }
wxString BeforeFirstBar(Text self) { return self.BeforeFirst('|'); }
wxString AfterFirst(Text self, wxUniChar ch) { return self.AfterFirst(ch); }
wxString BeforeLast(Text self, wxUniChar ch) { return self.BeforeLast(ch); }

wxString Pad(wxString self, unsigned char count, wxUniChar ch, bool fromRight) {
  return self.Pad(count, ch, fromRight);
}
wxString RemoveLast(wxString self, int count) { return self.RemoveLast(count); }
size_t Replace(wxString& self, Text from, Text to, bool all) { return self.Replace(from, to, all); }

bool IsNumber(Text self) { return self.IsNumber(); }
bool IsWord(Text self) { return self.IsWord(); }
int Freq(Text self, wxUniChar ch) { return self.Freq(ch); }
int FindLast(Text self, Text what, int pos) { return int(self.rfind(what, pos)); }
int FindOther(Text self, Text set, int pos) { return int(self.find_first_not_of(set, pos)); }
bool Matches(Text self, Text mask) { return self.Matches(mask); }
int CmpNoCase(Text self, Text other) { return self.CmpNoCase(other); }
int CmpNatural(Text first, Text second) { return wxCmpNatural(first, second); }

enum Base { decimal = 10, detected = 0, binary = 2, octal = 8, hexadecimal = 16, largest = 36 };

std::optional<long> ToLong(Text self, Base base) {
  long value = 0;
  return self.ToLong(&value, base) ? std::optional(value) : std::nullopt;
}

std::pair<bool, std::optional<int>> ToInt(Text self) {
  int first = 1;
  int second = 2;
  const bool ok = self.ToInt(&first);
  self.ToInt(&second);
  return {ok, first == second ? std::optional(first) : std::nullopt};
}

wxString FormatReal(Text format, double value) { return wxString::Format(format, value); }
wxString FormatName(Text format, Text name, int number) { return wxString::Format(format, name, number); }

wxArrayString Split(Text str, wxChar separator, wxChar escape) { return wxSplit(str, separator, escape); }
wxArrayString SplitAtTilde(Text str) { return wxSplit(str, '~', '\\'); }
wxString Join(const wxArrayString& items, wxChar separator, wxChar escape) { return wxJoin(items, separator, escape); }
wxArrayString Tokenize(Text str, Text delims, wxStringTokenizerMode mode) {
  wxASSERT(mode != wxTOKEN_INVALID);
  return wxStringTokenize(str, delims, mode);
}
wxArrayString TokenizeTime(Text str) { return wxStringTokenize(str, "TZ"); }

wxCharBuffer Utf8(Text self) { return self.utf8_str(); }
std::string ToAscii(Text self, char replacement) { return std::string(self.ToAscii(replacement)); }
std::wstring DecodeUtf16(int /*unused*/, const std::string& data) {
  std::wstring text(data.size(), 0);
  const size_t size = data.empty() ? 0 : wxMBConvUTF16LE().ToWChar(&text[0], text.size(), data.data(), data.size());
  if (size == wxCONV_FAILED) throw std::invalid_argument("not UTF-16");
  return text.substr(0, size);
}

std::optional<long long> LengthInUnit(Text text) {
  const wxString trimmed = text.Strip(wxString::both).Lower();
  wxString number;
  const long long scale = trimmed.EndsWith("mil", &number) ? 25400 : trimmed.EndsWith("mm", &number) ? 1000000 : 1;
  int value = 0;
  return (scale == 1 ? trimmed : number.Trim()).ToInt(&value) ? std::optional(value * scale) : std::nullopt;
}

std::pair<wxString, wxString> LibraryAndPart(Text id) {
  wxString part;
  wxString library = id.BeforeFirst(':', &part);
  if (id.Freq(':') == 0) return {"", library.Trim()};
  if (library.IsEmpty() || part.Contains(":")) throw std::invalid_argument("not an id");
  part.Replace("{slash}", "/");
  return {library, part};
}

wxString NextReference(Text name, int step) {
  const size_t end = name.find_last_not_of("0123456789") + 1;
  const wxString digits = name.Mid(end);
  if (digits.IsEmpty() || digits.length() > 6) return name + "?";
  return name.Left(end) + wxString::Format("%0*d", int(digits.length()), std::max(wxAtoi(digits) + step % 1000, 0));
}

std::pair<bool, wxArrayString> PathWithoutDots(wxString path) {
  wxArrayString names;
  path.Replace("\\", "/");
  for (const wxString& name : wxStringTokenize(path, "/", wxTOKEN_STRTOK)) {
    if (name == ".." && !names.empty() && names.Last() != "..")
      names.pop_back();
    else if (name != ".")
      names.Add(name);
  }
  return {path.StartsWith("/"), names};
}

std::optional<std::vector<std::pair<wxString, wxString>>> Settings(const std::string& data) {
  const wxConvAuto conv;
  const wxString text(data.c_str(), conv, data.size());
  if (text.IsEmpty() || conv.GetBOM() != wxBOM_None || text.length() != data.size() || !text.IsAscii()) return {};
  std::vector<std::pair<wxString, wxString>> settings;
  for (const wxString& whole : wxSplit(text, '\n', '\0')) {
    const wxString line = whole.BeforeFirst('#');
    if (line.Contains("=")) settings.emplace_back(line.BeforeFirst('=').Upper(), line.AfterFirst('='));
  }
  return settings;
}

wxString RowOfFields(const wxArrayString& fields, bool quoteAll) {
  wxString row;
  for (size_t index = 0; index < fields.size(); ++index) {
    wxString text = fields[index];
    const bool needsQuotes =
        text.Replace("\"", "\"\"") > 0 || text.find_first_of(",\n") != wxString::npos || text.StartsWith(" ");
    row << (index > 0 ? "," : "") << (quoteAll || needsQuotes ? '"' + text + '"' : text);
  }
  return row;
}
