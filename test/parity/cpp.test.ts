import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assertParity, callNames } from "wxstring/parity";
import { toCaseValue } from "../../lib/parity/values.js";
import { thrown } from "../support/entries.js";
import { compile, launch, STORAGES } from "../support/platform.js";

const HOSTILE = '"); system("x"); /* ??/ \\ \x001 \n\r\u007f\u0085é\ud83dabc\ude00😀\uffff %s )"';
const expectedJson = ({ expected }) =>
  toCaseValue(expected.error ? { error: { ...expected.error, message: undefined } } : expected);

describe.each(STORAGES)("%s build", (build) => {
  /** The error for a port that is wrong on exactly one input, so that nothing is shrunk away. */
  function errorFor(call: string, seed: number, locale?: string, given?: unknown[]) {
    let parameters = given;
    const remember = (...values: unknown[]) => {
      parameters ??= values;
      return Symbol("wrong");
    };
    if (!given) thrown(() => assertParity(call as never, remember, { seed, build, locale }));
    return thrown(() =>
      assertParity(call as never, remember, { seed, build, locale, arbitraries: fc.constant(parameters) as never }),
    );
  }

  test("the cpp of a ParityError compiles as it stands, and prints expected whatever characters the case holds", async () => {
    const error = errorFor("wxString.Replace", 1, "de_DE.UTF-8", [HOSTILE, "abc", HOSTILE, true]);
    expect(error.cpp).toMatch(/^[\n -~]+$/);
    expect(JSON.parse(await launch(await compile(build, error.cpp)))).toEqual(expectedJson(error));
  });

  test("so does that of every call", async () => {
    const errors = callNames.flatMap((call) =>
      Array.from({ length: /Format|code$/.test(call) ? 12 : 2 }, (_, seed) =>
        errorFor(call, seed, seed % 2 ? "de_DE.UTF-8" : undefined),
      ),
    );
    // One program for them all, with each one's main as a function.
    const [printer] = errors[0].cpp.split("int main()");
    const functions = errors.map(
      ({ cpp }, index) => `void case${index}()${cpp.slice(printer.length + "int main()".length)}`,
    );
    const source = `${printer}${functions.join("")}int main() { ${errors.map((_, index) => `case${index}();`).join("")} }`;
    const lines = (await launch(await compile(build, source))).trimEnd().split("\n");
    errors.forEach((error, index) => {
      expect(JSON.parse(lines[index]), error.message).toEqual(expectedJson(error));
    });
  });
});
