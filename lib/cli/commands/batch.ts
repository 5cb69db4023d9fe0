import { type Line, parseLine } from "../../io/lines.js";
import { writeAll } from "../../io/output.js";
import { escaped, jsonLine } from "../../io/show.js";
import { type Build, type Question, runCase } from "../../parity/index.js";
import { isHeader } from "../../parity/project/index.js";
import { linesOf } from "../case-lines.js";
import { atMost, buildOption, parse, TEXT } from "../options.js";
import { runUnderWine } from "../wine.js";

export const help: string = `wxstring batch [FILE] [--build BUILD]
    Answers questions, one JSON line for each line read.
`;

export const example: string = `echo '{"call":"wxString.Mid","self":"hello","args":[1,3]}' | wxstring batch`;

interface BadLines {
  count: number;
  first?: string;
}

function answerLine(build: Build, line: Line, bad: BadLines): string {
  let value: unknown;
  try {
    value = parseLine(line);
    return isHeader(value, line) ? "" : jsonLine(runCase(value as Question, { build }));
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const given = Object(value).id;
    const id = typeof given === "string" || Number.isSafeInteger(given) ? given : undefined;
    const message = `line ${line.number}: ${error.message}`.toWellFormed();
    bad.count++;
    bad.first ??= message;
    return jsonLine({ id, line: line.number, error: { code: "ERR_BAD_LINE", message } });
  }
}

export function run(args: string[]): number {
  const { values, positionals } = parse(args, { build: TEXT });
  atMost(1, positionals, "one FILE");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["batch", ...args]);
  const bad: BadLines = { count: 0 };
  for (const lines of linesOf(positionals[0])) {
    // All that has arrived is answered before the next read, which may wait for the other side to read.
    let output = "";
    for (const line of lines) {
      output += answerLine(build, line, bad);
      if (output.length < 2 ** 20) continue;
      writeAll(1, output);
      output = "";
    }
    writeAll(1, output);
  }
  // Whoever sends the answers to a file would not otherwise notice.
  if (bad.first) writeAll(2, `wxstring: bad lines: ${bad.count}; the first is ${escaped(bad.first)}\n`);
  return bad.first ? 2 : 0;
}
