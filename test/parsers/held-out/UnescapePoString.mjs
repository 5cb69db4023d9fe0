import { trim } from "./wx.mjs";

const ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", "\\": "\\", '"': '"' };

export default {
  example: '"Cannot open \\"%s\\".\\n"\n"Try again?"',
  port: (has) => (text) => {
    let out = "";
    for (const line of text.split(has("loneReturn") ? /\r?\n/ : /[\r\n]/).map(trim)) {
      if (line === "" || line.startsWith("#")) continue;
      if ((line.length < 2 && !has("loneQuote")) || !line.startsWith('"') || !line.endsWith('"')) return null;
      const body = line.slice(1, -1);
      for (let i = 0; i < body.length; i++) {
        if (body[i] === '"') return null;
        if (body[i] !== "\\") {
          out += body[i];
          continue;
        }
        const letter = body.charAt(++i);
        if (ESCAPES[letter] && !(letter === "a" && has("missingBell"))) {
          out += ESCAPES[letter];
          continue;
        }
        const digits = /^[0-7]{1,3}/.exec(body.slice(i))?.[0] ?? "0";
        const code = Number.parseInt(digits, 8);
        if (code === 0 || (code > 255 && !has("noOctalLimit"))) return null;
        out += String.fromCharCode(code);
        i += digits.length - 1;
      }
    }
    return out;
  },
  witnesses: { loneReturn: '"a"\r"b"', loneQuote: '"', missingBell: '"\\a"', noOctalLimit: '"\\400"' },
};
