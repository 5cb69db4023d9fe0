// Every single edit of a text, the likeliest to matter first.
import { characterAt, fieldsOf, replaced, type Span, separatorsIn, spansOf, tokenAt, wordAt } from "./spans.js";
import { BOUNDARY_NUMERALS } from "./texts.js";

/** What the edits are made with. */
export interface Vocabulary {
  tokens: readonly string[];
  numbers: readonly number[];
}

/** One of each sort of character that languages and libraries treat differently. */
export const PROBES: readonly string[] = [..." 01aA-+.,_\t\n\r\v\\\"'/:%$e\u00a0éÉ٣😀\0\x7f", "0x", "\r\n"];

const NUMERALS = ["0", "1", "9", "00", "99", ...BOUNDARY_NUMERALS];
const [MOST_TOKENS, MOST_NUMBERS, MOST_PLACES] = [60, 24, 60];

export const otherCase = (text: string): string =>
  text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase();

/** Spread evenly, with the first and the last. */
function few<T>(all: readonly T[]): readonly T[] {
  if (all.length <= MOST_PLACES) return all;
  return Array.from(
    { length: MOST_PLACES },
    (_, at) => all[Math.round((at * (all.length - 1)) / (MOST_PLACES - 1))] as T,
  );
}

export function* editsOf(text: string, { tokens, numbers }: Vocabulary): Generator<string> {
  function* each(spans: readonly Span[], fillings: (old: string) => readonly string[]): Generator<string> {
    for (const span of few(spans))
      for (const filling of fillings(text.slice(...span))) yield replaced(text, span, filling);
  }
  const gapsAround = (spans: readonly Span[]): Span[] => [[0, 0], ...spans.map(([, end]): Span => [end, end])];
  const [characters, pieces, words] = [spansOf(text, characterAt), spansOf(text, tokenAt), spansOf(text, wordAt)];
  const fields = separatorsIn(text).flatMap((separator) => fieldsOf(text, separator));
  const limits = numbers.slice(0, MOST_NUMBERS).flatMap((limit) => [limit, limit - 1, limit + 1].map(String));
  const known = tokens.slice(0, MOST_TOKENS);

  yield* each([[0, text.length], ...words, ...fields.flatMap(({ bare, whole }) => [bare, whole])], (old) => [
    "",
    old + old,
    otherCase(old),
  ]);
  yield* each(
    pieces.filter(([start]) => /\d/.test(text[start] ?? "")),
    (old) => [...limits, ...NUMERALS].flatMap((numeral) => [numeral.padStart(old.length, "0"), numeral]),
  );
  yield* each(characters, (old) => ["", old + old, otherCase(old)]);
  yield* each(
    characters.map(([start]) => [start, text.length]),
    () => [""],
  );
  yield* each(gapsAround(pieces), () => [...PROBES, ...known]);
  yield* each(words, () => [...known, ...PROBES]);
  yield* each(characters, () => [...PROBES, ...known.filter(({ length }) => length === 1)]);
  yield* each(gapsAround(characters), () => [...PROBES, ...known]);
}
