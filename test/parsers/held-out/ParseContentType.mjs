import { cutFirst, cutLast, lower, trim } from "./wx.mjs";

export default {
  example: "text/html; charset=UTF-8",
  port: (has) => (text) => {
    const clean = (part) => (has("unicodeLower") ? trim(part).toLowerCase() : lower(trim(part)));
    const [media, ...parameters] = text.split(";");
    const match = /^([^/ \t]+)\/([^/ \t]+)$/.exec(clean(media));
    if (!match) return null;
    const [, type, subtype] = match;
    const suffix = subtype.includes("+") ? (has("firstPlus") ? cutFirst : cutLast)(subtype, "+")[1] : "";
    let charset = "";
    for (const parameter of parameters) {
      if (charset && !has("lastCharsetWins")) break;
      const [key, value] = cutFirst(parameter, "=").map(clean);
      if (key === "charset") charset = value.replace(/^"(.*)"$/s, "$1");
    }
    if (charset === "utf8") charset = "utf-8";
    if (charset === "latin1" && !has("missingAlias")) charset = "iso-8859-1";
    if (charset === "" && type === "text") charset = "us-ascii";
    return { type, subtype, suffix, charset };
  },
  witnesses: {
    unicodeLower: "text/É",
    firstPlus: "application/a+ld+json",
    lastCharsetWins: "text/html;charset=a;charset=b",
    missingAlias: "text/html;charset=latin1",
  },
};
