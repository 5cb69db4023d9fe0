import { entryFor, type Wx } from "../parity/builds.js";
import { questionIn } from "../parity/case.js";
import { answer } from "../parity/run.js";
import { isRecord } from "../parity/values.js";
import { writeAll } from "../printf/output.js";
import { isHeader, linesOf, parseLine } from "./case-lines.js";
import type { Line } from "./lines.js";
import { atMost, buildOption, parse, TEXT } from "./options.js";
import { runUnderWine } from "./wine.js";

interface BadLines {
  count: number;
  first?: string;
}

function answerLine(wx: Wx, line: Line, bad: BadLines): string {
  let value: unknown;
  try {
    value = parseLine(line);
    return isHeader(value, line) ? "" : `${JSON.stringify(answer(wx, questionIn(value)))}\n`;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const id =
      isRecord(value) && (typeof value.id === "string" || Number.isSafeInteger(value.id)) ? value.id : undefined;
    const message = `line ${line.number}: ${error.message}`.toWellFormed();
    bad.count++;
    bad.first ??= message;
    return `${JSON.stringify({ id, line: line.number, error: { code: "ERR_BAD_LINE", message } })}\n`;
  }
}

export function batch(args: string[]): number {
  const { values, positionals } = parse(args, { build: TEXT });
  atMost(1, positionals, "one FILE");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["batch", ...args]);
  const wx = entryFor(build);
  const bad: BadLines = { count: 0 };
  for (const lines of linesOf(positionals[0])) {
    // All that has arrived is answered before the next read, which may wait for the other side to read.
    let output = "";
    for (const line of lines) {
      output += answerLine(wx, line, bad);
      if (output.length < 2 ** 20) continue;
      writeAll(1, output);
      output = "";
    }
    writeAll(1, output);
  }
  // Whoever sends the answers to a file would not otherwise notice.
  if (bad.first) writeAll(2, `wxstring: bad lines: ${bad.count}; the first is ${bad.first}\n`);
  return 0;
}
