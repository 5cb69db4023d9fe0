// Follows the straight moves of a G-code program and sums the length and time of its cuts.
struct ToolpathMove {
  int line;
  bool rapid;
  std::vector<double> to;
};
struct Toolpath {
  std::vector<ToolpathMove> moves;
  double cutLength = 0;
  double cutMinutes = 0;
  wxString error;
};

static bool ReadGcodeWords(const wxString& line, std::vector<std::pair<char, double>>& words) {
  wxString code;
  bool inComment = false;
  for (wxUniChar c : line) {
    if (inComment)
      inComment = c != ')';
    else if (c == '(')
      inComment = true;
    else if (c == ';')
      break;
    else if (c != ' ' && c != '\t' && c != '\r' && c != '%')
      code += c;
  }
  for (size_t at = 0; at < code.length();) {
    const wxUniChar letter = code[at];
    const size_t end = std::min(code.find_first_not_of("+-.0123456789", at + 1), code.length());
    const wxString number = code.Mid(at + 1, end - at - 1);
    double value = 0;
    if (!letter.IsAscii() || !wxIsalpha(letter) || number.length() > 16 || !number.ToCDouble(&value)) return false;
    words.emplace_back(static_cast<char>(wxToupper(letter)), value);
    at = end;
  }
  return !inComment;
}

Toolpath GcodeToolpath(const wxString& text) {
  Toolpath path;
  std::vector<double> position(3, 0.0);
  double scale = 1, feed = 0;
  bool rapid = true, relative = false, ended = false;
  int number = 0;
  const auto fail = [&](const wxString& what) {
    path.error = wxString::Format("line %d: ", number) + what;
    return path;
  };
  for (const wxString& line : wxSplit(text, '\n', '\0')) {
    ++number;
    std::vector<std::pair<char, double>> words;
    if (!ReadGcodeWords(line, words)) return fail("bad syntax");
    for (const auto& [letter, value] : words) {
      if (letter == 'M' && (value == 2 || value == 30)) ended = true;
      if (letter != 'G') continue;
      if (value == 0 || value == 1)
        rapid = value == 0;
      else if (value == 20 || value == 21)
        scale = value == 20 ? 25.4 : 1;
      else if (value == 90 || value == 91)
        relative = value == 91;
      else if (value != 17 && value != 54 && value != 94)
        return fail("unsupported G code");
    }
    std::vector<double> target = position;
    std::set<char> axes;
    for (const auto& [letter, value] : words) {
      if (letter == 'F') feed = value * scale;
      if (letter < 'X') continue;
      if (!axes.insert(letter).second) return fail("axis given twice");
      target[letter - 'X'] = (relative ? position[letter - 'X'] : 0.0) + value * scale;
    }
    if (!axes.empty()) {
      if (!rapid) {
        if (feed <= 0) return fail("cut without a feed rate");
        const double dx = target[0] - position[0], dy = target[1] - position[1], dz = target[2] - position[2];
        const double length = std::sqrt(dx * dx + dy * dy + dz * dz);
        path.cutLength += length;
        path.cutMinutes += length / feed;
      }
      path.moves.push_back({number, rapid, target});
      position = target;
    }
    if (ended) return path;
  }
  return fail("no end of program");
}
