// Values, inputs and lines as a report shows them.
import { isUtf8 } from "node:buffer";
import { isAbsolute, relative } from "node:path";
import { isRecipe } from "../../cpp/process/types.js";
import { display, escaped, hex, quoted, table } from "../../io/show.js";
import { PORT_LACKS } from "../cases/sequences.js";
import { CodePoints, Digest, fromCaseValue, Real } from "../cases/values.js";
import type { Reference } from "../sides/reference.js";
import { Failure, type Inputs, isPortDeath, Sequence } from "../sides/side.js";
import type { SourceLine } from "./types.js";

const [LONGEST_TEXT, LONGEST_CELL, LONGEST_MESSAGE] = [6000, 300, 80];

export const counted = (count: number, noun = ""): string =>
  `${count.toLocaleString("en-US")}${noun && ` ${noun}${count === 1 ? "" : "s"}`}`;

export const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}...` : text;

/** Bytes as text, where they are UTF-8 with no control character but for white space. */
export function textIn(bytes: Uint8Array): string | undefined {
  const text = isUtf8(bytes) ? Buffer.from(bytes).toString() : undefined;
  return text === undefined || /(?![\t-\r])\p{Cc}/u.test(text) ? undefined : text;
}

/** A long run of one character as an expression, which a reader can count and paste. Two surrogates stay apart. */
function withRuns(value: unknown): string | undefined {
  if (value instanceof Real) return `${value.value}`;
  if (value instanceof Sequence) return `[${value.outcomes.map(answerCell).join(", ")}]`;
  if (isRecipe(value))
    return `${value["made by"].replace(/\(.*/, "")}(${value.args.map((each) => display(each, withRuns, 1)).join(", ")})${value.with ? ` with ${display(value.with, withRuns, 1)}` : ""}`;
  if (value instanceof Digest) return "(a large answer, stored as its checksum)";
  if (value instanceof Uint8Array) {
    const text = textIn(value.subarray(0, LONGEST_TEXT));
    if (text) return `b${quoted(text)}`;
    return value.length > LONGEST_TEXT
      ? `<${hex(value.subarray(0, 16))} ...> (${counted(value.length, "byte")})`
      : undefined;
  }
  if (Array.isArray(value) && value.length > LONGEST_CELL)
    return `${display(value.slice(0, LONGEST_CELL / 3), withRuns, 1).slice(0, -1)}, ...] (${counted(value.length, "item")})`;
  if (value instanceof CodePoints)
    return `"${value.all.map((code) => quoted(`${new CodePoints([code])}`).slice(1, -1)).join("")}"`;
  if (typeof value !== "string" || value.length < 30) return undefined;
  if (value.length > LONGEST_TEXT) return `${quoted(value.slice(0, 40))}... (${counted(value.length, "character")})`;
  const parts = value.match(/(.)\1{15,}|(?:(?!(.)\2{15}).)+/gsu) ?? [];
  const shownPart = (part: string): string =>
    /^(.)\1{15,}$/su.test(part) ? `${quoted([...part][0] as string)}.repeat(${[...part].length})` : quoted(part);
  return parts.map(shownPart).join(" + ");
}

export const inputCell = (value: unknown): string => escaped(display(value, withRuns, 1));

export function answerCell(value: unknown): string {
  if (!(value instanceof Failure)) return shortened(inputCell(value), LONGEST_CELL);
  const { code, message, offset, fields, written, class: own, classes = [] } = value.error;
  const words = (most: number): string => quoted(shortened(message, most)).slice(1, -1);
  if (code === PORT_LACKS) return `lacks it: ${words(LONGEST_MESSAGE)}`;
  if (isPortDeath(value) || code === "ERR_PORT_UNDEFINED") return words(2 * LONGEST_MESSAGE);
  const members = fields && Object.keys(fields).length > 0 ? ` ${answerCell(fromCaseValue(fields, "the error"))}` : "";
  const left =
    Array.isArray(written) && written.some(Boolean)
      ? `, leaving ${answerCell(fromCaseValue(written, "the error"))}`
      : "";
  // In JavaScript, a class that sets no name has that of its base.
  const name =
    own ?? (code === "Error" ? classes.find((each) => each !== code && each !== "Object") : undefined) ?? code;
  return `throws ${escaped(shortened(name, LONGEST_MESSAGE))}${members}${offset === undefined ? `: ${words(LONGEST_MESSAGE)}` : ` at offset ${offset}`}${left}`;
}

export const indented = (text: string): string => text.trimEnd().replace(/^/gm, "  ");

/** Each row has the inputs under their names, and then its other cells. */
export function inputsTable(reference: Reference, headings: string[], rows: [Inputs, ...string[]][]): string {
  const columns = Array.from({ length: Math.max(...rows.map(([inputs]) => inputs.length)) }, (_, at) => at);
  const cells = rows.map(([inputs, ...rest]) => [
    ...columns.map((at) => (at < inputs.length ? inputCell(inputs[at]) : "")),
    ...rest,
  ]);
  return indented(table([[...columns.map((at) => parameterName(reference, at)), ...headings], ...cells]));
}

export const parameterName = ({ names }: Pick<Reference, "names">, at: number): string =>
  names[at] || `argument ${at + 1}`;

/** From the current folder, where that is shorter. */
export function nearPath(path: string): string {
  const near = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return near.length < path.length ? near : path;
}

export const placeOf = ({ file, line }: SourceLine): string => escaped(`${nearPath(file)}:${line}`);

export const codeOf = ({ text }: SourceLine): string => escaped(shortened(text.replace(/\s+/g, " "), 100));
