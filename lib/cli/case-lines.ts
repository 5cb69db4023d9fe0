import { FORMAT_VERSION } from "../parity/case.js";
import { isRecord, malformed } from "../parity/values.js";
import { chunksOf } from "./files.js";
import { type Line, LineSplitter } from "./lines.js";
import { CommandError } from "./options.js";

/** The lines of a file or of standard input, in groups as they arrive. */
export function* linesOf(path: string | undefined): Generator<Line[]> {
  const splitter = new LineSplitter();
  for (const chunk of chunksOf(path)) yield splitter.push(chunk);
  yield splitter.push();
}

export function parseLine(line: Line): unknown {
  if (line.problem !== undefined) throw new TypeError(line.problem);
  try {
    return JSON.parse(line.text);
  } catch (error) {
    throw new TypeError(`the line is not JSON: ${(error as Error).message.toWellFormed()}`);
  }
}

/** Whether a parsed line is a file's header. One from a later format ends the run, as nothing after it can be trusted. */
export function isHeader(value: unknown, line: Line): value is Record<string, unknown> {
  if (!isRecord(value) || !("wxstring" in value)) return false;
  if (value.wxstring === FORMAT_VERSION) return true;
  if (typeof value.wxstring !== "number")
    malformed(`a header's "wxstring"`, "the number of its format", value.wxstring);
  throw new CommandError(
    `line ${line.number}: the cases have format ${value.wxstring}, but this wxstring reads format ${FORMAT_VERSION}; upgrade it`,
  );
}
