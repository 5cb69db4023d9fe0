import { lower, trim } from "./wx.mjs";

const UNITS = new Map([
  ["", 1000000n],
  ["mm", 1000000n],
  ["um", 1000n],
  ["mil", 25400n],
  ["thou", 25400n],
  ["in", 25400000n],
  ['"', 25400000n],
]);

export default {
  example: "1.27 mm",
  port: (has) => (text) => {
    const pattern = has("noDecimalComma") ? /^(-?)(\d*)(?:\.(\d*))?(.*)$/s : /^(-?)(\d*)(?:[.,](\d*))?(.*)$/s;
    const [, sign, whole, fraction = "", rest] = pattern.exec(text);
    const digits = whole + fraction;
    if (digits === "" || digits.length > 8) return null;
    if (has("wholePartRequired") && whole === "") return null;
    const name = lower(trim(rest));
    if (!UNITS.has(name) || (has("missingThou") && name === "thou")) return null;
    const product = BigInt(sign + digits) * UNITS.get(name);
    const scale = 10n ** BigInt(fraction.length);
    return Number(product / scale) - (has("floorsNegative") && product % scale < 0n ? 1 : 0);
  },
  witnesses: {
    noDecimalComma: "1,27 mm",
    wholePartRequired: ".5in",
    missingThou: "10 thou",
    floorsNegative: "-0.001mil",
  },
};
