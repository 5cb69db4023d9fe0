static wxString TagFor(wxUniChar mark) {
  if (mark == '*') return "b";
  if (mark == '_') return "i";
  if (mark == '`') return "code";
  return wxString();
}

// Turns the *bold*, _italic_ and `code` of a chat message into HTML. Tags left open are closed at the end.
wxString MarkupToHtml(const wxString& text) {
  wxString out;
  wxString open;
  for (size_t i = 0; i < text.length(); ++i) {
    wxUniChar c = text[i];
    const wxString tag = TagFor(c);
    const bool inCode = open.EndsWith("`");
    if (!open.empty() && open.Last() == c) {
      out << "</" << tag << ">";
      open.RemoveLast();
      continue;
    }
    const bool inWord = i > 0 && wxIsalnum(text[i - 1]);
    if (!tag.empty() && !inCode && !inWord && open.Find(c) == wxNOT_FOUND) {
      out << "<" << tag << ">";
      open += c;
      continue;
    }
    if (c == '\\' && !inCode && i + 1 < text.length()) c = text[++i];
    if (c == '<') {
      out += "&lt;";
    } else if (c == '&') {
      out += "&amp;";
    } else {
      out += c;
    }
  }
  for (size_t i = open.length(); i > 0; --i) out << "</" << TagFor(open[i - 1]) << ">";
  return out;
}
