import { ascii, le, printable, readLe, signed } from "./wx.mjs";

const chunk = (id, body) => [...ascii(id), ...le(body.length, 4), ...body, ...(body.length % 2 ? [0] : [])];
const riff = (...chunks) => chunk("RIFF", [...ascii("WAVE"), ...chunks.flat()]);
const format = (channels, rate, bits) => {
  const frame = (channels * bits) / 8;
  return chunk("fmt ", [
    ...le(1, 2),
    ...le(channels, 2),
    ...le(rate, 4),
    ...le(rate * frame, 4),
    ...le(frame, 2),
    ...le(bits, 2),
  ]);
};
const samples = (values) =>
  chunk(
    "data",
    values.flatMap((value) => le(value, 2)),
  );

export default {
  example: [
    riff(
      format(2, 44100, 16),
      chunk("LIST", [...ascii("INFO"), ...chunk("INAM", ascii("Door bell\0"))]),
      samples([0, 0, 1200, 1100, 5400, 5150, 9100, 8800, 4300, 4500, -2100, -1900, -8700, -8200, -3000, -3300]),
    ),
  ],
  port: (has) => (data) => {
    const info = { error: "", channels: 0, rate: 0, bits: 0, frames: 0, peak: 0, cutShort: false, skipped: [] };
    const fail = (error) => ({ ...info, error });
    const fourCC = (at) => printable(data.slice(at, at + 4));
    if (data.length < 12 || fourCC(0) !== "RIFF" || fourCC(8) !== "WAVE") return fail("not a sound file");
    const end = Math.min(data.length, readLe(data, 4, 4) + 8);
    let haveSamples = false;
    for (let at = 12; at + 8 <= end; ) {
      const id = fourCC(at);
      let size = readLe(data, at + 4, 4);
      at += 8;
      if (size > end - at) {
        if (id !== "data") return fail("truncated chunk");
        size = end - at;
        info.cutShort = true;
      }
      if (id === "fmt ") {
        if (info.bits !== 0) return fail("two formats");
        if (size < 16 || readLe(data, at, 2) !== 1) return fail("not PCM");
        info.channels = readLe(data, at + 2, 2);
        info.rate = readLe(data, at + 4, 4);
        info.bits = readLe(data, at + 14, 2);
        if (info.channels < 1 || info.channels > 8 || info.rate === 0) return fail("bad format");
        if (![8, 16, 24].includes(info.bits)) return fail("bad sample size");
      } else if (id === "data") {
        if (info.bits === 0) return fail("samples before format");
        const width = info.bits / 8;
        const frames = Math.floor(size / (width * info.channels));
        for (let i = 0; i < frames * info.channels; i++) {
          const raw = readLe(data, at + i * width, width);
          const sample = width === 1 && !has("signedEightBit") ? raw - 128 : signed(raw, info.bits);
          info.peak = Math.max(info.peak, Math.abs(sample));
        }
        info.frames = has("lastDataChunkOnly") ? frames : info.frames + frames;
        haveSamples = true;
      } else {
        info.skipped.push(id);
      }
      at += has("noPadByte") ? size : size + (size % 2);
    }
    return haveSamples ? info : fail("no samples");
  },
  witnesses: {
    noPadByte: [riff(format(1, 8000, 16), chunk("note", ascii("odd")), samples([5, -9]))],
    signedEightBit: [riff(format(1, 8000, 8), chunk("data", [128, 140, 120, 128]))],
    lastDataChunkOnly: [riff(format(1, 8000, 16), samples([1, 2, 3]), samples([4]))],
  },
};
