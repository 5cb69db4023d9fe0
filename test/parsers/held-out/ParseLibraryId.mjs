import { cutLast, toLong } from "./wx.mjs";

export default {
  example: "Amplifiers:LM358/rev2",
  port: (has) => (text) => {
    const id = { library: "", item: "", revision: 0, errorAt: -1 };
    const chars = has("utf16Position") ? text.split("") : [...text];
    const colon = chars.indexOf(":");
    const banned = (i) => (i < colon ? (has("slashInLibrary") ? ':\\" ' : ':\\" /') : ':\\"');
    id.errorAt = chars.findIndex((c, i) => i !== colon && (c < " " || banned(i).includes(c)));
    if (id.errorAt >= 0) return id;
    if (colon >= 0) id.library = chars.slice(0, colon).join("");
    id.item = chars.slice(colon + 1).join("");
    const [stem, last] = cutLast(id.item, "/");
    const revision = last.startsWith("rev") ? (has("revisionByNumber") ? Number : toLong)(last.slice(3)) : null;
    if (stem && Number.isInteger(revision) && revision > 0 && (revision < 1000 || has("noRevisionLimit"))) {
      id.revision = revision;
      id.item = stem;
    }
    if (id.item === "") id.errorAt = chars.length;
    return id;
  },
  witnesses: {
    utf16Position: "\u{1f600} a:b",
    slashInLibrary: "a/b:c",
    revisionByNumber: "a:b/rev1e2",
    noRevisionLimit: "a:b/rev1000",
  },
};
