// A C++ function as the kit's reference.

import { afterEach, expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { assertParity, findDifferences, generateCases, ParityError } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { oneIn, slowTest } from "../support/extent.js";

const from = (source: string, options = {}) => cppFunction({ source, name: "F", timeout: 500, ...options });
const inputsOf = (all) => all.map(({ inputs }) => inputs);
const search = { seed: 1, runs: 5000 };

afterEach(() => vi.restoreAllMocks());

slowTest("the literals of the function, and of the tables, macros and functions that it reaches, become inputs", () => {
  const reference = from(`#define MARK L"\\x2192\\t"
    const char* const UNITS[] = {R"x(fur"long)x"};
    namespace other { bool F(wxString text) { return text == "elsewhere"; } }
    static bool IsUnit(const wxString& text) { return text == UNITS[0]; }
    int F(const wxString& text /* , "not this" */) { return IsUnit(text) ? 1 : text == MARK ? 2 : text.length() == 0x2'01 ? 3 : 0; }`);
  const found = (value: number) =>
    findDifferences(reference, () => 0, { seed: 1, runs: 20_000, ignore: ({ expected }) => expected !== value })
      .differences[0];
  expect(inputsOf([1, 2, 3].map(found))).toEqual([['fur"long'], ["→\t"], ["a".repeat(513)]]);
});

test("each parameter gets the values of its type, and can be fixed by its name", () => {
  const reference = from(`const int BASE = 999; enum Mode { plain, wide = BASE + 1, wider, back = -7 * 11 };
    int F(Mode mode, unsigned char small, char ch, const std::string& utf8, std::vector<int> all, wxUniChar at = ',') { return mode; }`);
  const seen = [];
  assertParity(reference, (...inputs) => seen.push(inputs) && inputs[0], { ...search, fixed: { at: ";" } });
  const values = (at: number) => [...new Set(seen.map((inputs) => inputs[at]))];
  expect(values(0).sort()).toEqual([-77, 0, 1000, 1001]);
  expect([Math.min(...values(1)), Math.max(...values(1))]).toEqual([0, 255]);
  expect([values(2).every((ch) => ch <= "\xff"), values(3).every((text) => text.isWellFormed())]).toEqual([true, true]);
  expect([
    values(4)
      .flat()
      .includes(-(2 ** 31)),
    values(5),
  ]).toEqual([true, [";"]]);
});

test("the faults of the C++ are shrunk and reported apart, and do not fail the port", () => {
  const reference = from(
    `int F(const wxString& text) {
      if (text.Contains("!!")) abort();
      if (text.EndsWith("%")) return text[text.length() + 1].GetValue();
      if (text.Contains("##")) wxFAIL_MSG("two");
      if (text == "no") throw 1;
      return text.empty();
    }`,
  );
  const port = (text) => (text === "no" ? JSON.parse(text) : +(text === ""));
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  const { findings, summary } = assertParity(reference, port, {
    seed: 1,
    runs: 1500,
    examples: [[""]],
    unreachable: '"%"',
  });
  expect(Object.fromEntries(findings.map(({ inputs: [text], code }) => [text, code]))).toEqual({
    "%": "ERR_WX_UNDEFINED",
    "!!": "ERR_WX_CRASH",
    "##": "ERR_WX_ASSERT",
  });
  expect(summary).toMatch(
    /^the port agrees with F on 1,501 cases.* left out \(\d+ as the C\+\+ (crashes|is undefined), \d+ as .*\n\nF itself fails in 3 ways.*\n\n +text +C\+\+\n +"%" +undefined/,
  );
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("F itself fails"), "ParityWarning");
});

slowTest("so is an input on which it hangs", () => {
  const source =
    'int F(wxString text) { if (text.Contains("<>")) for (volatile bool forever = true; forever;); return 0; }';
  const { findings, differences } = findDifferences(from(source, { timeout: 3 }), () => 0, { seed: 1, runs: 3000 });
  expect([findings, differences]).toMatchObject([[{ inputs: ["<>"], code: "ERR_WX_TIMEOUT" }], []]);
});

test("where the C++ throws, the port must; and one that always fails is no pass", () => {
  const reference = from(
    `bool F(wxString text, bool isBroken) { if (isBroken) text.at(text.size() + 1); if (text == "no") throw 1; return text.empty(); }`,
  );
  const error = thrown(() => assertParity(reference, (text) => text === "", search));
  expect(error).toBeInstanceOf(ParityError);
  expect(error).toMatchObject({
    case: { call: "F", cpp: true, args: ["no", false], error: { code: "ERR_WX_EXCEPTION" } },
  });
  expect(inputsOf(error.findings)).toEqual([["", true]]);
  expect(() => assertParity(reference, () => true, { fixed: { isBroken: true } })).toThrow(
    "the C++ fails on nearly all",
  );
  expect(() => assertParity(reference, () => true, { build: "utf8" })).toThrow("give it to cppFunction");
});

slowTest("an out-parameter that is read, or left alone, is part of the answer", () => {
  const reference = from(`void F(const wxString& text, wxString* rest) { text.StartsWith("x", rest); }`);
  const port = (text) => ({ after: [text.startsWith("x") ? text.slice(1) : ""] });
  const options = { ...search, alphabet: "ascii" };
  const [{ inputs, notes }] = findDifferences(reference, port, options).differences;
  expect([inputs, notes]).toEqual([["", "a"], [expect.stringContaining("what rest held")]]);
  expect(assertParity(reference, port, { ...options, fixed: { rest: "" } }).cases).toBe(search.runs);
  expect([...generateCases(reference, { count: 1, fixed: ["xy", ""] })]).toEqual([
    { call: "F", cpp: true, args: ["xy", ""], after: ["y"] },
  ]);
});

test.each(
  oneIn(2, [
    [
      "UTF-8 in escapes",
      'bool F(wxString text) { return text.Contains(wxString::FromUTF8("\\xE2\\x84\\xA6")); }',
      "\u2126",
    ],
    ["two flags together", "enum Flag { a = 1, b = 2, c = 8 }; bool F(Flag flags) { return flags == (b | c); }", 10],
    ["an enum of wx's", "bool F(wxPathFormat format) { return format == wxPATH_VMS; }", 4],
    ["npos", "bool F(size_t count) { return count == wxString::npos; }", 2n ** 64n - 1n],
    ["a length at a limit", "#define MOST 40\nbool F(wxString text) { return text.length() == MOST; }", "a".repeat(40)],
  ]),
)("2,000 cases reach %s", (_name, source, input) => {
  expect(inputsOf(findDifferences(from(source), () => false, { seed: 1, runs: 2000 }).differences)).toEqual([[input]]);
});

slowTest("a function that crashes on most inputs is inconclusive, ends early, and still shows the port's fault", () => {
  const reference = from(
    'wxString F(int level) { static const char* names[] = {"low", "mid", "high"}; return names[level]; }',
  );
  const reportWith = (...names: string[]) => findDifferences(reference, (level) => names[level], { seed: 1 });
  expect(inputsOf(reportWith("low", "mid").differences)).toEqual([[2]]);
  const { verdict, skipped, summary } = reportWith("low", "mid", "high");
  expect([verdict, skipped < 2000]).toEqual(["inconclusive", true]);
  expect(summary).toContain("most inputs of F were left out");
  expect([...generateCases(reference, { seed: 1, count: 3 })].map(({ result }) => result).sort()).toEqual([
    "high",
    "low",
    "mid",
  ]);
});
