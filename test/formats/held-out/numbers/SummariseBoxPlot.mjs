const quantile = (sorted, fraction) => {
  const position = (sorted.length - 1) * fraction;
  const below = Math.floor(position);
  const above = Math.min(below + 1, sorted.length - 1);
  return sorted[below] + (sorted[above] - sorted[below]) * (position - below);
};

export default {
  example: [[52.4, 49.8, 51.1, 50.6, 63.9, 48.7, 50.2, 51.8, 49.3, 50.9], 2.5, 1.5],
  port: (has) => (samples, tare, reach) => {
    const plot = { error: "", missing: 0, quartiles: [], whiskers: [], outliers: [] };
    if (!Number.isFinite(tare) || !(reach >= 0 && reach <= 10)) return { ...plot, error: "bad settings" };
    const values = samples.map((sample) => sample - tare + 0).filter((value) => Math.abs(value) < 1e30);
    plot.missing = samples.length - values.length;
    if (values.length === 0) return { ...plot, error: "no data" };
    values.sort(has("sortedAsText") ? undefined : (a, b) => a - b);
    plot.quartiles = [0.25, 0.5, 0.75].map((fraction) => quantile(values, fraction));
    const [lower, , upper] = plot.quartiles;
    const margin = (upper - lower) * reach;
    const isOutlier = (value) => value < lower - margin || value > upper + margin;
    const ends = values.filter((value) => !isOutlier(value));
    if (!has("whiskerEndsInsideBox")) ends.push(lower, upper);
    plot.whiskers = [Math.min(...ends), Math.max(...ends)];
    const outliers = values.filter(isOutlier);
    plot.outliers = has("equalOutliersRepeated") ? outliers : [...new Set(outliers)];
    return plot;
  },
  witnesses: {
    sortedAsText: [[9.5, 10.5, 11, 8.75, 10], 0, 1.5],
    whiskerEndsInsideBox: [[50, 51, 52, 90], 2.5, 1.5],
    equalOutliersRepeated: [[50, 51, 52, 50.5, 51.5, 49, 49.5, 70, 70], 2.5, 1.5],
  },
};
