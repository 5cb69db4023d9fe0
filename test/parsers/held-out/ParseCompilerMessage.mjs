import { cutFirst, trimLeft, trimRight } from "./wx.mjs";

const PATTERN = /^((?:[A-Za-z]:)?[^:]+):(\d{1,7})(?::(\d{1,4}))?: (fatal error|error|warning|note):/;

export default {
  example: "src/main.cpp:42:7: warning: unused variable 'n' [-Wunused-variable]",
  port: (has) => (text) => {
    const line = trimRight(cutFirst(text, "\n")[0]);
    const match = PATTERN.exec(line);
    if (!match) return null;
    const slashed = has("firstBackslashOnly") ? match[1].replace("\\", "/") : match[1].replaceAll("\\", "/");
    const file = slashed.replace(has("oneDotFolderOnly") ? /^\.\// : /^(\.\/)+/, "");
    const column = has("columnZeroIsOne") ? Number(match[3]) || 1 : Number(match[3] ?? 1);
    const error = has("fatalIsNoError") ? match[4] === "error" : match[4].endsWith("error");
    let message = trimLeft(line.slice(match[0].length));
    let option = "";
    const bracket = message.lastIndexOf(" [-W");
    if (bracket >= 0 && message.endsWith("]")) {
      option = message.slice(bracket + 2, -1);
      message = message.slice(0, bracket);
    }
    return { file, line: Number(match[2]), column, error, message, option };
  },
  witnesses: {
    firstBackslashOnly: "C:\\src\\a.c:1:2: error: x",
    oneDotFolderOnly: "././a.c:1:2: error: x",
    columnZeroIsOne: "a.c:1:0: error: x",
    fatalIsNoError: "a.c:1:2: fatal error: x",
  },
};
