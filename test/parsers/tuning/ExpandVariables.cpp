// Expands $NAME, ${NAME} and ${NAME:-default}. An unknown name without a default stays as it is.
wxString ExpandVariables(const wxString& text) {
  static const std::map<wxString, wxString> values = {{"HOME", "/home/ada"}, {"PROJECT", "amp"}, {"SUFFIX", ""}};
  wxString out;
  size_t i = 0;
  while (i < text.length()) {
    if (text[i] != '$' || i + 1 == text.length()) {
      out += text[i++];
      continue;
    }
    if (text[i + 1] == '$') {
      out += '$';
      i += 2;
      continue;
    }
    const bool braced = text[i + 1] == '{' && text.find('}', i) != wxString::npos;
    size_t end = braced ? text.find('}', i) + 1 : i + 1;
    while (!braced && end < text.length() && (wxIsalnum(text[end]) || text[end] == '_')) {
      ++end;
    }
    const wxString body = braced ? text.Mid(i + 2, end - i - 3) : text.Mid(i + 1, end - i - 1);
    const size_t mark = body.find(":-");
    const auto found = values.find(body.Left(mark));
    if (mark != wxString::npos && (found == values.end() || found->second.empty())) {
      out += body.Mid(mark + 2);
    } else {
      out += found == values.end() ? text.Mid(i, end - i) : found->second;
    }
    i = end;
  }
  return out;
}
