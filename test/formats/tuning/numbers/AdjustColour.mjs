import { round, toInt } from "./wx.mjs";

export default {
  example: [{ red: 52, green: 120, blue: 198 }, 25, 0.8, 1.1],
  port: (has) => (colour, turn, saturationGain, valueGain) => {
    const fail = (error) => ({ error, html: "", hue: 0, clipped: false, darkText: false });
    const { red, green, blue } = colour;
    const high = Math.max(red, green, blue);
    const low = Math.min(red, green, blue);
    if (low < 0 || high > 255) return fail("bad colour");
    if (!Number.isFinite(turn) || ![saturationGain, valueGain].every((gain) => gain >= 0 && gain <= 10))
      return fail("bad setting");
    const range = high - low;
    let hue;
    if (range === 0) hue = 0;
    else if (high === red) hue = (60 * (green - blue)) / range;
    else if (high === green) hue = 120 + (60 * (blue - red)) / range;
    else hue = 240 + (60 * (red - green)) / range;
    hue = (hue + turn) % 360;
    if (hue < 0) hue += 360;
    const saturation = high === 0 && !has("blackDividesByZero") ? 0 : (range / high) * saturationGain;
    const value = Math.min(high * valueGain, 255);
    const channels = [5, 3, 1].map((phase) => {
      const k = (phase + hue / 60) % 6;
      return toInt(round(value - value * Math.min(saturation, 1) * Math.max(0, Math.min(1, k, 4 - k))));
    });
    const luma = (299 * channels[0] + 587 * channels[1] + 114 * channels[2]) / 1000;
    return {
      error: "",
      html: `#${channels.map((each) => each.toString(16).toUpperCase().padStart(2, "0")).join("")}`,
      hue: toInt(has("hueRoundsTo360") ? round(hue) : round(hue) % 360),
      clipped: saturation > 1 || high * valueGain > 255,
      darkText: (has("lumaKeepsFraction") ? luma : toInt(luma)) > 127,
    };
  },
  witnesses: {
    blackDividesByZero: [{ red: 0, green: 0, blue: 0 }, 25, 0.8, 1.1],
    hueRoundsTo360: [{ red: 255, green: 0, blue: 1 }, 0, 1, 1],
    lumaKeepsFraction: [{ red: 127, green: 128, blue: 127 }, 0, 1, 1],
  },
};
