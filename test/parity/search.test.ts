// What the search tries, and what it makes of the differences. Where a test needs a whole search it gives `runs`, so
// that a busy machine does not cut it short.

import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { assertParity, findDifferences, generateCases, runCase } from "wxstring/parity";
import { PORTS } from "../mutation/ports.mjs";
import { SEEDS, sized, slowTest } from "../support/extent.js";

const runs = 20_000;
const inputsOf = ({ differences }) => differences.map(({ inputs }) => inputs);

/** Whether a whole search would find a difference. It ends at the first. */
function findsDifference(reference, port, options) {
  const found = new Error("found");
  const ignore = () => {
    throw found;
  };
  try {
    findDifferences(reference, port, { seed: 1, runs: 200_000, ...options, ignore });
    return false;
  } catch (error) {
    if (error === found) return true;
    throw error;
  }
}

/** The inputs that a search gives to a correct port. */
function inputsSeen(call, options) {
  const seen = [];
  findDifferences(call, (...inputs) => void seen.push(inputs), { seed: 1, runs, ignore: () => true, ...options });
  return seen;
}

afterEach(() => vi.restoreAllMocks());

describe("a port with a fixed separator is caught on every seed", () => {
  const keepsBothBackslashes = (text, separator, escapeChar) =>
    PORTS.wxSplit.port(text.replaceAll("\\\\", "\\\\\\\\"), separator, escapeChar);

  test.each([
    [
      "one that never cuts",
      "wxString.BeforeFirst",
      (text) => text,
      { arbitraries: [undefined, fc.constant("|")] },
      ["|", "|"],
    ],
    [
      "one that never splits",
      "wxSplit",
      (text) => (text ? [text] : []),
      { fixed: { separator: "~", escapeChar: "\0" } },
      ["~", "~", "\0"],
    ],
    [
      "a tokenizer that drops an empty token between two others",
      "wxStringTokenize",
      (text) => (text ? text.replace(/[TZ]+$/, "").split(/(?<=[^TZ])[TZ]+|[TZ]/) : []),
      { fixed: { delims: "TZ", mode: 0 } },
      [expect.stringMatching(/^a[TZ]{2}a$/), "TZ", 0],
    ],
    [
      "one that keeps both of two backslashes",
      "wxSplit",
      keepsBothBackslashes,
      { fixed: [undefined, ","] },
      ["\\\\", ",", "\\"],
    ],
  ])("%s", (_name, call, port, options, inputs) => {
    for (const seed of SEEDS)
      expect(inputsOf(findDifferences(call, port, { ...options, seed, runs: 2000 }))).toContainEqual(inputs);
  });
});

describe.each(SEEDS)("with seed %d, one fault does not hide another", (seed) => {
  test("in a Matches made from a regular expression", () => {
    const port = (self, mask) =>
      new RegExp(
        `^${mask
          .replace(/[.+^${}()|[\]\\]/g, "\\$&")
          .replaceAll("*", ".*")
          .replaceAll("?", ".")}$`,
        "su",
      ).test(self);
    const found = inputsOf(findDifferences("wxString.Matches", port, { seed, runs: 40_000 }));
    expect(found.slice(0, 2)).toEqual([
      ["", "*?"],
      [expect.stringMatching(/^[ab]{4}$/), expect.stringMatching(/^\*a\?[ab]$/)],
    ]);
    expect(found.at(-1).join()).toContain("\0");
  });

  test("in a %f made from toFixed", () => {
    const report = findDifferences("wxString.Format", (_, value) => value.toFixed(6), { seed, runs, fixed: ["%f"] });
    const values = inputsOf(report).map(([, value]) => value);
    expect(values).toContain(1e21);
    expect((values[0] * 1e6) % 1).toBe(0.5);
  });

  test("in a number parser", () => {
    const port = (self) => (self.trim() === "" || Number.isNaN(+self) ? { ok: false } : { ok: true, value: +self });
    const all = inputsOf(findDifferences("wxString.ToCDouble", port, { seed, runs })).flat();
    expect(all).toEqual(expect.arrayContaining(["1a", "1 "]));
    const failedAlike = inputsOf(findDifferences("wxString.ToCDouble", port, { seed, runs, result: "ok" })).flat();
    expect([failedAlike.includes("1a"), failedAlike.includes("1 ")]).toEqual([false, true]);
  });
});

test("a tokenizer's fault on a delimiter is shown beside its fault on white space", () => {
  const port = (text) => text.trim().split(/[TZ]/).filter(Boolean);
  for (const seed of SEEDS) {
    const found = inputsOf(findDifferences("wxStringTokenize", port, { seed, runs, fixed: { delims: "TZ", mode: 0 } }));
    expect(found.map(([text]) => text.replace("Z", "T")).sort()).toEqual([" ", "T"]);
  }
});

describe("shrinking makes paired edits", () => {
  const shrunk = (fails, ...example) =>
    inputsOf(
      findDifferences(fails.bind(null), () => false, {
        inputs: example.map(() => "text"),
        examples: [example],
        runs: 0,
      }),
    );

  test("of brackets", () => {
    const isWide = (text) => /^(\{\w+\[0\.\.64\]\}|\w+\[0\.\.64\])$/.test(text);
    expect(shrunk(isWide, "{address[0..64]}")).toEqual([["a[0..64]"]]);
  });

  test("of a name that stands in two arguments", () => {
    const isDefined = (text, table) => /^<\w+>$/.test(text) && table === `${text.slice(1, -1)}=`;
    expect(shrunk(isDefined, "<revision>", "revision=")).toEqual([["<a>", "a="]]);
  });
});

test("an example's single edits come first, and few inputs come twice", () => {
  const seen = inputsSeen("wxStrlen", { examples: [["net.power_12"]], runs: 4000 }).flat();
  expect(seen).toEqual(
    expect.arrayContaining([
      "net.power_",
      "NET.power_12",
      "net.power_255",
      "net.net.power_12",
      "net. power_12",
      "net.power_1é",
    ]),
  );
  expect(new Set(seen).size).toBeGreaterThan(0.95 * seen.length);
});

test("differences come once each, the most ordinary first, and at most ten", () => {
  const failsOn = (pattern: RegExp) => (self) => pattern.test(self) || self === "";
  const found = (pattern: RegExp) =>
    inputsOf(findDifferences("wxString.IsEmpty", failsOn(pattern), { seed: 1, runs })).flat();
  expect(found(/\0|é|\t|;;/)).toEqual([";;", "\t", "é", "\0"]);
  expect(found(/[!-/\0]/)).toEqual(Array(10).fill(expect.stringMatching(/^[!-/]$/)));
});

test("ignore holds while shrinking, so an accepted difference is not what a real one shrinks to", () => {
  const ignore = ({ inputs: [self] }) => [...self].length < 3;
  expect(inputsOf(findDifferences("wxString.IsEmpty", () => true, { seed: 1, runs: 2000, ignore }))).toEqual([["aaa"]]);
});

test("every input up to the size that a pass names was tried", () => {
  const seen = new Set();
  const port = (self, mask) => seen.add(`${self} ${mask}`) && PORTS.Matches.port(self, mask);
  const [{ size, letters }] = assertParity("wxString.Matches", port, { seed: 1, runs: 40_000 }).exhausted;
  expect({ size, letters }).toEqual({ size: 4, letters: ["a", "b"] });
  // 31 texts over two letters, and 341 masks over four.
  expect([...seen].filter((both) => /^[ab]{0,4} [ab*?]{0,4}$/.test(both)).length).toBe(31 * 341);
});

test.each([
  ["a literal of the port", (self) => self === "" || self === "sesame;", {}],
  ["a word in its regular expression", (self) => /^$|^\d+\s?furlongs$/.test(self), {}],
  ["a length that it names", (self) => self === "" || self.length === 777, {}],
  ["a token of the dictionary", ((self) => self === "" || self.includes("{x}{x}")).bind(null), { dictionary: ["{x}"] }],
  ["a word of an example", ((self) => self === "" || self === "net.net").bind(null), { examples: [["power.net"]] }],
])("texts are built from %s", (_name, port, options) => {
  expect(findsDifference("wxString.IsEmpty", port, options)).toBe(true);
});

test.each([
  ["ascii", /^[ -~\t-\r]*$/, /\v/],
  ["unicode", /^[^\0\p{Cs}]*$/u, /😀/],
  ["all", /^/, /\p{Cs}/u],
])("the alphabet %s keeps to its characters, and uses them", (alphabet, allowed, used) => {
  const texts = ["wxJoin", "wxString.ToLong", "wxString.Format"]
    .flatMap((call) => inputsSeen(call, { alphabet, runs: sized(5000, runs) }).flat(2))
    .filter((value) => typeof value === "string");
  expect(texts.filter((text) => !allowed.test(text))).toEqual([]);
  expect(texts.some((text) => used.test(text))).toBe(true);
});

test("a seed gives the same cases in the same order, and a longer search only adds to them", () => {
  const [short, long] = [3000, 9000].map((count) => inputsSeen("wxSplit", { runs: count }));
  expect(long.slice(0, 3000)).toEqual(short);
  expect(inputsSeen("wxSplit", { runs: 3000, seed: 2 })).not.toEqual(short);
});

test("no clock ends a search", () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 4000));
  const report = findDifferences("wxIsEmpty", (text) => text === "", { seed: 1 });
  expect(report).toMatchObject({ verdict: "agrees", cases: 200_000, isCutShort: false });
});

test("after the first difference, a search makes 50,000 more cases", () => {
  const report = findDifferences("wxIsEmpty", (text) => text === "" || text === "a", { seed: 1 });
  expect([report.verdict, Math.floor(report.cases / 1000), report.isCutShort]).toEqual(["differs", 50, true]);
});

test("a search with only a few inputs ends when it has tried them", () => {
  expect(inputsSeen("wxString.Trim", { fixed: { self: " a" } })).toEqual([
    [" a", false],
    [" a", true],
  ]);
});

test("a port cannot spoil a case by changing its inputs, or by reusing its result", () => {
  const result = [];
  const port = (items) => Object.assign(result, { length: 0 }, items.splice(0));
  expect(findDifferences((items) => items, port, { inputs: ["list"], seed: 1, runs: 2000 }).differences).toEqual([]);
});

test.each([
  [
    "wxSplit",
    { fixed: { separator: "~", escapeChar: "\\" } },
    (text) => PORTS.wxSplit.port(text.replaceAll("\\\\", "\\\\\\\\"), "~", "\\"),
  ],
  ["wxString.Matches", {}, (self, mask) => PORTS.Matches.port(self, mask.replaceAll("*?", "?*"))],
])("a hundred stored cases of %s tell a nearly right port from a right one", (call, options, port) => {
  const cases = [...generateCases(call, { seed: 1, alphabet: "ascii", ...options })];
  const differs = ({ self, args, result }) =>
    `${port(...(self === undefined ? args : [self, ...args]))}` !== `${result}`;
  expect(cases.filter(differs).length).toBeGreaterThan(0);
  expect(cases.map((each) => runCase(each))).toEqual(cases);
});

test("a larger count of stored cases only adds to the end", () => {
  const [few, many] = [50, 11_000].map((count) => [...generateCases("wxString.Mid", { seed: 1, count })]);
  expect([many.length, many.slice(0, 50)]).toEqual([11_000, few]);
});

slowTest("a pass claims no size where only some formats or drawn values were tried", () => {
  const claims = (call, options) => findDifferences(call, () => "", { seed: 1, runs: 2000, ...options }).exhausted;
  expect([claims("wxString.Format", {}), claims("wxString.Upper", { arbitraries: [fc.string()] })]).toEqual([[], []]);
  expect(claims("wxString.Format", { fixed: ["%s"] })).not.toEqual([]);
});

test.each([
  ["an integer of any size", ["integer"], (value) => value > 2e6 && value < 8e6 && value % 7 === 3, {}],
  ["a number with an exponent in a text", ["text"], (text) => /^\d+e\d+mm$/.test(text), {}],
  ["a huge number in an example", ["text"], (text) => /^<f\|\d{17,}\|>$/.test(text), { examples: [["<f|12|>"]] }],
  ["one of many flags", Array(17).fill("flag"), (...all) => all[3] && !all[16], {}],
])("the search reaches %s", (_name, inputs, isMet, options) => {
  expect(findsDifference(isMet.bind(null), () => false, { inputs, dictionary: ["mm"], ...options })).toBe(true);
});

test("stored cases of a parser reach the ends of its type", () => {
  const texts = Array.from(
    generateCases("wxString.ToLongLong", { seed: 1, count: 500, fixed: { base: 10 } }),
    ({ self }) => self,
  );
  expect(texts).toEqual(expect.arrayContaining([`${2n ** 63n - 1n}`, `${2n ** 63n}`]));
});

test("an arbitrary may give nothing, which leaves the value to the kit, or an integer for a character", () => {
  const sometimes = fc.option(fc.boolean(), { nil: undefined });
  assertParity("wxString.Trim", PORTS.Trim.port, { seed: 1, runs: 2000, arbitraries: [undefined, sometimes] });
  expect(inputsSeen("wxString.AfterFirst", { runs: 200, arbitraries: [undefined, fc.integer()] })).toHaveLength(200);
});
