import { cutFirst, looseInt, toLong } from "./wx.mjs";

const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export default {
  example: "2023-06-15",
  port: (has) => (text) => {
    const chars = [...(has("timeNotDropped") ? text : cutFirst(text, "T")[0])];
    if (chars.length !== 10 || chars[4] !== "-" || chars[7] !== "-") return null;
    const field = (from, to) => (has("parseInt") ? looseInt : toLong)(chars.slice(from, to).join(""));
    const [year, month, day] = [field(0, 4), field(5, 7), field(8, 10)];
    if (year === null || month === null || day === null) return null;
    if (year < 1601 || month < 1 || month > 12) return null;
    const leap = year % 4 === 0 && (has("noCenturyRule") || year % 100 !== 0 || year % 400 === 0);
    if (day < (has("dayZero") ? 0 : 1) || day > (month === 2 && leap ? 29 : DAYS[month - 1])) return null;
    return { year, month, day };
  },
  witnesses: {
    timeNotDropped: "2023-06-15T10:30",
    parseInt: "2023-06-1x",
    noCenturyRule: "1900-02-29",
    dayZero: "2023-06-00",
  },
};
