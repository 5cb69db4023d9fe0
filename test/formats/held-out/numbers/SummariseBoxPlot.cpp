// Works out the quartiles, whiskers and outliers of a box plot from a series of measurements.
struct BoxPlot {
  wxString error;
  int missing = 0;
  std::vector<double> quartiles;
  std::vector<double> whiskers;
  std::vector<double> outliers;
};

static double Quantile(const std::vector<double>& sorted, double fraction) {
  const double position = (sorted.size() - 1) * fraction;
  const size_t below = static_cast<size_t>(position);
  const size_t above = std::min(below + 1, sorted.size() - 1);
  return sorted[below] + (sorted[above] - sorted[below]) * (position - below);
}

BoxPlot SummariseBoxPlot(const std::vector<double>& samples, double tare, double reach) {
  BoxPlot plot;
  if (!std::isfinite(tare) || !(reach >= 0 && reach <= 10)) {
    plot.error = "bad settings";
    return plot;
  }

  // The instrument logs a failed reading as NaN or as a huge value.
  std::vector<double> values;
  for (double sample : samples) {
    const double value = sample - tare;
    if (std::fabs(value) < 1e30)
      values.push_back(value == 0 ? 0.0 : value);
    else
      plot.missing++;
  }
  if (values.empty()) {
    plot.error = "no data";
    return plot;
  }
  std::sort(values.begin(), values.end());

  const double lower = Quantile(values, 0.25), upper = Quantile(values, 0.75);
  plot.quartiles = {lower, Quantile(values, 0.5), upper};
  plot.whiskers = {lower, upper};
  const double margin = (upper - lower) * reach;
  for (double value : values) {
    if (value < lower - margin || value > upper + margin) {
      // Equal outliers share one marker.
      if (plot.outliers.empty() || plot.outliers.back() != value) plot.outliers.push_back(value);
    } else {
      plot.whiskers[0] = std::min(plot.whiskers[0], value);
      plot.whiskers[1] = std::max(plot.whiskers[1], value);
    }
  }
  return plot;
}
