struct MailDate {
  long year = 0;
  long month = 0;
  long day = 0;
  long minutes = 0;  // From that day's midnight in UTC.
};

static long ReadNumber(const wxString& text, long most) {
  long value = 0;
  return text.ToLong(&value) && value >= 0 && value <= most ? value : -1;
}

std::optional<MailDate> ParseMailDate(const wxString& text) {
  static const char* const kMonths[] = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                        "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
  static const std::map<wxString, long> kZones = {{"GMT", 0},    {"UT", 0},     {"EST", -300},
                                                  {"EDT", -240}, {"PST", -480}, {"PDT", -420}};
  wxArrayString words = wxStringTokenize(text, " \t");
  if (!words.empty() && words[0].EndsWith(",")) words.RemoveAt(0);
  if (words.size() < 5) return std::nullopt;
  MailDate date;
  date.day = ReadNumber(words[0], 31);
  for (int i = 0; i < 12; ++i) {
    if (words[1].IsSameAs(kMonths[i], false)) date.month = i + 1;
  }
  date.year = ReadNumber(words[2], 9999);
  const long hour = ReadNumber(words[3].BeforeFirst(':'), 23);
  const long minute = ReadNumber(words[3].AfterFirst(':').BeforeFirst(':'), 59);
  if (date.day < 1 || date.month == 0 || date.year < 0 || hour < 0 || minute < 0) return std::nullopt;
  if (date.year < 100) date.year += date.year < 50 ? 2000 : 1900;
  long offset = 0;
  if (kZones.count(words[4])) {
    offset = kZones.at(words[4]);
  } else {
    if (words[4].length() != 5 || !words[4].ToLong(&offset)) return std::nullopt;
    offset = offset / 100 * 60 + offset % 100;
  }
  date.minutes = hour * 60 + minute - offset;
  return date;
}
