import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { wxConvAuto, wxString } from "wxstring";
import { assertParity, findDifferences, ParityError, Program } from "wxstring/parity";
import { wxString as utf8String } from "wxstring/utf8";
import { thrown } from "../support/entries.js";
import { PRELOAD } from "../support/platform.js";
import { CLI, inProcess } from "../support/processes.js";

const quick = { seed: 1, runs: 2000 };
const differ = (expected, actual, options = {}) =>
  findDifferences(
    () => expected,
    () => actual,
    { ...quick, inputs: [], ...options },
  ).differences.length > 0;

describe("results", () => {
  test.each([
    [new wxString("a"), "a"],
    [
      [new wxString("a").c_str(), new wxString("é").GetChar(0)],
      ["a", "é"],
    ],
    [
      { ok: true, value: 2n ** 53n },
      { value: 2 ** 53, ok: true },
    ],
    [{ ok: false, value: undefined }, { ok: false }],
    [null, undefined],
    [Number.NaN, Number.NaN],
    [Buffer.of(1), [1]],
    [new Map([["a", 1n]]), new Map([["a", 1]])],
  ])("%o equals %o", (expected, actual) => expect(differ(expected, actual)).toBe(false));

  test.each([
    [2n ** 53n + 1n, 2 ** 53],
    [0, -0],
    [1, "1"],
    [0, false],
    ["", null],
    [[], {}],
    [["a"], ["a", undefined]],
    [{ a: 1 }, { a: 1, b: 1 }],
    [{ constructor: 1 }, {}],
    [new Map([["a", 1]]), new Map([["a", 2]])],
    [new Set([1]), new Set([2])],
    [new Date(1), new Date(2)],
  ])("%o is not %o", (expected, actual) =>
    expect([differ(expected, actual), differ(actual, expected)]).toEqual([true, true]),
  );

  test('with "sign", only that counts', () => {
    const pairs = [
      [5, 1n],
      [0, -0],
      [5, 0],
      [-1, 1],
      [1, true],
      [0, Number.NaN],
      [Number.NaN, Number.NaN],
    ];
    expect(pairs.map(([a, b]) => differ(a, b, { result: "sign" }))).toEqual([
      false,
      false,
      true,
      true,
      true,
      true,
      false,
    ]);
  });

  test('with "ok", only the value of a failure is left out', () => {
    const others = [
      { ok: false, value: 2, rest: "a" },
      { ok: false, value: 1, rest: "b" },
    ];
    expect(others.map((other) => differ({ ok: false, value: 1, rest: "a" }, other, { result: "ok" }))).toEqual([
      false,
      true,
    ]);
  });
});

test("a function can state a rest parameter", () => {
  const original = (text, ch) => {
    const rest = new wxString("untouched");
    return [new wxString(text).BeforeFirst(ch, rest), rest];
  };
  const port = (text, ch) => (text.includes(ch) ? [text.split(ch)[0], text.split(ch)[1]] : [text, ""]);
  const { differences } = findDifferences(original, port, {
    ...quick,
    inputs: ["text", "char"],
    alphabet: "ascii",
    fixed: { ch: "=" },
  });
  expect(differences).toEqual([{ inputs: ["==", "="], expected: ["", "="], actual: ["", ""] }]);
});

test.each([
  ["a function", (data) => new wxString(data, new wxConvAuto()), { inputs: ["bytes"] }],
  ["a fixed converter", "wxString", { fixed: { conv: { conv: "wxConvAuto" } } }],
])("wxConvAuto is checked through %s, with its BOMs", (_name, reference, options) => {
  const ignore = ({ inputs: [data], expected }) =>
    !data.toString("hex").match(/^(efbbbf|fffe|feff)../) || expected !== "a";
  const { differences } = findDifferences(reference, (data) => data.toString(), {
    seed: 1,
    runs: 20_000,
    ignore,
    ...options,
  });
  const found = differences.map(({ inputs: [data] }) => data.toString("hex"));
  expect(found).toEqual(expect.arrayContaining(["efbbbf61", expect.stringMatching(/^(fffe|feff)/)]));
});

test("what wxstring refuses inside a function is left out, and what the function throws the port must throw", () => {
  const original = (text) => {
    if (text === "b") throw new RangeError("parse: not that one");
    return new wxString(text).GetChar(0);
  };
  const report = findDifferences(original, (text) => [...text][0], { ...quick, inputs: ["text"] });
  expect(report.skipped).toBeGreaterThan(0);
  expect(report.differences).toEqual([
    { inputs: ["b"], expected: { error: { code: "RangeError", message: "parse: not that one" } }, actual: "b" },
  ]);
});

test.each([
  ["wxstring", wxString],
  ["wxstring/utf8", utf8String],
])("a function that uses %s runs in the locale that is asked for", (_entry, Kind) => {
  const options = { ...quick, inputs: [fc.constant(1.5)], locale: "de_DE.UTF-8", runs: 5 };
  expect(
    assertParity(
      (value) => Kind.FromDouble(value),
      () => "1,5",
      options,
    ).cases,
  ).toBe(5);
  expect(`${Kind.FromDouble(1.5)}`).toBe("1.5");
});

test("an async port gives a promise, and gets the cases that a plain one does", async () => {
  const port = (self) => self.toUpperCase();
  const later = await findDifferences("wxString.Upper", async (self) => port(self), quick);
  expect(later.differences).toEqual(findDifferences("wxString.Upper", port, quick).differences);
  await expect(assertParity("wxString.Upper", async (self) => port(self), quick)).rejects.toBeInstanceOf(ParityError);
  const { differences } = await findDifferences("wxIsEmpty", () => Promise.reject(new Error("no")), quick);
  expect(differences[0].actual).toEqual({ error: { code: "Error", message: "no" } });
});

test("a program can be the port, or answer for wx", async () => {
  const utf8 = new Program(process.execPath, [CLI, "batch", "--build", "utf8"], {
    name: "the UTF-8 build",
    env: { ...process.env, ...PRELOAD },
    timeout: 500,
  });
  const options = { ...quick, fixed: { conv: { conv: "wxConvLibc" } }, alphabet: "unicode" };
  try {
    expect((await findDifferences("wxString.mb_str", utf8, options)).differences).toEqual([
      { inputs: ["é", options.fixed.conv], expected: Buffer.of(), actual: Buffer.from("é") },
    ]);
    const { summary } = await assertParity({ call: "wxString.mb_str", by: utf8 }, (self) => Buffer.from(self), options);
    expect(summary).toContain("the UTF-8 build");
  } finally {
    await utf8.close();
  }
});

describe("a report", () => {
  test("names the arguments and the setting, hides no character, and says what makes a difference go away", () => {
    const { message } = thrown(() =>
      assertParity(
        "wxString.Upper",
        (self) => self.replace(/[a-zé]/g, (ch) => ch.toUpperCase()).replaceAll("\u00a0", ""),
        quick,
      ),
    );
    expect(message.split("\n")).toEqual([
      expect.stringMatching(
        /^the port differs from wxString.Upper in 2 ways \(seed 1, wx 3\.2\.\d+, wchar build, locale "C"\)$/,
      ),
      "",
      "  self      wx        port",
      '  "é"       "é"       "É"   goes away in locale "C.UTF-8"; not ASCII: alphabet "ascii" leaves it out',
      '  "\\u00a0"  "\\u00a0"  ""    not ASCII: alphabet "ascii" leaves it out',
      "",
      "  error.differences[n].cpp is a C++ program that prints wx's answer.",
    ]);
  });

  test("has a throwing port's own stack, and a long run as a count", () => {
    function fragile(self) {
      if (self.length > 99) throw new Error("too long");
      return self === "";
    }
    const { summary } = findDifferences("wxString.IsEmpty", fragile, { ...quick, alphabet: "ascii" });
    expect(summary).toMatch(
      /"a"\.repeat\(100\) +false +throws Error: too long\n\n {2}The port threw Error: too long\n +at fragile .*references\.test\.ts.*$/,
    );
  });

  test("of a pass says how much was tried", () => {
    const { summary } = assertParity("wxString.IsEmpty", (self) => self === "", quick);
    expect(summary).toMatch(
      /^the port agrees with wxString.IsEmpty on 2,000 cases, with all up to size \d+ over "a" "b" and /,
    );
  });
});

describe("a pass that shows little says so", () => {
  test.each([
    [() => null, () => null, {}, "gave null for every input"],
    [(text) => text, () => 1, { ignore: () => true }, "every case differs and is ignored"],
    [(text) => text, () => "a", { ignore: () => true }, "few agree with"],
  ])("and fails, or with strict false warns: $3", (reference, port, options, words) => {
    const search = { ...quick, inputs: ["text"], ...options };
    expect(() => assertParity(reference, port, search)).toThrow(words);
    const warn = vi.spyOn(process, "emitWarning").mockImplementationOnce(() => undefined);
    expect(assertParity(reference, port, { ...search, strict: false }).summary).toContain(words);
    expect(warn).toHaveBeenLastCalledWith(expect.stringContaining(words), "ParityWarning");
  });

  test.each([
    [(_text) => undefined, {}, "returns nothing for every input"],
    [(_flag) => undefined, { inputs: ["flag"] }, "returns nothing for every input"],
    [(text) => text, { ignore: async () => false }, "ignore must return a boolean"],
    [(text, more) => text + more, {}, "inputs must have an item for each of the 2 parameters"],
  ])("or is refused: $2", (reference, options, words) => {
    expect(() => findDifferences(reference, () => "", { ...quick, inputs: ["text"], ...options })).toThrow(words);
  });
});

test("a reference that edits a wxString does not edit the port's", () => {
  const inputs = [fc.constant(" a ").map((text) => new wxString(text))];
  expect(findDifferences((text) => text.Trim(), String, { seed: 1, runs: 5, inputs }).differences).toHaveLength(1);
});

test("a program can be the port of a function; its large integers are exact, and it need not be closed", () => {
  const verdicts = inProcess(
    async ({ findDifferences, Program }) => {
      const answering = (json) => {
        const script = `readline.createInterface({ input: process.stdin }).on("line", () => console.log('{"result":${json}}'))`;
        return new Program(process.execPath, ["-e", script], { timeout: 500 });
      };
      const pairs = [
        [2n ** 60n + 1n, 2n ** 60n + 1n],
        [2n ** 60n + 1n, 2n ** 60n],
        [1.2345678901234568e20, 1.2345678901234568e20],
      ];
      const all = pairs.map(([expected, printed]) =>
        findDifferences(() => expected, answering(printed), { inputs: [] }),
      );
      return (await Promise.all(all)).map(({ differences }) => differences.length);
    },
    { entry: "wxstring/parity" },
  );
  expect(verdicts).toEqual([0, 1, 0]);
});
