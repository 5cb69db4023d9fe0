// What the ports need of wxString's behaviour in the "C" locale.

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

/** wxSplit with no escape character. */
export const split = (text, separator) => (text === "" ? [] : text.split(separator));

/** ToLong in base 10, or null where it fails or the value is outside min to max. */
export function toLongIn(text, min, max) {
  const digits = trimLeft(text);
  if (!/^[+-]?[0-9]+$/.test(digits)) return null;
  const value = Number(digits) + 0;
  return value >= min && value <= max ? value : null;
}

/** The pairs of a Map in the order of a std::map<wxString, T>, which is by code point. */
export const inKeyOrder = (map) => [...map].sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
