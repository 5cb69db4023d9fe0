struct Sentence {
  wxString talker;
  wxString type;
  std::vector<wxString> fields;
  bool checked = false;
};

// Reads a sentence from a GPS receiver. The checksum after the star may be left out.
std::optional<Sentence> ParseNmeaSentence(const wxString& text) {
  wxString line = text;
  line.Trim();
  if (line.length() > 80) return std::nullopt;
  if (!line.StartsWith("$") && !line.StartsWith("!")) return std::nullopt;
  const wxString body = line.Mid(1).BeforeFirst('*');
  unsigned long sum = 0;
  for (wxUniChar c : body) {
    if (c < ' ' || c > '~') return std::nullopt;
    sum ^= c.GetValue();
  }
  Sentence sentence;
  if (line.Contains("*")) {
    const wxString digits = line.AfterFirst('*');
    unsigned long given = 0;
    if (digits.length() != 2 || !digits.ToULong(&given, 16)) return std::nullopt;
    if (given != sum) return std::nullopt;
    sentence.checked = true;
  }
  const wxArrayString parts = wxSplit(body, ',', '\0');
  if (parts.empty() || parts[0].length() < 4) return std::nullopt;
  const size_t talker = parts[0].StartsWith("P") ? 1 : 2;
  sentence.talker = parts[0].Left(talker);
  sentence.type = parts[0].Mid(talker);
  sentence.fields.assign(parts.begin() + 1, parts.end());
  return sentence;
}
