// Reads the events of a CMX 3600 edit decision list, with times in frames at 30 a second.
struct EditEvent {
  long number = 0;
  wxString reel;
  wxString track;
  wxString clip;
  long dissolve = 0;
  long source = 0;
  long start = 0;
  long length = 0;
};
struct EditList {
  wxString title;
  std::vector<EditEvent> events;
  std::map<wxString, long> reelFrames;
  std::vector<wxString> warnings;
};

static bool ReadEditNumber(const wxString& word, long& value) {
  return word.length() <= 6 && word.find_first_not_of("0123456789") == wxString::npos && word.ToLong(&value);
}

// Drop-frame time omits frames 0 and 1 of each minute but every tenth. A semicolon marks it too.
static long ReadEditTime(wxString word, bool drop) {
  if (word.Replace(";", ":") > 0) drop = true;
  const wxArrayString parts = wxSplit(word, ':', '\0');
  long h = 0, m = 0, s = 0, f = 0;
  if (parts.size() != 4 || !ReadEditNumber(parts[0], h) || !ReadEditNumber(parts[1], m) ||
      !ReadEditNumber(parts[2], s) || !ReadEditNumber(parts[3], f))
    return -1;
  if (h > 23 || m > 59 || s > 59 || f > 29) return -1;
  if (drop && s == 0 && f < 2 && m % 10 != 0) return -1;
  const long minutes = h * 60 + m;
  return (minutes * 60 + s) * 30 + f - (drop ? 2 * (minutes - minutes / 10) : 0);
}

EditList EditDecisions(const wxString& text) {
  EditList list;
  std::map<wxString, long> trackEnds;
  bool drop = false, accepted = false;
  int number = 0;
  const auto warn = [&](const wxString& what) {
    list.warnings.push_back(wxString::Format("line %d: ", number) + what);
  };
  for (const wxString& raw : wxSplit(text, '\n', '\0')) {
    ++number;
    const wxString line = raw.Strip(wxString::both);
    wxString rest;
    if (line.StartsWith("TITLE:", &rest))
      list.title = rest.Trim(false);
    else if (line.StartsWith("FCM:", &rest))
      drop = rest.Trim(false) == "DROP FRAME";
    else if (line.StartsWith("* FROM CLIP NAME:", &rest)) {
      if (accepted) list.events.back().clip = rest.Trim(false);
    } else if (!line.empty() && line[0] != '*') {
      accepted = false;
      const wxArrayString words = wxStringTokenize(line, " \t");
      EditEvent event;
      const bool cut = words.size() == 8 && words[3] == "C";
      const bool dissolve = words.size() == 9 && words[3] == "D" && ReadEditNumber(words[4], event.dissolve);
      if (!(cut || dissolve) || !ReadEditNumber(words[0], event.number)) {
        warn("not an event");
        continue;
      }
      long times[4];
      for (size_t i = 0; i < 4; ++i) times[i] = ReadEditTime(words[words.size() - 4 + i], drop);
      if (*std::min_element(times, times + 4) < 0 || times[1] < times[0] || times[3] < times[2]) {
        warn("bad times");
        continue;
      }
      event.reel = words[1];
      event.track = words[2];
      event.source = times[0];
      event.start = times[2];
      event.length = times[3] - times[2];
      if (times[1] - times[0] != event.length) warn("speed change");
      long& end = trackEnds[event.track];
      if (event.start < end) warn("overlap");
      end = std::max(end, times[3]);
      if (event.reel != "BL") list.reelFrames[event.reel] += times[1] - times[0];
      list.events.push_back(event);
      accepted = true;
    }
  }
  return list;
}
