import { ascii, be, printable, readBe, signed } from "./wx.mjs";

const signature = [0x89, ...ascii("PIC"), 13, 10, 26, 10];
const crc32 = (bytes) => {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
  }
  return ~crc >>> 0;
};
const chunk = (type, body) => [
  ...be(body.length, 4),
  ...ascii(type),
  ...body,
  ...be(crc32([...ascii(type), ...body]), 4),
];
const picture = (...chunks) => [
  ...signature,
  ...chunk("IHDR", [...be(4, 4), ...be(4, 4), 8]),
  ...chunks.flat(),
  ...chunk("IEND", []),
];
const pixels = chunk("IDAT", [12, 40, 40, 12, 40, 230, 230, 40, 40, 230, 230, 40, 12, 40, 40, 12]);

export default {
  example: [
    picture(
      chunk("oFFs", [...be(120, 4), ...be(48, 4)]),
      chunk("tEXt", ascii("Title\0Toolbar dot")),
      chunk("tEXt", ascii("Software\0Sketch 2.1")),
      pixels,
    ),
  ],
  port: (has) => (data) => {
    const info = { error: "", width: 0, height: 0, depth: 0, left: 0, top: 0, pixelBytes: 0, damaged: 0, notes: [] };
    const fail = (error) => ({ ...info, error });
    if (signature.some((byte, i) => data[i] !== byte)) return fail("not a picture");
    let pixelChunks = 0;
    let previous = "";
    const seenPixels = () => (has("emptyPixelsNotSeen") ? info.pixelBytes : pixelChunks) > 0;
    for (let at = 8; data.length - at >= 12; ) {
      const size = readBe(data, at, 4);
      if (size > data.length - at - 12) return fail("truncated chunk");
      const body = data.slice(at + 8, at + 8 + size);
      const type = printable(data.slice(at + 4, at + 8));
      const optional = (data[at + 4] & 0x20) !== 0;
      const intact = crc32(data.slice(at + 4, at + 8 + size)) === readBe(data, at + 8 + size, 4);
      at += size + 12;
      if (!intact) {
        if (!optional) return fail(`bad CRC in ${type}`);
        info.damaged++;
        continue;
      }
      if ((previous === "") !== (type === "IHDR")) return fail("misplaced header");
      if (type === "IHDR") {
        if (size !== 9) return fail("bad header");
        info.width = readBe(body, 0, 4);
        info.height = readBe(body, 4, 4);
        info.depth = body[8];
        if ([info.width, info.height].some((side) => side === 0 || side > 65535)) return fail("bad size");
      } else if (type === "IDAT") {
        if (seenPixels() && previous !== "IDAT") return fail("scattered pixels");
        pixelChunks++;
        info.pixelBytes += size;
      } else if (type === "oFFs" && size === 8) {
        const offset = (from) => (has("unsignedOffset") ? readBe(body, from, 4) : signed(readBe(body, from, 4), 32));
        info.left = offset(0);
        info.top = offset(4);
      } else if (type === "tEXt") {
        const zero = body.indexOf(0);
        if (zero <= 0) return fail("bad note");
        const note = [printable(body.slice(0, zero)), printable(body.slice(zero + 1))];
        const earlier = has("notesKeptByKey") ? info.notes.findIndex(([key]) => key === note[0]) : -1;
        if (earlier >= 0) info.notes[earlier] = note;
        else info.notes.push(note);
      } else if (type === "IEND") {
        return seenPixels() ? info : fail("no pixels");
      } else if (!optional) {
        return fail(`unknown chunk ${type}`);
      }
      previous = type;
    }
    return fail("no end");
  },
  witnesses: {
    unsignedOffset: [picture(chunk("oFFs", [...be(-16, 4), ...be(3, 4)]), pixels)],
    notesKeptByKey: [picture(chunk("tEXt", ascii("Author\0Ann")), chunk("tEXt", ascii("Author\0Bo")), pixels)],
    emptyPixelsNotSeen: [picture(chunk("IDAT", []))],
  },
};
