struct ContentType {
  wxString type;
  wxString subtype;
  wxString suffix;
  wxString charset;
};

static wxString Clean(wxString text) { return text.Trim().Trim(false).Lower(); }

std::optional<ContentType> ParseContentType(const wxString& text) {
  wxStringTokenizer parts(text, ";");
  const wxString media = Clean(parts.GetNextToken());
  if (media.Freq('/') != 1 || media.find_first_of(" \t") != wxString::npos) return std::nullopt;
  ContentType result;
  result.type = media.BeforeFirst('/');
  result.subtype = media.AfterFirst('/');
  if (result.type.empty() || result.subtype.empty()) return std::nullopt;
  if (result.subtype.Contains("+")) result.suffix = result.subtype.AfterLast('+');
  while (parts.HasMoreTokens() && result.charset.empty()) {
    const wxString parameter = parts.GetNextToken();
    if (Clean(parameter.BeforeFirst('=')) != "charset") continue;
    wxString value = Clean(parameter.AfterFirst('='));
    if (value.length() >= 2 && value[0] == '"' && value.Last() == '"') value = value.Mid(1, value.length() - 2);
    result.charset = value;
  }
  if (result.charset == "utf8") result.charset = "utf-8";
  if (result.charset == "latin1") result.charset = "iso-8859-1";
  if (result.charset.empty() && result.type == "text") result.charset = "us-ascii";
  return result;
}
