// The oracle shares the binding's build of wx, and so would share a stand-in too. Here the judge is the DLL itself.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { describe, expect, test } from "vitest";
import type { Kind } from "../oracle/entry.js";
import { compile, LOCALES, launch, STORAGES, type Storage } from "../support/platform.js";
import { scratchFolder } from "../support/processes.js";
import { Random } from "../support/random.js";
import { askBinding } from "./binding.js";
import { character, comparison, format, formatWith, narrow, numeral, type Question, setLocale } from "./questions.js";

const folder = scratchFolder();
const path = (name: string) => join(folder, name);
const program = await compile("wchar", readFileSync(join(__dirname, "direct.cpp"), "utf8"));

async function askDll(questions: Question[]): Promise<unknown[]> {
  writeFileSync(path("lines"), questions.map(({ direct }) => `${direct}\n`).join(""));
  await launch(program, [path("lines"), path("direct")]);
  const lines = readFileSync(path("direct"), "utf8").split("\n");
  expect(lines).toHaveLength(questions.length + 1);
  return questions.map(({ throughWx }, index) => throughWx(lines[index]));
}

/** Gives the answers. */
async function expectAgreement(storage: Storage, questions: Question[]): Promise<unknown[]> {
  const [dll, binding] = await Promise.all([askDll(questions), askBinding(storage, questions)]);
  const different = questions
    .map(({ binding: [source, ...args] }, index) => ({ source, args, dll: dll[index], binding: binding[index] }))
    .filter((each) => !isDeepStrictEqual(each.dll, each.binding));
  expect(different.length, inspect(different.slice(0, 8), { depth: 4, maxStringLength: 200 })).toBe(0);
  return dll;
}

describe.each(STORAGES)("%s build", (storage) => {
  /** As many in each locale. */
  function seeded(count: number, make: (random: Random) => Question): Question[] {
    const random = new Random(20);
    const locales = [...LOCALES, "en-US.UTF-8"];
    return locales.flatMap((name) => [setLocale(name), ...random.times(count / locales.length, () => make(random))]);
  }
  const share = (answers: unknown[], counts: (answer) => boolean) => answers.filter(counts).length / answers.length;

  test("the locales exist", async () => {
    expect(await expectAgreement(storage, seeded(0, character))).toEqual([true, true, true, true, true]);
  });

  test("40,000 formats, which are refused exactly where the runtime would end the process", async () => {
    const questions = seeded(40_000, (random) => format(random, storage));
    const answers = await expectAgreement(storage, questions);
    expect(share(answers, (answer) => answer === "fatal")).toBeGreaterThan(0.02);
    expect(share(answers, (answer) => answer !== "fatal" && answer !== "")).toBeGreaterThan(0.8);
  });

  test("35,000 numerals", async () => {
    const questions = seeded(35_000, (random) => numeral(random, storage));
    const answers = await expectAgreement(storage, questions);
    for (const ok of [true, false]) expect(share(answers, (answer) => answer.ok === ok)).toBeGreaterThan(0.1);
  });

  test("25,000 characters", async () => {
    const answers = await expectAgreement(storage, seeded(25_000, character));
    for (const is of [true, false]) expect(share(answers, (answer) => answer === is)).toBeGreaterThan(0.1);
  });

  test("5,000 comparisons", async () => {
    expect(new Set(await expectAgreement(storage, seeded(5000, comparison)))).toEqual(new Set([true, -1, 0, 1]));
  });
});

test("a position that is used in two sizes, and too large a count of bytes, are refused where they are fatal", async () => {
  const sizes = {
    asInt: ["d", "hd", "hhd", "x"],
    asSize: ["zd", "Iu", "td"],
    asLongLong: ["lld", "I64x", "jd"],
    real: ["f", "lg", "a"],
    asLongDouble: ["Lf", "lle"],
  };
  const twice = Object.entries(sizes).flatMap(([kind, all]) =>
    all.flatMap((a) => all.map((b) => formatWith(`%1$${a} %1$${b}`, [kind as Kind], [70_000]))),
  );
  const star = formatWith("%1$*1$hd", ["asInt"], [3]);
  const counts = [2 ** 31 - 1, 2 ** 31].map(
    (count): Question => ({
      binding: ["(wx, count) => wx.wxStrnicmp(Buffer.from('a'), Buffer.from('A'), count)", count],
      direct: `_strnicmp ${narrow("a")} ${narrow("A")} ${count}`,
      throughWx: (answer) => (answer === "fatal" ? answer : Number(answer)),
    }),
  );
  const answers = await expectAgreement("wchar", [...twice, star, ...counts]);
  expect(answers.filter((answer) => answer === "fatal")).toHaveLength(16);
});

test.each([
  ["de_DE.", 16],
  ["LC_CTYPE=C;LC_TIME=sr-Latn-RS.", 16],
  ["LC_CTYPE=", 131],
])("the locale %s with %i letters more ends a C++ program, and is no locale here", async (start, count) => {
  const [fatal, harmless] = [count, count - 1].map((length) => [setLocale(start + "a".repeat(length))]);
  await expect(askDll(fatal)).rejects.toThrow("Command failed");
  expect(await askBinding("wchar", fatal)).toEqual([false]);
  await expectAgreement("wchar", harmless);
});

test("a name that is no text in the current charset ends a C++ program, and is no locale here", async () => {
  const questions = [setLocale("Japanese_Japan.932"), setLocale("\uffff\r日?")];
  await expect(askDll(questions)).rejects.toThrow("Command failed");
  expect(await askBinding("wchar", questions)).toEqual([true, false]);
});

test("nor does a name outside ASCII end the process in any other locale", async () => {
  const locales = ["C", ".UTF-8", "ja-JP", ".936", ".949", ".950", ".874", ".1252", ".1253", ".1255"];
  const names = ["é", "\x81", "\uffff", "日?", "😀", "\ud800", "LC_TIME=日"];
  const questions = locales.flatMap((locale) => names.flatMap((name) => [setLocale(locale), setLocale(name)]));
  expect(await askBinding("wchar", questions)).toEqual(questions.map((_, at) => at % 2 === 0));
});

test("no seeded name of a locale ends the process", async () => {
  const random = new Random(21);
  const parts = [..."._-;=,é", ..."de DE Latn 419 UTF-8 1252 German LC_ LC_CTYPE= ;LC_TIME= C".split(" ")];
  const part = () => (random.oneIn(6) ? "a".repeat(random.pick([14, 15, 63, 84, 129])) : random.pick(parts));
  const name = () => random.pick(["", "", "de", "de-DE.", "LC_CTYPE="]) + random.times(random.below(7), part).join("");
  const questions = random.times(20_000, () => setLocale(name()));
  expect(new Set(await askBinding("wchar", questions))).toEqual(new Set([true, false]));
});
