// Reads an INI file into its groups, with quoted values, continued lines and groups that inherit from earlier ones.
struct Settings {
  std::map<wxString, std::map<wxString, wxString>> groups;
  std::vector<wxString> warnings;
};

static wxString Stripped(wxString text) { return text.Trim().Trim(false); }

static wxString Value(const wxString& raw) {
  if (raw.length() < 2 || raw[0] != '"' || raw.Last() != '"') {
    size_t comment = raw.find(" ;");
    return Stripped(raw.substr(0, comment));
  }
  wxString value;
  for (size_t i = 1; i + 1 < raw.length(); ++i) {
    wxUniChar c = raw[i];
    if (c == '\\' && i + 2 < raw.length()) {
      c = raw[++i];
      if (c == 'n') c = '\n';
      if (c == 't') c = '\t';
    }
    value += c;
  }
  return value;
}

Settings IniGroups(const wxString& text) {
  Settings settings;
  wxString group = "general";
  wxArrayString lines = wxSplit(text, '\n', '\0');
  for (size_t i = 0; i < lines.size(); ++i) {
    int lineNo = static_cast<int>(i) + 1;
    auto warn = [&](const char* what) { settings.warnings.push_back(wxString::Format("line %d: %s", lineNo, what)); };
    wxString line = Stripped(lines[i]);
    if (line.empty() || line[0] == ';' || line[0] == '#') continue;
    while (line.EndsWith("\\") && i + 1 < lines.size()) line = line.Left(line.length() - 1) + Stripped(lines[++i]);
    if (line.StartsWith("[")) {
      wxString header = line.Mid(1).BeforeFirst(']').Lower();
      wxString name = Stripped(header.BeforeFirst(':')), parent = Stripped(header.AfterFirst(':'));
      if (!line.Contains("]") || name.empty()) {
        warn("bad group header");
        continue;
      }
      group = name;
      auto& entries = settings.groups[group];
      if (parent.empty() || parent == group) continue;
      auto base = settings.groups.find(parent);
      if (base == settings.groups.end())
        warn("unknown parent group");
      else
        entries.insert(base->second.begin(), base->second.end());
      continue;
    }
    wxString key = Stripped(line.BeforeFirst('=')).Lower();
    if (key.empty() || !line.Contains("="))
      warn("expected key=value");
    else
      settings.groups[group][key] = Value(Stripped(line.AfterFirst('=')));
  }
  return settings;
}
