import { lower } from "./wx.mjs";

const TOKENS = new Map(
  Object.entries({ slash: "/", backslash: "\\", colon: ":", space: " ", dblquote: '"', brace: "{" }),
);

export default {
  example: "RX{slash}TX",
  port: (has) => (text) => {
    const marks = has("missingSubscript") ? "$~^" : "$~^_";
    let out = "";
    let position = 0;
    for (;;) {
      const open = text.indexOf("{", position);
      const close = open < 0 ? -1 : text.indexOf("}", open);
      if (close < 0) break;
      out += text.slice(position, open);
      const name = text.slice(open + 1, close);
      // Every string includes the empty one, which is what charAt gives before the start.
      const markup = (open > 0 || has("markupAtStart")) && marks.includes(text.charAt(open - 1));
      const character = markup ? undefined : TOKENS.get(has("ignoreCase") ? lower(name) : name);
      if (character !== undefined) {
        out += character;
        position = close + 1;
      } else {
        position = has("skipsToClose") ? close + 1 : open + 1;
        out += text.slice(open, position);
      }
    }
    return out + text.slice(position);
  },
  witnesses: {
    missingSubscript: "V_{space}",
    markupAtStart: "{slash}RESET",
    ignoreCase: "A{Slash}B",
    skipsToClose: "~{RD{slash}WR}",
  },
};
