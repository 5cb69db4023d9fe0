import { hex } from "./wx.mjs";

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export default {
  example: 'Tom & Jerry <"café">',
  port: (has) => (text) => {
    let out = "";
    for (const c of has("surrogateHalves") ? text.split("") : text) {
      const code = c.codePointAt(0);
      if (ENTITIES[c]) out += ENTITIES[c];
      else if (c === "\t" || c === "\n" || (c === "\r" && !has("dropsReturn"))) out += `&#${code};`;
      else if (code < 0x20 || ((code === 0xfffe || code === 0xffff) && !has("keepsNonCharacters"))) continue;
      else out += code < (has("rawDelete") ? 0x80 : 0x7f) ? c : `&#x${hex(code, 1)};`;
    }
    return out;
  },
  witnesses: { surrogateHalves: "\u{1f600}", dropsReturn: "a\rb", keepsNonCharacters: "\uffff", rawDelete: "\x7f" },
};
