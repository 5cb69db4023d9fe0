// The kit's three ways in.
import type { CallName, PortParameters } from "./cases/calls.js";
import type { Case } from "./cases/case.js";
import { malformed } from "./cases/values.js";
import { checkedOptions, referenceFor, type Settings, settingsFor, wholeNumber } from "./options.js";
import { programSide } from "./references/call.js";
import { functionPort } from "./references/function.js";
import { Program } from "./references/program.js";
import type { AnyFunction, Reference, Side } from "./references/side.js";
import { type ParityReport, type ReportedDifference, reportOf } from "./search/report.js";
import { Search } from "./search/search.js";
import { complete, type Steps } from "./search/steps.js";
import { vectors } from "./search/vectors.js";
import type {
  AnsweredCall,
  AsyncPort,
  FunctionOptions,
  GenerationOptions,
  Input,
  InputValues,
  ParityOptions,
  Port,
} from "./types.js";

/** A report, or its promise for a port that gives promises. */
export type ReportFor<I extends readonly Input[], R> = 0 extends 1 & R
  ? ParityReport<InputValues<I>>
  : [R] extends [never]
    ? ParityReport<InputValues<I>>
    : R extends PromiseLike<unknown>
      ? Promise<ParityReport<InputValues<I>>>
      : ParityReport<InputValues<I>>;

/** A port differs from its reference. Apart from `differences` and `seed`, its fields describe the first difference. */
export class ParityError extends Error {
  /** Each distinct one, shrunk, at most ten, with the most ordinary input first. */
  readonly differences: readonly ReportedDifference[];
  /** The inputs as a case, with the reference's answer. */
  readonly case: Case;
  /** What the port should have returned; `{ error }` if it should have thrown. */
  readonly expected: unknown;
  /** What it did return; `{ error }` if it threw. */
  readonly actual: unknown;
  /** Finds the same differences again. */
  readonly seed: number;
  /** For a wx call, a complete C++ program that prints wx's answer, as JSON with a case's tags. Else empty. */
  readonly cpp: string;

  /** @internal */
  constructor({ differences, summary, seed }: ParityReport, first: ReportedDifference) {
    super(first.cpp ? `${summary}\n\n  error.differences[n].cpp is a C++ program that prints wx's answer.` : summary);
    this.name = "ParityError";
    this.differences = differences;
    this.case = first.case;
    this.expected = first.expected;
    this.actual = first.actual;
    this.seed = seed;
    this.cpp = first.cpp;
    // They would bury the message in a test runner's report.
    for (const name of ["cpp", "differences"]) Object.defineProperty(this, name, { enumerable: false });
  }
}

function sideFor(caller: string, port: unknown, { name, signature }: Reference, { locale }: Settings): Side {
  if (typeof port === "function") return functionPort(port as AnyFunction);
  if (port instanceof Program && signature) return programSide(port, name, locale);
  return malformed(`${caller}: port`, signature ? "a function or a Program" : "a function", port);
}

function* search(caller: string, given: unknown, port: unknown, options: unknown = {}): Steps<ParityReport> {
  const checked = checkedOptions(caller, options);
  const reference = referenceFor(given, checked);
  const settings = settingsFor(reference, port, checked);
  const outcome = yield* new Search(reference, sideFor(caller, port, reference, settings), settings).run();
  return reportOf(outcome, reference, settings);
}

/** Tries a port against a wx call, and reports each distinct difference. */
export function findDifferences<C extends CallName>(
  call: C,
  port: Port<C>,
  options?: ParityOptions<C>,
): ParityReport<PortParameters<C>>;
/** The same where a side answers later. */
export function findDifferences<C extends CallName>(
  call: C | AnsweredCall<C>,
  port: Port<C> | AsyncPort<C> | Program,
  options?: ParityOptions<C>,
): Promise<ParityReport<PortParameters<C>>>;
/** The same with a function that is written on this package as the reference. It gives a promise if the port does. */
export function findDifferences<const I extends readonly Input[], R>(
  reference: (...inputs: InputValues<I>) => unknown,
  port: (...inputs: InputValues<I>) => R,
  options: FunctionOptions<I>,
): ReportFor<I, R>;
export function findDifferences(reference: unknown, port: unknown, options?: unknown): unknown {
  return complete(search("findDifferences", reference, port, options));
}

/** As `findDifferences`, but it throws a `ParityError` if there are any. */
export function assertParity<C extends CallName>(
  call: C,
  port: Port<C>,
  options?: ParityOptions<C>,
): ParityReport<PortParameters<C>>;
/** The same where a side answers later. */
export function assertParity<C extends CallName>(
  call: C | AnsweredCall<C>,
  port: Port<C> | AsyncPort<C> | Program,
  options?: ParityOptions<C>,
): Promise<ParityReport<PortParameters<C>>>;
/** The same with a function that is written on this package as the reference. It gives a promise if the port does. */
export function assertParity<const I extends readonly Input[], R>(
  reference: (...inputs: InputValues<I>) => unknown,
  port: (...inputs: InputValues<I>) => R,
  options: FunctionOptions<I>,
): ReportFor<I, R>;
export function assertParity(reference: unknown, port: unknown, options?: unknown): unknown {
  const judge = (report: ParityReport): ParityReport => {
    const [first] = report.differences;
    if (first) throw new ParityError(report, first);
    return report;
  };
  const report = complete(search("assertParity", reference, port, options));
  return report instanceof Promise ? report.then(judge) : judge(report);
}

/**
 * Yields `count` cases for a call, 100 by default, each with wx's answer. Those that are most likely to tell ports apart
 * come first, and a larger count only adds cases at the end.
 */
export function generateCases(call: CallName, options: GenerationOptions & { count?: number } = {}): Generator<Case> {
  const checked = checkedOptions("generateCases", options, "count");
  if (typeof call !== "string") malformed("generateCases: call", 'a name such as "wxString.Mid"', call);
  const reference = referenceFor(call, checked);
  return vectors(reference, settingsFor(reference, undefined, checked), wholeNumber(checked.count ?? 100, "count", 0));
}
