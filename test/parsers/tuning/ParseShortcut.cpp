struct Shortcut {
  long modifiers = 0;
  long key = 0;
};

std::optional<Shortcut> ParseShortcut(const wxString& text) {
  static const std::map<wxString, long> modifiers = {{"CTRL", 1}, {"CMD", 1}, {"ALT", 2}, {"SHIFT", 4}};
  static const std::map<wxString, long> keys = {{"TAB", 9}, {"ENTER", 13}, {"ESC", 27}, {"SPACE", 32}, {"DEL", 127}};
  Shortcut shortcut;
  wxString rest = text.AfterLast('\t').Upper();
  // The search starts at 1, because the key itself may be a plus or a minus.
  for (size_t at = rest.find_first_of("+-", 1); at != wxString::npos; at = rest.find_first_of("+-", 1)) {
    const auto modifier = modifiers.find(rest.Left(at));
    if (modifier == modifiers.end()) {
      return std::nullopt;
    }
    shortcut.modifiers |= modifier->second;
    rest = rest.Mid(at + 1);
  }
  long number = 0;
  if (rest.length() == 1) {
    shortcut.key = rest[0].GetValue();
  } else if (keys.count(rest) != 0) {
    shortcut.key = keys.at(rest);
  } else if (rest.StartsWith("F") && rest.Mid(1).ToLong(&number) && number >= 1 && number <= 24) {
    shortcut.key = 339 + number;
  } else {
    return std::nullopt;
  }
  return shortcut;
}
