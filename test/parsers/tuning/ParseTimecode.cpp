// Gives the number of a frame at 30 frames a second, or -1. A semicolon before the frames means drop-frame counting.
long ParseTimecode(const wxString& text) {
  if (text.find_first_not_of("0123456789:;.") != wxString::npos) {
    return -1;
  }
  int hours = 0;
  int minutes = 0;
  int seconds = 0;
  int frames = 0;
  wchar_t mark = 0;
  const int fields = wxSscanf(text, "%2d:%2d:%2d%lc%2d", &hours, &minutes, &seconds, &mark, &frames);
  if (fields != 3 && fields != 5) {
    return -1;
  }
  if (hours > 23 || minutes > 59 || seconds > 59 || frames > 29) {
    return -1;
  }
  const long allMinutes = hours * 60L + minutes;
  long number = (allMinutes * 60 + seconds) * 30 + frames;
  if (mark == ';') {
    if (seconds == 0 && frames < 2 && minutes % 10 != 0) {
      return -1;
    }
    number -= 2 * (allMinutes - allMinutes / 10);
  }
  return number;
}
