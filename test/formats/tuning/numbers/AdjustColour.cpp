// Turns a colour's hue and scales its saturation and value, as the sliders of a colour dialog do.
struct Rgb {
  int red;
  int green;
  int blue;
};

struct Adjusted {
  wxString error;
  wxString html;
  int hue = 0;
  bool clipped = false;
  bool darkText = false;
};

static double HueOf(const Rgb& c, int high, int range) {
  if (range == 0) return 0;
  if (high == c.red) return 60.0 * (c.green - c.blue) / range;
  if (high == c.green) return 120 + 60.0 * (c.blue - c.red) / range;
  return 240 + 60.0 * (c.red - c.green) / range;
}

static int Channel(int phase, double hue, double saturation, double value) {
  const double k = std::fmod(phase + hue / 60, 6);
  const double dip = std::max(0.0, std::min(1.0, std::min(k, 4 - k)));
  return int(std::round(value - value * saturation * dip));
}

Adjusted AdjustColour(const Rgb& colour, double turn, double saturationGain, double valueGain) {
  Adjusted out;
  const int high = std::max({colour.red, colour.green, colour.blue});
  const int low = std::min({colour.red, colour.green, colour.blue});
  if (low < 0 || high > 255) {
    out.error = "bad colour";
    return out;
  }
  if (!std::isfinite(turn) || !(saturationGain >= 0 && saturationGain <= 10 && valueGain >= 0 && valueGain <= 10)) {
    out.error = "bad setting";
    return out;
  }
  double hue = std::fmod(HueOf(colour, high, high - low) + turn, 360);
  if (hue < 0) hue += 360;
  double saturation = high == 0 ? 0 : double(high - low) / high * saturationGain;
  double value = high * valueGain;
  out.clipped = saturation > 1 || value > 255;
  saturation = std::min(saturation, 1.0);
  value = std::min(value, 255.0);
  const int red = Channel(5, hue, saturation, value);
  const int green = Channel(3, hue, saturation, value);
  const int blue = Channel(1, hue, saturation, value);
  out.html = wxString::Format("#%02X%02X%02X", red, green, blue);
  out.hue = int(std::round(hue)) % 360;
  out.darkText = (299 * red + 587 * green + 114 * blue) / 1000 > 127;
  return out;
}
