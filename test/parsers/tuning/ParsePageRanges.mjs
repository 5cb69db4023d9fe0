import { cutFirst, toLong } from "./wx.mjs";

const PAGE_COUNT = 40;

export default {
  example: "1,3-5,8",
  port: (has) => (text) => {
    const pages = new Set();
    for (const token of text.split(/[,; ]/)) {
      if (token === "" && !has("emptyTokensKept")) continue;
      let from = toLong(token);
      let to = from;
      if (token.includes("-")) {
        const [left, right] = cutFirst(token, "-");
        from = left === "" && !has("noOpenStart") ? 1 : toLong(left);
        to = right === "" ? PAGE_COUNT : toLong(right);
      }
      if (from === null || to === null || from < 1 || from > PAGE_COUNT || to < from) return [];
      if (has("endNotClamped") && to > PAGE_COUNT) return [];
      for (let page = from; page <= Math.min(to, PAGE_COUNT); page++) pages.add(page);
    }
    return has("sortedAsText") ? [...pages].sort() : [...pages].sort((a, b) => a - b);
  },
  witnesses: { emptyTokensKept: "1, 3", noOpenStart: "-3", endNotClamped: "38-45", sortedAsText: "2,10" },
};
