import { ascii, big, readBig } from "./wx.mjs";

function adler(bytes) {
  let a = 1;
  let b = 0;
  for (const byte of bytes) {
    a = (a + byte) % 65521;
    b = (b + a) % 65521;
  }
  return b * 65536 + a;
}

const varint = (value) => (value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))]);
const head = (command, length) =>
  length > 0 && length < 64 ? [command * 64 + length] : [command * 64, ...varint(length)];
const literal = (text) => [...head(0, text.length), ...ascii(text)];
const fill = (length, byte) => [...head(1, length), byte];
const copy = (length, move) => [...head(2, length), ...varint(Math.abs(move) * 2 + (move < 0 ? 1 : 0))];
const repeat = (length, distance) => [...head(3, length), ...varint(distance)];
function file(target, base, ...commands) {
  const body = [...ascii("DLT1"), ...varint(target), ...varint(base.length), ...ascii(base), ...commands.flat()];
  return [...body, ...big(adler(body), 4)];
}

export default {
  example: [
    file(
      160,
      "version=1.4\nwindow.width=800\ntheme=light\nautosave=on\n",
      copy(10, 0),
      literal("5"),
      copy(18, 1),
      repeat(7, 17),
      literal("height=600\n"),
      copy(6, 0),
      literal("dark"),
      copy(13, 5),
      fill(90, 0),
    ),
  ],
  port: (has) => (data) => {
    const out = { error: "", commands: 0, bytes: [] };
    const fail = (error) => ({ ...out, error });
    if (data.length < 10 || String.fromCharCode(...data.slice(0, 4)) !== "DLT1") return fail("not a patch");
    const end = data.length - 4;
    if (readBig(data, end, 4) !== adler(data.slice(0, end))) return fail("bad checksum");
    let at = 4;
    const next = () => {
      let value = 0;
      for (let shift = 0; shift < 35 && at < end; shift += 7) {
        const bits = data[at] & 0x7f;
        value = has("varintIn32Bits") ? (value | (bits << shift)) >>> 0 : value + bits * 2 ** shift;
        if (data[at++] < 0x80) return value;
      }
      return null;
    };
    const target = next();
    const baseSize = next();
    if (target === null || baseSize === null) return fail("bad header");
    if (target > 4096) return fail("too large");
    if (baseSize > end - at) return fail("truncated base");
    const base = data.slice(at, at + baseSize);
    at += baseSize;
    let cursor = 0;
    while (at < end) {
      const command = data[at] >> 6;
      const length = data[at++] & 63 || next();
      if (length === null) return fail("bad length");
      const made = out.bytes.length;
      if (length > target - made) return fail("output overrun");
      const operand = command >= 2 ? next() : 0;
      if (operand === null) return fail("bad operand");
      if (command === 0) {
        if (length > end - at) return fail("truncated literal");
        out.bytes.push(...data.slice(at, at + length));
        at += length;
      } else if (command === 1) {
        if (at === end) return fail("truncated fill");
        out.bytes.push(...Array(length).fill(data[at++]));
      } else if (command === 2) {
        const size = Math.floor(operand / 2);
        cursor += operand % 2 ? -size - (has("moveReadAsZigzag") ? 1 : 0) : size;
        if (cursor < 0 || cursor + length > baseSize) return fail("copy outside the base");
        out.bytes.push(...base.slice(cursor, cursor + length));
        cursor += length;
      } else {
        if (operand === 0 || operand > made) return fail("bad distance");
        const from = made - operand;
        if (has("repeatCannotOverlap")) out.bytes.push(...out.bytes.slice(from, from + length));
        else for (let i = 0; i < length; i++) out.bytes.push(out.bytes[from + i]);
      }
      out.commands++;
    }
    return out.bytes.length === target ? out : fail("output too short");
  },
  witnesses: {
    moveReadAsZigzag: [file(6, "abcdef", copy(3, 3), copy(3, -5))],
    repeatCannotOverlap: [file(8, "", literal("ab"), repeat(6, 2))],
    varintIn32Bits: [file(2 ** 32 + 2, "", literal("ab"))],
  },
};
