import { cutFirst, lower, toLong, trim, trimLeft } from "./wx.mjs";

const UNITS = new Map(
  Object.entries({ "": 1, b: 1, kb: 1e3, kib: 2 ** 10, mb: 1e6, mib: 2 ** 20, gb: 1e9, gib: 2 ** 30 }),
);

export default {
  example: "1.5 MiB",
  port: (has) => (text) => {
    const size = has("unicodeTrim") ? text.trim() : trim(text);
    const [number] = (has("noDecimalComma") ? /^[\d.]*/ : /^[\d.,]*/).exec(size);
    const [before, fraction] = cutFirst(number.replaceAll(",", "."), ".");
    const whole = toLong(before);
    if (whole === null || whole > 999999 || fraction.includes(".")) return null;
    const thousandths = has("allDecimals") ? Number(`0.${fraction}`) * 1000 : Number(`${fraction}000`.slice(0, 3));
    const bytes = UNITS.get(lower(trimLeft(size.slice(number.length))));
    if (!bytes || (bytes === 1 && thousandths !== 0)) return null;
    return whole * bytes + (has("roundsToNearest") ? Math.round : Math.floor)((thousandths * bytes) / 1000);
  },
  witnesses: {
    unicodeTrim: "2 kB\u00a0",
    noDecimalComma: "1,5 MB",
    allDecimals: "1.2345 MB",
    roundsToNearest: "1.2 KiB",
  },
};
