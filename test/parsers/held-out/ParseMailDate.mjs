import { length, lower, tokens, toLong } from "./wx.mjs";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const ZONES = new Map(Object.entries({ GMT: 0, UT: 0, EST: -300, EDT: -240, PST: -480, PDT: -420 }));

function readNumber(text, most) {
  const value = toLong(text);
  return value !== null && value >= 0 && value <= most ? value : -1;
}

export default {
  example: "Tue, 14 Mar 2023 09:26:53 +0100",
  port: (has) => (text) => {
    const words = has("keepsEmptyWords") ? text.split(/[ \t]/) : tokens(text, /[ \t]/);
    if (words[0]?.endsWith(",")) words.shift();
    if (words.length < 5) return null;
    const day = readNumber(words[0], 31);
    const month = MONTHS.indexOf(lower(words[1])) + 1;
    let year = readNumber(words[2], 9999);
    const [hourText, minuteText = ""] = words[3].split(":");
    const hour = readNumber(hourText, 23);
    const minute = readNumber(minuteText, 59);
    if (day < 1 || month === 0 || year < 0 || hour < 0 || minute < 0) return null;
    if (year < 100) year += year < (has("pivotYear") ? 51 : 50) ? 2000 : 1900;
    let offset = has("missingZone") && words[4] === "UT" ? undefined : ZONES.get(words[4]);
    if (offset === undefined) {
      const zone = toLong(words[4]);
      if (length(words[4]) !== 5 || zone === null) return null;
      offset = (has("floorsOffset") ? Math.floor : Math.trunc)(zone / 100) * 60 + (zone % 100);
    }
    return { year, month, day, minutes: hour * 60 + minute - offset };
  },
  witnesses: {
    keepsEmptyWords: "Sat,  4 Mar 2023 09:26 GMT",
    pivotYear: "4 Mar 50 09:26 GMT",
    missingZone: "4 Mar 2023 09:26 UT",
    floorsOffset: "4 Mar 2023 09:26 -0330",
  },
};
