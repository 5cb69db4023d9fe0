// Gives a length such as "1.27 mm" in nanometres.
std::optional<long> ParseLength(const wxString& text) {
  static const std::map<wxString, long> units = {{"", 1000000},   {"mm", 1000000},  {"um", 1000},    {"mil", 25400},
                                                 {"thou", 25400}, {"in", 25400000}, {"\"", 25400000}};
  const bool negative = text.StartsWith("-");
  size_t i = negative ? 1 : 0;
  long mantissa = 0;
  long scale = 1;
  int digits = 0;
  bool fraction = false;
  for (; i < text.length(); ++i) {
    const wxChar c = text[i];
    if ((c == '.' || c == ',') && !fraction) {
      fraction = true;
    } else if (c < '0' || c > '9') {
      break;
    } else if (++digits > 8) {
      return std::nullopt;
    } else {
      mantissa = mantissa * 10 + (c - '0');
      scale *= fraction ? 10 : 1;
    }
  }
  const auto unit = units.find(text.Mid(i).Strip(wxString::both).Lower());
  if (digits == 0 || unit == units.end()) {
    return std::nullopt;
  }
  return (negative ? -mantissa : mantissa) * unit->second / scale;
}
