// Chooses the few letters from which all the texts of one random case are built. With few, the coincidences that a
// fault needs are common: two separators in a row, or a needle that overlaps itself.
import { type Alphabet, allows } from "./alphabet.js";
import type { Dictionary } from "./dictionary.js";
import { type Random, weighted } from "./random.js";

const characters = (...codes: number[]): string[] => codes.map((code) => String.fromCodePoint(code));
const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const PLAIN = [..."aaabbAB1 "];
const PUNCTUATION = [...":;,.\\/*?%+-_$&()[]{}=\"'#<>|~^@`!"];
const WHITE_SPACE = [..."  \t\n\r\v\f", "\r\n"];
/** The ends of the ranges that code tests for, and their neighbours. */
const EDGES = [..."/09:@AZ[`az{fFgG~\x7f\b\x0e\x1f!"];
/** Letters with odd case rules, white space and digits outside ASCII, and the ends of each length in UTF-8 and UTF-16. */
const UNICODE = [
  ..."éÉßİıiIǆſΣςЖж€日٣\u212a\u0301\u0085\u00a0\u2003\u2028\u3000\ufeff😀𐐀𐐨",
  ...characters(0x80, 0xff, 0x100, 0x7ff, 0x800, 0xd7ff, 0xe000, 0xfffd, 0xffff, 0x10000, 0x10ffff),
];
const SPECIAL = ["\0", "\0", "\0", ...characters(0xd800, 0xd83d, 0xdbff, 0xdc00, 0xde00, 0xdfff)];

/** Where a token or a number is a bound, the characters on both sides of it; and a token in the other case. */
function neighbours({ tokens, numbers }: Dictionary): string[] {
  const single = [...tokens].filter((token) => [...token].length === 1).map((token) => token.codePointAt(0) as number);
  const codes = [...single, ...[...numbers].filter((number) => Number.isInteger(number) && number > 8)];
  const cased = [...tokens].flatMap((token) => [token.toUpperCase(), token.toLowerCase()]);
  return [
    ...cased,
    ...characters(
      ...codes.flatMap((code) => [code - 1, code, code + 1]).filter((code) => code >= 0 && code <= 0x10ffff),
    ),
  ];
}

/** Lists of letters, each as often as it should be picked. `own` are the letters of the parameters' kinds. */
export function poolsOf(
  random: Random,
  alphabet: Alphabet,
  dictionary: Dictionary,
  own: readonly string[],
): string[][] {
  const anywhere = characters(...range(300).map(() => random.below(random.pick([0x250, 0x3000, 0x10000, 0x110000]))));
  const pools = weighted(
    [7, PLAIN],
    [8, [...dictionary.tokens]],
    [2, neighbours(dictionary)],
    [4, [...own]],
    [2, PUNCTUATION],
    [2, WHITE_SPACE],
    [2, EDGES],
    [1, characters(...range(128))],
    [3, UNICODE],
    [1, SPECIAL],
    [1, anywhere],
  );
  return pools.map((pool) => pool.filter((letter) => allows(alphabet, letter))).filter((pool) => pool.length > 0);
}

/** `held` are the letters of the values that the user chose, which nearly every case should have. */
export function chooseLetters(random: Random, pools: readonly string[][], held: readonly string[]): string[] {
  const letters: string[] = [];
  if (held.length > 0 && !random.oneIn(16))
    for (let count = 1 + random.below(Math.min(held.length, 3)); count > 0; count--) letters.push(random.pick(held));
  if (random.oneIn(2)) letters.push("a");
  for (let count = 1 + random.below(random.oneIn(8) ? 12 : 4); count > 0; count--)
    letters.push(random.pick(random.pick(pools)));
  return letters;
}
