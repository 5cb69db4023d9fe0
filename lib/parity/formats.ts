// An arbitrary for formats with arguments that fit them.
import fc from "fast-check";
import type { FormatValue } from "./calls.js";
import { character, text, weighted } from "./texts.js";

const one = fc.constantFrom;

/** Exact ties, values just off a tie, and those at which JavaScript and C change notation. */
export const real: fc.Arbitrary<number> = weighted(
  [3, fc.integer({ min: -80, max: 80 }).map((eighths) => eighths / 8)],
  [2, one(0, -0, 0.1, 1.005, 2.675, 1 / 3, 1e-4, 1e-5, 1e-7, 999999.5, 1e6, 1234567, 1e15, 1e21, 5e-324)],
  [1, one(Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.MAX_VALUE)],
  [2, fc.double()],
);

const int = weighted([3, fc.integer({ min: -300, max: 300 })], [1, one(2 ** 31 - 1, -(2 ** 31), 2 ** 32 - 1, 70000)]);
const long = weighted<FormatValue>([2, int], [1, one(2n ** 63n - 1n, -(2n ** 63n), 2n ** 64n - 1n)]);

function specifier(flags: string, endings: string, value: fc.Arbitrary<FormatValue>) {
  return fc.record({
    flags: weighted([3, fc.constant("")], [2, fc.string({ unit: one(...flags), minLength: 1, maxLength: 2 })]),
    width: one("", "", "", "1", "5", "12"),
    precision: one("", "", "", ".0", ".1", ".2", ".10"),
    ending: one(...endings.split(" ")),
    value,
    literal: one("", "", " ", "x", "%%", "é"),
  });
}

const part = weighted(
  [3, specifier("-+ #0", "d d i u x X o hd hhu", int)],
  [1, specifier("-+ #0", "ld lu lld llx zu", long)],
  [3, specifier("-+ #0", "f f e E g g G", real)],
  [3, specifier("-", "s", text)],
  [1, specifier("-", "c", character)],
);

/** A format, and then its arguments. */
export const formatWithArguments: fc.Arbitrary<[string, ...FormatValue[]]> = fc
  .tuple(fc.array(part, { minLength: 1, maxLength: 3 }), one(false, false, false, true))
  .map(([parts, positional]) => {
    const specifiers = parts.map(
      ({ flags, width, precision, ending, literal }, index) =>
        `%${positional ? `${index + 1}$` : ""}${flags}${width}${precision}${ending}${literal}`,
    );
    return [(positional ? specifiers.reverse() : specifiers).join(""), ...parts.map(({ value }) => value)];
  });
