// Formats, and the kinds of argument that each needs.
import type { Draw, Kind } from "./kind.js";
import { integer, real } from "./numbers.js";
import { weighted } from "./random.js";
import { character, text } from "./texts.js";

/** Enumeration tries each of these with every small argument. */
export const PLAIN_FORMATS: readonly string[] = ["%d", "%x", "%s", "%c", "%f", "%.0f", "%.2f", "%g", "%e"];

const CONVERSIONS = weighted<[flags: string, endings: string[]]>(
  [3, ["-+ #0", "d d i u x X o hd hhu".split(" ")]],
  [1, ["-+ #0", "ld lu lld llx zu".split(" ")]],
  [3, ["-+ #0", [..."ffeEgGG"]]],
  [3, ["-", ["s"]]],
  [1, ["-", ["c"]]],
);
const WIDTHS = ["", "", "", "1", "5", "12"];
const PRECISIONS = ["", "", "", ".0", ".1", ".2", ".10"];
const LITERALS = ["", "", " ", "x", "%%", "é"];

export const format: Kind = {
  form: "format",
  ofSize: () => [],
  random({ random }: Draw): string {
    const isPositional = random.oneIn(4);
    let whole = "";
    for (let count = random.oneIn(2) ? 1 : 1 + random.below(3); count > 0; count--) {
      const [flags, endings] = random.pick(CONVERSIONS);
      whole += `%${isPositional ? `${count}$` : ""}${random.join(flags, random.below(3))}${random.pick(WIDTHS)}`;
      whole += random.pick(PRECISIONS) + random.pick(endings) + random.pick(LITERALS);
    }
    return whole;
  },
  trait: (value) =>
    [
      ...new Set(
        `${value}`
          .match(SPECIFIER)
          ?.join("")
          .replace(/[1-9]\d*/g, "1")
          .toLowerCase(),
      ),
    ]
      .sort()
      .join(""),
};

const widened = (...edges: (number | bigint)[]): Kind => ({
  ...integer,
  random: (draw) => (draw.random.oneIn(8) ? draw.random.pick(edges) : integer.random(draw)),
});
const int = widened(2 ** 32 - 1, 2 ** 31, 70_000);
const long = widened(2n ** 63n - 1n, -(2n ** 63n), 2n ** 64n - 1n, 2 ** 32);
const star: Kind = { ofSize: integer.ofSize, random: ({ random }) => random.below(24) - 8 };

/** Loose, as wx has the last word on a format. */
export const SPECIFIER: RegExp = /%(?:(\d+)\$)?((?:[-+ #'.\d]|\*(?:\d+\$)?)*)([hlqLjzZtI\d]*)([^%])|%%/g;

function kindFor(modifier: string, letter: string): Kind {
  if (/[sS]/.test(letter)) return text;
  if (/[cC]/.test(letter)) return character;
  if (/[aefg]/i.test(letter)) return real;
  return /^h*$/.test(modifier) ? int : long;
}

export function argumentKinds(source: unknown): Kind[] {
  const kinds: Kind[] = [];
  const add = (kind: Kind, position?: string): void => {
    kinds[position ? Math.min(Number(position), 64) - 1 : kinds.length] = kind;
  };
  for (const [, position, amounts, modifier = "", letter] of `${source}`.matchAll(SPECIFIER)) {
    if (letter === undefined) continue;
    if (amounts?.includes("*")) for (const [, at] of amounts.matchAll(/\*(\d*)/g)) add(star, at);
    add(kindFor(modifier, letter), position);
  }
  return Array.from(kinds, (kind) => kind ?? int);
}
