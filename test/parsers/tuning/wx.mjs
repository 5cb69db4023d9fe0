// What the ports need of wxString's behaviour in the "C" locale.

const SPACE = " \t\n\v\f\r";

export const isSpace = (c) => c?.length === 1 && SPACE.includes(c);
export const isDigit = (c) => /^[0-9]$/.test(c ?? "");
export const isAlpha = (c) => /^[A-Za-z]$/.test(c ?? "");
export const isAlnum = (c) => isAlpha(c) || isDigit(c);

/** The length in code points. */
export const length = (text) => [...text].length;

export const lower = (text) => text.replace(/[A-Z]/g, (c) => c.toLowerCase());
export const upper = (text) => text.replace(/[a-z]/g, (c) => c.toUpperCase());

export const trimLeft = (text) => text.replace(/^[ \t\n\v\f\r]+/, "");
export const trimRight = (text) => text.replace(/[ \t\n\v\f\r]+$/, "");
export const trim = (text) => trimLeft(trimRight(text));

/** BeforeFirst and AfterFirst: without the separator, all of the text comes before. */
export function cutFirst(text, separator) {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

/** As cutFirst, at the last separator. */
export function cutLast(text, separator) {
  const at = text.lastIndexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

/** wxSplit with no escape character. */
export const split = (text, separator) => (text === "" ? [] : text.split(separator));

/** The sign and magnitude that strtol reads in base 10 or 16, or null unless it reads all of the text. */
function scan(text, base) {
  const match = (base === 16 ? /^([+-]?)(?:0[xX])?([0-9a-fA-F]+)$/ : /^([+-]?)([0-9]+)$/).exec(trimLeft(text));
  return match && { negative: match[1] === "-", magnitude: BigInt((base === 16 ? "0x" : "") + match[2]) };
}

/** ToLong, or null where it fails. The value is rounded beyond 2^53, so callers must check its range. */
export function toLong(text, base = 10) {
  const read = scan(text, base);
  if (!read) return null;
  const value = read.negative ? -read.magnitude : read.magnitude;
  return BigInt.asIntN(64, value) === value ? Number(value) : null;
}

/** ToULong, which wraps a negative number. Otherwise as toLong. */
export function toULong(text, base = 10) {
  const read = scan(text, base);
  if (!read || read.magnitude >= 2n ** 64n) return null;
  return Number(BigInt.asUintN(64, read.negative ? -read.magnitude : read.magnitude));
}

/** JavaScript's parseInt, with null for failure like toLong. Only faults use it. */
export function looseInt(text, base = 10) {
  const value = Number.parseInt(text, base);
  return Number.isFinite(value) ? value + 0 : null;
}
