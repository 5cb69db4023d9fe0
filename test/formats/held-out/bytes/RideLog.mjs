import { ascii, big, little, readBig, readLittle } from "./wx.mjs";

function crc(bytes) {
  let sum = 0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? (sum >> 1) ^ 0xa001 : sum >> 1;
  }
  return sum;
}

function file(...records) {
  const body = records.flat();
  const bytes = [...ascii("RIDE"), ...little(body.length, 2), ...little(1700000020, 4), ...body];
  return [...bytes, ...little(crc(bytes), 2)];
}
const position = (clock, north, east, height) => [clock, ...little(north, 4), ...little(east, 4), ...little(height, 2)];
const effort = (clock, pulse, power) => [0x20 | clock, pulse, ...big(power, 2)];

export default {
  example: [
    file(
      [0x80, 3, 0, 0x84, 1, 0x84, 2, 0x82],
      [0xa1, 2, 3, 1, 7, 2],
      position(21, 51454500, -2587900, 38),
      effort(22, 255, 140),
      position(26, 51454710, -2587640, 41),
      effort(27, 118, 212),
      position(31, 51454930, -2587410, 45),
      effort(1, 131, 268),
      position(4, 51455120, -2587150, 47),
    ),
  ],
  port: (has) => (data) => {
    const samples = [];
    const fail = (error) => ({ error, samples });
    if (data.length < 12 || String.fromCharCode(...data.slice(0, 4)) !== "RIDE") return fail("not a ride log");
    const end = 10 + readLittle(data, 4, 2);
    if (end + 2 > data.length) return fail("truncated file");
    const stored = readLittle(data, has("checksumReadFromFileEnd") ? data.length - 2 : end, 2);
    if (stored !== crc(data.slice(0, end))) return fail("bad checksum");
    let time = readLittle(data, 6, 4);
    const layouts = [];
    for (let at = 10; at < end; ) {
      const head = data[at++];
      const number = (head >> 5) & 3;
      if (head & 0x80) {
        if (at === end || data[at] * 2 > end - at - 1) return fail("truncated layout");
        const fields = has("redefinedLayoutKeepsFields") ? (layouts[number]?.fields ?? []) : [];
        for (let count = data[at++]; count > 0; count--, at += 2) {
          const size = data[at + 1] & 0x7f;
          if (size < 1 || size > 4) return fail("bad field size");
          fields.push({ id: data[at], size, signed: data[at + 1] >= 0x80 });
        }
        layouts[number] = { read: head & 1 ? readBig : readLittle, fields };
        continue;
      }
      const layout = layouts[number];
      if (!layout) return fail("sample without a layout");
      time += ((head & 31) - (time % 32) + 32) % 32;
      const values = new Map();
      for (const { id, size, signed } of layout.fields) {
        if (size > end - at) return fail("truncated sample");
        const range = 256 ** size;
        const value = layout.read(data, at, size);
        at += size;
        if (value === (signed && !has("noReadingIsAlwaysAllOnes") ? range / 2 : range) - 1) continue;
        values.set(id, signed && value >= range / 2 ? value - range : value);
      }
      samples.push({ time, values: [...values].sort((a, b) => a[0] - b[0]) });
    }
    return { error: "", samples };
  },
  witnesses: {
    checksumReadFromFileEnd: [[...file([0x80, 1, 3, 1], [21, 120]), 0, 0, 0, 0]],
    noReadingIsAlwaysAllOnes: [file([0x80, 1, 2, 0x82], [21, ...little(-1, 2)])],
    redefinedLayoutKeepsFields: [file([0x80, 1, 3, 1], [21, 120], [0x80, 1, 7, 2], [22, ...little(210, 2)])],
  },
};
