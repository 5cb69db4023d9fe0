import { lower, split, toLong, upper } from "./wx.mjs";

export default {
  example: "ed2k://|file|debian.iso|734003200|31D6CFE0D16AE931B73C59D7E0C089C0|/",
  port: (has) => (text) => {
    if (!text.startsWith("ed2k://|")) return null;
    const fields = split(text.slice(8), "|");
    if (has("noExtraFields") ? fields.length !== 5 : fields.length < 5) return null;
    if ((has("caseSensitiveType") ? fields[0] : lower(fields[0])) !== "file" || fields.at(-1) !== "/") return null;
    const name = has("replaceOnce") ? fields[1].replace("%20", " ") : fields[1].replaceAll("%20", " ");
    if (name === "") return null;
    const size = toLong(fields[2]);
    if (size === null || size <= 0) return null;
    if (size > 256 * 1024 ** 3 && !has("noSizeLimit")) return null;
    const hash = upper(fields[3]);
    return /^[0-9A-F]{32}$/.test(hash) ? { name, size, hash } : null;
  },
  witnesses: {
    noExtraFields: "ed2k://|file|a.iso|7|31D6CFE0D16AE931B73C59D7E0C089C0|h=ABC|/",
    caseSensitiveType: "ed2k://|FILE|a.iso|7|31D6CFE0D16AE931B73C59D7E0C089C0|/",
    replaceOnce: "ed2k://|file|a%20b%20c.iso|7|31D6CFE0D16AE931B73C59D7E0C089C0|/",
    noSizeLimit: "ed2k://|file|a.iso|274877906945|31D6CFE0D16AE931B73C59D7E0C089C0|/",
  },
};
