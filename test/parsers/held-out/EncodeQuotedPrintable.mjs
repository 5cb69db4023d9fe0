import { hex } from "./wx.mjs";

export default {
  example: "Grüße aus Köln,\n2 + 2 = 4",
  port: (has) => (text) => {
    const bytes = Buffer.from(text.replaceAll("\r\n", "\n")).toString("latin1");
    let out = "";
    let column = 0;
    for (let i = 0; i < bytes.length; i++) {
      const c = bytes[i];
      if (c === "\n") {
        out += "\r\n";
        column = 0;
        continue;
      }
      const endsLine = i + 1 === bytes.length || bytes[i + 1] === "\n";
      let literal = c > " " && c <= "~" && c !== "=";
      if (c === " " || c === "\t") literal = has("blankAtEndOfText") ? bytes[i + 1] !== "\n" : !endsLine;
      if (column === 0 && bytes.startsWith("From ", i) && !has("plainFrom")) literal = false;
      const piece = literal ? c : `=${hex(c.charCodeAt(0), has("unpaddedHex") ? 1 : 2)}`;
      if (column + piece.length > (endsLine && !has("breaksFullLine") ? 76 : 75)) {
        out += "=\r\n";
        column = 0;
      }
      out += piece;
      column += piece.length;
    }
    return out;
  },
  witnesses: { blankAtEndOfText: "a ", plainFrom: "From me", unpaddedHex: "a\fb", breaksFullLine: "a".repeat(76) },
};
