import { inspect, types } from "node:util";
import type { Wx } from "../parity/builds.js";

const INVISIBLE = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

/** Text in quotes, as a JavaScript literal in which nothing is invisible. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(INVISIBLE, (ch) => {
    const digits = (ch.codePointAt(0) ?? 0).toString(16);
    return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits.padStart(4, "0")}`;
  });
}

export function hex(units: Iterable<number>, width = 2): string {
  return Array.from(units, (unit) => unit.toString(16).padStart(width, "0")).join(" ");
}

export function codePoint(value: number): string {
  return `U+${value.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** A value on one line. */
export function display(wx: Wx, value: unknown, depth = 0): string {
  if (typeof value === "string" || value instanceof wx.wxString || value instanceof wx.wxCStrData)
    return quoted(`${value}`);
  if (value instanceof wx.wxUniChar) return `${quoted(`${value}`)} (${codePoint(value.GetValue())})`;
  if (types.isUint8Array(value) || types.isUint16Array(value) || types.isUint32Array(value)) {
    const digits = hex(value, 2 * value.BYTES_PER_ELEMENT);
    return depth === 0 && digits !== "" ? digits : `<${digits || "empty"}>`;
  }
  if (depth < 6 && Array.isArray(value)) return `[${value.map((item) => display(wx, item, depth + 1)).join(", ")}]`;
  if (depth < 6 && typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype) {
    const properties = Object.entries(value).map(([key, item]) => `${key}: ${display(wx, item, depth + 1)}`);
    return properties.length === 0 ? "{}" : `{ ${properties.join(", ")} }`;
  }
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY });
}

/** Rows with aligned columns. */
export function table(rows: string[][]): string {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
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
