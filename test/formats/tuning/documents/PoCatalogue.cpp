// Reads a gettext catalogue into its messages, leaving out obsolete ones.
struct Message {
  bool hasContext = false, fuzzy = false;
  wxString context, id, plural;
  std::vector<wxString> forms;
};
struct Catalogue {
  std::vector<Message> messages;
  wxString error;
};

static bool AppendQuoted(const wxString& text, wxString* to) {
  if (!text.StartsWith("\"")) return false;
  for (size_t i = 1; i < text.length(); ++i) {
    wxUniChar c = text[i];
    if (c == '"') return i + 1 == text.length();
    if (c == '\\') {
      int known = ++i < text.length() ? wxString("nt\"\\").Find(text[i]) : wxNOT_FOUND;
      if (known == wxNOT_FOUND) return false;
      c = "\n\t\"\\"[known];
    }
    *to += c;
  }
  return false;
}

Catalogue PoCatalogue(const wxString& text) {
  Catalogue result;
  Message entry;
  wxString* target = nullptr;
  bool hasId = false;
  int lineNo = 0;
  auto fail = [&](const char* what) {
    result.error = wxString::Format("line %d: %s", lineNo, what);
    return result;
  };
  auto store = [&] {
    for (const Message& other : result.messages)
      if (other.id == entry.id && other.hasContext == entry.hasContext && other.context == entry.context) return false;
    result.messages.push_back(entry);
    entry = Message();
    target = nullptr;
    hasId = false;
    return true;
  };
  for (wxString line : wxSplit(text, '\n', '\0')) {
    ++lineNo;
    if (line.Trim().Trim(false).empty()) continue;
    wxString word = line.BeforeFirst(' ');
    bool startsEntry = line[0] == '#' || word == "msgctxt" || word == "msgid";
    if (startsEntry && !entry.forms.empty() && !store()) return fail("duplicate message");
    if (line[0] == '#') {
      if (line.StartsWith("#~")) entry.fuzzy = false;
      if (line.StartsWith("#,"))
        for (wxString flag : wxSplit(line.Mid(2), ',', '\0')) entry.fuzzy |= flag.Trim().Trim(false) == "fuzzy";
      continue;
    }
    if (line[0] != '"') {
      wxString nextForm =
          entry.plural.empty() ? wxString("msgstr") : wxString::Format("msgstr[%zu]", entry.forms.size());
      if (word == "msgctxt" && !hasId && !entry.hasContext) {
        entry.hasContext = true;
        target = &entry.context;
      } else if (word == "msgid" && !hasId) {
        hasId = true;
        target = &entry.id;
      } else if (word == "msgid_plural" && target == &entry.id) {
        target = &entry.plural;
      } else if (word == nextForm && hasId && (entry.forms.empty() || !entry.plural.empty())) {
        target = &entry.forms.emplace_back();
      } else {
        return fail("unexpected keyword");
      }
      line = line.AfterFirst(' ').Trim(false);
    }
    if (!target || !AppendQuoted(line, target)) return fail("bad string");
  }
  if (target && entry.forms.empty()) return fail("missing msgstr");
  if (target && !store()) return fail("duplicate message");
  return result;
}
