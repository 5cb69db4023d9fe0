import { type Line, LineSplitter } from "../io/lines.js";
import { chunksOf } from "./files.js";

/** The lines of a file or of standard input, in groups as they arrive. */
export function* linesOf(path: string | undefined, options?: { keepsSpace: boolean }): Generator<Line[]> {
  const splitter = new LineSplitter(path === undefined || path === "-" ? "standard input" : path, options);
  for (const chunk of chunksOf(path)) yield splitter.push(chunk);
  yield splitter.push();
}
