import { lower } from "./wx.mjs";

const UNITS = { w: 604800, d: 86400, h: 3600, m: 60, s: 1 };

export default {
  example: "1h30m",
  port: (has) => (text) => {
    let total = 0;
    let number = -1;
    let previous = 0;
    for (const c of has("upperCaseUnit") ? text : lower(text)) {
      if (/\d/.test(c)) {
        number = Math.max(number, 0) * 10 + Number(c);
        if (number > 99999) return -1;
        continue;
      }
      if (c === " " && (number < 0 || has("spaceAfterNumber"))) continue;
      const unit = UNITS[c];
      if (!unit || number < 0) return -1;
      if (previous && (has("repeatedUnit") ? unit > previous : unit >= previous)) return -1;
      total += number * unit;
      previous = unit;
      number = -1;
    }
    if (number < 0) return previous === 0 ? -1 : total;
    return previous === 1 && !has("numberAfterSeconds") ? -1 : total + number;
  },
  witnesses: { upperCaseUnit: "1H", spaceAfterNumber: "1 h", repeatedUnit: "1h2h", numberAfterSeconds: "5s3" },
};
