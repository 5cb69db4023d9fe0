// Lists the parts of a SPICE netlist, with the subcircuit, nodes and value of each.
struct SpicePart {
  wxString scope;
  wxString name;
  std::vector<wxString> nodes;
  wxString model;
  double value = 0;
};
struct SpiceDeck {
  wxString title;
  std::vector<SpicePart> parts;
  wxString error;
};

static bool ReadSpiceValue(const wxString& word, double& value) {
  const wxString number = word.Left(word.find_first_not_of("+-.0123456789"));
  if (number.length() > 16 || !number.ToCDouble(&value)) return false;
  static const std::pair<const char*, double> scales[] = {{"MEG", 1e6}, {"G", 1e9},  {"K", 1e3},  {"M", 1e-3},
                                                          {"U", 1e-6},  {"N", 1e-9}, {"P", 1e-12}};
  for (const auto& [suffix, scale] : scales) {
    if (!word.Mid(number.length()).StartsWith(suffix)) continue;
    value *= scale;
    break;
  }
  return true;
}

SpiceDeck SpiceNetlist(const wxString& text) {
  SpiceDeck deck;
  const auto fail = [&](const wxString& what) {
    deck.error = what;
    return deck;
  };
  deck.title = text.BeforeFirst('\n').Strip(wxString::both);
  std::vector<wxString> cards;
  for (const wxString& raw : wxSplit(text.AfterFirst('\n'), '\n', '\0')) {
    const wxString line = raw.BeforeFirst(';').Strip(wxString::both).Upper();
    if (line.empty() || line[0] == '*') continue;
    if (line[0] != '+')
      cards.push_back(line);
    else if (cards.empty())
      return fail("nothing to continue");
    else
      cards.back() += " " + line.Mid(1);
  }
  std::vector<wxString> open;
  std::map<wxString, size_t> pins;
  std::set<std::pair<wxString, wxString>> seen;
  for (const wxString& card : cards) {
    const wxArrayString words = wxStringTokenize(card, " \t");
    const wxString name = words[0];
    if (name == ".END") break;
    if (name == ".SUBCKT") {
      if (words.size() < 3) return fail("subcircuit without pins");
      if (!pins.emplace(words[1], words.size() - 2).second) return fail("second definition of " + words[1]);
      open.push_back(words[1]);
    } else if (name == ".ENDS") {
      if (open.empty() || (words.size() > 1 && words[1] != open.back())) return fail("stray .ENDS");
      open.pop_back();
    } else if (name[0] != '.') {
      SpicePart part;
      part.scope = open.empty() ? wxString() : open.back();
      part.name = name;
      if (words.size() < 3) return fail("too few fields in " + name);
      if (!seen.emplace(part.scope, name).second) return fail("second part named " + name);
      for (size_t i = 1; i + 1 < words.size(); ++i) part.nodes.push_back(words[i] == "GND" ? wxString("0") : words[i]);
      if (wxString("RCLVI").Find(name[0]) == wxNOT_FOUND)
        part.model = words.Last();
      else if (part.nodes.size() != 2 || !ReadSpiceValue(words.Last(), part.value))
        return fail("bad part " + name);
      deck.parts.push_back(part);
    }
  }
  if (!open.empty()) return fail("no .ENDS for " + open.back());
  for (const SpicePart& part : deck.parts) {
    if (part.name[0] != 'X') continue;
    const auto found = pins.find(part.model);
    if (found == pins.end() || found->second != part.nodes.size()) return fail("no subcircuit fits " + part.name);
  }
  return deck;
}
