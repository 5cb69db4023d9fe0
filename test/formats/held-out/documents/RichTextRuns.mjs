export default {
  example: [
    String.raw`{\rtf1\ansi\deff0\uc1
{\fonttbl{\f0\froman Georgia;}{\f1\fswiss Verdana;}}
{\colortbl;\red0\green0\blue0;\red160\green32\blue32;}
{\*\generator Notewriter 2.3;}
{\info{\title Minutes}{\author Paul Okafor}}
\pard\plain\f1\fs32\b Minutes of the garden committee\b0\par
\pard\plain\f0\fs22 We met at the caf\u233? on 6 May. {\b Five members} were present.\par
1.\tab The water bill rose to \u8364?\~140, so the tap gets a {\cf2\b new timer}.\par
2.\tab Plots 7 and 12 are free from June; ask Paul for the keys.\par
3.\tab The plans are in Shared\\Garden \{draft\}.\par
{\fs18 Next meeting: {\b 3 June}, same place.\par}
}
`,
  ],
  port: (has) => (text) => {
    const runs = [];
    const done = (error) => ({ runs, error });
    if (!text.startsWith("{\\rtf")) return done("not RTF");
    const chars = [...text];
    const saved = [];
    let state = { bold: false, hidden: false, halfPoints: 24, fallback: 1 };
    let skip = 0;
    let at = 0;
    const put = (c) => {
      if (skip > 0) skip--;
      else if (!state.hidden) {
        const { bold, halfPoints } = state;
        if (runs.at(-1)?.bold !== bold || runs.at(-1).halfPoints !== halfPoints)
          runs.push({ text: "", bold, halfPoints });
        runs.at(-1).text += c;
      }
    };
    const within = (low, high) => at < chars.length && chars[at] >= low && chars[at] <= high;
    while (at < chars.length) {
      const c = chars[at++];
      if (c === "{") {
        saved.push({ ...state });
        skip = 0;
      } else if (c === "}") {
        state = saved.pop();
        if (!has("skipOutlivesGroup")) skip = 0;
        if (!saved.length) return done("");
      } else if (c !== "\\") {
        if (c !== "\r" && c !== "\n") put(c);
      } else if (within("a", "z")) {
        let word = "";
        while (within("a", "z")) word += chars[at++];
        const negative = within("-", "-");
        const digits = negative ? ++at : at;
        let value = 0;
        while (within("0", "9") && value <= 65535) value = value * 10 + Number(chars[at++]);
        if (value > 65535) return done(`number too large after ${word}`);
        if (at === digits) value = 1;
        else if (negative) value = 0 - value;
        if (within(" ", " ")) at++;
        if (word === "b") state.bold = value !== 0;
        if (word === "fs") state.halfPoints = Math.max(value, 2);
        if (word === "uc") state.fallback = value;
        if (word === "plain") {
          state = { ...state, bold: false, halfPoints: 24 };
          if (has("plainResetsFallback")) state.fallback = 1;
        }
        if (word === "fonttbl" || word === "colortbl" || word === "info") state.hidden = true;
        if (word === "par" || word === "tab") put(word === "par" ? "\n" : "\t");
        if (word === "u") {
          const code = value < 0 ? value + (has("negativeCodeOffByOne") ? 0xffff : 0x10000) : value;
          skip = 0;
          put(String.fromCharCode(code === 0 || (code >= 0xd800 && code <= 0xdfff) ? 0xfffd : code));
          skip = state.fallback;
        }
      } else if (at < chars.length) {
        const symbol = chars[at++];
        if (symbol === "*") state.hidden = true;
        else put(symbol === "~" ? "\u00a0" : symbol);
      }
    }
    return done("unclosed group");
  },
  witnesses: {
    negativeCodeOffByOne: ["{\\rtf1 \\u-1279?ne}"],
    skipOutlivesGroup: ["{\\rtf1 {\\b caf\\u233}, then home}"],
    plainResetsFallback: ["{\\rtf1\\uc0\\plain caf\\u233 s}"],
  },
};
