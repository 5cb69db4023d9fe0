// What one call leaves behind is never held against the port, nor stored.
import { describe, expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { assertParity, findDifferences, generateCases } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";

const from = (source: string) => cppFunction({ source, name: "F", timeout: 500 });

test("errno and the rounding mode start afresh", () => {
  const parse = from(`#include <cfenv>
    long F(const wxString& s) {
      if (s == "up") return fesetround(FE_UPWARD);
      if (s == "mode") return fegetround() == FE_TONEAREST;
      long v = wxStrtol(s, nullptr, 10);
      return errno == ERANGE ? -1 : v;
    }`);
  expect(["7", "9".repeat(20), "7", "up", "mode"].map((text) => parse(text))).toEqual([7, -1, 7, 0, 1]);
});

const sticky = from(`int F(const wxString& text) {
  static bool hasSeenMark = false;
  const int length = hasSeenMark ? -1 : text.length();
  if (text.Contains("!")) hasSeenMark = true;
  return length;
}`);
const search = { seed: 1, runs: 300, alphabet: "ascii" };

test("C++ with a memory is inconclusive, and its right port gets no difference", () => {
  const { verdict, summary } = findDifferences(sticky, (text) => text.length, search);
  expect(verdict).toBe("inconclusive");
  expect(summary).toMatch(/but F has a memory.*\n\n +text +as the first call +after other calls\n.* \d+ +-1\n/s);
});

slowTest("a wrong port of it is held to the answer of a first call", () => {
  const { differences } = findDifferences(sticky, (text) => text.replace("!", "").length, { ...search, runs: 100 });
  expect(differences).toEqual([{ inputs: ["!"], expected: 1, actual: 0 }]);
});

test("it is so with a port that has the same memory too", () => {
  let hasSeenMark = false;
  const port = (text) => {
    const length = hasSeenMark ? -1 : text.length;
    hasSeenMark ||= text.includes("!");
    return length;
  };
  expect(findDifferences(sticky, port, search).summary).toContain("F has a memory");
});

slowTest("and with a port that counts as it does, though the counts drift apart", () => {
  const counter = from('int F(const wxString& text) { static int count; text.at(text == "a"); return ++count; }');
  let count = 0;
  const { verdict, summary } = findDifferences(counter, () => ++count, search);
  expect([verdict, summary]).toEqual(["inconclusive", expect.stringContaining("F has a memory")]);
});

slowTest("its stored cases are those of first calls", () => {
  const warn = vi.fn();
  const cases = [...generateCases(sticky, { seed: 1, alphabet: "ascii", warn })];
  expect(cases.map(({ result }) => result)).toEqual(cases.map(({ args }) => args[0].length));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("F has a memory"));
});

test("a sanitizer's report is not given to the next call that dies", () => {
  const reference = from(`int F(int k) {
    if (k == 1) { int n = INT_MAX; n += k; return 1 << n; }
    if (k == 2) abort();
    if (k == -1) fputs("source:9: runtime error: only words\\n", stderr);
    return k;
  }`);
  const { findings } = findDifferences(reference, (k) => k, { seed: 1, runs: 100 });
  expect(findings.map(({ inputs, code, message }) => [...inputs, code, message])).toEqual([
    [1, "ERR_WX_UNDEFINED", expect.stringContaining("signed integer overflow")],
    [2, "ERR_WX_CRASH", "the C++ crashed at source:3: SIGABRT"],
  ]);
  expect([1, 2].map((k) => thrown(() => reference(k)).code)).toEqual(["ERR_WX_UNDEFINED", "ERR_WX_CRASH"]);
});

describe("an answer that rests on uninitialised memory is a finding, and no difference", () => {
  const reference = from(`std::string F(const wxString& text, bool isSet) {
    const std::unique_ptr<char[]> bytes(new char[3]);
    int count;
    if (isSet || text != "stack") count = text.length();
    bytes[0] = 'a';
    return std::string(bytes.get(), isSet || text != "heap" ? 1 : 3) + std::to_string(count);
  }`);
  const port = (text) => `a${text.length}`;

  // Only on x64 is the stack filled.
  test.each(["heap", ...(process.arch === "x64" ? ["stack"] : [])])("on the %s", (text) => {
    const { differences, findings, leftOut } = findDifferences(reference, port, { fixed: { text } });
    expect([differences, findings, leftOut]).toMatchObject([
      [],
      [{ inputs: [text, false], code: "ERR_WX_UNDEFINED", message: expect.stringContaining("uninitialised memory") }],
      [{ reason: "the C++ reads uninitialised memory", count: 1 }],
    ]);
  });

  slowTest("a port that meets the garbage by chance reaches no line by that", () => {
    const unset = from(`std::vector<int> F(const wxString& text) {
      const std::unique_ptr<int> spare(new int);
      return {text.Freq('a'), *spare};
    }`);
    const [, garbage] = unset("") as number[];
    const copying = (text) => [text.includes(" ") ? -1 : text.split("a").length - 1, garbage];
    expect(() => assertParity(unset, copying, search)).toThrow(/left out|fails on nearly all/);
  });

  slowTest("and it hides no fault of the port", () => {
    const { differences } = findDifferences(reference, (text) => port(text.trim()), search);
    expect(differences.map(({ inputs }) => inputs)).toEqual([[" ", false]]);
  });
});
