// Reads the lines that a port's program prints.
import { type Line, parseLine } from "../../io/lines.js";
import { type Answer, answerIn } from "../cases/case.js";
import { isRecord } from "../cases/values.js";

/** A JavaScript number would round what Python or Rust has printed exactly. */
function withExactIntegers(json: string): string {
  if (!/\d{16}/.test(json)) return json;
  // A pattern for a whole string would need stack for each of its characters.
  let isInString = false;
  return json.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') isInString = !isInString;
    const isRounded = !isInString && /^-?\d{16,40}$/.test(token) && !Number.isSafeInteger(Number(token));
    return isRounded ? `{"int":"${token}"}` : token;
  });
}

/** A port of a C++ member may print "self" beside "result", as a port in JavaScript returns it. */
function withObjectInResult(line: unknown): unknown {
  if (!isRecord(line) || line.error || (line.self ?? null) === null) return line;
  const { result, self, after } = line;
  return { result: JSON.parse(JSON.stringify({ result, self, after })) };
}

export const valueOnLine = (line: Line): unknown =>
  parseLine(line.problem === undefined ? { ...line, text: withExactIntegers(line.text) } : line);

/** It throws a `TypeError` for a line that is no answer to the question with this id. */
export function answerOnLine(line: Line, id: number, isOfCpp: boolean): { answer: Answer; hasId: boolean } {
  const value = valueOnLine(line);
  const hasId = isRecord(value) && "id" in value;
  if (hasId && value.id !== id) throw new TypeError(`its "id" must be ${id}`);
  return { answer: answerIn(isOfCpp ? withObjectInResult(value) : value), hasId };
}

export function isAnswer(line: Line): boolean {
  try {
    answerIn(parseLine(line));
    return true;
  } catch {
    return false;
  }
}
