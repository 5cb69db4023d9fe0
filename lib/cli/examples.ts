// The values of --example and --examples.
import { type Line, parseLine } from "../io/lines.js";
import { quoted } from "../io/show.js";
import { type Question, readCase } from "../parity/index.js";
import { isHeader } from "../parity/project/index.js";
import { linesOf } from "./case-lines.js";
import { CommandError } from "./options.js";

type Example = Partial<Question>;

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

export function exampleIn(json: string): Example {
  const args = parsed(json);
  if (Array.isArray(args)) return { args };
  const text = JSON.stringify([args ?? json]).replaceAll("'", "\\u0027");
  throw new CommandError(
    `--example must be a JSON array of arguments, got ${quoted(json)}; for that one, write --example '${text}'`,
  );
}

function exampleOnLine(line: Line): Example[] {
  const value = parseLine(line);
  if (Array.isArray(value)) return [{ args: value }];
  // A question is as good as a case.
  return isHeader(value, line) ? [] : [readCase(typeof value === "object" ? { result: null, ...value } : value)];
}

/** The first line decides whether the file has JSON or plain texts, so that a slip in a later one is an error. */
export function examplesInFile(path: string): Example[] {
  const lines = [...linesOf(path, { keepsSpace: true })]
    .flat()
    .filter((line) => line.problem !== undefined || line.text.trim() !== "");
  const [first] = lines;
  if (!first) throw new CommandError(`--examples ${path} holds no examples`);
  const value = first.problem === undefined ? parsed(first.text) : undefined;
  const isJson = Array.isArray(value) || "call" in Object(value) || "wxstring" in Object(value);
  return lines.flatMap((line) => {
    try {
      return isJson || line.problem !== undefined ? exampleOnLine(line) : [{ args: [line.text] }];
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      throw new CommandError(`${path}, line ${line.number}: ${error.message}`);
    }
  });
}
