import fc from "fast-check";
import { arbitraryFor, type Chosen } from "./arbitraries.js";
import { entryFor } from "./builds.js";
import { type CallName, type PortParameters, type PortResult, type Signature, signatureOf } from "./calls.js";
import {
  type Answer,
  agrees,
  answerFor,
  answerForError,
  type Case,
  plainAnswer,
  questionFor,
  questionIn,
  showAnswer,
} from "./case.js";
import { cppProgram } from "./cpp.js";
import { type GenerationOptions, isWanted, requireLocale, seedOf, wholeNumber } from "./options.js";
import { answer } from "./run.js";
import { isRecord, malformed } from "./values.js";

export const DEFAULT_RUNS = 2000;

/** A function that is meant to do what a wx call does. */
export type Port<C extends CallName> = (...parameters: PortParameters<C>) => PortResult<C>;

type Arbitraries<P> = { [I in keyof P]?: fc.Arbitrary<P[I]> | undefined };

/** Options for `assertParity`. */
export interface ParityOptions<C extends CallName = CallName> extends GenerationOptions {
  /** How many cases to try, on top of the examples: 2000 by default. */
  runs?: number;
  /** Parameter lists that are tried first. */
  examples?: readonly Readonly<Partial<PortParameters<C>>>[];
  /** Your own fast-check arbitraries: one for each parameter, where `undefined` keeps ours, or one for the whole list. */
  arbitraries?: Arbitraries<PortParameters<C>> | fc.Arbitrary<PortParameters<C>>;
}

/** A port differs from wx. */
export class ParityError extends Error {
  /** The smallest case found, with wx's answer. */
  readonly case: Case;
  /** What the port should have returned; `{ error }` if it should have thrown. */
  readonly expected: unknown;
  /** What it did return; `{ error }` if it threw. */
  readonly actual: unknown;
  /** Finds the same case again. */
  readonly seed: number;
  /** A complete C++ program that prints wx's answer, as JSON with a case's tags. */
  readonly cpp: string;

  /** @internal */
  constructor(found: Case, given: Answer, actual: unknown, seed: number) {
    const lines = [
      `case: ${JSON.stringify(questionIn(found))}`,
      `wx:   ${showAnswer(found)}`,
      `port: ${showAnswer(given)}`,
    ];
    super(`${found.call} differs from wx (seed ${seed})\n  ${lines.join("\n  ")}`);
    this.name = "ParityError";
    this.case = found;
    this.expected = plainAnswer(signatureOf(found.call), found);
    this.actual = actual;
    this.seed = seed;
    this.cpp = cppProgram(found);
    // It would bury the message in a test runner's report.
    Object.defineProperty(this, "cpp", { enumerable: false });
  }
}

function ask(
  port: (...parameters: never[]) => unknown,
  signature: Signature,
  parameters: readonly unknown[],
): [Answer, unknown] {
  // The port gets copies, so that it cannot change the case.
  const copies = parameters.map((value) => (value instanceof Uint8Array ? Buffer.from(value) : structuredClone(value)));
  let returned: unknown;
  try {
    returned = port(...(copies as never[]));
  } catch (error) {
    const given = answerForError(error);
    return [given, given];
  }
  if (isRecord(returned) && typeof returned.then === "function")
    throw new TypeError("assertParity: the port must not be async");
  return [answerFor(signature, returned), returned];
}

/** Tries a port against wx on generated cases, and throws a `ParityError` with the smallest on which they differ. */
export function assertParity<C extends CallName>(call: C, port: Port<C>, options: ParityOptions<C> = {}): void {
  const signature = signatureOf(call);
  if (typeof port !== "function") malformed("assertParity: port", "a function", port);
  if (!isRecord(options as unknown)) malformed("assertParity: options", "an object", options);
  const { examples = [], locale } = options;
  if (!Array.isArray(examples) || !examples.every(Array.isArray))
    malformed("examples", "an array of parameter lists", examples);
  const numRuns = wholeNumber(options.runs ?? DEFAULT_RUNS, "runs", examples.length > 0 ? 0 : 1) + examples.length;
  const seed = seedOf(options);
  const wx = entryFor(options.build);
  requireLocale(wx, options);

  const ofWx = (parameters: readonly unknown[]) => answer(wx, questionFor(call, parameters, locale));
  for (const example of examples) {
    const answered = ofWx(example);
    if (answered.error && !isWanted(answered, options))
      throw new TypeError(`an example has no answer: ${showAnswer(answered)}`);
  }

  let smallest: [Case, Answer, unknown] | undefined;
  let misuse: unknown;
  const property = fc.property(arbitraryFor(signature, options.arbitraries as Chosen), (parameters) => {
    if (misuse) return true;
    let found: [Case, Answer, unknown] | undefined;
    try {
      const expected = ofWx(parameters);
      if (isWanted(expected, options)) found = [expected, ...ask(port, signature, parameters)];
    } catch (error) {
      misuse = error;
      return true;
    }
    fc.pre(found !== undefined);
    if (agrees(signature, found[0], found[1])) return true;
    // fast-check goes on from each failure, so the last is the smallest.
    smallest = found;
    return false;
  });
  const { failed } = fc.check(property, {
    seed,
    numRuns,
    examples: examples.map((example) => [example] as [unknown[]]),
  });
  if (misuse) throw misuse;
  if (smallest) throw new ParityError(...smallest, seed);
  if (failed) throw new TypeError(`assertParity: wx refuses nearly all that the arbitraries make for ${call}`);
}
