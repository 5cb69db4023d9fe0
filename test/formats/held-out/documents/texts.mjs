// What the ports of the nested formats need of wxString's behaviour in the "C" locale.

export const lower = (text) => text.replace(/[A-Z]/g, (c) => c.toLowerCase());
export const upper = (text) => text.replace(/[a-z]/g, (c) => c.toUpperCase());
export const trimRight = (text) => text.replace(/[ \t\n\v\f\r]+$/, "");
export const trim = (text) => trimRight(text).replace(/^[ \t\n\v\f\r]+/, "");

/** BeforeFirst and AfterFirst: without the separator, all of the text comes before. */
export function cut(text, separator) {
  const at = text.indexOf(separator);
  return at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
}

/** wxSplit with no escape character. */
export const split = (text, separator) => (text === "" ? [] : text.split(separator));

/** The pieces between line feeds, each less one final carriage return. */
export const lines = (text) => split(text, "\n").map((line) => line.replace(/\r$/, ""));

/** ToLong in base 10, or null where it fails or the value is outside the range. */
export function integer(text, min, max) {
  if (!/^[ \t\n\v\f\r]*[+-]?[0-9]+$/.test(text)) return null;
  const value = Number(text) + 0;
  return value >= min && value <= max ? value : null;
}
