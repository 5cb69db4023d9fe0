import { cutFirst, lower, tokens, toLong, upper } from "./wx.mjs";

export default {
  example:
    "magnet:?xt=urn:btih:5dee65101db281ac9c46344cd6b175cdcad53426&dn=field+notes&xl=48213&tr=udp://example.org:80",
  port: (has) => (text) => {
    if (!(has("schemeCase") ? text : lower(text)).startsWith("magnet:?")) return null;
    const magnet = { hash: "", name: "", size: 0, trackers: [] };
    for (const field of tokens(text.slice(8), "&")) {
      const [key, value = ""] = has("splitsAtEveryEquals") ? field.split("=") : cutFirst(field, "=");
      if (key === "xt" && value.startsWith("urn:btih:")) {
        const hash = value.slice(9);
        if (!/^[\da-f]{40}$/i.test(hash)) return null;
        magnet.hash = upper(hash);
      } else if (key === "dn") {
        magnet.name = has("firstPlusOnly") ? value.replace("+", " ") : value.replaceAll("+", " ");
      } else if (key === "xl") {
        magnet.size = toLong(value);
        if (magnet.size === null || magnet.size < 0 || magnet.size > 2 ** 40) return null;
      } else if (key === "tr" && (has("repeatedTracker") || !magnet.trackers.includes(value))) {
        magnet.trackers.push(value);
      }
    }
    return magnet.hash ? magnet : null;
  },
  witnesses: {
    schemeCase: "Magnet:?xt=urn:btih:5dee65101db281ac9c46344cd6b175cdcad53426",
    splitsAtEveryEquals: "magnet:?xt=urn:btih:5dee65101db281ac9c46344cd6b175cdcad53426&dn=e=mc2",
    firstPlusOnly: "magnet:?xt=urn:btih:5dee65101db281ac9c46344cd6b175cdcad53426&dn=a+b+c",
    repeatedTracker: "magnet:?xt=urn:btih:5dee65101db281ac9c46344cd6b175cdcad53426&tr=a&tr=a",
  },
};
