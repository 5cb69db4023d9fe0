import { cutFirst, cutLast, length, toLong, upper } from "./wx.mjs";

export default {
  example: "Budget!$B$12",
  port: (has) => (text) => {
    let [sheet, place] = has("firstBang") && text.includes("!") ? cutFirst(text, "!") : cutLast(text, "!");
    if (sheet.length >= 2 && sheet.startsWith("'") && sheet.endsWith("'")) {
      sheet = sheet.slice(1, -1);
      if (!has("keepsDoubledQuote")) sheet = sheet.replaceAll("''", "'");
    } else if (sheet.includes(" ")) {
      return null;
    }
    if (length(sheet) > 31) return null;
    const match = /^(\$?)([A-Z]+)(\$?)(.*)$/s.exec(has("unicodeUpper") ? place.toUpperCase() : upper(place));
    if (!match) return null;
    const column = [...match[2]].reduce((sum, c) => sum * 26 + c.charCodeAt(0) - 64, 0);
    if (has("anyThreeLetters") ? match[2].length > 3 : column > 16384) return null;
    const row = toLong(match[4]);
    if (row === null || row < 1 || row > 1048576) return null;
    return { sheet, column, row, fixedColumn: match[1] === "$", fixedRow: match[3] === "$" };
  },
  witnesses: { firstBang: "'Go!'!A1", keepsDoubledQuote: "'Ann''s'!A1", unicodeUpper: "ß1", anyThreeLetters: "XFE1" },
};
