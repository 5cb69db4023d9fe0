// The regular expression for a file mask, or an empty string if a brace is left open.
wxString GlobToRegex(const wxString& text) {
  const wxString special = ".+^$()|[]{}\\";
  wxString out = "^";
  int depth = 0;
  for (size_t i = 0; i < text.length(); ++i) {
    const wxUniChar c = text[i];
    const size_t close = c == '[' ? text.find(']', i + 2) : wxString::npos;
    if (text.Mid(i, 3) == "**/") {
      out += "(.*/)?";
      i += 2;
    } else if (c == '*') {
      out += "[^/]*";
    } else if (c == '?') {
      out += "[^/]";
    } else if (close != wxString::npos) {
      wxString members = text.Mid(i + 1, close - i - 1);
      members.Replace("\\", "\\\\");
      if (members[0] == '!') members[0] = '^';
      out << '[' << members << ']';
      i = close;
    } else if (c == '{') {
      out += '(';
      ++depth;
    } else if (c == '}' && depth > 0) {
      out += ')';
      --depth;
    } else if (c == ',' && depth > 0) {
      out += '|';
    } else {
      if (special.Find(c) != wxNOT_FOUND) out += '\\';
      out += c;
    }
  }
  return depth == 0 ? out + "$" : wxString();
}
