// The kit's three ways in.
import type { CppClass, CppFunction } from "../cpp/index.js";
import { DEFAULT_TIMEZONE, requireOptions } from "../options/table.js";
import type { CallName, PortParameters } from "./cases/calls.js";
import type { Case } from "./cases/case.js";
import { malformed } from "./cases/values.js";
import { type Options, referenceFor, settingsFor } from "./options.js";
import { reportOf } from "./report/report.js";
import { storedCases, unportableWarning } from "./report/stored.js";
import type { Finding, ParityReport, Reach, ReportedDifference, Verdict } from "./report/types.js";
import { Search } from "./search/search.js";
import { complete, type Steps } from "./search/steps.js";
import { cppPort } from "./sides/cpp-port.js";
import { compiledIn } from "./sides/cpp-reference.js";
import { functionPort } from "./sides/js-function.js";
import { Program } from "./sides/program.js";
import { programPort } from "./sides/program-port.js";
import type { AnyFunction } from "./sides/side.js";
import { enterZone } from "./sides/zone.js";
import type {
  AnsweredCall,
  AsyncPort,
  CaseOptions,
  ClassPort,
  CppClassReferenceOptions,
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
 * A port differs from its reference, or the search is inconclusive. `case`, `expected`, `actual` and `cpp` describe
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

function* search(caller: string, given: unknown, port: unknown, unchecked: unknown = {}): Steps<ParityReport> {
  requireOptions(caller, unchecked, ["inputs", "search"]);
  if (typeof port === "string") throw new TypeError(`${caller}: the reference comes first, and then the port`);
  const program = port instanceof Program ? port : undefined;
  if (!program && typeof port !== "function") malformed(`${caller}: port`, "a function, a class or a Program", port);
  const options = unchecked as Options;
  const timezone = options.timezone ?? compiledIn(given)?.settings.timezone ?? program?.timezone;
  const reference = referenceFor(given, { ...options, timezone });
  const settings = settingsFor(reference, port, options);
  const compiled = compiledIn(port);
  const side = program
    ? programPort(program, reference)
    : compiled
      ? cppPort(compiled, reference, timezone)
      : functionPort(port as AnyFunction, reference);
  if (program) program.moveTo(timezone ?? program.timezone);
  const leaveZone = program || timezone === undefined ? undefined : enterZone(timezone);
  try {
    return reportOf(yield* new Search(reference, side, settings).run(), reference, settings);
  } finally {
    leaveZone?.();
    reference.close();
  }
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
/** The same with a C++ class as the reference. Where a method of the port gives a promise, so does this: use `await`. */
export function findDifferences(
  reference: CppClass<object, never>,
  port: ClassPort,
  options?: CppClassReferenceOptions,
): ParityReport;
/** The same for a class in another language. */
export function findDifferences(
  reference: CppClass<object, never>,
  port: Program,
  options?: CppClassReferenceOptions,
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

/** As `findDifferences`, but it throws a `ParityError` if there are any, or if the search is inconclusive and `strict` is not false. */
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
/** The same with a C++ class as the reference. Where a method of the port gives a promise, so does this: use `await`. */
export function assertParity(
  reference: CppClass<object, never>,
  port: ClassPort,
  options?: CppClassReferenceOptions,
): ParityReport;
/** The same for a class in another language. */
export function assertParity(
  reference: CppClass<object, never>,
  port: Program,
  options?: CppClassReferenceOptions,
): Promise<ParityReport>;
/** The same with a function that is written on this package as the reference. It gives a promise if the port does. */
export function assertParity<const I extends readonly Input[], R>(
  reference: (...inputs: InputValues<I>) => unknown,
  port: (...inputs: InputValues<I>) => R,
  options: FunctionOptions<I>,
): ReportFor<InputValues<I>, R>;
export function assertParity(reference: unknown, port: unknown, options?: unknown): unknown {
  const judge = (report: ParityReport): ParityReport => {
    if (report.verdict === "differs" || (report.verdict === "inconclusive" && Object(options).strict !== false))
      throw new ParityError(report);
    // Nobody reads the report of a test that passes.
    for (const warning of report.warnings) warnProcess(warning);
    return report;
  };
  const report = complete(search("assertParity", reference, port, options));
  return report instanceof Promise ? report.then(judge) : judge(report);
}

/**
 * Yields `count` cases for a call, a C++ function or a C++ class, 100 by default, each with its answer. Those that are most likely to tell ports apart
 * come first, and a larger count only adds cases at the end.
 */
export function generateCases(
  call: CallName | CppFunction<never, unknown> | CppClass<object, never>,
  options: CaseOptions = {},
): Generator<Case> {
  requireOptions("generateCases", options, ["inputs", "store"]);
  const compiled = compiledIn(call);
  if (typeof call !== "string" && !compiled) malformed("generateCases: call", 'a name such as "wxString.Mid"', call);
  const { count = 100, warn = warnProcess, timezone = compiled?.settings.timezone ?? DEFAULT_TIMEZONE } = options;
  const reference = referenceFor(call, { ...options, timezone } as Options);
  const cases = storedCases(reference, settingsFor(reference, undefined, options as Options), count);
  // All that is wrong with the options has been thrown by now.
  return (function* () {
    try {
      const { warnings, unportable } = yield* cases;
      for (const warning of [...warnings, ...(unportable > 0 ? [unportableWarning(unportable)] : [])]) warn(warning);
    } finally {
      reference.close();
    }
  })();
}
