// The kit's three ways in.
import type { CppFunction } from "../cpp/index.js";
import type { CallName, PortParameters } from "./cases/calls.js";
import type { Case } from "./cases/case.js";
import { malformed } from "./cases/values.js";
import { checkedOptions, referenceFor, settingsFor, wholeNumber } from "./options.js";
import { reportOf } from "./report/report.js";
import { storedCases } from "./report/stored.js";
import type { Finding, ParityReport, Reach, ReportedDifference, Verdict } from "./report/types.js";
import { Search } from "./search/search.js";
import type { SearchSettings } from "./search/settings.js";
import { complete, type Steps } from "./search/steps.js";
import { compiledIn } from "./sides/cpp-function.js";
import { functionPort } from "./sides/js-function.js";
import { Program } from "./sides/program.js";
import { programPort } from "./sides/program-port.js";
import type { AnyFunction, PortSide, Reference } from "./sides/side.js";
import type {
  AnsweredCall,
  AsyncPort,
  CaseOptions,
  CppPort,
  CppReferenceOptions,
  FunctionOptions,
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

/**
 * A port differs from its reference, or a strict search is inconclusive. `case`, `expected`, `actual` and `cpp` describe
 * the first difference, and are not set without one.
 */
export class ParityError extends Error {
  /** "differs" or "inconclusive". */
  readonly verdict: Verdict;
  /** Only for a C++ reference. */
  readonly reach: Reach | undefined;
  /** One for each cause, shrunk, at most ten, with the most ordinary input first. */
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
  constructor({ verdict, reach, differences, findings, summary, seed }: ParityReport) {
    const [first] = differences;
    super(first?.cpp ? `${summary}\n\n  error.differences[n].cpp is a C++ program that prints wx's answer.` : summary);
    this.name = "ParityError";
    this.verdict = verdict;
    this.reach = reach;
    this.differences = differences;
    this.findings = findings;
    this.case = first?.case as Case;
    this.expected = first?.expected;
    this.actual = first?.actual;
    this.seed = seed;
    this.cpp = first?.cpp ?? "";
    // They would bury the message in a test runner's report.
    for (const name of ["cpp", "reach", "differences", "findings"])
      Object.defineProperty(this, name, { enumerable: false });
  }
}

const warnProcess = (text: string): void => process.emitWarning(text, "ParityWarning");

function sideFor(caller: string, port: unknown, reference: Reference, { locale }: SearchSettings): PortSide {
  if (typeof port === "function") return functionPort(port as AnyFunction);
  if (port instanceof Program) return programPort(port, reference, locale);
  return malformed(`${caller}: port`, "a function or a Program", port);
}

function* search(caller: string, given: unknown, port: unknown, options: unknown = {}): Steps<ParityReport> {
  const checked = checkedOptions(caller, options, "runs", "ignore", "strict");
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

/** As `findDifferences`, but it throws a `ParityError` if there are any, and with `strict` if the search is inconclusive. */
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
    if (report.verdict === "differs" || (report.verdict === "inconclusive" && Object(options).strict))
      throw new ParityError(report);
    // Nobody reads the report of a test that passes.
    for (const warning of report.warnings) warnProcess(warning);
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
  options: CaseOptions = {},
): Generator<Case> {
  const checked = checkedOptions("generateCases", options, "count", "warn");
  const { warn = warnProcess } = options;
  if (typeof warn !== "function") malformed("warn", "a function", warn);
  if (typeof call !== "string" && !compiledIn(call))
    malformed("generateCases: call", 'a name such as "wxString.Mid"', call);
  const reference = referenceFor(call, checked);
  return storedCases(
    reference,
    settingsFor(reference, undefined, checked),
    wholeNumber(checked.count ?? 100, "count", 0),
    warn,
  );
}
