// Chooses the ticks of a chart's axis, at steps of 1, 2 or 5 times a power of ten, and their places in pixels.
struct Tick {
  double value;
  int pixel;
};

struct Axis {
  wxString error;
  double step = 0;
  int decimals = 0;
  std::vector<Tick> ticks;
};

// The smallest step, in thousandths, that is not under the one wanted.
static double NiceThousandths(double wanted) {
  double power = 1;
  for (int i = 0; i < 14; i++, power *= 10) {
    for (int factor : {1, 2, 5}) {
      if (factor * power / 1000 >= wanted) return factor * power;
    }
  }
  return power;
}

Axis AxisTicks(double from, double to, int pixels, int minGap) {
  Axis axis;
  if (!(std::fabs(from) <= 1e9 && std::fabs(to) <= 1e9)) {
    axis.error = "bad range";
    return axis;
  }
  if (pixels < 2 || pixels > 4000 || minGap < 10) {
    axis.error = "bad size";
    return axis;
  }
  const bool reversed = from > to;
  double low = reversed ? to : from, high = reversed ? from : to;
  if (high - low < 0.001) {
    // A flat series gets some room on each side.
    low -= 0.5;
    high += 0.5;
  }
  const int gaps = std::max(1, pixels / minGap);
  const double unit = NiceThousandths((high - low) / gaps);
  axis.step = unit / 1000;
  axis.decimals = unit < 10 ? 3 : unit < 100 ? 2 : unit < 1000 ? 1 : 0;
  const long long first = (long long)std::ceil(low / axis.step), last = (long long)std::floor(high / axis.step);
  for (long long n = first; n <= last; n++) {
    const double value = n * unit / 1000;
    const int pixel = int(std::round((value - low) / (high - low) * (pixels - 1)));
    axis.ticks.push_back(Tick{value, reversed ? pixels - 1 - pixel : pixel});
  }
  return axis;
}
