import { cutFirst, lower, upper } from "./wx.mjs";

const RENAMED = new Map(Object.entries({ iw: "he", no: "nb" }));

export default {
  example: "pt_BR.UTF-8",
  port: (has) => (text) => {
    const [head, variant] = cutFirst(has("encodingCutFirst") ? cutFirst(text, ".")[0] : text, "@");
    const name = cutFirst(head, ".")[0].replaceAll("-", "_");
    if (name === "C" || name === "POSIX") return { language: "en", region: "US", variant: "" };
    const [first, second] = cutFirst(name, "_");
    if (!/^[A-Za-z]{2,3}$/.test(first)) return null;
    const language = RENAMED.get(has("renamedBeforeLowering") ? first : lower(first)) ?? lower(first);
    const region = upper(second);
    const hasRegion = has("emptyRegionPasses") ? region !== "" : name.includes("_");
    if (hasRegion && !(has("noNumericRegion") ? /^[A-Z]{2}$/ : /^([A-Z]{2}|\d{3})$/).test(region)) return null;
    return { language, region, variant };
  },
  witnesses: {
    encodingCutFirst: "sr_RS.UTF-8@latin",
    renamedBeforeLowering: "NO_NO",
    emptyRegionPasses: "pt_",
    noNumericRegion: "es-419",
  },
};
