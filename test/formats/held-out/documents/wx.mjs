// What the ports of line-oriented formats need of wxString's behaviour in the "C" locale.

export const upper = (text) => text.replace(/[a-z]/g, (c) => c.toUpperCase());

export const trim = (text) => text.replace(/^[ \t\n\v\f\r]+|[ \t\n\v\f\r]+$/g, "");

/** Mid, which counts code points. */
export const mid = (text, first, count = Infinity) => [...text].slice(first, first + count).join("");

/** wxSplit with no escape character. */
export const split = (text, separator) => (text === "" ? [] : text.split(separator));

/** wxStringTokenize at blanks and tabs. */
export const words = (text) => text.split(/[ \t]/).filter((word) => word !== "");

/** ToLong, or null where it fails, for a text too short to overflow. */
export const toLong = (text) => (/^[ \t\n\v\f\r]*[+-]?[0-9]+$/.test(text) ? Number(text) + 0 : null);

/** ToCDouble, or null where it fails, for a short text of signs, digits and points. */
export const toDecimal = (text) => (/^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)$/.test(text) ? Number(text) : null);
