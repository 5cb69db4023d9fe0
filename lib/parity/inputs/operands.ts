// Where the C++ has compared a value that it took from its input, the input is changed to give the other operand.
import { fieldsOf, replaced, resized, type Span, separatorsIn, spansOf, wordAt } from "./spans.js";

/** A longer limit is mostly a literal, which other inputs try. */
const LONGEST = 300;
const MOST_FIELDS = 40;
/** Of the places that could hold the value, so many are tried from each end. */
const PLACES = 3;

const PARTS_OF_RUNS = [
  [10, 1],
  [10, 2],
  [16, 2],
] as const;

const ends = <T>(all: T[]): T[] => (all.length > 2 * PLACES ? [...all.slice(0, PLACES), ...all.slice(-PLACES)] : all);
const around = (value: number): number[] => [value, value - 1, value + 1];

/** Where the text has a part, in either case. */
function placesOf(text: string, part: string): Span[] {
  const all: Span[] = [];
  for (const each of new Set([part, part.toUpperCase()]))
    for (let at = text.indexOf(each); at >= 0; at = text.indexOf(each, at + 1)) all.push([at, at + each.length]);
  return ends(all);
}

function asCharacter(text: string, found: number, wanted: number): string[] {
  const isCode = (code: number): boolean => code > 8 && code <= 0x10ffff;
  if (!isCode(found) || !isCode(wanted)) return [];
  return placesOf(text, String.fromCodePoint(found)).map((span) => replaced(text, span, String.fromCodePoint(wanted)));
}

/** Also as one or two digits of a longer run, as a check digit or the month of a date is. */
function asNumber(text: string, found: number, wanted: number): string[] {
  const spelled = (value: number, radix: number, width: number): string =>
    Math.abs(value).toString(radix).padStart(width, "0");
  const whole = [...text.matchAll(/\d+/g)].filter(([digits]) => Number(digits) === Math.abs(found));
  const all = ends(whole).flatMap(({ 0: { length }, index }) =>
    around(wanted).map((value) => replaced(text, [index, index + length], spelled(value, 10, length))),
  );
  for (const [radix, width] of PARTS_OF_RUNS) {
    if (wanted < 0 || Math.max(found, wanted) >= radix ** width) continue;
    for (const span of placesOf(text, spelled(found, radix, width)))
      all.push(replaced(text, span, spelled(wanted, radix, width)));
  }
  return all;
}

function asLength(text: string, found: number, wanted: number): string[] {
  if (found < 0 || found > text.length || wanted < 0 || wanted > LONGEST) return [];
  const fields = separatorsIn(text).flatMap((separator) => fieldsOf(text, separator).map(({ bare }) => bare));
  const parts: Span[] = [...spansOf(text, wordAt).filter(([start]) => /\w/.test(text[start] ?? "")), ...fields];
  const fitting = [...new Map(parts.map((span) => [`${span}`, span])).values()].filter(
    ([start, end]) => end - start === found,
  );
  // The length may be that of more than the part, such as the whole text.
  const growing = fitting.length > 0 ? fitting : [...parts, [text.length, text.length] as const];
  return ends(growing).flatMap((span) =>
    around(span[1] - span[0] + wanted - found)
      .filter((length) => length >= 0)
      .map((length) => replaced(text, span, resized(text.slice(...span), length))),
  );
}

function asCountOfFields(text: string, found: number, wanted: number): string[] {
  if (wanted <= found || wanted > MOST_FIELDS) return [];
  return separatorsIn(text).flatMap((separator) => {
    const fields = fieldsOf(text, separator);
    if (Math.abs(fields.length - found) > 2) return [];
    return ends(fields).map(({ whole }) => replaced(text, whole, text.slice(...whole).repeat(1 + wanted - found)));
  });
}

/** Each gives the texts in which `found` has become `wanted`, if `found` stands for that in the text. */
export const READINGS: readonly ((text: string, found: number, wanted: number) => string[])[] = [
  asCharacter,
  asNumber,
  asLength,
  asCountOfFields,
];

/** `operands` come two by two. The last comparison comes first, as it is mostly the one that ended the call. */
export function* pairsIn(operands: ArrayLike<number>): Generator<[found: number, wanted: number]> {
  for (let at = operands.length - 2; at >= 0; at -= 2) {
    const [first, second] = [operands[at] as number, operands[at + 1] as number];
    yield* [
      [first, second],
      [second, first],
    ] as [number, number][];
  }
}
