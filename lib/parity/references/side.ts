// The two sides of a comparison look the same to the search, whatever runs them.
import { types } from "node:util";
import type { Signature } from "../cases/calls.js";
import { type Answer, answerFor, type Case, type CaseError, errorOf, plainAnswer } from "../cases/case.js";
import { toCaseValue } from "../cases/values.js";
import type { Kind } from "../inputs/kind.js";

export type Inputs = readonly unknown[];
export type AnyFunction = (...inputs: never[]) => unknown;

/** What a side has in place of a result where it fails. */
export class Failure {
  constructor(
    readonly error: CaseError,
    /** Whether wx asserted or this package refused the call, so that there is no answer to compare with. */
    readonly isRefusal: boolean = false,
    readonly thrown?: unknown,
  ) {}
}

export interface Side {
  /** A plain value or a `Failure` for each case. It may work on them all at once. */
  answer(cases: readonly Inputs[]): unknown[] | Promise<unknown[]>;
}

export interface Reference extends Side {
  name: string;
  /** Of the parameters. */
  names: readonly string[];
  kinds: readonly Kind[];
  /** For a wx call. */
  signature?: Signature;
  /** For a function. */
  source?: AnyFunction;
  /** Which wx answers, for the report. */
  setting: string;
  /** The same in another locale, where that can be had at once. */
  inLocale?(locale: string): Side;
  caseFor(inputs: Inputs, outcome: unknown): Case;
}

/** A failed conversion is wx's own answer. Any other of our errors says that there is none. */
export function failureOfWx(error: CaseError): Failure {
  return new Failure(error, error.code !== "ERR_WX_CONVERSION");
}

export function failureOf(thrown: unknown): Failure {
  return new Failure(errorOf(thrown), false, thrown);
}

export function outcomeOf(signature: Signature, answer: Answer): unknown {
  return answer.error ? failureOfWx(answer.error) : plainAnswer(signature, answer);
}

export function answerOf(outcome: unknown, signature?: Signature): Answer {
  return outcome instanceof Failure
    ? { error: outcome.error }
    : signature
      ? answerFor(signature, outcome)
      : { result: toCaseValue(outcome) };
}

/** Whether an object has a class of its own, in whichever realm. */
function isInstance(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

const DEEPEST = 100;

/** A copy that shares nothing with the value, and has text in place of this package's strings and characters. */
export function plain(value: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("wx_str" in value || "AsWChar" in value || "GetAsChar" in value) return value.toString();
  if (depth > DEEPEST) throw new TypeError(`a result may be nested ${DEEPEST} levels deep, and may not contain itself`);
  const inner = (item: unknown): unknown => plain(item, depth + 1);
  if (Array.isArray(value)) return value.map(inner);
  if (types.isUint8Array(value)) return Buffer.from(value);
  if (types.isTypedArray(value)) return Array.from<unknown>(value);
  if (types.isMap(value) || types.isSet(value)) return Array.from(value as Iterable<unknown>, inner);
  if (types.isDate(value)) return value.getTime();
  const copy: Record<string, unknown> = { ...value };
  const keys = Object.keys(copy);
  for (const key of keys) copy[key] = inner(copy[key]);
  // Any two such objects would be equal.
  if (keys.length === 0 && isInstance(value))
    throw new TypeError(`a result must show its value in properties, but a ${value.constructor?.name} has none`);
  return copy;
}

/** Inputs that a function may change without changing the case. */
export function copyOf(inputs: Inputs): never[] {
  const copy = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    if (types.isUint8Array(value)) return Buffer.from(value);
    if (types.isTypedArray(value)) return value.slice();
    if (isInstance(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
  };
  return (inputs.some((value) => typeof value === "object") ? inputs.map(copy) : inputs) as never[];
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}
