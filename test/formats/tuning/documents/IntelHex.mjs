import { split, trim } from "./wx.mjs";

const total = (bytes) => bytes.reduce((sum, byte) => sum + byte, 0);

/** One line, with its count and checksum. */
function line(type, offset, data = "") {
  const bytes = [data.length / 2, offset >> 8, offset & 255, type, ...Buffer.from(data, "hex")];
  const digits = Buffer.from([...bytes, -total(bytes) & 255]).toString("hex");
  return `:${digits.toUpperCase()}\n`;
}

const END = line(1, 0);

const firmware = [
  line(4, 0, "0800"),
  line(0, 0x0000, "00500020C1000008D9000008DB000008"),
  line(0, 0x0010, "DD000008DF000008E100000800000000"),
  line(0, 0x0020, "000000000000000000000000E3000008"),
  line(0, 0x00c0, "0448854600F00AF800F014F8FEE700BF"),
  line(0, 0x00d0, "0050002000000000FEE7FEE7FEE7FEE7"),
  line(0, 0x00e0, "FEE7704710B5044C236843F010032360"),
  line(0, 0x00f0, "10BD00BF1810024008B5FFF7F3FF0349"),
  line(0, 0x0100, "0A6882F400520A60FAE700BF0C100140"),
  line(0, 0x0110, "426C696E6B20312E3200"),
  line(4, 0, "0801"),
  line(0, 0xf800, "A55A0100E8030000F401000064000000"),
  line(0, 0xf810, "534E2D30303432313700FFFFFFFFFFFF"),
  line(0, 0xf820, "1E002D003C004B005A00690078008700"),
  line(0, 0xf830, "7C19D4E2"),
  line(5, 0, "080000C1"),
  END,
].join("");

export default {
  example: [firmware],
  port: (has) => (text) => {
    const image = { blocks: [], entry: -1, error: "" };
    let base = 0;
    let segmented = false;
    let lineNo = 0;
    const fail = (what) => ({ ...image, error: `line ${lineNo}: ${what}` });
    for (const digits of split(text, "\n").map(trim)) {
      lineNo++;
      if (digits === "") continue;
      if (!/^:([0-9A-Fa-f]{2})*$/.test(digits)) return fail("not a record");
      const record = [...Buffer.from(digits.slice(1), "hex")];
      if (record.length < 5 || record.length !== record[0] + 5) return fail("wrong length");
      const checksum = 256 - (total(record.slice(0, -1)) % 256);
      if (record.at(-1) !== (has("zeroChecksum") ? checksum : checksum % 256)) return fail("wrong checksum");
      const word = (at) => record[at] * 256 + record[at + 1];
      const [count, , , type] = record;
      if (type === 0) {
        for (let i = 0; i < count; i++) {
          const wraps = segmented && !has("noSegmentWrap");
          const address = wraps ? base + ((word(1) + i) % 0x10000) : (base + word(1) + i) % 2 ** 32;
          const last = image.blocks.at(-1);
          if (last && last.address + last.bytes.length === address) last.bytes.push(record[4 + i]);
          else image.blocks.push({ address, bytes: [record[4 + i]] });
        }
      } else if (type === 1 && count === 0) return image;
      else if ((type === 2 || type === 4) && count === 2) {
        segmented = type === 2;
        base = has("signedBase") ? word(4) << (segmented ? 4 : 16) : word(4) * (segmented ? 16 : 65536);
      } else if ((type === 3 || type === 5) && count === 4) image.entry = word(4) * (type === 3 ? 16 : 65536) + word(6);
      else return fail("unknown record");
    }
    return fail("no end record");
  },
  witnesses: {
    zeroChecksum: [line(0, 0, "7F7F") + END],
    signedBase: [line(4, 0, "9000") + line(0, 0, "01020304") + END],
    noSegmentWrap: [line(2, 0, "1000") + line(0, 0xfffe, "01020304") + END],
  },
};
