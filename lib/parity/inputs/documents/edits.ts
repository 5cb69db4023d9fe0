// Every single edit of a document's structure, and of the values in one part of it.
import { editsOf, otherCase, type Vocabulary } from "../edits.js";
import { replaced, resized, type Span } from "../spans.js";
import { BOUNDARY_NUMERALS } from "../texts.js";
import { overlap, type Unit, unitsOf } from "./units.js";

/** Of a document's units so many are put behind each other. */
const MOST_MOVED = 20;
const [MOST_LIMITS, MOST_TOKENS] = [16, 100];
/** A record is repeated up to a limit only where that is no higher, and where the document stays this short. */
export const [MOST_COPIES, LONGEST_DOCUMENT]: [number, number] = [300, 8000];

/** The ways in which people and programs save the same lines. */
export const SAVINGS: readonly ((text: string) => string)[] = [
  (text) => text.replace(/\r?\n/g, "\r\n"),
  (text) => text.replace(/\r?\n/g, "\r"),
  (text) => text.replaceAll("\r", ""),
  (text) => text.trimEnd(),
  (text) => `\ufeff${text}`,
  (text) => `\n${text}`,
  (text) => `${text}\n`,
  (text) => `${text}\x1a`,
  (text) => text.replaceAll("\n", "\n\n"),
  (text) => text.replace(/\r?\n/g, " $&"),
  (text) => text.replace(/\r?\n/g, " "),
  (text) => text.replace(/^/gm, " "),
  (text) => text.replace(/^[ \t]+/gm, ""),
  (text) => text.replaceAll(" ", "\t"),
  (text) => text.replaceAll(" ", "  "),
  (text) => text.toUpperCase(),
  (text) => text.toLowerCase(),
];

/** Each copy has the next number, as records that count themselves need. */
export function numberedCopies(record: string, count: number): string {
  const next = (old: string, step: number): string => `${Number(old.slice(0, 9)) + step}`.padStart(old.length, "0");
  return Array.from({ length: count }, (_, step) => record.replace(/\d+/, (old) => next(old, step))).join("");
}

/** A unit inside itself, so many levels deep. */
export const nested = (text: string, { span, body }: Unit, depth: number): string =>
  replaced(
    text,
    span,
    text.slice(span[0], body[0]).repeat(depth) + text.slice(...body) + text.slice(body[1], span[1]).repeat(depth),
  );

const limitsIn = ({ numbers }: Vocabulary): number[] =>
  numbers.slice(0, MOST_LIMITS).flatMap((limit) => [limit, limit + 1, limit - 1]);

const countsIn = (vocabulary: Vocabulary): number[] => [
  ...new Set(limitsIn(vocabulary).filter((count) => Number.isInteger(count) && count > 3 && count <= MOST_COPIES)),
];

/** The first and the last of each shape. */
function typical(units: readonly Unit[]): Unit[] {
  const isAtEnd = (unit: Unit, at: number): boolean =>
    [
      units.findIndex(({ shape }) => shape === unit.shape),
      units.findLastIndex(({ shape }) => shape === unit.shape),
    ].includes(at);
  return units.filter(isAtEnd);
}

export function* structureEditsOf(text: string): Generator<string> {
  const units = unitsOf(text);
  for (const saving of SAVINGS) yield saving(text);
  for (const { span, body } of units) {
    const record = text.slice(...span);
    const next = units.find((each) => each.span[0] >= span[1]);
    yield* [replaced(text, span, ""), replaced(text, span, record + record), replaced(text, body, "")];
    yield* [text.slice(0, span[1]), text.slice(0, span[1]).trimEnd(), record + text, text + record];
    yield* ["\n", " \n"].map((blank) => replaced(text, span, record + blank));
    if (next) yield replaced(text, [span[0], next.span[1]], text.slice(span[1], next.span[1]) + record);
  }
  const all = typical(units).sort((a, b) => b.span[1] - b.span[0] - (a.span[1] - a.span[0]));
  const moved = all.slice(0, MOST_MOVED);
  for (const { span: from } of moved) {
    for (const { span: to } of moved) {
      const copied = replaced(text, [to[1], to[1]], text.slice(...from));
      yield copied;
      if (!overlap(from, to))
        yield replaced(copied, from[0] < to[1] ? from : [from[0] + from[1] - from[0], from[1] + from[1] - from[0]], "");
    }
  }
}

/** Quoted texts, numbers, words, fields, and all that follows the first word. */
export function valuesIn(text: string, [start, end]: Span): Span[] {
  const part = text.slice(start, end);
  const patterns = [
    /(?<=")(?:[^"\\]|\\.)+(?=")/g,
    /(?<![\d.])-?\d+(?:\.\d+)?/g,
    /[\p{L}_][\p{L}\d_]*/gu,
    /[^\s,;|=<>()"]+(?: [^\s,;|=<>()"]+)*/g,
    /(?<=^\W*\w+\W+?[ \t]*)\w.*/g,
  ];
  const all = patterns.flatMap((pattern) =>
    Array.from(part.matchAll(pattern), ({ 0: { length }, index }): Span => [start + index, start + index + length]),
  );
  return [...new Map(all.map((span) => [`${span}`, span])).values()];
}

/** `$&` stands for the old value. */
const ODD_TEXTS = [
  ...[
    "",
    "$& ",
    " $&",
    "\t$&",
    "$&\u00a0",
    "$&é",
    "É",
    "😀$&",
    "$&$&",
    "a",
    "a b",
    "a  b",
    "0",
    "10",
    "-1",
    "constructor",
  ],
  ...['"$&"', '""', '$&"', "'$&'", "$&\\", "\\\\$&", "\\\\n", '\\"', "$$&", "$&\n", "$&\r", "$&\n$&"],
];
const ODD_NUMERALS = [
  ...["0", "1", "-1", "-0", "-$&", "+$&", "0$&", "$&0", "$&.", "$&.5", ".5", "-0.5", "2.5", "0.0005", "$&5"],
  ...["$&e1", "$&x", "0x10", "1,5", "1_0", "٣", "inf", "nan", "99999"],
];

const filled = (pattern: string, old: string): string =>
  pattern.replace(/\$\$&|\$&/g, (mark) => (mark === "$&" ? old : "$&"));

/** The values that any field gets, and then those for its sort. */
export function* oddValuesFor(old: string, separators: readonly string[], vocabulary: Vocabulary): Generator<string[]> {
  const isNumber = /^-?\d/.test(old);
  const limits = limitsIn(vocabulary);
  yield (isNumber ? [...ODD_NUMERALS, ...ODD_TEXTS.slice(0, 5)] : ODD_TEXTS).map((each) => filled(each, old));
  yield isNumber
    ? limits.map((limit) => `${limit}`.padStart(limit < 0 || old.includes(".") ? 0 : old.length, "0"))
    : [otherCase(old), ...separators.map((each) => `${old}${each}a${each}b`)];
  const tokens = vocabulary.tokens.slice(0, MOST_TOKENS);
  yield isNumber ? [...limits.map((limit) => `${-limit}`), ...BOUNDARY_NUMERALS] : tokens;
  if (isNumber) return;
  yield countsIn(vocabulary).flatMap((length) => [resized(old, length), resized("😀", length)]);
  yield tokens.filter(({ length }) => length <= 6).flatMap((token) => [old + token, token + old, token + token]);
}

/** Odd values in each field of one part, the likeliest to matter first, and then all that is done to a short text. */
export function* valueEditsOf(text: string, part: Span, vocabulary: Vocabulary): Generator<string> {
  const record = text.slice(...part);
  const separators = [...new Set(record.match(/[^\w\r\n\x80-\uffff]/g))];
  const values = valuesIn(text, part).map((span) => ({
    span,
    odd: oddValuesFor(text.slice(...span), separators, vocabulary),
  }));
  for (let round = 0, hasMore = true; hasMore; round++) {
    hasMore = false;
    for (const { span, odd } of values) {
      const { value: fillings = [] } = odd.next();
      hasMore ||= fillings.length > 0;
      for (const filling of fillings) yield replaced(text, span, filling);
    }
    if (round === 0) yield* repeatsOf(text, part);
    if (round === 1) yield* manyOf(text, part, vocabulary);
  }
  const line = record.trimEnd();
  for (const edited of editsOf(line, vocabulary)) yield replaced(text, [part[0], part[0] + line.length], edited);
}

/** Each unit around a part, twice, with one value of the part changed in one of the two. */
function* repeatsOf(text: string, part: Span): Generator<string> {
  for (const saving of SAVINGS) yield saving(text);
  for (let end = part[0] + 1; end < part[1]; end++)
    if (/\W/.test(text.slice(end - 1, end + 1)))
      yield* [text.slice(0, end), replaced(text, [end, part[1] - 1], "")].filter((each) => each.isWellFormed());
  const around = unitsOf(text).filter(({ span }) => span[0] <= part[0] && span[1] >= part[1]);
  for (const { span } of around.slice(-3)) {
    const record = text.slice(...span);
    for (const [start, end] of [part, ...valuesIn(text, part)]) {
      const old = text.slice(start, end);
      for (const other of new Set([
        "",
        otherCase(old),
        /^\d/.test(old) ? numberedCopies(old, 2).slice(old.length) : "b",
      ])) {
        const changed = replaced(record, [start - span[0], end - span[0]], other);
        yield* [replaced(text, span, record + changed), replaced(text, span, changed + record)];
      }
    }
  }
}

/** Each unit around a part, as often and as deep as a limit. */
function* manyOf(text: string, part: Span, vocabulary: Vocabulary): Generator<string> {
  for (const unit of unitsOf(text)
    .filter(({ span }) => overlap(span, part))
    .slice(-3)) {
    const record = text.slice(...unit.span);
    for (const count of [3, 4, ...countsIn(vocabulary)].filter(
      (each) => each * record.length <= LONGEST_DOCUMENT / 2,
    )) {
      yield replaced(text, unit.span, numberedCopies(record, count));
      if (unit.shape.startsWith("group")) yield nested(text, unit, count);
    }
  }
}

/** Each of the other records just before a part, and just behind it. */
export function* pairsOf(text: string, part: Span, records: readonly string[]): Generator<string> {
  const own = text.slice(...part);
  for (const record of records) yield* [replaced(text, part, own + record), replaced(text, part, record + own)];
}
