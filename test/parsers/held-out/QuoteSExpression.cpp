// Whether a reader would take the atom for a number.
static bool LooksNumeric(const wxString& atom) {
  const wxString digits = atom.StartsWith("-") || atom.StartsWith("+") ? atom.Mid(1) : atom;
  if (digits.empty() || digits == "." || digits.Freq('.') > 1) return false;
  return digits.find_first_not_of("0123456789.") == wxString::npos;
}

static bool NeedsQuotes(const wxString& atom) {
  if (atom.empty() || atom[0] == '#') return true;
  if (atom.IsSameAs("nil", false) || LooksNumeric(atom)) return true;
  for (wxUniChar c : atom) {
    if (wxIsspace(c) || c == '(' || c == ')' || c == '"' || c == ';') return true;
  }
  return false;
}

wxString QuoteSExpression(const wxString& text) {
  if (!NeedsQuotes(text)) return text;
  wxString body = text;
  body.Replace("\\", "\\\\");
  body.Replace("\"", "\\\"");
  body.Replace("\r\n", "\n");
  body.Replace("\r", "\n");
  body.Replace("\n", "\\n");
  return "\"" + body + "\"";
}
