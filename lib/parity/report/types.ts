// What a search found, as values.
import type { Answer, Case } from "../cases/case.js";
import type { Omission } from "../search/left-out.js";

/** An input on which a port and its reference differ. */
export interface Difference<Inputs extends readonly unknown[] = unknown[], Result = unknown> {
  /** Plain values, as the port got them. */
  inputs: Inputs;
  /** What the port should have returned; `{ error }` if it should have thrown. */
  expected: Result;
  /** What it did return; `{ error }` if it threw. */
  actual: Result;
}

/** A line of the C++. */
export interface SourceLine {
  /** An absolute path, or "source" or "wrapper" for those options. */
  file: string;
  /** From 1. */
  line: number;
  /** Without its indentation. */
  text: string;
}

/** A line that the compared inputs have not reached. */
export interface UnreachedLine extends SourceLine {
  /** Set where it has run, but one of its branches has always gone the same way. */
  isPartial?: true;
}

/** How much of a C++ function, and of the program's own code that it can call, the compared inputs have run. */
export interface Reach {
  /** The lines that must be reached, apart from those that `unreachable` excuses. */
  lines: number;
  /** How many of them ran, with each way out of their branches. */
  reached: number;
  /** The others, in the order of their files. */
  unreached: UnreachedLine[];
  /** How many more were not reached, and are named in `unreachable`. */
  excused: number;
  /** With the option `reach`, the lines in the files that it does not name. */
  others?: { lines: number; reached: number };
}

/** "inconclusive": no difference was found, but the search saw too little to say that there is none. */
export type Verdict = "differs" | "agrees" | "inconclusive";

/** A difference in a report, shrunk. */
export interface ReportedDifference<Inputs extends readonly unknown[] = unknown[]> extends Difference<Inputs> {
  /** What makes it go away: another locale, or a narrower alphabet. */
  readonly notes: readonly string[];
  /** For C++, the lines that best tell the failing inputs from the passing ones. Else empty. */
  readonly lines: readonly SourceLine[];
  /** The inputs as a case, with the reference's answer. */
  readonly case: Case;
  /** What the port gave, as a case's answer. */
  readonly answer: Answer;
  /** For a wx call, a complete C++ program that prints wx's answer, as JSON with a case's tags. Else empty. */
  readonly cpp: string;
  /** What the port threw, if it did. */
  readonly thrown: unknown;
}

/** An input on which a C++ reference itself is undefined, asserts, crashes or hangs. It is shrunk. */
export interface Finding<Inputs extends readonly unknown[] = unknown[]> {
  inputs: Inputs;
  /** That of the `WxError` which the call would throw. */
  code: string;
  message: string;
  /** The same as a case. */
  readonly case: Case;
}

/** What a search found. */
export interface ParityReport<Inputs extends readonly unknown[] = unknown[]> {
  /** What it comes to. */
  verdict: Verdict;
  /** One for each cause, at most ten, with the most ordinary input first. */
  differences: ReportedDifference<Inputs>[];
  /** The faults of a C++ reference, at most ten. They are not the port's. */
  findings: Finding<Inputs>[];
  /** Only for a C++ reference. */
  reach?: Reach;
  /** Only for a class: the methods that were called, and each other public member with why it was not. */
  methods?: { called: string[]; leftOut: { label: string; why: string }[] };
  /** The reach in lcov's format, with how many cases ran each line and function of the files that it touches. It is empty without a C++ reference. */
  readonly lcov: string;
  /** The comparisons made, apart from those for shrinking. */
  cases: number;
  /** With `samples`, how many of them were compared. */
  samples?: number;
  /** With `tolerance`, the furthest apart that two real numbers were, by each measure. */
  distance?: { absolute: number; relative: number };
  /** The inputs that were left out, as the reference has no answer for them. */
  skipped: number;
  /** The same by their reasons, the commonest first. */
  leftOut: Omission[];
  /** The parameters that are a `size_t` or a `long`, and got no integer beyond 2^53. */
  narrowed: string[];
  /** The cases that differ, and that `ignore` has accepted. */
  ignored: number;
  /** Gives the same cases again. */
  seed: number;
  /** Every input up to `size` was tried, for each of these alphabets. */
  exhausted: { size: number; letters: string[] }[];
  /** Whether the search ended early, as the port kept dying or more cases could not change the verdict. */
  isCutShort: boolean;
  /** What should be read even after a pass: the findings, or why the pass shows little. */
  warnings: string[];
  /** For a C++ reference, all that was guessed or left out to make it run. */
  assumptions: string[];
  /** All this as text. */
  summary: string;
}
