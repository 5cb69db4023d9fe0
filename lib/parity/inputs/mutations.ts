// Random changes to a text, by its tokens, fields and numbers.
import { otherCase, PROBES } from "./edits.js";
import type { Draw } from "./kind.js";
import { READINGS } from "./operands.js";
import { weighted } from "./random.js";
import { characterAt, fieldAt, replaced, resized, type Span, tokenAt, wordAt } from "./spans.js";
import { digits, newText, numeral } from "./texts.js";

/** What one mutation can draw on. */
export interface Material extends Draw {
  tokens: readonly string[];
  /** The text of another input, to take parts from. */
  donor: string;
  /** Those of the comparisons that the C++ made for this input, two by two. */
  operands: ArrayLike<number>;
}

type Change = (text: string, material: Material) => string;

const placeIn = (text: string, { random }: Draw): number => random.below(text.length);
const gapAt = ([start, end]: Span, { random }: Draw): Span => (random.oneIn(2) ? [start, start] : [end, end]);
const tokenOf = ({ random, tokens, letters }: Material): string => random.pick(tokens.length > 0 ? tokens : letters);

function fieldIn(text: string, draw: Draw): { span: Span; separator: string } {
  const [separator = " "] = /[^\w\x80-\uffff]/.exec(text.slice(placeIn(text, draw))) ?? [];
  return { span: fieldAt(text, placeIn(text, draw), separator), separator };
}

const PARTS = weighted<(text: string, draw: Draw) => Span>(
  [3, (text, draw) => characterAt(text, placeIn(text, draw))],
  [3, (text, draw) => tokenAt(text, placeIn(text, draw))],
  [2, (text, draw) => wordAt(text, placeIn(text, draw))],
  [2, (text, draw) => fieldIn(text, draw).span],
  [
    2,
    (text, draw) => {
      const [first, second] = [tokenAt(text, placeIn(text, draw)), tokenAt(text, placeIn(text, draw))];
      return [Math.min(first[0], second[0]), Math.max(first[1], second[1])];
    },
  ],
);
const partOf = (text: string, draw: Draw): Span => draw.random.pick(PARTS)(text, draw);

const GAPS = weighted<(text: string, draw: Draw) => Span>(
  [4, (text, draw) => gapAt(tokenAt(text, placeIn(text, draw)), draw)],
  [2, (text, draw) => gapAt(characterAt(text, placeIn(text, draw)), draw)],
  [3, (text, draw) => gapAt([0, text.length], draw)],
);

/** A number that the code names or has compared with, or a plain one. */
function limitOf({ random, numbers, operands }: Material): number {
  const known = operands.length > 0 && random.oneIn(3) ? operands : numbers;
  return known.length > 0 ? random.pick(known) : random.below(100);
}

const VALUES = weighted<(old: string, material: Material) => number | bigint | string>(
  [8, (_, material) => limitOf(material) + material.random.pick([0, 0, 1, -1])],
  [1, (_, material) => limitOf(material) * material.random.below(25)],
  [2, (old, { random }) => BigInt(old.slice(0, 30) || 1) + random.pick([1n, -1n])],
  [3, (_, { random }) => random.below(random.pick([2, 3, 13]))],
  [3, (old, { random }) => random.join("0123456789", old.length || 2)],
  [1, (old, { random }) => random.pick(["9", "0", "5"]).repeat(Math.max(old.length + random.below(3) - 1, 1))],
  [2, (_, material) => digits(material)],
  [2, (_, material) => `${numeral.random({ ...material, source: undefined })}`],
);

/** `old` has only digits, or is empty. */
function numeralFor(old: string, material: Material): string {
  const { random } = material;
  const value = `${random.pick(VALUES)(old, material)}`;
  if (random.oneIn(20)) return random.pick(["0", "00", "-", "+", " "]) + value;
  return /^\d/.test(value) && random.oneIn(2) ? value.padStart(old.length, "0") : value;
}

const LIKE: [RegExp, string][] = [
  [/\d/, "0123456789"],
  [/[a-f]/, "abcdef0123456789"],
  [/[A-F]/, "ABCDEF0123456789"],
  [/[a-z]/, "abcdefghijklmnopqrstuvwxyz"],
  [/[A-Z]/, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
];

/** New text, which may resemble the old text in its place. */
const FILLINGS = weighted<Change>(
  [10, (_, material) => tokenOf(material)],
  [2, (_, material) => tokenOf(material) + tokenOf(material)],
  [5, (_, { random, letters }) => random.pick(letters)],
  [4, (_, { random }) => random.pick(PROBES)],
  [3, (_, material) => numeralFor("", material)],
  [1, (_, material) => tokenOf(material) + numeralFor("", material)],
  [1, (_, material) => numeralFor("", material) + tokenOf(material)],
  [1, (_, material) => newText(material)],
  [4, (_, material) => material.donor.slice(...partOf(material.donor, material))],
);

const PAIRS = ['""', "''", "()", "[]", "{}", "<>", "  "];

const REWRITINGS = weighted<Change>(
  [6, () => ""],
  [3, (old) => old + old],
  [2, otherCase],
  [2, (old, { random }) => old.replace(/\w/g, (ch) => random.pick(LIKE.find(([sort]) => sort.test(ch))?.[1] ?? ch))],
  [1, (old, { random }) => String.fromCharCode(old.charCodeAt(0) + random.pick([1, -1])) + old.slice(1)],
  [2, (old, material) => resized(old, Math.abs(Math.round(limitOf(material)) + material.random.below(3) - 1) % 300)],
  [1, (old, { random }) => [...random.pick(PAIRS)].join(old)],
  [1, (old, material) => tokenOf(material) + old + tokenOf(material)],
);

function withOtherNumber(text: string, material: Material): string {
  if (!/\d/.test(text)) return text + numeralFor("", material);
  const { 0: whole, index } = material.random.pick([...text.matchAll(/\d+/g)]);
  // A long run may be several fields, as in "20240229".
  const isCut = whole.length > 3 && material.random.oneIn(3);
  const start = isCut ? material.random.below(whole.length - 1) : 0;
  const old = isCut ? whole.slice(start, start + 2) : whole;
  return replaced(text, [index + start, index + start + old.length], numeralFor(old, material));
}

function withOperand(text: string, material: Material): string {
  const { random, operands } = material;
  if (operands.length === 0) return withOtherNumber(text, material);
  const at = (random.oneIn(2) ? operands.length - 1 - random.below(2) : random.below(operands.length)) | 0;
  const all = random.pick(READINGS)(text, operands[at] as number, operands[at ^ 1] as number);
  return all.length > 0 ? random.pick(all) : text;
}

function withOneMoreField(text: string, material: Material): string {
  const { span, separator } = fieldIn(text, material);
  const { random, donor } = material;
  const added = random.oneIn(2)
    ? text.slice(...span)
    : donor.slice(...fieldAt(donor, placeIn(donor, material), separator));
  return replaced(text, [span[1], span[1]], separator + added);
}

function withPartsExchanged(text: string, material: Material): string {
  const [first, second] = [partOf(text, material), partOf(text, material)].sort((a, b) => a[0] - b[0]) as [Span, Span];
  if (first[1] > second[0]) return text;
  return replaced(replaced(text, second, text.slice(...first)), first, text.slice(...second));
}

const edit =
  (spanIn: (text: string, draw: Draw) => Span, changes: readonly Change[]): Change =>
  (text, material) => {
    const span = spanIn(text, material);
    return replaced(text, span, material.random.pick(changes)(text.slice(...span), material));
  };
const gapIn = (text: string, draw: Draw): Span => draw.random.pick(GAPS)(text, draw);

const MUTATIONS = weighted<Change>(
  [20, edit(gapIn, FILLINGS)],
  [14, edit(partOf, FILLINGS)],
  [16, edit(partOf, REWRITINGS)],
  [1, edit((text) => [0, text.length], REWRITINGS)],
  [12, withOtherNumber],
  [3, (text, material) => text.replace(/\d+/g, (old) => (material.random.oneIn(3) ? old : numeralFor(old, material)))],
  [4, withOperand],
  [3, withOneMoreField],
  [1, withPartsExchanged],
  [2, (text, material) => replaced(text, gapIn(text, material), text.slice(...partOf(text, material)))],
  [
    4,
    (text, material) =>
      text.slice(0, gapIn(text, material)[0]) + material.donor.slice(gapIn(material.donor, material)[0]),
  ],
  [
    1,
    (text, material) =>
      text
        .split(text.slice(...tokenAt(text, placeIn(text, material))) || "a")
        .join(material.random.pick(FILLINGS)("", material)),
  ],
);

/** How many changes are made at once. */
const COUNTS = weighted([5, 1], [3, 2], [1, 3], [1, 4]);
/** A text that is longer may not grow much. */
const LONGEST = 320;

export function mutatedText(text: string, material: Material): string {
  const most = Math.max(LONGEST, text.length + 20);
  let changed = text;
  for (let count = material.random.pick(COUNTS); count > 0 && changed.length <= most; count--)
    changed = material.random.pick(MUTATIONS)(changed, material);
  return changed.length > most ? text : changed;
}
