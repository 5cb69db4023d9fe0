// Turns a position on a video timeline into a frame number and an SMPTE timecode.
struct FrameRate {
  int numerator;
  int denominator;
};

struct Timecode {
  wxString error;
  wxString text;
  int frame = 0;
};

// Drop-frame counting skips the first labels of each minute, except every tenth minute.
static int SkipLabels(int frame, int nominal) {
  const int skipped = nominal / 15;
  const int perMinute = nominal * 60 - skipped;
  const int perTenMinutes = perMinute * 10 + skipped;
  const int rest = frame % perTenMinutes;
  return frame + 9 * skipped * (frame / perTenMinutes) + skipped * ((rest - skipped) / perMinute);
}

Timecode FormatTimecode(double seconds, FrameRate rate, bool dropFrame, int startHour) {
  Timecode result;
  const double fps = rate.denominator > 0 ? static_cast<double>(rate.numerator) / rate.denominator : 0;
  if (fps < 1 || fps > 120) {
    result.error = "bad frame rate";
    return result;
  }
  if (!(seconds >= 0 && seconds <= 1e6) || startHour < 0 || startHour > 23) {
    result.error = "position out of range";
    return result;
  }

  const int nominal = static_cast<int>(std::round(fps));
  // The margin keeps a position at the very start of a frame out of the frame before it.
  result.frame = static_cast<int>(seconds * fps + 1e-6);

  // Only the slowed NTSC rates have drop-frame counting.
  const bool drop = dropFrame && nominal % 30 == 0 && fps < nominal;
  const int label = drop ? SkipLabels(result.frame, nominal) : result.frame;
  const int whole = label / nominal;
  const int hours = (startHour + whole / 3600) % 24;

  result.text = wxString::Format("%02d:%02d:%02d", hours, whole / 60 % 60, whole % 60);
  result.text += drop ? ";" : ":";
  result.text += wxString::Format(nominal > 100 ? "%03d" : "%02d", label % nominal);
  return result;
}
