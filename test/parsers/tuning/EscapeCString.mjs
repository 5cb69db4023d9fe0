const SHORT = new Map(Object.entries({ '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" }));

export default {
  example: 'Cannot open "%s".\n',
  port: (has) => (text) => {
    let out = "";
    let previous = "";
    for (const c of text) {
      const code = c.codePointAt(0);
      const secondMark = c === "?" && previous === "?";
      if (SHORT.has(c) && !(has("missingReturn") && c === "\r")) {
        out += SHORT.get(c);
      } else if (secondMark) {
        out += "\\?";
      } else if (code < 0x20 || code === 0x7f) {
        out += `\\${code.toString(8).padStart(has("octalNotPadded") ? 0 : 3, "0")}`;
      } else if (code > 0xffff) {
        const hex = code.toString(16).padStart(8, "0");
        out += `\\U${has("lowerCaseHex") ? hex : hex.toUpperCase()}`;
      } else {
        out += c;
      }
      previous = secondMark && has("marksInPairs") ? "" : c;
    }
    return out;
  },
  witnesses: {
    missingReturn: "a\r\n",
    octalNotPadded: "\u001b[0m",
    lowerCaseHex: "\u{1f600}",
    marksInPairs: "What???",
  },
};
