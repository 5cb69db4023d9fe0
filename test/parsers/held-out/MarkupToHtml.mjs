const TAGS = { "*": "b", _: "i", "`": "code" };
const ENTITIES = { "<": "&lt;", "&": "&amp;" };

export default {
  example: "Run `make` *before* you _commit_ & push",
  port: (has) => (text) => {
    let out = "";
    const open = [];
    for (let i = 0; i < text.length; i++) {
      const c = text[i];
      const inCode = open.at(-1) === "`";
      const inWord = (has("underscoreIsWord") ? /\w/ : /[a-z\d]/i).test(text.charAt(i - 1));
      if (open.at(-1) === c) {
        out += `</${TAGS[open.pop()]}>`;
      } else if (TAGS[c] && !inCode && !inWord && !open.includes(c)) {
        out += `<${TAGS[c]}>`;
        open.push(c);
      } else if (c === "\\" && (!inCode || has("escapesInCode")) && i + 1 < text.length) {
        const next = text[++i];
        out += has("rawAfterBackslash") ? next : (ENTITIES[next] ?? next);
      } else {
        out += ENTITIES[c] ?? c;
      }
    }
    if (!has("closesInOpeningOrder")) open.reverse();
    return out + open.map((mark) => `</${TAGS[mark]}>`).join("");
  },
  witnesses: {
    underscoreIsWord: "_*a*_",
    escapesInCode: "`a\\b`",
    rawAfterBackslash: "\\<",
    closesInOpeningOrder: "*a _b",
  },
};
