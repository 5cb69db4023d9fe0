import { cutFirst, cutLast, trimRight } from "./wx.mjs";

export default {
  example: "Save &As...\tCtrl+Shift+S",
  port: (has) => (text) => {
    const [label] = has("lastTab") && text.includes("\t") ? cutLast(text, "\t") : cutFirst(text, "\t");
    const bare = trimRight(label)
      .replace(has("noEllipsisCharacter") ? /\.{3}$/ : /(\.{3}|\u2026)$/, "")
      .replace(has("letterMnemonicOnly") ? /\(&[a-z]\)$/i : /\(&[a-z\d]\)$/i, "");
    return trimRight(bare.replace(has("keepsLastAmpersand") ? /&(.)/gs : /&(&?)/g, "$1"));
  },
  witnesses: {
    lastTab: "a\tb\tc",
    noEllipsisCharacter: "Open\u2026",
    letterMnemonicOnly: "Recent (&1)",
    keepsLastAmpersand: "Save&",
  },
};
