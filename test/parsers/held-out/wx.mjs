// What the ports need of wxString's behaviour in the "C" locale.

export const length = (text) => [...text].length;
export const trimLeft = (text) => text.replace(/^[ \t-\r]+/, "");
export const trimRight = (text) => text.replace(/[ \t-\r]+$/, "");
export const trim = (text) => trimLeft(trimRight(text));
export const lower = (text) => text.replace(/[A-Z]/g, (c) => c.toLowerCase());
export const upper = (text) => text.replace(/[a-z]/g, (c) => c.toUpperCase());
export const hex = (value, width) => value.toString(16).toUpperCase().padStart(width, "0");

/** BeforeFirst and AfterFirst: without the separator, all of the text is before it. */
export function cutFirst(text, separator) {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

/** BeforeLast and AfterLast: without the separator, all of the text is after it. */
export function cutLast(text, separator) {
  const at = text.lastIndexOf(separator);
  return at < 0 ? ["", text] : [text.slice(0, at), text.slice(at + 1)];
}

/** wxStringTokenizer with wxTOKEN_STRTOK, which skips empty tokens. */
export const tokens = (text, separator) => text.split(separator).filter((token) => token !== "");

/** ToLong in base 10, or null where it fails. A value beyond 2^53 is rounded. */
export function toLong(text) {
  const match = /^[ \t-\r]*([+-]?\d+)$/.exec(text);
  if (!match) return null;
  const value = BigInt(match[1]);
  return BigInt.asIntN(64, value) === value ? Number(value) : null;
}

/** ToULong in base 10 or 16, or null where it fails. A negative number wraps, and a value beyond 2^53 is rounded. */
export function toULong(text, base = 10) {
  const match = (base === 16 ? /^[ \t-\r]*([+-]?)(?:0x)?([\da-f]+)$/i : /^[ \t-\r]*([+-]?)(\d+)$/).exec(text);
  if (!match) return null;
  const value = BigInt(base === 16 ? `0x${match[2]}` : match[2]);
  if (value >= 2n ** 64n) return null;
  return Number(BigInt.asUintN(64, match[1] === "-" ? -value : value));
}
