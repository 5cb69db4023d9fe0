import { cutFirst, cutLast, trimLeft, upper } from "./wx.mjs";

export default {
  example: "AC/DC - Live.mp3",
  port: (has) => (text) => {
    const forbidden = has("missingPipe") ? '\\/:*?"<>' : '\\/:*?"<>|';
    let name = "";
    for (const c of trimLeft(text)) {
      if (c >= " " && !forbidden.includes(c)) name += c;
      else if (!name.endsWith("_")) name += "_";
    }
    const truncate = (value) => [...value].slice(0, 32).join("");
    const strip = (value) => value.replace(/[. ]+$/, "");
    name = has("strippedBeforeTruncating") ? truncate(strip(name)) : strip(truncate(name));
    if (name === "") return "untitled";
    const stem = upper((has("stemToLastDot") ? cutLast : cutFirst)(name, ".")[0]);
    const device = has("portZero") ? /^(CON|PRN|AUX|NUL|(COM|LPT)\d)$/ : /^(CON|PRN|AUX|NUL|(COM|LPT)[1-9])$/;
    return device.test(stem) ? `_${name}` : name;
  },
  witnesses: {
    missingPipe: "a|b",
    strippedBeforeTruncating: "The quick brown fox jumped over the dog",
    stemToLastDot: "aux.tar.gz",
    portZero: "COM0",
  },
};
