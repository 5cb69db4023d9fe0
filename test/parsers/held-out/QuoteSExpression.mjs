export default {
  example: 'Net (R1 "pad" 2)',
  port: (has) => (text) => {
    const numeric = has("numericByNumber") ? !Number.isNaN(Number(text)) : /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text);
    const special = (has("unicodeSpace") ? /[\s()";]/ : /[ \t-\r()";]/).test(text);
    const nil = (has("nilCase") ? /^nil$/ : /^nil$/i).test(text);
    if (!(text === "" || text.startsWith("#") || nil || numeric || special)) return text;
    const body = text.replace(/[\\"]/g, "\\$&").replace(has("twoBreaksForCrLf") ? /[\r\n]/g : /\r\n?|\n/g, "\\n");
    return `"${body}"`;
  },
  witnesses: { numericByNumber: "1e3", unicodeSpace: "a\u00a0b", nilCase: "NIL", twoBreaksForCrLf: "a\r\nb" },
};
