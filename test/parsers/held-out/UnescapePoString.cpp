// Joins and unescapes the quoted lines of a message in a gettext catalogue.
std::optional<wxString> UnescapePoString(const wxString& text) {
  const wxString letters = "abfnrtv\\\"";
  const wxString values = "\a\b\f\n\r\t\v\\\"";
  wxString out;
  wxStringTokenizer lines(text, "\r\n");
  while (lines.HasMoreTokens()) {
    const wxString line = lines.GetNextToken().Strip(wxString::both);
    if (line.empty() || line[0] == '#') continue;
    if (line.length() < 2 || line[0] != '"' || line.Last() != '"') return std::nullopt;
    const wxString body = line.Mid(1, line.length() - 2);
    for (size_t i = 0; i < body.length(); ++i) {
      if (body[i] == '"') return std::nullopt;
      if (body[i] != '\\') {
        out += body[i];
        continue;
      }
      if (++i == body.length()) return std::nullopt;
      const int known = letters.Find(body[i]);
      if (known != wxNOT_FOUND) {
        out += values[known];
        continue;
      }
      int code = 0;
      size_t count = 0;
      while (count < 3 && i + count < body.length() && body[i + count] >= '0' && body[i + count] <= '7') {
        code = code * 8 + (body[i + count].GetValue() - '0');
        ++count;
      }
      if (code == 0 || code > 255) return std::nullopt;
      out += wxUniChar(code);
      i += count - 1;
    }
  }
  return out;
}
