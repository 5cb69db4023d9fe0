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

/** A question is as good as a case. */
const exampleOf = (value: unknown): Example =>
  Array.isArray(value) ? { args: value } : readCase(typeof value === "object" ? { result: null, ...value } : value);

function exampleOnLine(line: Line): Example[] {
  const value = parseLine(line);
  return isHeader(value, line) ? [] : [exampleOf(value)];
}

/** The examples of one JSON value that is spread over the lines. Nothing where they are plain texts, as "[group]" is. */
function spreadExamples(lines: readonly Line[]): Example[] | undefined {
  const texts = lines.map((line) => (line.problem === undefined ? line.text : ""));
  const [whole, first = ""] = [texts.join("\n"), texts[0]?.trim()];
  if (parsed(first) !== undefined || !/^[[{]/.test(first)) return undefined;
  const value = parsed(whole);
  if (value === undefined && /^(\[|\[\s*[["{].*,)$/.test(first))
    throw new TypeError("it starts as one JSON array over several lines, but is not JSON");
  if (value === undefined || (!Array.isArray(value) && !("call" in Object(value)))) return undefined;
  const items: unknown[] = Array.isArray(value) ? value : [value];
  // ["a", "b"] may be two texts, or one list of two arguments.
  const at = items.findIndex((item) => typeof item !== "object" || item === null);
  if (at < 0) return items.map(exampleOf);
  throw new TypeError(
    `item ${at + 1} of its JSON array must be a list of arguments, as in [["R12"], ["C3"]], got ${JSON.stringify(items[at]).slice(0, 60)}`,
  );
}

function withPlace<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new CommandError(`${place}: ${error.message}`);
  }
}

/** The first line decides whether the file has JSON or plain texts, so that a slip in a later one is an error. */
export function examplesInFile(path: string): Example[] {
  const lines = [...linesOf(path, { keepsSpace: true })]
    .flat()
    .filter((line) => line.problem !== undefined || line.text.trim() !== "");
  const [first] = lines;
  const spread = withPlace(path, () => spreadExamples(lines));
  if (!first || spread?.length === 0) throw new CommandError(`--examples ${path} holds no examples`);
  if (spread) return spread;
  const value = first.problem === undefined ? parsed(first.text) : undefined;
  const isJson = Array.isArray(value) || "call" in Object(value) || "wxstring" in Object(value);
  return lines.flatMap((line) =>
    withPlace(`${path}, line ${line.number}`, () =>
      isJson || line.problem !== undefined ? exampleOnLine(line) : [{ args: [line.text] }],
    ),
  );
}
