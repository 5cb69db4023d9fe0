// The parts of a text that an edit may replace. None cuts a surrogate pair.

export type Span = readonly [start: number, end: number];

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
const isInWord = (code: number): boolean => isDigit(code) || isLetter(code);

export const replaced = (text: string, [start, end]: Span, filling: string): string =>
  text.slice(0, start) + filling + text.slice(end);

/** `at` may be the end of the text, where the span is empty. */
export function characterAt(text: string, at: number): Span {
  const start = (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at;
  return [start, Math.min(start + ((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1), text.length)];
}

function runAt(text: string, at: number, belongs: (code: number) => boolean): Span {
  if (at >= text.length || !belongs(text.charCodeAt(at))) return characterAt(text, at);
  let [start, end] = [at, at + 1];
  while (start > 0 && belongs(text.charCodeAt(start - 1))) start--;
  while (end < text.length && belongs(text.charCodeAt(end))) end++;
  return [start, end];
}

/** A run of digits, a run of letters, or one other character. */
export const tokenAt = (text: string, at: number): Span =>
  runAt(text, at, isDigit(text.charCodeAt(at)) ? isDigit : isLetter);

/** A run of letters and digits, or one other character. */
export const wordAt = (text: string, at: number): Span => runAt(text, at, isInWord);

/** What lies between two separators. */
export function fieldAt(text: string, at: number, separator: string): Span {
  const before = at > 0 ? text.lastIndexOf(separator, at - 1) : -1;
  const end = text.indexOf(separator, at);
  return [before < 0 ? 0 : before + separator.length, end < 0 ? text.length : end];
}

/** The spans of one sort that make up the text, in order. */
export function spansOf(text: string, spanAt: (text: string, at: number) => Span): Span[] {
  const all: Span[] = [];
  for (let at = 0; at < text.length; at = (all.at(-1) as Span)[1]) all.push(spanAt(text, at));
  return all;
}

/** The ASCII characters of a text that are neither letters nor digits, once each. */
export const separatorsIn = (text: string): string[] => [...new Set(text.match(/[\0-/:-@[-`{-\x7f]/g))];

/** Each field that the separator marks off, with the separator that follows it, or for the last with the one before. */
export function fieldsOf(text: string, separator: string): { bare: Span; whole: Span }[] {
  let start = 0;
  return text.split(separator).map((field) => {
    const bare: Span = [start, start + field.length];
    start = bare[1] + 1;
    return { bare, whole: start > text.length ? [Math.max(bare[0] - 1, 0), bare[1]] : [bare[0], start] };
  });
}

/** A text cut or repeated to so many characters. */
export function resized(text: string, length: number): string {
  const unit = text || "1";
  const repeated = unit.repeat(Math.ceil((2 * length) / unit.length));
  return /[\ud800-\udfff]/.test(unit) ? [...repeated].slice(0, length).join("") : repeated.slice(0, length);
}
