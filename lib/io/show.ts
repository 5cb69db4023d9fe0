// Values as people read them: on one line, and with nothing invisible.
import { inspect, types } from "node:util";

const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

export function escaped(text: string): string {
  return text.replace(INVISIBLE, (ch) => {
    const digits = (ch.codePointAt(0) ?? 0).toString(16);
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
  });
}

/** Controls, the separators of lines and paragraphs, and the marks that turn the text after them round. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROLS = /[\0-\b\v\f\x0e-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]|\r(?!\n)/g;

/** Text for a terminal: its lines and tabs stay, and no other control character does. */
export function printable(text: string): string {
  return text.replace(CONTROLS, escaped);
}

/** A value as one line for any reader. Some split lines at U+0085 or U+2028, which JSON itself leaves as they are. */
export const jsonLine = (value: unknown): string => `${printable(JSON.stringify(value))}\n`;

/** Text in quotes, as a JavaScript literal in which nothing is invisible. */
export function quoted(text: string): string {
  return escaped(JSON.stringify(text));
}

export function hex(units: Iterable<number>, width = 2): string {
  return Array.from(units, (unit) => unit.toString(16).padStart(width, "0")).join(" ");
}

export function codePoint(value: number): string {
  return `U+${value.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function shownCharacter(text: string, value: number): string {
  return `${quoted(text)} (${codePoint(value)})`;
}

/** A value on one line. `special` may give another form for it, or for a value in it. */
export function display(value: unknown, special?: (value: unknown) => string | undefined, depth = 0): string {
  const own = special?.(value);
  if (own !== undefined) return own;
  if (typeof value === "string") return quoted(value);
  if (types.isUint8Array(value) || types.isUint16Array(value) || types.isUint32Array(value)) {
    const digits = hex(value, 2 * value.BYTES_PER_ELEMENT);
    return depth === 0 && digits !== "" ? digits : `<${digits || "empty"}>`;
  }
  const inner = (item: unknown): string => display(item, special, depth + 1);
  if (depth < 6 && Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  if (depth < 6 && typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype) {
    const name = (key: string): string => (/^\w+$/.test(key) ? key : quoted(key));
    const properties = Object.entries(value).map(([key, item]) => `${name(key)}: ${inner(item)}`);
    return properties.length === 0 ? "{}" : `{ ${properties.join(", ")} }`;
  }
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY });
}

/** Rows with aligned columns. A very long cell pushes only its own row out. */
export function table(rows: string[][]): string {
  const width = (column: number) =>
    Math.max(0, ...rows.map((row) => row[column]?.length ?? 0).filter((length) => length <= 60));
  return rows
    .map(
      (row) =>
        `${row
          .map((cell, column) => cell.padEnd(width(column)))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}
