import { looseInt, toULong } from "./wx.mjs";

const NAMED = new Map(Object.entries({ amp: 38, lt: 60, gt: 62, quot: 34, apos: 39, nbsp: 0xa0 }));

export default {
  example: "Salt &amp; Pepper &#169; 2020",
  port: (has) => (text) => {
    const number = has("parseInt") ? looseInt : toULong;
    const entityCode = (name) => {
      if (name.startsWith("#x") || (name.startsWith("#X") && !has("smallXOnly"))) return number(name.slice(2), 16) ?? 0;
      if (name.startsWith("#")) return number(name.slice(1), 10) ?? 0;
      return has("missingApos") && name === "apos" ? 0 : (NAMED.get(name) ?? 0);
    };
    const chars = [...text];
    let out = "";
    for (let i = 0; i < chars.length; i++) {
      const end = chars[i] === "&" ? chars.indexOf(";", i) : -1;
      const code = end >= 0 && end - i <= 9 ? entityCode(chars.slice(i + 1, end).join("")) : 0;
      if (code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) {
        out += has("fromCharCode") ? String.fromCharCode(code) : String.fromCodePoint(code);
        i = end;
      } else {
        out += chars[i];
      }
    }
    return out;
  },
  witnesses: { parseInt: "&#65a;", smallXOnly: "&#X41;", missingApos: "it&apos;s", fromCharCode: "&#x1F600;" },
};
