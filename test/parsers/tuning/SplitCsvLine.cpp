// Gives the fields of a line, or none if a quote is left open.
std::vector<wxString> SplitCsvLine(const wxString& text) {
  const wxChar separator = text.Freq(';') > text.Freq(',') ? ';' : ',';
  std::vector<wxString> fields;
  wxString field;
  bool inQuotes = false;
  bool wasQuoted = false;
  for (size_t i = 0; i < text.length(); ++i) {
    const wxChar c = text[i];
    if (inQuotes && c == '"' && i + 1 < text.length() && text[i + 1] == '"') {
      field += c;
      ++i;
    } else if (inQuotes && c == '"') {
      inQuotes = false;
    } else if (!inQuotes && c == '"' && field.empty()) {
      inQuotes = true;
      wasQuoted = true;
    } else if (!inQuotes && c == separator) {
      fields.push_back(wasQuoted ? field : field.Strip(wxString::both));
      field.clear();
      wasQuoted = false;
    } else {
      field += c;
    }
  }
  if (inQuotes) {
    return {};
  }
  fields.push_back(wasQuoted ? field : field.Strip(wxString::both));
  return fields;
}
