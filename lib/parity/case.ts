// Case format 1: what a question and an answer are, and how they relate to a port's parameters and result.
import { type Signature, signatureOf } from "./calls.js";
import { type CaseValue, Character, fromCaseValue, isRecord, malformed, toCaseValue } from "./values.js";

export const FORMAT_VERSION = 1;

/** One call. */
export interface Question {
  /** Anything; it is echoed. */
  id?: CaseValue;
  call: string;
  /** For a member: its string, or its converter. */
  self?: CaseValue;
  args?: CaseValue[];
  /** "C" by default. */
  locale?: string;
}

/** What came of it. */
export interface Answer {
  result?: CaseValue;
  /** The new text, for a member that edits its string. */
  after?: CaseValue;
  /** `code` is that of a `WxError`, or "TypeError" or "RangeError". */
  error?: { code: string; message: string; offset?: number };
}

/** A question with wx's answer. */
export interface Case extends Question, Answer {}

const KEYS = new Set(["id", "call", "self", "args", "locale", "result", "after", "error"]);

/** The question in a case, once it is known to be well formed. Any old answer is left out. */
export function questionIn(value: unknown): Question {
  if (!isRecord(value)) malformed("a case", "an object", value);
  for (const key in value) {
    if (!KEYS.has(key))
      throw new TypeError(`a case has no key ${JSON.stringify(key.slice(0, 40))}, only ${[...KEYS].join(", ")}`);
  }
  const { id, call, self, args = [], locale } = value;
  const { hasSelf } = signatureOf(call);
  if (hasSelf === (self === undefined)) throw new TypeError(`${call} ${hasSelf ? "needs" : "takes no"} "self"`);
  if (!Array.isArray(args)) malformed('"args"', "an array", args);
  // With a slash, the C library would take the name for a path and read files there.
  if (locale !== undefined && (typeof locale !== "string" || !/^[\w .,@()=;-]{1,400}$/.test(locale))) {
    malformed('"locale"', "the name of a locale", locale);
  }
  if (Number.isInteger(id) && !Number.isSafeInteger(id)) malformed('"id"', "a string where it is this large", id);
  fromCaseValue(id, '"id"');

  const question: Record<string, unknown> = id === undefined ? { call } : { id, call };
  if (hasSelf) question.self = self;
  question.args = args;
  if (locale !== undefined) question.locale = locale;
  return question as unknown as Question;
}

/** The question that a port's parameters stand for. */
export function questionFor(call: string, parameters: readonly unknown[], locale: string | undefined): Question {
  const given = parameters.slice(0, parameters.findLastIndex((value) => value !== undefined) + 1);
  const values = given.map((value) => toCaseValue(value));
  const self = signatureOf(call).hasSelf ? values.shift() : undefined;
  return questionIn({ call, self, args: values, locale });
}

/** The answer that a port's result stands for. */
export function answerFor({ edits, result }: Signature, returned: unknown): Answer {
  if (!edits) return { result: toCaseValue(returned) };
  if (result === "none") return { after: toCaseValue(returned) };
  if (!isRecord(returned) || !("after" in returned)) return { result: toCaseValue(returned) };
  return { result: toCaseValue(returned.result), after: toCaseValue(returned.after) };
}

export function answerForError(thrown: unknown): Answer {
  const { code, name = "Error", message = thrown, offset } = Object(thrown);
  const error = { code: String(code ?? name), message: String(message).toWellFormed() };
  return { error: typeof offset === "number" ? { ...error, offset } : error };
}

/** An answer as a port would return it. */
export function plainAnswer({ edits, result: kind }: Signature, { result, after, error }: Answer): unknown {
  if (error) return { error };
  const value = fromCaseValue(result, '"result"');
  const plain = value instanceof Character && value.value <= 0x10ffff ? String.fromCodePoint(value.value) : value;
  if (!edits) return kind.startsWith("parsed") && isRecord(plain) ? { value: undefined, ...plain } : plain;
  const text = fromCaseValue(after, '"after"');
  return kind === "none" ? text : { result: plain, after: text };
}

/** One spelling for values that a port may write in several ways. */
function canonical(value: unknown, kind: Signature["result"]): unknown {
  if (typeof value === "number" && kind === "order") return `${Math.sign(value)}`;
  if (typeof value === "number") return kind === "parsedReal" && Object.is(value, -0) ? "-0" : `${value}`;
  if (typeof value === "bigint") return `${value}`;
  if (typeof value === "string") return { text: value };
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value as unknown[], (item) => canonical(item, kind));
  if (!isRecord(value)) return value;
  const present = Object.entries(value).filter(([, item]) => item !== undefined && item !== null);
  return Object.fromEntries(
    present.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, item]) => [key, canonical(item, kind)]),
  );
}

/** Where wx fails, any error will do, and its `offset` counts if it has one. */
export function agrees(signature: Signature, expected: Answer, actual: Answer): boolean {
  if (expected.error || actual.error) {
    const offset = actual.error?.offset;
    return Boolean(expected.error && actual.error) && (offset === undefined || offset === expected.error?.offset);
  }
  const spelled = (answer: Answer) => JSON.stringify(canonical(plainAnswer(signature, answer), signature.result));
  return spelled(expected) === spelled(actual);
}

/** The answer alone, on one line. */
export function showAnswer({ result, after, error }: Answer): string {
  if (error) return `${error.code}: ${error.message}`;
  if (after === undefined) return JSON.stringify(result) ?? "nothing";
  return JSON.stringify(result === undefined ? after : { result, after });
}
