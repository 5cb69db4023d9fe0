import { length, toLong, upper } from "./wx.mjs";

const MODIFIERS = new Map(Object.entries({ CTRL: 1, CMD: 1, ALT: 2, SHIFT: 4 }));
const KEYS = new Map(Object.entries({ TAB: 9, ENTER: 13, ESC: 27, SPACE: 32, DEL: 127 }));

export default {
  example: "Ctrl+Shift+S",
  port: (has) => (text) => {
    let rest = upper(text.slice(text.lastIndexOf("\t") + 1));
    let modifiers = 0;
    const from = has("plusIsNoKey") ? 0 : 1;
    for (;;) {
      const at = rest.slice(from).search(/[+-]/);
      if (at < 0) break;
      const bit = MODIFIERS.get(rest.slice(0, from + at));
      if (bit === undefined) return null;
      modifiers = has("modifiersAdded") ? modifiers + bit : modifiers | bit;
      rest = rest.slice(from + at + 1);
    }
    if ((has("utf16Length") ? rest.length : length(rest)) === 1) return { modifiers, key: rest.codePointAt(0) };
    if (KEYS.has(rest)) return { modifiers, key: KEYS.get(rest) };
    const number = rest.startsWith("F") ? toLong(rest.slice(1)) : null;
    if (number === null || number < 1 || number > (has("twelveFunctionKeys") ? 12 : 24)) return null;
    return { modifiers, key: 339 + number };
  },
  witnesses: {
    plusIsNoKey: "Ctrl++",
    modifiersAdded: "Ctrl+Cmd+S",
    utf16Length: "Alt+\u{1f600}",
    twelveFunctionKeys: "Shift+F13",
  },
};
