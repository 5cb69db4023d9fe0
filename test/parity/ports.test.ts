import { readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assertParity, callNames, generateCases, ParityError, runCase } from "wxstring/parity";
import { signatureOf } from "../../lib/parity/cases/calls.js";
import { parameterNames } from "../../lib/parity/cases/names.js";
import { thrown } from "../support/entries.js";
import { oneIn, SEEDS } from "../support/extent.js";

const escapeRegExp = (text: string) => text.replace(/[.+^${}()|[\]\\]/g, "\\$&");
const number = (value: number) => (Number.isNaN(value) ? { ok: false } : { ok: true, value });
const order = (a, b) => (a < b ? -1 : Number(a > b));

/** What a JavaScript programmer would write first. */
const WRONG = {
  "wxString.Matches": (self, mask) =>
    new RegExp(`^${escapeRegExp(mask).replaceAll("*", ".*").replaceAll("?", ".")}$`, "su").test(self),
  "wxString.ToCDouble": (self) => number(self === "" ? Number.NaN : Number(self)),
  "wxString.ToInt": (self, base) => number(Number.parseInt(self, base)),
  "wxString.Trim": (self, fromRight) => (fromRight ? self.trimEnd() : self.trimStart()),
  "wxString.Upper": (self) => self.toUpperCase(),
  "wxString.FromCDouble": (value, precision) =>
    precision < 0 ? `${Number(value.toPrecision(6))}` : value.toFixed(precision),
  "wxString.Mid": (self, first, count) => (first < 0 ? "" : self.slice(first, count < 0 ? undefined : first + count)),
  "wxString.AfterLast": (self, ch) => (self.includes(ch) ? self.slice(self.lastIndexOf(ch) + ch.length) : ""),
  "wxString.IsNumber": (self) => /^[-+]?\d+$/.test(self),
  "wxString.Cmp": order,
  "wxString.Find": (self, text) => self.indexOf(text),
  "wxString.FromUTF8": (bytes) => Buffer.from(bytes).toString(),
  "wxString.Replace": (self, from, to, all) => ({
    result: self.split(from).length - 1,
    after: all ? self.replaceAll(from, to) : self.replace(from, to),
  }),
  "wxString.Format": (format, ...args) =>
    format.replace(/%%|%[^a-zA-Z]*[hlz]*[a-zA-Z]/g, (found) => (found === "%%" ? "%" : `${args.shift()}`)),
  wxSplit: (text, separator) => (text === "" ? [] : text.split(separator)),
  wxCmpNatural: (a, b) => a.localeCompare(b, "en", { numeric: true }),
  wxAtoi: (text) => Number(text) | 0,
  wxIsalpha: (ch) => /\p{L}/u.test(ch),
  wxBase64Decode: (text) => Buffer.from(text, "base64"),
  wxMatchWild: (pattern, text) => WRONG["wxString.Matches"](text, pattern),
  "wxFileName.GetExt": (path) => extname(path).slice(1),
  wxTextFile: (bytes) =>
    Buffer.from(bytes)
      .toString()
      .split(/\r\n?|\n/),
  "wxNumberFormatter.ToString": (value, precision) => value.toFixed(Math.min(Math.max(precision, 0), 100)),
};

const sizeT = (value: number) => (value < 0 ? Number.POSITIVE_INFINITY : value);

const RIGHT = {
  "wxString.Trim": (self, fromRight) => self.replace(fromRight ? /[ \t-\r]+$/ : /^[ \t-\r]+/, ""),
  "wxString.Upper": (self) => self.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
  "wxString.Mid": (self, first, count) => [...self].slice(sizeT(first), sizeT(first) + sizeT(count)).join(""),
  "wxString.AfterLast": (self, ch) => [...self].slice([...self].lastIndexOf(ch) + 1).join(""),
  "wxString.IsNumber": (self) => /^[-+]?\d*$/.test(self),
  wxIsalpha: (ch) => /^[a-z]$/i.test(ch),
  wxBase64Encode: (bytes) => Buffer.from(bytes).toString("base64"),
  "wxString.GetChar": (self, index) => [...self][index],
  "wxString.From8BitData": (bytes) => Buffer.from(bytes).toString("latin1"),
  "wxString.Cmp": (self, other) =>
    order(
      ...[self, other].map((text) => [...text].map((ch) => ch.codePointAt(0).toString(16).padStart(6, "0")).join("")),
    ),
};

/** The characters and bytes in a case's inputs. */
function size(value: unknown): number {
  if (typeof value === "string") return [...value].length;
  if (typeof value !== "object") return 0;
  if ("hex" in value) return `${value.hex}`.length / 2;
  if ("units" in value) return (value.units as number[]).length;
  return Array.isArray(value) ? value.reduce((sum, item) => sum + size(item), 0) : 0;
}

/** As few as the slowest port gets. */
const runs = 5000;

test.each(oneIn(3, Object.keys(WRONG)))("the plausible port of %s is caught and shrunk on each seed", (call) => {
  for (const seed of SEEDS) {
    const error = thrown(() => assertParity(call as never, WRONG[call], { seed, runs }));
    expect(error).toBeInstanceOf(ParityError);
    expect(size([error.case.self, error.case.args]), error.message).toBeLessThanOrEqual(6);
    expect(error.seed).toBe(seed);
    expect(runCase(error.case)).toEqual(error.case);
  }
});

test.each(Object.keys(RIGHT))("a correct port of %s passes, on just as many cases as were asked for", (call) => {
  let calls = 0;
  const counted = (...parameters) => ++calls && RIGHT[call](...parameters);
  expect([assertParity(call as never, counted, { seed: 1, runs }).cases, calls]).toEqual([runs, runs]);
});

test("a ParityError has the first difference's case, and both answers as plain values", () => {
  const error = thrown(() =>
    assertParity("wxString.ToLong", () => ({ ok: true, value: 7n }), {
      ignore: ({ expected }) => expected.value !== 7n,
      seed: 1,
      runs: 0,
      examples: [["  7x", 10]],
    }),
  );
  expect(error).toMatchObject({
    case: { call: "wxString.ToLong", self: "7a", args: [10] },
    expected: { ok: false, value: 7n },
    actual: { ok: true, value: 7n },
  });
  expect(error.differences).toEqual([{ inputs: ["7a", 10], expected: error.expected, actual: error.actual }]);
});

test("the user's arbitraries replace ours, and shrinking stays inside them", () => {
  const ascii = fc.string({ unit: fc.constantFrom(..."xyz "), minLength: 2 });
  assertParity("wxString.Upper", WRONG["wxString.Upper"], { seed: 1, runs, arbitraries: [ascii] });
  assertParity("wxString.Trim", WRONG["wxString.Trim"], { seed: 1, runs, arbitraries: fc.tuple(ascii, fc.boolean()) });
  expect(
    thrown(() => assertParity("wxString.Trim", (self) => self, { seed: 1, runs, arbitraries: [ascii] })).case.self,
  ).toMatch(/^[xyz ]{2}$/);
});

test("build and locale decide wx's side", () => {
  expect(
    thrown(() => assertParity("wxString.Upper", RIGHT["wxString.Upper"], { seed: 1, runs, locale: "tr_TR.UTF-8" })).case
      .locale,
  ).toBe("tr_TR.UTF-8");
  assertParity("wxString.wx_str", (self) => Buffer.from(self), { seed: 1, runs, build: "utf8", wellFormed: true });
  expect(thrown(() => assertParity("wxString.Upper", (self) => self, { locale: "xx" })).code).toBe("ERR_WX_LOCALE");
});

test("refused calls are left out unless they are asked for, and then the port must throw", () => {
  const port = RIGHT["wxString.GetChar"];
  expect(
    thrown(() => assertParity("wxString.GetChar", port, { seed: 1, runs, includeErrors: true })).case.error.code,
  ).toBe("RangeError");
  assertParity("wxString.GetChar", (self, index) => port(self, index).toString(), {
    seed: 1,
    runs,
    includeErrors: true,
  });
});

test.each([
  [() => assertParity("Matches" as never, () => true), "the nearest are wxString.Matches"],
  [() => assertParity("wxStrlen", () => 0, { wellformed: true } as never), "the nearest is wellFormed"],
  [() => assertParity("wxStrlen", () => 0, { numRuns: 5 } as never), 'no option "numRuns"; the nearest is runs'],
  [() => generateCases("wxStrlen", { runs: 5 } as never), 'there is no option "runs"'],
  [() => assertParity(String as never, "wxStrlen" as never), "the reference comes first"],
  [() => generateCases("wxStrlen", { cuont: 5 } as never), "the nearest is count"],
  [() => assertParity("wxSplit", () => [], { fixed: { sep: "," } }), "its parameters are str, separator, escapeChar"],
  [() => assertParity("wxSplit", () => [], { fixed: { 3: "," } }), 'has no parameter "3"'],
  [() => assertParity("wxSplit", () => [], { fixed: { separator: "::" } }), "separator must be a character"],
  [() => assertParity("wxSplit", () => [], { fixed: [undefined, ","], examples: [["a", ";"]] }), 'is fixed as ","'],
  [() => assertParity("wxString.at", () => "", { fixed: ["", 0] }), "refuses nearly all"],
  [() => assertParity("wxStrlen", () => 0, { alphabet: "latin" as never }), 'one of "ascii", "unicode", "all"'],
  [() => assertParity("wxStrlen", () => 0, { dictionary: [1 as never] }), "but item 1 is 1"],
  [() => assertParity("wxStrlen", () => 0, { inputs: ["text"] } as never), "inputs is for a function"],
  [() => assertParity(String, String, {} as never), "inputs must be an array with a kind for each parameter"],
  [() => assertParity(String, String, { inputs: ["string" as never] }), 'but item 1 is "string"'],
  [
    () =>
      assertParity(
        async () => 1,
        () => 1,
        { inputs: ["text"] },
      ),
    "the reference must not be async",
  ],
  [
    () =>
      assertParity(
        () => new WeakMap(),
        () => new WeakMap(),
        { inputs: ["text"] },
      ),
    "a WeakMap has none",
  ],
  [
    () =>
      assertParity(
        (text) => text.Nope(),
        (text) => text.Nope(),
        { inputs: ["text"], runs },
      ),
    "throws on every input",
  ],
  [() => assertParity("wxStrlen", () => 0, { runs: 0 }), "runs must be an integer from 1"],
  [() => assertParity("wxString.at", () => "", { examples: [["", 0]] }), "an example has no answer"],
  [() => assertParity("wxString.at", () => "", { runs: 5, arbitraries: [fc.constant("")] }), "refuses nearly all"],
  [() => generateCases("wxStrlen", { build: "windows" as never }), "wxstring vectors --build windows"],
])("misuse is a TypeError, not a pass: $1", (action, message) => {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(message);
});

test("each call's parameters have the names that the API reference gives them", () => {
  const reference = readdirSync("docs/api")
    .map((page) => readFileSync(`docs/api/${page}`, "utf8"))
    .join("");
  for (const call of callNames) {
    const names = parameterNames(call);
    expect(names.length, call).toBe(signatureOf(call).parameters.length);
    // These have parameters of their constructor too.
    if (/^wx(TextFile|Text\w+Stream\.|FileConfig)/.test(call)) continue;
    const isOwn = (name) => name !== "self" && !(name === "format" && call.startsWith("wxFileName."));
    const list = names.filter(isOwn).map((name) => `(\\.\\.\\.)?${name}\\??: `);
    const member = call === "wxString" ? "constructor" : call.replace(/.*\./, "");
    expect(reference).toMatch(new RegExp(`[\` ]${member}((<.*>)?\\(${list.join(".*, ")}|: Comparator)`));
  }
});

test("every wxString member that takes and gives values is a call", async () => {
  const { wxString } = await import("wxstring");
  const members = [wxString, wxString.prototype].flatMap((owner) =>
    Object.getOwnPropertyNames(owner).filter((name) => typeof owner[name] === "function"),
  );
  expect(
    members
      .filter((name) => !callNames.includes(`wxString.${name}` as never))
      .sort()
      .join(" "),
  ).toBe(
    "GetData GetWritableChar GetWriteBuf UngetWriteBuf begin c_str capacity cbegin cend constructor crbegin crend data end rbegin rend reversed swap toJSON toString",
  );
});
