export default {
  example: "C:\\Program Files\\Editor\\edit.exe",
  port: (has) => (text) => {
    const special = has("anyWhiteSpace") ? /[\s"&|<>^]/ : /[ \t\n"&|<>^]/;
    if ((text !== "" || has("emptyNotQuoted")) && !special.test(text)) return text;
    let body = text.replace(has("oneBackslashDoubled") ? /(\\?)"/g : /(\\*)"/g, '$1$1\\"');
    if (!has("endNotDoubled")) body = body.replace(/\\+$/, "$&$&");
    return `"${body}"`;
  },
  witnesses: {
    anyWhiteSpace: "a\rb",
    emptyNotQuoted: "",
    oneBackslashDoubled: 'a\\\\"b',
    endNotDoubled: "C:\\My Files\\",
  },
};
