// Writes a map position in degrees, minutes and seconds, with the number of its six-degree zone.
struct PositionText {
  wxString error;
  wxString latitude;
  wxString longitude;
  int zone = 0;
};

static wxString Sexagesimal(double degrees, int decimals, char positive, char negative) {
  int perSecond = 1;
  for (int i = 0; i < decimals; i++) perSecond *= 10;
  // Round once, in the smallest unit shown, so that 59.99 seconds carry into the minutes.
  const long long units = (long long)std::round(std::fabs(degrees) * 3600 * perSecond);
  const long long seconds = units / perSecond;
  wxString text = wxString::Format("%d %02d' %02d", int(seconds / 3600), int(seconds / 60 % 60), int(seconds % 60));
  if (decimals > 0) {
    wxString fraction = wxString::Format("%d", int(units % perSecond));
    fraction.Pad(decimals - fraction.length(), '0', false);
    text += "." + fraction;
  }
  text += "\" ";
  text += degrees < 0 && units != 0 ? negative : positive;
  return text;
}

// Into [-180, 180): a map that was dragged round the globe gives any longitude.
static double WrapLongitude(double degrees) {
  degrees = std::fmod(degrees, 360);
  if (degrees >= 180) return degrees - 360;
  if (degrees < -180) return degrees + 360;
  return degrees;
}

PositionText FormatPosition(double latitude, double longitude, int decimals) {
  PositionText position;
  if (!(std::fabs(latitude) <= 90) || !std::isfinite(longitude)) {
    position.error = "not on the map";
    return position;
  }
  decimals = std::min(std::max(decimals, 0), 4);
  longitude = WrapLongitude(longitude);
  position.latitude = Sexagesimal(latitude, decimals, 'N', 'S');
  position.longitude = Sexagesimal(longitude, decimals, 'E', 'W');
  // The polar caps have no zones.
  if (latitude >= -80 && latitude < 84) position.zone = int(std::floor(longitude / 6)) + 31;
  return position;
}
