struct Cue {
  long start = 0;  // Milliseconds.
  long end = 0;
  wxString settings;
};

static long ReadStamp(const wxString& stamp) {
  if (stamp.find_first_not_of("0123456789:,.") != wxString::npos) return -1;
  wxString plain = stamp;
  plain.Replace(".", ",");
  int hours = 0;
  int minutes = 0;
  int seconds = 0;
  int millis = 0;
  if (wxSscanf(plain, "%3d:%2d:%2d,%3d", &hours, &minutes, &seconds, &millis) != 4) {
    hours = 0;
    if (wxSscanf(plain, "%2d:%2d,%3d", &minutes, &seconds, &millis) != 3) return -1;
  }
  if (minutes > 59 || seconds > 59) return -1;
  return ((hours * 60L + minutes) * 60 + seconds) * 1000 + millis;
}

// Reads the timing line of a SubRip or WebVTT cue.
std::optional<Cue> ParseSubtitleRange(const wxString& text) {
  const int arrow = text.Find("-->");
  if (arrow == wxNOT_FOUND) return std::nullopt;
  const wxString right = text.Mid(arrow + 3).Strip(wxString::both);
  Cue cue;
  cue.start = ReadStamp(text.Left(arrow).Strip(wxString::both));
  cue.end = ReadStamp(right.BeforeFirst(' '));
  if (cue.start < 0 || cue.end <= cue.start) return std::nullopt;
  cue.settings = right.AfterFirst(' ').Trim(false);
  return cue;
}
