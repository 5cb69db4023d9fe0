// The case format: what a question and an answer are, and how they relate to a port's parameters and result.
import { display } from "../../io/show.js";
import { EXTENSION, localeName } from "../../options/rules.js";
import { type Signature, signatureOf } from "./calls.js";
import { callsIn, type MethodCall } from "./sequences.js";
import { type CaseValue, Character, fieldKey, fromCaseValue, isRecord, malformed, toCaseValue } from "./values.js";

/** The latest format of cases. `wxstring vectors` mostly writes those of a wx call in format 1. */
export const caseFormat: number = 3;

/** The most elements that one value in the answer of a wx call may have. */
const MAX_ELEMENTS = 2 ** 24;

/** One call. */
export interface Question {
  /** Anything; it is echoed. */
  id?: CaseValue;
  call: string;
  /** For a member: its string, or its converter. */
  self?: CaseValue;
  args?: CaseValue[];
  /** For a class, whose constructor gets `args`: the calls that follow. */
  calls?: MethodCall[];
  /** Where constructors have made arguments: how, as `args` and then `calls`. It is for the C++, and a port can pass over it. */
  made?: CaseValue[];
  /** "C" by default. */
  locale?: string;
  /** The arguments that are the bytes of a file, by position, each with its extension. A port gets the path of a copy. */
  reads?: Record<string, string>;
  /** The same for files to write. A port gets a new path, and what it has written is in the result's `written`. */
  writes?: Record<string, string>;
  /** @internal Asks a port for the classes of its error, and for these data members. No case has it. */
  errorFields?: string[] | undefined;
}

/** What came of it. */
export interface Answer {
  result?: CaseValue;
  /** The new text, for a member that edits its string. */
  after?: CaseValue;
  /** For a class whose constructor has not failed, the answer to each call. They end early at one that fails to make an object. */
  answers?: CallAnswer[];
  /** `code` is that of a `WxError`, or "TypeError" or "RangeError". A port may add a `traceback`, which reports show. */
  error?: {
    code: string;
    message: string;
    offset?: number;
    traceback?: string;
    /** For an exception of the C++, the class in `errors` that it is of. */
    class?: string;
    /** For a port's error, the names of all the classes that it is of. */
    classes?: string[];
    /** The data members that `errors` names. */
    fields?: Record<string, CaseValue>;
    /** What a function that `writes` has left in its files. */
    written?: CaseValue;
  };
}

/** In which other ways a port may give an answer of the C++. */
export interface Leeway {
  /** An assertion failed on the way to the answer, so a port may fail instead. */
  asserts?: true;
  /** The positions in `after` of the references that the C++ has not changed. A port may leave those out. */
  unwritten?: number[];
  /** The call reads an argument of the constructor that the C++ has not changed, so a port need not have it. */
  optional?: true;
}

/** The answer to one call on an object. */
export interface CallAnswer extends Omit<Answer, "answers">, Leeway {}

export function leewayIn({ asserts, unwritten, optional }: { [Key in keyof Leeway]?: unknown }): Leeway {
  if (asserts !== undefined && asserts !== true) malformed('"asserts"', "true", asserts);
  if (
    unwritten !== undefined &&
    !(Array.isArray(unwritten) && unwritten.length < 16 && unwritten.every(Number.isInteger))
  )
    malformed('"unwritten"', "an array of positions", unwritten);
  return { ...(asserts && { asserts }), ...(unwritten && { unwritten }), ...(optional === true && { optional }) };
}

/** Its arguments, after any string of its own and before any calls. */
export const valuesOf = ({ self, args = [], calls }: Partial<Question>): unknown[] => [
  ...(self === undefined ? [] : [self]),
  ...args,
  ...(calls ? [calls] : []),
];

export type CaseError = NonNullable<Answer["error"]>;

/** A question with wx's answer. */
export interface Case extends Question, Answer, Leeway {
  /** Set where `call` names a user's C++ function. Nothing is ever run by that name. */
  cpp?: true;
  /** For such a case: only the sign of its result counts. */
  compare?: "sign";
}

const KEYS = new Set(["id", "call", "self", "args", "locale", "result", "after", "error"]);

export function requireLocaleName(name: unknown, label: string): void {
  if (name !== undefined && localeName(name)) malformed(label, "the name of a locale", name);
}

/** The question in a case, once it is known to be well formed. Any old answer is left out. */
export function questionIn(value: unknown, isCpp = false): Question {
  if (!isRecord(value)) malformed("a case", "an object", value);
  if (value.cpp === true)
    throw new TypeError("the case is of a C++ function, so only a port or --cpp FILE FUNCTION can answer it");
  for (const key in value) {
    if (!KEYS.has(key))
      throw new TypeError(`a case has no key ${JSON.stringify(key.slice(0, 40))}, only ${[...KEYS].join(", ")}`);
  }
  const { id, call, self, args = [], locale } = value;
  if (isCpp && typeof call !== "string") malformed('"call"', "a function's name", call);
  const hasSelf = !isCpp && signatureOf(call).hasSelf;
  if (hasSelf === (self === undefined)) throw new TypeError(`${call} ${hasSelf ? "needs" : "takes no"} "self"`);
  if (!Array.isArray(args)) malformed('"args"', "an array", args);
  requireLocaleName(locale, '"locale"');
  if (Number.isInteger(id) && !Number.isSafeInteger(id)) malformed('"id"', "a string where it is this large", id);
  fromCaseValue(id, '"id"');

  const question: Record<string, unknown> = id === undefined ? { call } : { id, call };
  if (hasSelf) question.self = self;
  question.args = args;
  if (locale !== undefined) question.locale = locale;
  return question as unknown as Question;
}

/** The answer in a parsed line. */
export function answerIn(value: unknown): Answer {
  if (isRecord(value) && value.answers !== undefined && !value.error) {
    const all: unknown[] = Array.isArray(value.answers)
      ? value.answers
      : malformed('"answers"', "an array", value.answers);
    const inner = (each: unknown): CallAnswer =>
      isRecord(each)
        ? { ...answerIn({ result: undefined, ...each, answers: undefined }), ...leewayIn(each) }
        : answerIn(each);
    return { answers: all.map(inner) };
  }
  if (!isRecord(value) || !("result" in value || "after" in value || value.error)) {
    throw new TypeError('it must be an object with "result", "after" or "error"');
  }
  const { result, after, error } = value;
  fromCaseValue([result, after, error], "the answer");
  if (!error) return { result, after } as Answer;
  const parts: Record<string, unknown> = isRecord(error) ? error : { message: error };
  const { code = "Error", message = "", offset, traceback, classes, fields, written } = parts;
  const words = (part: unknown) => (typeof part === "string" ? part : JSON.stringify(part));
  return {
    error: {
      code: words(code),
      message: words(message),
      ...(typeof offset === "number" && { offset }),
      ...(typeof traceback === "string" && { traceback }),
      ...(typeof parts.class === "string" && { class: parts.class }),
      ...(Array.isArray(classes) && { classes: classes.map(String) }),
      ...(isRecord(fields) && { fields: fields as Record<string, CaseValue> }),
      ...(written !== undefined && { written: written as CaseValue }),
    },
  };
}

/** The question that a port's parameters stand for. */
export function questionFor(call: string, parameters: readonly unknown[], locale: string | undefined): Question {
  const given = parameters.slice(0, parameters.findLastIndex((value) => value !== undefined) + 1);
  const values = given.map((value) => toCaseValue(value));
  const self = signatureOf(call).hasSelf ? values.shift() : undefined;
  return questionIn({ call, self, args: values, locale });
}

/** The answer for what a port returns. */
export function answerFor({ edits, result }: Signature, returned: unknown): Answer {
  const value = toCaseValue(returned, MAX_ELEMENTS);
  if (!edits) return { result: value };
  if (result === "none") return { after: value };
  return isRecord(value) && "after" in value ? value : { result: value };
}

export function errorOf(thrown: unknown): CaseError {
  const { code, name = "Error", message = thrown, offset } = Object(thrown);
  const error = {
    code: String(code ?? name),
    message: (typeof message === "string" ? message : display(message)).toWellFormed(),
  };
  return typeof offset === "number" ? { ...error, offset } : error;
}

/** What a port in JavaScript has thrown, with its classes and with those of its properties that `fields` name. */
export function errorWithFields(thrown: unknown, fields: readonly string[] | undefined): CaseError {
  if (!fields) return errorOf(thrown);
  const chain: object[] = [];
  for (let each = Object(thrown); each !== null; each = Object.getPrototypeOf(each)) chain.push(each);
  const names = chain
    .flatMap(Object.getOwnPropertyNames)
    .filter((name) => fields.map(fieldKey).includes(fieldKey(name)));
  return {
    ...errorOf(thrown),
    classes: [...new Set([Object(thrown).name, ...chain.map((each) => each.constructor?.name)])].map(String),
    fields: Object.fromEntries(names.map((name) => [name, toCaseValue(Object(thrown)[name])])),
  };
}

/** An answer that is no error, as a port would return it. */
export function plainAnswer({ edits, result: kind }: Signature, { result, after }: Answer): unknown {
  const value = fromCaseValue(result, '"result"');
  const plain = value instanceof Character && value.value <= 0x10ffff ? String.fromCodePoint(value.value) : value;
  if (!edits) return kind.startsWith("parsed") && isRecord(plain) ? { value: undefined, ...plain } : plain;
  const text = fromCaseValue(after, '"after"');
  return kind === "none" ? text : { result: plain, after: text };
}

/** Checks a case's `reads` or `writes`. */
export function filesIn(value: unknown, key: "reads" | "writes"): Pick<Question, "reads" | "writes"> {
  if (value === undefined) return {};
  const isFile = ([at, extension]: [string, unknown]): boolean =>
    /^\d{1,2}$/.test(at) && typeof extension === "string" && EXTENSION.test(extension);
  if (!isRecord(value) || !Object.entries(value).every(isFile))
    malformed(`"${key}"`, 'positions with extensions, as in {"0":".txt"}', value);
  return { [key]: value };
}

/** A stored case, from its line's JSON. It throws a `TypeError` unless it has a well-formed question and an answer. */
export function readCase(value: unknown): Case {
  if (!isRecord(value) || value.cpp !== true) return { ...questionIn(value), ...answerIn(value) };
  const { cpp, compare, asserts, unwritten, reads, writes, calls, made, answers: _answers, ...rest } = value;
  if (compare !== undefined && compare !== "sign") malformed('"compare"', '"sign"', compare);
  if (made !== undefined && !Array.isArray(made)) malformed('"made"', "an array", made);
  return {
    ...questionIn(rest, true),
    ...(calls !== undefined && { calls: callsIn(calls) }),
    ...(made && { made }),
    ...filesIn(reads, "reads"),
    ...filesIn(writes, "writes"),
    cpp,
    compare,
    ...answerIn(value),
    ...leewayIn({ asserts, unwritten }),
  };
}
