// Reads a cue sheet into its tracks, with times in frames of 1/75 s.
struct CueTrack {
  long number;
  wxString file, title, performer;
  long pregap, start;
};
struct Disc {
  wxString title, performer;
  std::vector<CueTrack> tracks;
  wxString error;
};

static wxString Argument(const wxString& rest) {
  return rest.StartsWith("\"") ? rest.Mid(1).BeforeFirst('"') : rest.BeforeFirst(' ');
}

static bool InRange(const wxString& text, long min, long max, long* value) {
  return text.ToLong(value) && *value >= min && *value <= max;
}

static long Frames(const wxString& time) {
  wxArrayString parts = wxSplit(time, ':', '\0');
  long m, s, f;
  if (parts.size() != 3 || !InRange(parts[0], 0, 999, &m) || !InRange(parts[1], 0, 59, &s) ||
      !InRange(parts[2], 0, 74, &f))
    return -1;
  return (m * 60 + s) * 75 + f;
}

Disc CueSheet(const wxString& text) {
  Disc disc;
  wxString file;
  int lineNo = 0;
  auto fail = [&](const char* what) {
    disc.error = wxString::Format("line %d: %s", lineNo, what);
    return disc;
  };
  for (wxString line : wxSplit(text, '\n', '\0')) {
    ++lineNo;
    line.Trim().Trim(false);
    wxString command = line.BeforeFirst(' ').Upper(), rest = line.AfterFirst(' ').Trim(false);
    CueTrack* track = disc.tracks.empty() ? nullptr : &disc.tracks.back();
    long number;
    if (command == "FILE") {
      file = Argument(rest);
    } else if (command == "TITLE") {
      (track ? track->title : disc.title) = Argument(rest);
    } else if (command == "PERFORMER") {
      (track ? track->performer : disc.performer) = Argument(rest);
    } else if (command == "TRACK") {
      if (file.empty()) return fail("track without a file");
      if (track && track->start < 0) return fail("the track before has no start");
      if (!InRange(rest.BeforeFirst(' '), track ? track->number + 1 : 1, 99, &number)) return fail("bad track number");
      disc.tracks.push_back({number, file, "", disc.performer, 0, -1});
    } else if (command == "PREGAP") {
      if (!track || Frames(rest) < 0) return fail("bad pregap");
      track->pregap = Frames(rest);
    } else if (command == "INDEX") {
      long time = Frames(rest.AfterFirst(' '));
      if (!track || time < 0 || !InRange(rest.BeforeFirst(' '), 0, 99, &number)) return fail("bad index");
      if (number != 1) continue;
      // The gap of a track may lie at the end of the file before.
      track->file = file;
      track->start = time;
    }
  }
  if (!disc.tracks.empty() && disc.tracks.back().start < 0) return fail("the last track has no start");
  return disc;
}
