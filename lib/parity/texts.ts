// Arbitraries for the texts on which ports go wrong.
import fc from "fast-check";

type Arbitrary<T> = fc.Arbitrary<T>;

const one = <T>(items: Iterable<T>): Arbitrary<T> => fc.constantFrom(...items);
const words = (list: string) => one(list.split(" "));

export function weighted<T>(...choices: [weight: number, arbitrary: Arbitrary<T>][]): Arbitrary<T> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function joined(part: Arbitrary<string>, maxLength: number): Arbitrary<string> {
  return fc.array(part, { maxLength }).map((parts) => parts.join(""));
}

const plain = one("aabbAB1 ,");
const punctuation = one(" \t\n\r\v\f:;,.\\/*?%+-_$&()[");
/** Letters with odd case rules, white space outside ASCII, and what UTF-16 or C strings treat specially. */
const awkward = one([..."\0éÉßİıiIǆſΣςЖж€日\u0301\u0085\u00a0\u2003\u2028\ufeff\ue000\uffff😀𐐀𐐨", "\ud83d", "\ude00"]);

export const character: Arbitrary<string> = weighted([5, plain], [3, punctuation], [2, awkward]);

export const text: Arbitrary<string> = weighted(
  [3, joined(plain, 6)],
  [3, joined(fc.oneof(plain, punctuation), 8)],
  [5, joined(character, 8)],
  [1, joined(character, 40)],
);

const edge = words(
  "127 255 2147483647 2147483648 4294967295 4294967296 9007199254740993 9223372036854775807 9223372036854775808 " +
    "18446744073709551615 18446744073709551616 1e308 1e309 1e-323 1e-400 inf infinity Infinity nan NaN 0x1p4 0x1F 0b1 0o7 017 1_000",
);
const digits = fc.string({ unit: one("0012579"), minLength: 1, maxLength: 4 });

/** Numbers, and near misses. */
export const numeral: Arbitrary<string> = weighted(
  [
    6,
    fc
      .tuple(
        one(["", "", "", "", " ", "\t", "\u00a0"]),
        one(["", "", "", "-", "+", "--"]),
        weighted([4, digits], [2, edge], [1, one(["", "ff", "z", "٣"])]),
        one(["", "", "", ".", ".5", ",5", ".25e2", "e", "e-1", ".2.3"]),
        one(["", "", "", "", "", " ", "x", "L", "\0", "\u00001"]),
      )
      .map((parts) => parts.join("")),
  ],
  [1, text],
);

export const sortable: Arbitrary<string> = joined(
  weighted([4, words("a b A B z é")], [4, words("1 2 10 02 007 18446744073709551616")], [2, punctuation], [1, awkward]),
  4,
);

function caseChanged(source: string): Arbitrary<string> {
  return one([source, source.toUpperCase(), source.toLowerCase()]);
}

/** Often a piece of `source`, or all of it in another case. */
export function needleIn(source: string): Arbitrary<string> {
  const characters = [...source];
  const piece = fc
    .tuple(fc.nat(characters.length), fc.nat(3))
    .map(([start, length]) => characters.slice(start, start + length + 1).join(""));
  const end = fc
    .nat(characters.length)
    .chain((cut) => one([characters.slice(0, cut).join(""), characters.slice(cut).join("")]));
  // UTF-16 orders these differently from their code points.
  const reordered = one("\ue000\uffff😀").map((other) => source.replace(/[\ud800-\u{10ffff}]/u, other));
  return weighted([4, piece], [2, end], [2, caseChanged(source)], [1, reordered], [2, text]);
}

export function characterIn(source: string): Arbitrary<string> {
  return source === "" ? character : weighted([3, one(source)], [1, character]);
}

/** `source` with wildcards in place of some characters, and between them. */
export function maskFor(source: string): Arbitrary<string> {
  const parts = [...source].slice(0, 10).map((ch) => one([ch, ch, ch, "?", "*", "", `${ch}*`, `*${ch}`]));
  const fitted = fc.tuple(...parts, one(["", "", "*", "?", "*?", "?*"])).map((mask) => mask.join(""));
  return weighted([5, fitted], [1, joined(one("ab*?"), 5)]);
}

export function positionIn(source: string): Arbitrary<number> {
  const { length } = [...source];
  return weighted(
    [5, fc.nat(length)],
    [3, one([0, length, length + 1, source.length])],
    [1, one([-1, -1, -2, 2 ** 31])],
  );
}
