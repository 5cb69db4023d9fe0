import { tokens, toULong, trim, upper } from "./wx.mjs";

export default {
  example: "48°51'24\"N",
  port: (has) => (text) => {
    const body = trim(upper(text));
    const after = /[NSEW]$/.test(body);
    if (!after && (has("noLeadingHemisphere") || !/^[NSEW]/.test(body))) return null;
    const side = after ? body.at(-1) : body[0];
    const parts = tokens(after ? body.slice(0, -1) : body.slice(1), /[ :'"\u00b0\u2032\u2033]/);
    if (parts.length === 0 || (parts.length > 3 && !has("ignoresFourthPart"))) return null;
    const values = parts.slice(0, 3).map((part) => toULong(part));
    const most = has("allowsSixty") ? 60 : 59;
    if (values.some((value, i) => value === null || value > (i === 0 ? 180 : most))) return null;
    const [degrees, minutes = 0, rest = 0] = values;
    const seconds = degrees * 3600 + minutes * 60 + rest;
    const latitude = side === "N" || side === "S";
    if ((has("limitsDegreesOnly") ? degrees * 3600 : seconds) > (latitude ? 90 : 180) * 3600) return null;
    return { latitude, seconds: side === "S" || side === "W" ? 0 - seconds : seconds };
  },
  witnesses: {
    noLeadingHemisphere: "N48 51",
    ignoresFourthPart: "48 51 24 5N",
    allowsSixty: "48 60N",
    limitsDegreesOnly: "90 30N",
  },
};
