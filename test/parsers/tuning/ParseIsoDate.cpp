struct Date {
  long year;
  long month;
  long day;
};

static long DaysInMonth(long year, long month) {
  static const long days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
  if (month == 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)) {
    return 29;
  }
  return days[month - 1];
}

std::optional<Date> ParseIsoDate(const wxString& text) {
  const wxString day = text.BeforeFirst('T');
  if (day.length() != 10 || day[4] != '-' || day[7] != '-') {
    return std::nullopt;
  }
  Date date;
  if (!day.Left(4).ToLong(&date.year) || !day.Mid(5, 2).ToLong(&date.month) || !day.Right(2).ToLong(&date.day)) {
    return std::nullopt;
  }
  if (date.year < 1601 || date.month < 1 || date.month > 12) {
    return std::nullopt;
  }
  if (date.day < 1 || date.day > DaysInMonth(date.year, date.month)) {
    return std::nullopt;
  }
  return date;
}
