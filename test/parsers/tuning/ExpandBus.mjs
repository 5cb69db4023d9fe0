import { cutFirst, cutLast, toLong } from "./wx.mjs";

export default {
  example: "DATA[0..7]",
  port: (has) => (text) => {
    const [prefix, tail] = (has("lastBracket") ? cutLast : cutFirst)(text, "[");
    if (prefix === "" || prefix.includes(" ") || !tail.includes("]")) return [];
    const [range, suffix] = cutFirst(tail, "]");
    if (!(has("oneSuffixCharacter") ? /^[-+PN]?$/ : /^[-+PN]*$/).test(suffix)) return [];
    const dots = range.indexOf("..");
    if (dots < 0) return [];
    let first = toLong(range.slice(0, dots));
    let last = toLong(range.slice(dots + 2));
    if (first === null || last === null) return [];
    if (first > last && !has("noSwap")) [first, last] = [last, first];
    if (first < 0 || last > 9999 || last - first >= (has("widthOffByOne") ? 65 : 64)) return [];
    const members = [];
    for (let i = first; i <= last; i++) members.push(`${prefix}${i}${suffix}`);
    return members;
  },
  witnesses: {
    lastBracket: "A[B[0..1]",
    oneSuffixCharacter: "D[0..1]P+",
    noSwap: "D[3..0]",
    widthOffByOne: "D[0..64]",
  },
};
