struct Version {
  long major = 0;
  long minor = 0;
  long patch = 0;
  long stage = 3;
  long build = 0;
};

std::optional<Version> ParseVersion(const wxString& text) {
  wxRegEx pattern("^[vV]?([0-9]{1,4})\\.([0-9]{1,4})(\\.([0-9]{1,4}))?(-?(alpha|beta|rc)([0-9]{0,2}))?$");
  const wxString word = text.BeforeFirst('+').Strip(wxString::both);
  if (!pattern.Matches(word)) {
    return std::nullopt;
  }
  Version version;
  version.major = wxAtol(pattern.GetMatch(word, 1));
  version.minor = wxAtol(pattern.GetMatch(word, 2));
  version.patch = wxAtol(pattern.GetMatch(word, 4));
  const wxString stage = pattern.GetMatch(word, 6);
  if (stage.empty()) {
    return version;
  }
  if (stage == "alpha") {
    version.stage = 0;
  } else if (stage == "beta") {
    version.stage = 1;
  } else {
    version.stage = 2;
  }
  const wxString build = pattern.GetMatch(word, 7);
  version.build = build.empty() ? 1 : wxAtol(build);
  return version;
}
