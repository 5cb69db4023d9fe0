// The kit's three ways in.
import type { CppFunction } from "../cpp/index.js";
import type { CallName, PortParameters } from "./cases/calls.js";
import type { Case } from "./cases/case.js";
import { malformed } from "./cases/values.js";
import { checkedOptions, referenceFor, type Settings, settingsFor, wholeNumber } from "./options.js";
import { programSide } from "./references/call.js";
import { compiledIn } from "./references/cpp.js";
import { functionPort } from "./references/function.js";
import { Program } from "./references/program.js";
import type { AnyFunction, Reference, Side } from "./references/side.js";
import type { ResultRule } from "./search/compare.js";
import { type Finding, type ParityReport, type ReportedDifference, reportOf } from "./search/report.js";
import { Search } from "./search/search.js";
import { complete, type Steps } from "./search/steps.js";
import { vectors } from "./search/vectors.js";
import type {
  AnsweredCall,
  AsyncPort,
  CppPort,
  CppReferenceOptions,
  FunctionOptions,
  GenerationOptions,
  Input,
  InputValues,
  ParityOptions,
  Port,
} from "./types.js";

/** A report, or its promise for a port that gives promises. */
export type ReportFor<P extends readonly unknown[], R> = 0 extends 1 & R
  ? ParityReport<P>
  : [R] extends [never]
    ? ParityReport<P>
    : R extends PromiseLike<unknown>
      ? Promise<ParityReport<P>>
      : ParityReport<P>;

/** A port differs from its reference. Apart from `differences`, `findings` and `seed`, its fields describe the first difference. */
export class ParityError extends Error {
  /** Each distinct one, shrunk, at most ten, with the most ordinary input first. */
  readonly differences: readonly ReportedDifference[];
  /** The faults of a C++ reference itself. */
  readonly findings: readonly Finding[];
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
  constructor({ differences, findings, summary, seed }: ParityReport, first: ReportedDifference) {
    super(first.cpp ? `${summary}\n\n  error.differences[n].cpp is a C++ program that prints wx's answer.` : summary);
    this.name = "ParityError";
    this.differences = differences;
    this.findings = findings;
    this.case = first.case;
    this.expected = first.expected;
    this.actual = first.actual;
    this.seed = seed;
    this.cpp = first.cpp;
    // They would bury the message in a test runner's report.
    for (const name of ["cpp", "differences", "findings"]) Object.defineProperty(this, name, { enumerable: false });
  }
}

function sideFor(caller: string, port: unknown, reference: Reference, { locale }: Settings): Side {
  if (typeof port === "function") return functionPort(port as AnyFunction);
  if (port instanceof Program) return programSide(port, reference, locale);
  return malformed(`${caller}: port`, "a function or a Program", port);
}

function* search(caller: string, given: unknown, port: unknown, options: unknown = {}): Steps<ParityReport> {
  const checked = checkedOptions(caller, options, "runs", "ignore");
  if (typeof port === "string") throw new TypeError(`${caller}: the reference comes first, and then the port`);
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
/** The same with a C++ function as the reference, whose signature gives the inputs. It gives a promise if the port does. */
export function findDifferences<P extends readonly unknown[], R>(
  reference: CppFunction<P, unknown>,
  port: CppPort<P, R>,
  options?: CppReferenceOptions<P>,
): ReportFor<P, R>;
/** The same for a port in another language. */
export function findDifferences(
  reference: CppFunction<never, unknown> | ((...inputs: never[]) => unknown),
  port: Program,
  options?: CppReferenceOptions,
): Promise<ParityReport>;
/** The same with a function that is written on this package as the reference. It gives a promise if the port does. */
export function findDifferences<const I extends readonly Input[], R>(
  reference: (...inputs: InputValues<I>) => unknown,
  port: (...inputs: InputValues<I>) => R,
  options: FunctionOptions<I>,
): ReportFor<InputValues<I>, R>;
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
/** The same with a C++ function as the reference, whose signature gives the inputs. It gives a promise if the port does. */
export function assertParity<P extends readonly unknown[], R>(
  reference: CppFunction<P, unknown>,
  port: CppPort<P, R>,
  options?: CppReferenceOptions<P>,
): ReportFor<P, R>;
/** The same for a port in another language. */
export function assertParity(
  reference: CppFunction<never, unknown> | ((...inputs: never[]) => unknown),
  port: Program,
  options?: CppReferenceOptions,
): Promise<ParityReport>;
/** The same with a function that is written on this package as the reference. It gives a promise if the port does. */
export function assertParity<const I extends readonly Input[], R>(
  reference: (...inputs: InputValues<I>) => unknown,
  port: (...inputs: InputValues<I>) => R,
  options: FunctionOptions<I>,
): ReportFor<InputValues<I>, R>;
export function assertParity(reference: unknown, port: unknown, options?: unknown): unknown {
  const judge = (report: ParityReport): ParityReport => {
    const [first] = report.differences;
    if (first) throw new ParityError(report, first);
    // Nobody reads the report of a test that passes.
    for (const warning of report.warnings) process.emitWarning(warning, "ParityWarning");
    return report;
  };
  const report = complete(search("assertParity", reference, port, options));
  return report instanceof Promise ? report.then(judge) : judge(report);
}

/**
 * Yields `count` cases for a call or a C++ function, 100 by default, each with its answer. Those that are most likely to tell ports apart
 * come first, and a larger count only adds cases at the end.
 */
export function generateCases(
  call: CallName | CppFunction<never, unknown>,
  options: GenerationOptions & { count?: number; result?: ResultRule } = {},
): Generator<Case> {
  const checked = checkedOptions("generateCases", options, "count");
  if (typeof call !== "string" && !compiledIn(call))
    malformed("generateCases: call", 'a name such as "wxString.Mid"', call);
  const reference = referenceFor(call, checked);
  return vectors(reference, settingsFor(reference, undefined, checked), wholeNumber(checked.count ?? 100, "count", 0));
}
