export default {
  example: "src/**/*.{cpp,h}",
  port: (has) => (text) => {
    const special = has("plainBar") ? ".+^$()[]{}\\" : ".+^$()|[]{}\\";
    let out = "^";
    let depth = 0;
    for (let i = 0; i < text.length; i++) {
      const c = text[i];
      const close = c === "[" ? text.indexOf("]", i + (has("emptyClass") ? 1 : 2)) : -1;
      if (text.startsWith("**/", i)) {
        out += "(.*/)?";
        i += 2;
      } else if (c === "*") {
        out += "[^/]*";
      } else if (c === "?") {
        out += "[^/]";
      } else if (close >= 0) {
        const members = text.slice(i + 1, close).replaceAll("\\", "\\\\");
        out += `[${members.replace(has("bangAnywhere") ? "!" : /^!/, "^")}]`;
        i = close;
      } else if (c === "{") {
        out += "(";
        depth = has("noNesting") ? 1 : depth + 1;
      } else if (c === "}" && depth > 0) {
        out += ")";
        depth--;
      } else if (c === "," && depth > 0) {
        out += "|";
      } else {
        out += special.includes(c) ? `\\${c}` : c;
      }
    }
    return depth === 0 ? `${out}$` : "";
  },
  witnesses: { plainBar: "a|b", emptyClass: "[]a]", bangAnywhere: "[a!]", noNesting: "{a,{b,c}}" },
};
