import { describe, expect, test } from "vitest";
import * as wx from "wxstring";
import * as entries from "../oracle/entries/converters.js";
import { type Entry, entry, type Step, step } from "../oracle/entry.js";
import { expectAgreement, resultOf, testEntries } from "../oracle/oracle.js";
import { character, damaged, randomStep, setLocale, setStrings, wideOf } from "../oracle/values.js";
import { GERMAN, LOCALES, STORAGES, WINDOWS } from "../support/platform.js";
import { Random } from "../support/random.js";
import { MULTI_BYTE, samples } from "./charsets.js";

const { automatic, byEncoding, byName, construct, decode, decoding, encode, encoding, facts, isOk, mbStr } = entries;
const sweep = entry("(s = new wxString(bytes, conv)).mb_str(conv)", {
  cpp: "s = wxString(bytes.p(), *conv, bytes.n); return Shown{show(wxString(s).mb_str(*conv))};",
});
const narrow = entry("s.mb_str()");
const fromCDouble = entry("wxString.FromCDouble(real)");
const BOMS = {
  "UTF-8": "efbbbf",
  "UTF-16LE": "fffe",
  "UTF-16BE": "feff",
  "UTF-32LE": "fffe0000",
  "UTF-32BE": "0000feff",
};
const hex = (digits: string) => Buffer.from(digits, "hex");

/** Valid, truncated or invalid input for a charset, in both directions. */
function use(random: Random, of: Entry, charset: string, bom = ""): Step[] {
  const sample = random.pick(samples(random, charset));
  const valid = Buffer.concat([hex(bom), sample.bytes]);
  const bytes = Uint8Array.from(random.oneIn(2) ? valid : damaged(random, valid));
  // wx's own UTF-7 decoder crashes on these; converters.test.ts has what the binding does.
  for (const [index, byte] of bytes.entries()) {
    if (charset === "UTF-7" && byte > 0x7f && bytes[index - 1] === 0x2b) bytes[index] = 0x7f;
  }
  const text = sample.text + (random.oneIn(4) ? character(random) + sample.text : "");
  return [setStrings(text), randomStep(random, of, "", { bytes, wide: wideOf(text) })];
}

function scenarios(): Step[][] {
  const random = new Random(3);
  const makers = [
    ...entries.makers.map(([maker, charset]) => ({ make: () => randomStep(random, maker), charset })),
    ...MULTI_BYTE.map((charset) => ({ make: () => step(byName, { str: charset }), charset })),
  ];
  const start = (make: () => Step) => [setLocale(random.pick(LOCALES)), setStrings(""), make()];
  const all = [...decoding, ...encoding, ...facts];
  const plain = makers.flatMap(({ make, charset }) => [
    // Several calls on one converter, so that state carries over.
    ...random.times(80, () => [
      ...start(make),
      ...random.times(4, () => use(random, random.pick(all), charset)).flat(),
    ]),
    ...random.times(80, () => [...start(make), ...use(random, random.pick([decode, encode]), charset)]),
    ...random.times(80, () => [...start(make), ...use(random, random.pick(entries.streams), charset)]),
  ]);

  const inputs = [...Object.entries(BOMS), ["UTF-8", ""], ["ISO-8859-1", ""], ["SHIFT_JIS", ""]];
  const fallbacks = [
    wx.wxFONTENCODING_CP1251,
    wx.wxFONTENCODING_CP932,
    wx.wxFONTENCODING_MAX,
    wx.wxFONTENCODING_DEFAULT,
  ];
  const automatics = random.times(1200, () => {
    const [charset, bom] = random.pick(inputs);
    const option = random.pick(fallbacks);
    const fallback = random.pick([step(entries.disableFallback), step(entries.setFallback, { option })]);
    const make = () => (random.oneIn(2) ? step(automatic) : step(entries.automaticWith, { option }));
    return [
      step(entries.setFallback, { option: wx.wxFONTENCODING_ISO8859_1 }),
      ...(random.oneIn(3) ? [fallback] : []),
      ...start(make),
      ...use(random, random.pick(random.oneIn(5) ? all : decoding), charset, bom),
      ...use(random, random.pick([...encoding, ...facts, ...entries.automaticFacts]), charset, bom),
      ...use(random, random.pick(entries.automaticFacts), charset, bom),
    ];
  });
  return [...plain, ...automatics].map((scenario) =>
    scenario.map((each, index) => (index === 0 ? { ...each, quiet: true } : each)),
  );
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(
    storage,
    [...decoding, ...encoding, ...facts, decode, encode, ...entries.streams, ...entries.automaticFacts],
    scenarios,
  );

  test("text that grows more than usual converts as in C++", async () => {
    // glibc spells the first out in 12 bytes, and macOS decomposes the second into 9 in a file name.
    const makers = [
      step(byName, { str: "EUC-JP//TRANSLIT" }),
      step(entries.makers.find(([maker]) => maker.js.includes("wxConvFileName"))[0]),
    ];
    await expectAgreement(
      storage,
      makers.flatMap((maker) =>
        ["㌖", "한"].flatMap((ch) =>
          [encode, mbStr].map((use) => [setLocale(LOCALES[1]), setStrings(ch.repeat(3000)), maker, step(use)]),
        ),
      ),
    );
  });

  test("every byte of every charset that wx names converts as in C++, both ways", async () => {
    const encodings = Array.from({ length: wx.wxFONTENCODING_MAX + 2 }, (_, index) => index - 1);
    const makers = [
      ...encodings.map((option) => step(byEncoding, { option })),
      ...[
        "",
        "no-such-charset",
        "ascii",
        "latin1",
        "cp1251",
        "Windows-1252",
        "koi8-r",
        "MacRoman",
        "CP850",
        "TSCII",
      ].map((str) => step(byName, { str })),
    ];
    const bytes = Array.from({ length: 256 }, (_, byte) => Uint8Array.of(byte));
    const outcomes = await expectAgreement(
      storage,
      makers.map((maker) => [
        setStrings(""),
        step(byName, { str: "latin1" }),
        maker,
        step(isOk),
        ...bytes.map((each) => step(sweep, { bytes: each })),
      ]),
    );
    const known = outcomes.filter((outcome) => outcome.step.entry === isOk && outcome.expected.startsWith("true"));
    expect(known.length).toBeGreaterThan(40);
  });

  test("decode carries a shift state from one call to the next", async () => {
    const pieces = [
      ["ISO-2022-JP", "1b2442467c", "4b5c", "1b284261"],
      ["UTF-16", "feff0061", "0062", "d83dde00"],
    ];
    const scenario = (maker: Step, rest: string[]) => [
      maker,
      ...rest.map((digits) => step(decode, { bytes: hex(digits) })),
    ];
    await expectAgreement(storage, [
      ...pieces.map(([str, ...rest]) => scenario(step(byName, { str }), rest)),
      scenario(step(entries.utf7), ["612b414f", "6b413651", "2d62"]),
      scenario(step(automatic), ["fffe6100", "6200"]),
    ]);
  });

  test("a converter that is used again answers as in C++", async () => {
    const inputs = [
      ["ISO-2022-JP", `${"1b61".repeat(6)}6263`],
      ["ISO-2022-KR", "1b2429430e30210f61"],
      ["MACINTOSH", "618e62"],
      ["UTF-16", "fffe61006200"],
      ["CP1258", "61626363"],
    ];
    const outcomes = await expectAgreement(
      storage,
      inputs.map(([str, digits]) => [
        step(byName, { str }),
        ...[1, 2, 3].map(() => step(decode, { bytes: hex(digits) })),
      ]),
    );
    expect(outcomes.filter(({ expected }) => expected.startsWith("js:")).length).toBeGreaterThan(5);
  });

  test("the offset goes back over a long run of escapes that lead nowhere", async () => {
    await expectAgreement(storage, [
      [step(byName, { str: "ISO-2022-JP" }), step(decode, { bytes: hex("1b".repeat(40)) })],
    ]);
  });

  test("valid UTF-8 never reaches a wxConvAuto's fallback of UTF-7", async () => {
    const maker = step(entries.automaticWith, { option: wx.wxFONTENCODING_UTF7 });
    const outcomes = await expectAgreement(storage, [[maker, step(construct, { bytes: Buffer.from("1+é") })]]);
    expect(resultOf(outcomes[1].expected)).toBe(storage === "utf8" ? "wx:31,2b,c3,a9" : "wx:31,2b,e9");
  });

  describe("traps", () => {
    const inLocale = async (locale: string, ...steps: Step[]) => {
      const outcomes = await expectAgreement(storage, [[setLocale(locale), ...steps]]);
      return resultOf(outcomes.at(-1).expected);
    };
    const utf8 = entries.makers.find(([maker]) => maker.js.includes("wxConvUTF8"))[0];
    const fromUtf8 = entry("wxString.FromUTF8(bytes)", { cpp: "wxString::FromUTF8(bytes.p(), bytes.n)" });
    const marked = { bytes: hex("efbbbf61") };

    test('mb_str() of "é" in the "C" locale is empty, unless the storage is UTF-8 or the system Windows', async () => {
      const bytes = await inLocale("C", setStrings("é"), step(narrow));
      expect(bytes).toBe(WINDOWS ? "bytes:e9" : storage === "utf8" ? "bytes:c3,a9" : "bytes:");
    });
    test("wxConvUTF8 keeps a BOM and wxConvAuto drops it", async () => {
      expect(await inLocale("C", step(utf8), step(construct, marked))).toBe(
        storage === "utf8" ? "wx:ef,bb,bf,61" : "wx:feff,61",
      );
      expect(await inLocale("C", step(automatic), step(construct, marked))).toBe("wx:61");
    });
    test("Shift-JIS bytes read as UTF-8 give an empty string", async () => {
      expect(await inLocale("C", step(utf8), step(construct, { bytes: hex("93fa967b") }))).toBe("wx:");
    });
    test("invalid bytes after an embedded NUL still fail FromUTF8", async () => {
      expect(await inLocale("C", step(fromUtf8, { bytes: hex("6100ff") }))).toBe("wx:");
    });
    test("a conversion to UTF-16 reports its true length", async () => {
      const maker = step(byName, { str: "UTF-16LE" });
      expect(await inLocale("C", maker, setStrings("ab"), step(mbStr))).toBe("bytes:61,0,62,0");
    });
    test("FromCDouble writes a comma under a German C locale", async () => {
      expect(await inLocale(GERMAN, step(fromCDouble, { real: 1.5 }))).toBe("wx:31,2c,35");
    });
  });
});
