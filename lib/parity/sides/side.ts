// What either side of a comparison gives, and what the search asks of a port.

import { types } from "node:util";
import type { Executable } from "../../cpp/build/request.js";
import type { Trace } from "../../cpp/process/answers.js";
import type { Signature } from "../cases/calls.js";
import { type Answer, type CaseError, errorWithFields, type Leeway, leewayIn, plainAnswer } from "../cases/case.js";
import { fromCaseValue, MAX_DEPTH } from "../cases/values.js";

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

/** An input for which a C++ function has no answer that a port could be held to. */
export class NoAnswer extends Failure {
  /** `place` says which fault of the function it is. An input that does not fit the function's types has none. */
  constructor(
    error: CaseError,
    readonly place?: string,
    /** Whether it has cost the function its process. */
    readonly isDeath: boolean = false,
  ) {
    super(error, true);
  }
}

/** The code of a `NoAnswer` where the constructor of an argument has failed. */
export const UNMADE = "ERR_WX_ARGUMENT";

/** What an object has answered to each call: a plain value or a `Failure`. */
export class Sequence {
  // Hidden from all that goes through the parts of a value.
  readonly #leeways: readonly Leeway[];
  readonly #labels: readonly string[];

  /** Only the reference's has `leeways`, and the `labels` of the methods. */
  constructor(
    readonly outcomes: readonly unknown[],
    leeways: readonly Leeway[] = [],
    labels: readonly string[] = [],
  ) {
    this.#leeways = leeways;
    this.#labels = labels;
  }

  leewayAt(at: number): Leeway {
    return this.#leeways[at] ?? {};
  }

  labelAt(at: number): string {
    return this.#labels[at] ?? "";
  }

  map(change: (outcome: unknown, at: number) => unknown): Sequence {
    return new Sequence(this.outcomes.map(change), this.#leeways, this.#labels);
  }
}

/** The codes that stand for the answer of a port's program which has died or hung. */
export const PORT_DIED = "ERR_PORT_DIED";
export const PORT_HUNG = "ERR_PORT_HUNG";

export const isPortDeath = (outcome: unknown): outcome is Failure =>
  outcome instanceof Failure && (outcome.error.code === PORT_DIED || outcome.error.code === PORT_HUNG);

/** Why a search without a difference is inconclusive. */
export interface Doubt {
  /** A clause about the cases, to follow "but". */
  reason: string;
  /** Paragraphs. */
  advice: string[];
}

/** The files of a side in C++, and the guesses that could change what it does. */
export type Built = Pick<Executable, "files" | "guesses">;

/** The side that is on trial. */
export interface PortSide {
  /** Whether its answers come as JSON, and whether its language cannot tell two surrogates from their pair's character. */
  readonly isFromJson: boolean;
  readonly joinsSurrogates: boolean;
  /** A plain value or a `Failure` for each case. It may work on them all at once. A program stops at one that kills it. */
  answer(cases: readonly Inputs[]): unknown[] | Promise<unknown[]>;
  /** From now on `answer` gives a program far less time than `answerInFullTime` does. */
  hurry?(): void;
  answerInFullTime?(inputs: Inputs): unknown;
  /** It throws where the answers so far cannot be trusted. */
  verify?(): Promise<void>;
  /** For a port in C++: what its code did on these inputs, and all that was guessed to make it run. */
  traceOf?(inputs: Inputs): Trace | undefined;
  readonly assumptions?: readonly string[];
  readonly built?: Built;
  close?(): void;
}

/** A failed conversion is wx's own answer. Any other of our errors says that there is none. */
export function failureOfWx(error: CaseError): Failure {
  return new Failure(error, error.code !== "ERR_WX_CONVERSION");
}

export function failureOf(thrown: unknown, errorFields?: readonly string[]): Failure {
  return new Failure(errorWithFields(thrown, errorFields), false, thrown);
}

/** Without a signature it is a function's answer. */
export function outcomeOf(signature: Signature | undefined, answer: Answer): unknown {
  if (answer.error) return failureOfWx(answer.error);
  if (answer.answers)
    return new Sequence(
      answer.answers.map((each) => outcomeOf(undefined, each)),
      answer.answers.map(leewayIn),
    );
  if (signature) return plainAnswer(signature, answer);
  const [result, after] = fromCaseValue([answer.result, answer.after], "the answer") as unknown[];
  return after === undefined ? result : { result, after };
}

/** Whether an object has a class of its own, in whichever realm. */
function isInstance(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype !== null && Object.getPrototypeOf(prototype) !== null;
}

class TooDeep extends TypeError {}

/** A copy that shares nothing with the value, and has text in place of this package's strings and characters. */
export function plain(value: unknown, textOf: (text: object) => unknown = String, depth = 0): unknown {
  if (typeof value !== "object" || value === null) return value;
  if ("wx_str" in value || "AsWChar" in value || "GetAsChar" in value) return textOf(value);
  if (depth > MAX_DEPTH)
    throw new TooDeep(`a result may be nested ${MAX_DEPTH} levels deep, and may not contain itself`);
  const inner = (item: unknown): unknown => plain(item, textOf, depth + 1);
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
    throw new TypeError(
      `a result must show its value in properties, but a ${value.constructor?.name || "generator"} has none; return an array or plain values`,
    );
  return copy;
}

/** No answer of the reference is nested too deep, so such a result of a port is a difference like any other. */
export function plainOfPort(value: unknown): unknown {
  try {
    return plain(value);
  } catch (error) {
    if (error instanceof TooDeep) return { "nested too deep": "or it contains itself" };
    throw error;
  }
}

/** Inputs that a function may change without changing the case. */
export function copyOf(inputs: Inputs): never[] {
  const copy = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    if (types.isUint8Array(value)) return Buffer.from(value);
    if (types.isTypedArray(value)) return value.slice();
    if (types.isMap(value) || types.isSet(value) || types.isDate(value)) return structuredClone(value);
    if (isInstance(value)) return "wx_str" in value && "Clone" in value ? (value.Clone as () => unknown)() : value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
  };
  return (inputs.some((value) => typeof value === "object") ? inputs.map(copy) : inputs) as never[];
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && "then" in value && typeof value.then === "function";
}
