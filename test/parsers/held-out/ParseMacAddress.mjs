import { lower, trim } from "./wx.mjs";

export default {
  example: "00:1B:63:84:45:E6",
  port: (has) => (text) => {
    let digits = lower(trim(text));
    const separator = /[:.-]/.exec(digits)?.[0];
    if (separator) {
      const width = separator === "." ? 4 : 2;
      const groups = digits.split(has("mixedSeparators") ? /[:.-]/ : separator);
      if (groups.some((group) => (group === "" && !has("emptyGroup")) || group.length > width)) return null;
      digits = groups.map((group) => group.padStart(width, "0")).join("");
    }
    if (!/^[\da-f]{12}$/.test(digits)) return null;
    if (digits === "000000000000" && !has("allowsAllZeros")) return null;
    const first = Number.parseInt(digits.slice(0, 2), 16);
    return {
      canonical: digits.match(/../g).join(":"),
      multicast: (first & 1) !== 0,
      local: (first & 2) !== 0 && (has("broadcastIsLocal") || digits !== "ffffffffffff"),
    };
  },
  witnesses: {
    mixedSeparators: "00:1b-63:84:45:e6",
    emptyGroup: "00::63:84:45:e6",
    allowsAllZeros: "00:00:00:00:00:00",
    broadcastIsLocal: "ff:ff:ff:ff:ff:ff",
  },
};
