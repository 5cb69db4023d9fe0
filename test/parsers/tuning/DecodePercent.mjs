export default {
  example: "/pub/My%20Music/list.m3u",
  port: (has) => (text) => {
    const hex = has("upperCaseHexOnly") ? /^[0-9A-F]{2}$/ : /^[0-9A-Fa-f]{2}$/;
    let out = "";
    let inQuery = false;
    for (let i = 0; i < text.length; i++) {
      const c = text[i];
      const digits = text.slice(i + 1, i + 3);
      if (c === "%" && hex.test(digits)) {
        const code = Number.parseInt(digits, 16);
        if (code >= 0x20 && (code !== 0x7f || has("deleteDecoded")) && (inQuery || code !== 0x2f)) {
          out += String.fromCharCode(code);
          if (has("escapedMarkStartsQuery") && code === 0x3f) inQuery = true;
          i += 2;
          continue;
        }
      }
      if (c === "?") inQuery = true;
      out += (inQuery || has("plusInPath")) && c === "+" ? " " : c;
    }
    return out;
  },
  witnesses: {
    upperCaseHexOnly: "a%2cb",
    deleteDecoded: "a%7Fb",
    escapedMarkStartsQuery: "a%3Fb%2Fc",
    plusInPath: "/c++",
  },
};
