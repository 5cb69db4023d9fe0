import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { wxSource } from "../../lib/toolchain/wx-source.js";
import { automatic, byName, makers } from "../oracle/entries/converters.js";
import * as streams from "../oracle/entries/text-streams.js";
import { type Step, step } from "../oracle/entry.js";
import { expectAgreement, resultOf, testEntries } from "../oracle/oracle.js";
import { character, damaged, randomStep, setLocale, setStrings } from "../oracle/values.js";
import { LOCALES, STORAGES } from "../support/platform.js";
import { Random } from "../support/random.js";

const { allLines, fileLines, inputState, lines, open, openPlainly, reading, startPlainly, startReading } = streams;
const { startWriting, writing, written } = streams;

const WORDS = ["a", "é", "日", "😀", "12", "-7", "ff", "1.5", "2,5", "4294967297", " ", " ", "\t", "\0"];
const LINE_ENDS = ["\n", "\n", "\r", "\r\n", "\r\n"];

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (ch) => ch.codePointAt(0)).buffer);
const FORMS: Record<string, (text: string) => Buffer> = {
  "UTF-8": Buffer.from,
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
  "UTF-32LE": utf32,
  "UTF-32BE": (text) => utf32(text).swap32(),
  "ISO-8859-1": (text) => Buffer.from(text, "latin1"),
};

function scenarios(): Step[][] {
  const random = new Random(8);
  const text = () =>
    random
      .times(random.below(random.oneIn(6) ? 90 : 14), () => random.pick(random.oneIn(3) ? LINE_ENDS : WORDS))
      .join("");
  const known = makers.filter(([, charset]) => charset in FORMS);

  /** Steps that choose a converter, and bytes that it mostly accepts. */
  function converterAndBytes(): [Step[], Uint8Array] {
    const [maker, charset] = random.oneIn(2) ? [automatic, random.pick(Object.keys(FORMS))] : random.pick(known);
    const hasBom = random.oneIn(maker === automatic ? 1 + Number(charset.includes("-8")) : 8);
    // After a BOM that no character follows, a second read is refused.
    const head = FORMS[charset](hasBom ? `\ufeff${random.pick(["a", "😀", "\n"])}` : "");
    const rest = FORMS[charset](text());
    const make = random.oneIn(10) ? step(byName, { str: "SHIFT_JIS" }) : randomStep(random, maker, "", { option: 0 });
    const start = [
      setLocale(random.pick(LOCALES)),
      setStrings(text() + (random.oneIn(5) ? character(random) : "")),
      make,
    ];
    return [start, Buffer.concat([head, random.oneIn(4) ? damaged(random, rest) : rest])];
  }
  const sequences = (count: number, starts, calls, state: Step) =>
    random.times(count, () => {
      const [start, bytes] = converterAndBytes();
      const next = (of) => randomStep(random, of, "a1 ,\n", { bytes, ...(random.oneIn(3) ? {} : { str: " \t" }) });
      const steps = [next(random.pick(starts)), ...random.times(6, () => [next(random.pick(calls)), state]).flat()];
      return [...start, ...steps.map((each) => ({ ...each, quiet: true }))];
    });
  return [
    ...sequences(600, [startReading, startReading, startPlainly], reading, step(inputState)),
    ...sequences(400, [startReading, startPlainly], [allLines], step(inputState)),
    ...sequences(500, [startWriting], writing, step(written)),
    ...sequences(500, [open, open, openPlainly], lines, step(fileLines)),
  ];
}

describe.each(STORAGES)("%s build", (storage) => {
  testEntries(storage, [...reading, allLines, inputState, ...writing, written, ...lines], scenarios);

  const linesIn = async (...inputs: Buffer[]) => {
    const steps = (bytes: Buffer) =>
      [startPlainly, allLines, inputState, openPlainly, fileLines].map((of) => step(of, { bytes }));
    const outcomes = await expectAgreement(storage, inputs.map(steps));
    const resultsOf = (of) =>
      outcomes.filter(({ step }) => step.entry === of).map(({ expected }) => resultOf(expected));
    return { byStream: resultsOf(allLines), byFile: resultsOf(fileLines) };
  };

  test("files from wx's source are read line by line as in C++", async () => {
    const { folder } = await wxSource();
    const paths = ["samples/internat/ja", "samples/internat/ru", "samples/internat/ja_JP.EUC-JP", "samples/internat/ar"]
      .flatMap((sub) => readdirSync(join(folder, sub)).map((name) => join(sub, name)))
      .filter((path) => path.endsWith(".po"))
      .concat("docs/licence.txt", "build/msw/wx_vc17.sln", "samples/sample.rc", "locale/el.po");
    const { byStream, byFile } = await linesIn(...paths.map((path) => readFileSync(join(folder, path))));
    expect(byStream).toHaveLength(8);
    for (const all of [...byStream, ...byFile]) expect(all.split(" ").length).toBeGreaterThan(20);
  });

  test("a BOM alone is an empty text", async () => {
    const boms = ["UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"].map((form) => FORMS[form]("\ufeff"));
    expect(await linesIn(...boms)).toEqual({ byStream: Array(5).fill("[wx:]"), byFile: Array(5).fill("[]") });
  });

  test("both fall back to Latin-1 after a first line of ASCII, and only a stream stops at a NUL", async () => {
    const { byStream, byFile } = await linesIn(Buffer.from("a\n\xe9 and more\n", "latin1"), Buffer.from("\0\0a\nb"));
    expect(byStream[0]).toMatch(/^\[wx:61 wx:(e9|c3,a9),20,61/);
    expect(byFile[0]).toMatch(/^\[wx:61 wx:(e9|c3,a9),20,61/);
    expect([byStream[1], byFile[1]]).toEqual(["[wx:]", "[wx:0,0,61 wx:62]"]);
  });
});
