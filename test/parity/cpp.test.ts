import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assertParity, callNames, generateCases } from "wxstring/parity";
import { printerFor } from "../../lib/parity/cases/cpp/printer.js";
import { fromCaseValue, toCaseValue } from "../../lib/parity/cases/values.js";
import { thrown } from "../support/entries.js";
import { compile, launch, STORAGES } from "../support/platform.js";

const HOSTILE = '"); system("x"); /* ??/ \\ \x001 \n\r\u007f\u0085é\ud83dabc\ude00😀\uffff %s )"';
const expectedJson = ({ expected }) =>
  toCaseValue(expected.error ? { error: { ...expected.error, message: undefined } } : expected);

describe.each(STORAGES)("%s build", (build) => {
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
    const errors = callNames.flatMap((call) =>
      [...generateCases(call, { seed: 1, build, count: /Format|code$/.test(call) ? 12 : 2 })].map(
        ({ self, args }, index) =>
          errorFor(
            call,
            index % 2 ? "de_DE.UTF-8" : undefined,
            fromCaseValue(self === undefined ? args : [self, ...args], "") as unknown[],
          ),
      ),
    );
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
