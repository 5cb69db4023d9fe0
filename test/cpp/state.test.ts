// What one call leaves behind is never held against the port, nor stored.
import { expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { findDifferences, generateCases } from "wxstring/parity";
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
const search = { seed: 1, runs: 600, alphabet: "ascii" };

test("a right port of C++ with a memory gets a warning, and no difference", () => {
  const { differences, warnings } = findDifferences(sticky, (text) => text.length, search);
  expect(differences).toEqual([]);
  expect(warnings.at(-1)).toMatch(/^F has a memory.*\n\n +text +as the first call +after other calls\n.* \d+ +-1$/s);
});

test("a wrong port of it is held to the answer of a first call", () => {
  const { differences } = findDifferences(sticky, (text) => text.replace("!", "").length, { ...search, runs: 100 });
  expect(differences).toEqual([{ inputs: ["!"], expected: 1, actual: 0 }]);
});

test("a port that has the same memory gets the warning too", () => {
  let hasSeenMark = false;
  const port = (text) => {
    const length = hasSeenMark ? -1 : text.length;
    hasSeenMark ||= text.includes("!");
    return length;
  };
  expect(findDifferences(sticky, port, search).warnings.at(-1)).toContain("F has a memory");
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
