import { cutFirst, hex, length, toULong, trimRight } from "./wx.mjs";

export default {
  example: "$GPHDT,274.07,T*03",
  port: (has) => (text) => {
    const line = trimRight(text);
    if (length(line) > (has("limitOf82") ? 82 : 80)) return null;
    if (!(has("dollarOnly") ? /^\$/ : /^[$!]/).test(line)) return null;
    const [body, digits] = cutFirst(line.slice(1), "*");
    if (/[^ -~]/.test(body)) return null;
    const sum = [...body].reduce((all, c) => all ^ c.charCodeAt(0), 0);
    const checked = line.includes("*");
    const agrees = has("checksumAsText") ? digits === hex(sum, 2) : digits.length === 2 && toULong(digits, 16) === sum;
    if (checked && !agrees) return null;
    const [address, ...fields] = body.split(",");
    if (address.length < 4) return null;
    const talker = address.startsWith("P") && !has("noProprietary") ? 1 : 2;
    return { talker: address.slice(0, talker), type: address.slice(talker), fields, checked };
  },
  witnesses: {
    limitOf82: `$GPTXT,${"A".repeat(74)}`,
    dollarOnly: "!AIVDM,1",
    checksumAsText: "$GPHDT,274.08,T*0c",
    noProprietary: "$PGRME,15.0,M",
  },
};
