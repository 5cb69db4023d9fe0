// A case that is too large for a row of a table: its inputs as lines, and where the answers differ.
import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { escaped, hex, jsonLine, table } from "../../io/show.js";
import { sampleNamedBy } from "../cases/sample-files.js";
import { lengthOf, toCaseValue } from "../cases/values.js";
import type { Rules } from "../sides/compare.js";
import type { FilePositions } from "../sides/port-files.js";
import { Failure, type Inputs } from "../sides/side.js";
import { answerCell, counted, indented, inputCell, shortened, textIn } from "./cells.js";
import { differingPaths, type Row } from "./paths.js";

/** What a row of a table can hold. */
const [WIDEST_INPUT, WIDEST_ANSWER, SHORTEST_DOCUMENT] = [120, 80, 16];
/** An input with more is written to a file. */
const [MOST_LINES, LONGEST_LINE, BYTES_IN_LINE] = [16, 160, 16];
const MOST_ROWS = 6;

export interface Subject {
  name: string;
  names: readonly string[];
  files: FilePositions;
}

const asText = (value: unknown): string | undefined =>
  typeof value === "string" ? value : value instanceof Uint8Array ? textIn(value) : undefined;

export function isLargeInput(value: unknown): boolean {
  const text = asText(value);
  if (text !== undefined && text.length >= SHORTEST_DOCUMENT && /\S\s*\n\s*\S/.test(text)) return true;
  return sampleNamedBy(value) !== undefined || inputCell(value).length > WIDEST_INPUT;
}

export const isLargeAnswer = (outcome: unknown): boolean =>
  !(outcome instanceof Failure) && answerCell(outcome).length > WIDEST_ANSWER;

/** With the escapes of a literal. Only the last line shows its line feed, and a space at an end is "\x20". */
function linesOfText(text: string): string[] {
  const lines = text.slice(0, 2 * MOST_LINES * LONGEST_LINE).split(/\n(?!$)/);
  const shown = (line: string): string =>
    escaped(
      JSON.stringify(line)
        .slice(1, -1)
        .replace(/\\(.)/g, (all, ch) => (ch === '"' ? ch : all)),
    );
  return lines.map((line) => shown(line).replace(/ $/, "\\x20"));
}

function linesOfBytes(bytes: Uint8Array): string[] {
  return Array.from({ length: Math.min(Math.ceil(bytes.length / BYTES_IN_LINE), 2 * MOST_LINES) }, (_, line) => {
    const part = bytes.subarray(line * BYTES_IN_LINE, (line + 1) * BYTES_IN_LINE);
    return `${hex(part).padEnd(3 * BYTES_IN_LINE)} ${Buffer.from(part)
      .toString("latin1")
      .replace(/[^ -~]/g, ".")}`;
  });
}

let temporaryFolder: string | undefined;

/** In a project it goes where git ignores it, and else into this process's temporary folder. */
function saved(name: string, contents: string | Uint8Array, extension: string): string {
  const isInProject = existsSync("wxstring.toml");
  if (!isInProject && !existsSync(temporaryFolder ?? ""))
    temporaryFolder = mkdtempSync(join(tmpdir(), "wxstring-input-"));
  const folder = isInProject ? ".wxstring" : (temporaryFolder as string);
  const path = join(folder, `${name.replace(/\W+/g, "-").slice(0, 60)}-${crc32(contents).toString(16)}${extension}`);
  mkdirSync(folder, { recursive: true });
  if (isInProject && !existsSync(join(folder, ".gitignore"))) writeFileSync(join(folder, ".gitignore"), "*\n");
  writeFileSync(path, contents);
  return path;
}

function whereWhole(value: unknown, { name, files }: Subject, at: number): string {
  const isRaw = value instanceof Uint8Array || (typeof value === "string" && value.isWellFormed());
  const extension = !isRaw ? ".json" : (files.reads?.[at] ?? (asText(value) === undefined ? ".bin" : ".txt"));
  const size = isRaw ? counted(value.length, typeof value === "string" ? "character" : "byte") : "it";
  try {
    return `... all ${isRaw ? "" : "of "}${size}: ${escaped(saved(name, isRaw ? value : jsonLine(toCaseValue(value)), extension))}`;
  } catch (error) {
    return `... ${size} could not be written to a file: ${escaped((error as Error).message)}`;
  }
}

function linesOfInput(value: unknown, subject: Subject, at: number): string[] {
  const sample = sampleNamedBy(value);
  if (sample !== undefined) return [`the sample ${escaped(sample)}`];
  const text = asText(value);
  const isDump = value instanceof Uint8Array && text === undefined && value.length > BYTES_IN_LINE;
  const lines = isDump
    ? linesOfBytes(value)
    : text !== undefined && isLargeInput(value)
      ? linesOfText(text)
      : [inputCell(value)];
  const isWhole =
    lines.length <= MOST_LINES &&
    lines.every(({ length }) => length <= LONGEST_LINE) &&
    lengthOf(value) <= MOST_LINES * LONGEST_LINE;
  if (isWhole) return lines;
  return [
    ...lines.slice(0, MOST_LINES / 2).map((line) => shortened(line, LONGEST_LINE)),
    whereWhole(value, subject, at),
  ];
}

export function inputsBlock(inputs: Inputs, subject: Subject): string {
  const { names, files } = subject;
  const isNewFile = (at: number): boolean => at in (files.writes ?? {}) && !(at in (files.reads ?? {}));
  const rows = inputs.flatMap((value, at) => {
    const name = inputs.length === 1 ? "input" : names[at] || `argument ${at + 1}`;
    return isNewFile(at)
      ? []
      : linesOfInput(value, subject, at).map((line, index) => [index === 0 ? `${name} ` : "", line]);
  });
  return indented(table(rows));
}

/** `headings` are those of the two answers. */
export function answersBlock(
  expected: unknown,
  actual: unknown,
  rules: Rules,
  headings: readonly [string, string],
): string {
  const rows: Row[] = [];
  if (!(expected instanceof Failure || actual instanceof Failure))
    for (const row of differingPaths(expected, actual, rules)) if (rows.push(row) > MOST_ROWS) break;
  if (rows.length === 0 || (rows.length === 1 && rows[0]?.[0] === ""))
    return indented(
      table([
        [`${headings[0]} `, answerCell(expected)],
        [`${headings[1]} `, answerCell(actual)],
      ]),
    );
  return indented(
    table([["at", ...headings], ...rows.slice(0, MOST_ROWS), ...(rows.length > MOST_ROWS ? [["...and more"]] : [])]),
  );
}
