// Turns tokens such as {slash} back into characters. Markup such as ~{RESET} and variables such as ${NAME} stay.
wxString UnescapeBraces(const wxString& text) {
  static const struct {
    const char* token;
    char character;
  } tokens[] = {{"slash", '/'}, {"backslash", '\\'}, {"colon", ':'}, {"space", ' '}, {"dblquote", '"'}, {"brace", '{'}};
  wxString out;
  size_t position = 0;
  while (position < text.length()) {
    const size_t open = text.find('{', position);
    const size_t close = open == wxString::npos ? open : text.find('}', open);
    if (close == wxString::npos) {
      break;
    }
    out += text.Mid(position, open - position);
    const wxString name = text.Mid(open + 1, close - open - 1);
    const bool markup = open > 0 && wxString("$~^_").Find(text[open - 1]) != wxNOT_FOUND;
    wxString replacement = "{";
    position = open + 1;
    for (const auto& entry : tokens) {
      if (!markup && name == entry.token) {
        replacement = entry.character;
        position = close + 1;
      }
    }
    out += replacement;
  }
  return out + text.Mid(position);
}
