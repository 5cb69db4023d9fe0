import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { assertParity, type Case, callNames, generateCases, runCase } from "wxstring/parity";
import { printerFor } from "../../lib/parity/cases/cpp/printer.js";
import { isErrorOfWx } from "../../lib/parity/cases/cpp/standalone.js";
import { fromCaseValue, toCaseValue } from "../../lib/parity/cases/values.js";
import { thrown } from "../support/entries.js";
import { oneIn, sized } from "../support/extent.js";
import { compile, launch, STORAGES } from "../support/platform.js";

const HOSTILE = '"); system("x"); /* ??/ \\ \x001 \n\r\u007f\u0085é\ud83dabc\ude00😀\uffff %s )"';
const expectedJson = ({ expected }) =>
  toCaseValue(expected.error ? { error: { ...expected.error, message: undefined } } : expected);

/** Choosing a call's cases takes a fifth of a second. */
const calls = oneIn(10, callNames);
let casesByCall: Case[][];
beforeAll(() => {
  casesByCall = calls.map((call) => [...generateCases(call, { count: 20, seed: 1 })]);
});

test("every call generates cases that survive strict JSON and give the same answer again", () => {
  for (const cases of casesByCall) {
    expect(cases).toHaveLength(20);
    for (const each of cases) {
      const line = JSON.stringify(each);
      expect(line.replaceAll("\\\\", "")).not.toMatch(/\\ud[89a-f]/);
      expect(runCase(JSON.parse(line))).toEqual(each);
    }
  }
});

describe.each(sized(["wchar"], STORAGES))("%s build", (build) => {
  /** The error for a port that is wrong on exactly one input, so that nothing is shrunk away. */
  function errorFor(call, locale: string | undefined, parameters: unknown[]) {
    const options = { seed: 1, runs: 1, build, locale, arbitraries: fc.constant(parameters) as never };
    return thrown(() => assertParity(call, () => Symbol("wrong") as never, options));
  }

  test("the cpp of a ParityError compiles as it stands, and prints expected whatever characters the case holds", async () => {
    const error = errorFor("wxString.Replace", "de_DE.UTF-8", [HOSTILE, "abc", HOSTILE, true]);
    expect(error.cpp).toMatch(/^[\n -~]+$/);
    expect(JSON.parse(await launch(await compile(build, error.cpp)))).toEqual(expectedJson(error));
  });

  test("so does that of every call", async () => {
    const isDefined = (each) => {
      const { error } = runCase(each, { build });
      return !error || isErrorOfWx(each.call, error.code);
    };
    const errors = casesByCall.flatMap((cases) =>
      cases
        .filter(isDefined)
        .slice(0, /Format|code$|Config/.test(cases[0].call) ? 12 : 2)
        .map(({ call, self, args }, index) => {
          const parameters = fromCaseValue(self === undefined ? args : [self, ...args], "") as unknown[];
          return errorFor(call, index % 2 ? "de_DE.UTF-8" : undefined, parameters);
        }),
    );
    expect(new Set(errors.map((error) => error.case.call)).size).toBe(calls.length);
    // One program for them all, with each one's main as a function.
    const functions = errors.map(({ cpp }, index) => `void case${index}()${cpp.split("\nint main()")[1]}`);
    const printer = printerFor(functions.join(""));
    const source = `${printer}${functions.join("")}int main() { ${errors.map((_, index) => `case${index}();`).join("")} }`;
    const lines = (await launch(await compile(build, source))).trimEnd().split("\n");
    errors.forEach((error, index) => {
      expect(JSON.parse(lines[index]), error.message).toEqual(expectedJson(error));
    });
  });
});
