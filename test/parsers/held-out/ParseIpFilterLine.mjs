import { cutFirst, toLong, toULong, trim } from "./wx.mjs";

export default {
  example: "010.000.000.000 - 010.255.255.255 , 100 , Private network",
  port: (has) => (text) => {
    const readAddress = (part) => {
      const octets = trim(part).split(".");
      if (octets.length !== 4) return -1;
      let address = 0;
      for (const octet of octets) {
        const value = has("emptyOctetIsZero") && octet === "" ? 0 : toULong(octet);
        if (value === null || value > 255) return -1;
        address = has("signedShift") ? (address << 8) | value : address * 256 + value;
      }
      return address;
    };
    const [addresses, rest] = cutFirst(text, ",");
    const [first, last] = cutFirst(addresses, "-").map(readAddress);
    if (first < 0 || last < first) return null;
    const [levelText, description = ""] = has("commaEndsDescription") ? rest.split(",") : cutFirst(rest, ",");
    const level = toLong(trim(levelText));
    if (level === null || level < 0 || level > 255) return null;
    return { first, last, blocked: has("level127Blocks") ? level <= 127 : level < 127, description: trim(description) };
  },
  witnesses: {
    emptyOctetIsZero: "10..0.0-10.0.0.9,0,x",
    signedShift: "192.168.0.0-192.168.0.9,0,x",
    commaEndsDescription: "10.0.0.0-10.0.0.9,0,Acme, Inc.",
    level127Blocks: "10.0.0.0-10.0.0.9,127,x",
  },
};
