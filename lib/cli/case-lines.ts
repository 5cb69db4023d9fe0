import { type Line, LineSplitter } from "../io/lines.js";
import { caseFormat } from "../parity/index.js";
import { chunksOf } from "./files.js";
import { CommandError } from "./options.js";

/** The lines of a file or of standard input, in groups as they arrive. */
export function* linesOf(path: string | undefined, splitter = new LineSplitter()): Generator<Line[]> {
  for (const chunk of chunksOf(path)) yield splitter.push(chunk);
  yield splitter.push();
}

/** Whether a parsed line is a file's header. One from a later format ends the run, as nothing after it can be trusted. */
export function isHeader(value: unknown, line: Line): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null || !("wxstring" in value)) return false;
  if (value.wxstring === 1 || value.wxstring === caseFormat) return true;
  if (typeof value.wxstring !== "number")
    throw new TypeError(
      `a header's "wxstring" must be the number of its format, got ${JSON.stringify(value.wxstring).slice(0, 60)}`,
    );
  throw new CommandError(
    `line ${line.number}: the cases have format ${value.wxstring}, but this wxstring reads formats 1 to ${caseFormat}; upgrade it`,
  );
}
