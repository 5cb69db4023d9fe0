struct Language {
  wxString language;
  wxString region;
  wxString variant;
};

static bool IsMadeOf(const wxString& word, wxChar low, wxChar high) {
  return std::all_of(word.begin(), word.end(), [=](wxUniChar c) { return c >= low && c <= high; });
}

// Reads a locale name such as "sr_RS.UTF-8@latin".
std::optional<Language> ParseLanguageTag(const wxString& text) {
  Language result;
  wxString name = text.BeforeFirst('@', &result.variant).BeforeFirst('.');
  if (name == "C" || name == "POSIX") {
    return Language{"en", "US", ""};
  }
  name.Replace("-", "_");
  result.language = name.BeforeFirst('_').Lower();
  result.region = name.AfterFirst('_').Upper();
  if (result.language.length() < 2 || result.language.length() > 3 || !IsMadeOf(result.language, 'a', 'z')) {
    return std::nullopt;
  }
  if (result.language == "iw") {
    result.language = "he";
  } else if (result.language == "no") {
    result.language = "nb";
  }
  const bool country = result.region.length() == 2 && IsMadeOf(result.region, 'A', 'Z');
  const bool area = result.region.length() == 3 && IsMadeOf(result.region, '0', '9');
  if (name.Contains("_") && !country && !area) {
    return std::nullopt;
  }
  return result;
}
