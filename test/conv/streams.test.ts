// converters.oracle.test.ts compares short streams with C++. Here the whole call, which it also checks, is the judge.

import { once } from "node:events";
import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { damaged } from "../oracle/values.js";
import { ENTRIES } from "../support/entries.js";
import { oneIn } from "../support/extent.js";
import { Random } from "../support/random.js";
import { MULTI_BYTE, samples } from "./charsets.js";

const BOMS = {
  "UTF-8": "efbbbf",
  "UTF-16LE": "fffe",
  "UTF-16BE": "feff",
  "UTF-32LE": "fffe0000",
  "UTF-32BE": "0000feff",
};

async function outcome(action: () => unknown) {
  try {
    return await action();
  } catch (error) {
    return { code: error.code, offset: error.offset };
  }
}

function cut<T extends string | Uint8Array>(random: Random, whole: T): T[] {
  const most = random.pick([1, 3, 9, 50, 20_000]) + (whole.length >> 6);
  const pieces = [];
  for (let start = 0; start < whole.length; start += pieces.at(-1).length)
    pieces.push(whole.slice(start, start + random.below(most + 1)));
  return pieces;
}

const piped = (stream, pieces) => Readable.from(pieces).pipe(stream).toArray();

describe.each(ENTRIES)("%s", (_entry, wx) => {
  const { wxConvAuto, wxConvUTF8, wxCSConv, wxMBConvUTF8 } = wx;
  /** A name, a converter, the charset of its input, and a BOM before that. */
  const converters = [
    ...MULTI_BYTE.map((charset) => [charset, new wxCSConv(charset), charset]),
    ...["16LE", "16BE", "32LE", "32BE", "7"].map((form) => [
      `wxMBConvUTF${form}`,
      new wx[`wxMBConvUTF${form}`](),
      `UTF-${form}`,
    ]),
    ...[0, 1, 2].map((options) => [`wxMBConvUTF8(${options})`, new wxMBConvUTF8(options), "UTF-8"]),
    ["wxConvUTF8", wxConvUTF8, "UTF-8"],
    ["wxConvWhateverWorks", wx.wxConvWhateverWorks, "UTF-8"],
    ...Object.entries(BOMS).map(([charset, bom]) => [`wxConvAuto, ${charset} BOM`, new wxConvAuto(), charset, bom]),
    ["wxConvAuto, no BOM", new wxConvAuto(), "UTF-8"],
    ["wxConvAuto, no fallback", new wxConvAuto(wx.wxFONTENCODING_MAX), "UTF-8"],
    ["wxConvAuto, Shift JIS", new wxConvAuto(wx.wxFONTENCODING_SHIFT_JIS), "SHIFT_JIS"],
  ];

  test.each(oneIn(3, converters).map(([name, conv, charset, bom = ""]) => ({ name, conv, charset, bom })))(
    "$name gives what one call does, wherever the input is cut",
    async ({ conv, charset, bom }) => {
      const random = new Random(13);
      const all = samples(random, charset);
      for (let round = 0; round < 80; round++) {
        const parts = random.times(round % 20 === 0 ? 5000 : random.below(5), () => random.pick(all));
        const last = random.pick(all);
        const ending = random.oneIn(2) ? damaged(random, last.bytes) : last.bytes;
        const bytes = Buffer.concat([Buffer.from(bom, "hex"), ...parts.map((part) => part.bytes), ending]);
        expect(
          await outcome(async () => (await piped(conv.decodeStream(), cut(random, bytes))).join("")),
          bytes.toString("hex", 0, 200),
        ).toEqual(await outcome(() => conv.Clone().decode(bytes)));

        const text = parts.map((part) => part.text).join("") + random.pick(["", "", "\ud83d", "😀", "Ж"]) + last.text;
        expect(
          await outcome(async () => Buffer.concat(await piped(conv.encodeStream(), cut(random, text))).toString("hex")),
          JSON.stringify(text.slice(0, 200)),
        ).toEqual(await outcome(() => conv.Clone().encode(text).toString("hex")));
      }
    },
  );

  test("a stream that nobody reads stops converting, also inside one chunk and in what was held back", async () => {
    const size = 2e7;
    for (const [stream, input] of [
      [wxConvUTF8.decodeStream(), Buffer.alloc(size, "a")],
      [new wxConvAuto().decodeStream(), Buffer.alloc(size, "a")],
      [wxConvUTF8.encodeStream(), "a".repeat(size)],
    ]) {
      stream.end(input);
      await once(stream, "readable");
      await setImmediate();
      expect(stream.readableLength * (stream.readableObjectMode ? 2 ** 16 : 1)).toBeLessThan(size / 10);
      expect((await stream.toArray()).reduce((sum, piece) => sum + piece.length, 0)).toBe(size);
    }
  });

  test("output comes before the end, but from wxConvAuto only once it has chosen", () => {
    const early = (conv, bytes: string) => {
      const stream = conv.decodeStream();
      stream.write(Buffer.from(bytes, "latin1"));
      return stream.read();
    };
    expect(early(wxConvUTF8, "abc\xc3")).toBe("abc");
    expect(early(new wxCSConv("ISO-2022-JP"), "\x1b$BF|K")).toBe("日");
    expect(early(new wxConvAuto(), "only ASCII so far")).toBe(null);
    expect(early(new wxConvAuto(), "\xef\xbb\xbfwith a BOM")).toBe("with a BOM");
    expect(early(new wxConvAuto(), "\xe9 is not UTF-8")).toBe("é is not UTF-8");
  });

  test("a chunk may be reused once it is written, and no string ends in half a pair", async () => {
    const stream = new wx.wxMBConvUTF16LE().decodeStream();
    const chunk = Buffer.alloc(1);
    for (const byte of Buffer.from("a😀b", "utf16le")) stream.write(chunk.fill(byte));
    expect(await stream.end().toArray()).toEqual(["a", "😀", "b"]);
  });

  test("a wxString is a chunk of text", async () => {
    expect(`${Buffer.concat(await piped(wxConvUTF8.encodeStream(), [new wx.wxString("é"), "a"]))}`).toBe("éa");
  });

  test("a chunk of the wrong type is an error of the stream", async () => {
    await expect(piped(wxConvUTF8.decodeStream(), ["text"])).rejects.toThrow("each chunk must be a Uint8Array");
    await expect(piped(wxConvUTF8.encodeStream(), [Buffer.of(1)])).rejects.toThrow("each chunk must be a string");
    await expect(piped(wxConvUTF8.encodeStream(), [7])).rejects.toThrow("each chunk must be a string");
  });
});
