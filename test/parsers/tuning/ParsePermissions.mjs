import { length, upper } from "./wx.mjs";

export default {
  example: "drwxr-xr-x",
  port: (has) => (text) => {
    if (length(text) === 3 || length(text) === 4) {
      return (has("decimalDigitsPass") ? /^[0-7]\d+$/ : /^[0-7]+$/).test(text) ? Number.parseInt(text, 8) : -1;
    }
    const flags = [...text.replace(has("missingDotMark") ? /[+@]$/ : /[+@.]$/, "")];
    if (flags.length !== 10 || !"-dlbcps".includes(flags[0])) return -1;
    let mode = 0;
    for (let i = 0; i < 9; i++) {
      const c = flags[i + 1];
      const special = i === 8 ? "t" : "s";
      const specialBit = 0o4000 >> Math.floor(i / 3);
      const isSpecial = has("stickyInAnyGroup") ? c === "s" || c === "t" : c === special;
      if (c === "rwx"[i % 3]) mode |= 0o400 >> i;
      else if (i % 3 === 2 && isSpecial) mode |= (0o400 >> i) | specialBit;
      else if (i % 3 === 2 && c === upper(special)) mode |= specialBit | (has("capitalExecutes") ? 0o400 >> i : 0);
      else if (c !== "-") return -1;
    }
    return mode;
  },
  witnesses: {
    decimalDigitsPass: "758",
    missingDotMark: "-rw-r--r--.",
    stickyInAnyGroup: "-rwtr-xr-x",
    capitalExecutes: "-rwSr--r--",
  },
};
