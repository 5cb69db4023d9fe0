import { cutFirst, lower, trim, trimLeft, trimRight } from "./wx.mjs";

const result = (kind, name = "", value = "") => ({ kind, name, value });

export default {
  example: "Language = en_GB",
  port: (has) => (text) => {
    const line = trim(text);
    if (line === "" || line[0] === ";" || line[0] === "#") return result("blank");
    if (line[0] === "[") {
      const close = has("firstBracket") ? line.indexOf("]") : line.lastIndexOf("]");
      return close < 2 ? result("error") : result("group", line.slice(1, close));
    }
    const [before, after = ""] = has("splitDropsRest") ? line.split("=") : cutFirst(line, "=");
    const key = trimRight(before);
    if (key === "" || !line.includes("=")) return result("error");
    let value = trimLeft(after);
    if ((value.length >= 2 || has("loneQuote")) && value.startsWith('"') && value.endsWith('"')) {
      value = value.slice(1, -1);
    } else if (value.includes(" ;")) {
      value = value.slice(0, value.indexOf(" ;"));
      if (!has("noTrimBeforeComment")) value = trimRight(value);
    }
    return result("entry", lower(key), value);
  },
  witnesses: {
    firstBracket: "[a[1]]",
    splitDropsRest: "query=a=b",
    loneQuote: 'mark="',
    noTrimBeforeComment: "a=b  ; c",
  },
};
