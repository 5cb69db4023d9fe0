import { length, lower, toULong, trim } from "./wx.mjs";

const NAMED = new Map([
  ["black", 0x000000],
  ["white", 0xffffff],
  ["red", 0xff0000],
  ["grey", 0x808080],
  ["gray", 0x808080],
]);

export default {
  example: "#1a2b3c",
  port: (has) => (text) => {
    const spec = lower(has("unicodeTrim") ? text.trim() : trim(text));
    if (NAMED.has(spec) && !(has("missingGray") && spec === "gray")) return NAMED.get(spec);
    if (spec.startsWith("#")) {
      const rest = spec.slice(1);
      if (has("hexDigitsOnly") && !/^[0-9a-f]+$/.test(rest)) return -1;
      const value = toULong(rest, 16);
      return length(rest) !== 6 || value === null || value > 0xffffff ? -1 : value;
    }
    if (!spec.startsWith("rgb(") || !spec.endsWith(")")) return -1;
    const parts = spec.slice(4, -1).split(",");
    if (parts.length !== 3) return -1;
    let rgb = 0;
    for (const part of parts) {
      const value = toULong(part);
      if (value === null || value > (has("channel256") ? 256 : 255)) return -1;
      rgb = rgb * 256 + value;
    }
    return rgb;
  },
  witnesses: { unicodeTrim: "\u00a0red", missingGray: "gray", hexDigitsOnly: "#0x2b3c", channel256: "rgb(0,256,0)" },
};
