import { round, toInt } from "./wx.mjs";

export default {
  example: [3.2, 87.5, 480, 50],
  port: (has) => (from, to, pixels, minGap) => {
    const fail = (error) => ({ error, step: 0, decimals: 0, ticks: [] });
    if (!(Math.abs(from) <= 1e9 && Math.abs(to) <= 1e9)) return fail("bad range");
    if (pixels < 2 || pixels > 4000 || minGap < 10) return fail("bad size");
    const reversed = from > to;
    let [low, high] = reversed ? [to, from] : [from, to];
    if (has("flatOnlyWhenEqual") ? high === low : high - low < 0.001) {
      low -= 0.5;
      high += 0.5;
    }
    const wanted = (high - low) / Math.max(1, toInt(pixels / minGap));
    const units = [];
    for (let power = 1; power < 1e14; power *= 10) units.push(power, 2 * power, 5 * power);
    const unit =
      units.find((each) => (has("exactStepPassedOver") ? each / 1000 > wanted : each / 1000 >= wanted)) ?? 1e14;
    const step = unit / 1000;
    const ticks = [];
    for (let n = toInt(Math.ceil(low / step)); n <= Math.floor(high / step); n++) {
      const value = (n * unit) / 1000;
      const place = ((value - low) / (high - low)) * (pixels - 1);
      let pixel = toInt(round(place));
      if (reversed) pixel = has("mirroredBeforeRounding") ? toInt(round(pixels - 1 - place)) : pixels - 1 - pixel;
      ticks.push({ value, pixel });
    }
    return { error: "", step, decimals: [10, 100, 1000].filter((limit) => unit < limit).length, ticks };
  },
  witnesses: {
    flatOnlyWhenEqual: [20, 20.0004, 480, 50],
    exactStepPassedOver: [0, 100, 500, 50],
    mirroredBeforeRounding: [100, 0, 480, 40],
  },
};
