static long SecondsPerUnit(wxUniChar unit) {
  switch (unit.GetValue()) {
    case 'w':
      return 604800;
    case 'd':
      return 86400;
    case 'h':
      return 3600;
    case 'm':
      return 60;
    case 's':
      return 1;
  }
  return 0;
}

// The seconds in a duration such as "1h 30m", or -1. Units come largest first, and a last bare number is seconds.
long ParseDuration(const wxString& text) {
  long total = 0;
  long number = -1;
  long previous = 0;
  for (wxUniChar c : text.Lower()) {
    if (wxIsdigit(c)) {
      number = std::max(number, 0L) * 10 + (c.GetValue() - '0');
      if (number > 99999) return -1;
      continue;
    }
    if (c == ' ' && number < 0) continue;
    const long unit = SecondsPerUnit(c);
    if (unit == 0 || number < 0) return -1;
    if (previous != 0 && unit >= previous) return -1;
    total += number * unit;
    previous = unit;
    number = -1;
  }
  if (number < 0) return previous == 0 ? -1 : total;
  return previous == 1 ? -1 : total + number;
}
