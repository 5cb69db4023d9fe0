// Reads an RTF document into runs of equally formatted text.
struct Run {
  wxString text;
  bool bold;
  int halfPoints;
};
struct RichText {
  std::vector<Run> runs;
  wxString error;
};
struct GroupState {
  bool bold = false, hidden = false;
  int halfPoints = 24, fallback = 1;
};

RichText RichTextRuns(const wxString& text) {
  if (!text.StartsWith("{\\rtf")) return {{}, "not RTF"};
  std::vector<Run> runs;
  std::vector<GroupState> saved;
  GroupState state;
  int skip = 0;
  auto put = [&](wxUniChar c) {
    if (skip > 0) {
      --skip;
      return;
    }
    if (state.hidden) return;
    if (runs.empty() || runs.back().bold != state.bold || runs.back().halfPoints != state.halfPoints)
      runs.push_back({"", state.bold, state.halfPoints});
    runs.back().text += c;
  };
  size_t at = 0;
  auto within = [&](char low, char high) { return at < text.length() && text[at] >= low && text[at] <= high; };
  while (at < text.length()) {
    const wxUniChar c = text[at++];
    if (c == '{') {
      saved.push_back(state);
      skip = 0;
    } else if (c == '}') {
      state = saved.back();
      saved.pop_back();
      skip = 0;
      if (saved.empty()) return {runs, ""};
    } else if (c != '\\') {
      if (c != '\r' && c != '\n') put(c);
    } else if (within('a', 'z')) {
      wxString word;
      while (within('a', 'z')) word += text[at++];
      const bool negative = within('-', '-');
      const size_t digits = negative ? ++at : at;
      int value = 0;
      while (within('0', '9') && value <= 65535) value = value * 10 + int(text[at++].GetValue() - '0');
      if (value > 65535) return {runs, "number too large after " + word};
      value = at == digits ? 1 : negative ? -value : value;
      if (within(' ', ' ')) ++at;
      if (word == "b") state.bold = value != 0;
      if (word == "fs") state.halfPoints = std::max(value, 2);
      if (word == "uc") state.fallback = value;
      if (word == "plain") state = {false, state.hidden, 24, state.fallback};
      if (word == "fonttbl" || word == "colortbl" || word == "info") state.hidden = true;
      if (word == "par" || word == "tab") put(word == "par" ? '\n' : '\t');
      if (word == "u") {
        const int code = value < 0 ? value + 65536 : value;
        skip = 0;
        put(wxUniChar(code == 0 || (code >= 0xD800 && code <= 0xDFFF) ? 0xFFFD : code));
        skip = state.fallback;
      }
    } else if (at < text.length()) {
      const wxUniChar symbol = text[at++];
      if (symbol == '*')
        state.hidden = true;
      else
        put(symbol == '~' ? wxUniChar(0xA0) : symbol);
    }
  }
  return {runs, "unclosed group"};
}
