// Quotes one argument of a Windows command line.
wxString QuoteArgument(const wxString& text) {
  if (!text.empty() && text.find_first_of(" \t\n\"&|<>^") == wxString::npos) {
    return text;
  }
  wxString out = "\"";
  size_t backslashes = 0;
  for (wxString::const_iterator it = text.begin(); it != text.end(); ++it) {
    if (*it == '\\') {
      ++backslashes;
      continue;
    }
    if (*it == '"') {
      out.Append('\\', backslashes * 2 + 1);
    } else {
      out.Append('\\', backslashes);
    }
    out += *it;
    backslashes = 0;
  }
  // Backslashes at the end come before the closing quote, so they are doubled too.
  out.Append('\\', backslashes * 2);
  out += '"';
  return out;
}
