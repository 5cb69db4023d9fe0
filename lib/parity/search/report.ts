// What a search found, as values.
import type { Answer, Case } from "../cases/case.js";
import { cppProgram } from "../cases/cpp/program.js";
import { RARITY, rarityOf } from "../inputs/alphabet.js";
import type { Settings } from "../options.js";
import { answerOf, copyOf, Failure, type Reference } from "../references/side.js";
import { wayOf } from "./compare.js";
import type { Mismatch } from "./findings.js";
import { type Outcome, shown } from "./search.js";
import { summaryOf, warningsOf } from "./summary.js";
import { sizeOf } from "./traits.js";

/** An input on which a port and its reference differ. */
export interface Difference<Inputs extends readonly unknown[] = unknown[], Result = unknown> {
  /** Plain values, as the port got them. */
  inputs: Inputs;
  /** What the port should have returned; `{ error }` if it should have thrown. */
  expected: Result;
  /** What it did return; `{ error }` if it threw. */
  actual: Result;
}

/** A difference in a report, shrunk. */
export interface ReportedDifference<Inputs extends readonly unknown[] = unknown[]> extends Difference<Inputs> {
  /** What makes it go away: another locale, or a narrower alphabet. */
  readonly notes: readonly string[];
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
  /** Each distinct one, at most ten, with the most ordinary input first. */
  differences: ReportedDifference<Inputs>[];
  /** The faults of a C++ reference, at most ten. They are not the port's. */
  findings: Finding<Inputs>[];
  /** The comparisons made, apart from those for shrinking. */
  cases: number;
  /** The inputs that were left out, as the reference has no answer for them. */
  skipped: number;
  /** The cases that differ, and that `ignore` has accepted. */
  ignored: number;
  /** Gives the same cases again. */
  seed: number;
  /** Every input up to `size` was tried, for each of these alphabets. */
  exhausted: { size: number; letters: string[] }[];
  /** Whether a slow port ended the search early. */
  isCutShort: boolean;
  /** What should be read even after a pass: the findings, or why the pass shows little. */
  warnings: string[];
  /** For a C++ reference, all that was guessed or left out to make it run. */
  assumptions: string[];
  /** All this as text. */
  summary: string;
}

const UTF8_LOCALE = "C.UTF-8";

function agreesInUtf8({ trial, actual }: Mismatch, reference: Reference, { locale = "C", rules }: Settings): boolean {
  if (locale !== "C" || !reference.inLocale) return false;
  try {
    const [expected] = reference.inLocale(UTF8_LOCALE).answer([trial.inputs]) as unknown[];
    return wayOf(expected, actual, rules) === undefined;
  } catch (error) {
    if (Object(error).code === "ERR_WX_LOCALE") return false;
    throw error;
  }
}

function alphabetNote({ trial }: Mismatch, { space }: Outcome): string | undefined {
  const rarity = trial.whole ? 0 : rarityOf(trial.inputs.filter((_, at) => !space.isHeld(at)));
  const what = /[^\0-\x7f]/.test(
    trial.inputs
      .flat()
      .filter((value) => typeof value === "string")
      .join(""),
  )
    ? "not ASCII"
    : "control character";
  if (rarity === RARITY.unicode) return `${what}: alphabet "ascii" leaves it out`;
  return rarity === RARITY.all ? 'NUL or lone surrogate: alphabet "unicode" leaves it out' : undefined;
}

/** An out-parameter that shrinking has not emptied has been read, or left as it was. */
function outNote({ trial: { inputs } }: Mismatch, { cpp, names }: Reference, { space }: Outcome): string | undefined {
  const at = cpp?.outs.find((each) => each > 0 && !space.isHeld(each) && sizeOf(inputs[each]) > sizeOf(0));
  return at === undefined
    ? undefined
    : `depends on what ${names[at] || `argument ${at + 1}`} held: if it is only an output, fix it`;
}

function editNote({ actual }: Mismatch, { signature }: Reference, { rules }: Settings): string | undefined {
  return rules.isFromJson && signature?.edits && actual === undefined ? 'the new text goes in "after"' : undefined;
}

export function reportOf(outcome: Outcome, reference: Reference, settings: Settings): ParityReport {
  const { mismatches, faults, cases, skipped, ignored, isCutShort, space } = outcome;
  const differences = mismatches.map((mismatch): ReportedDifference => {
    const { trial, expected, actual } = mismatch;
    const found = reference.caseFor(trial.inputs, expected);
    const notes = [
      agreesInUtf8(mismatch, reference, settings) ? `goes away in locale "${UTF8_LOCALE}"` : undefined,
      alphabetNote(mismatch, outcome),
      outNote(mismatch, reference, outcome),
      editNote(mismatch, reference, settings),
    ];
    const difference = { inputs: [...copyOf(trial.inputs)], expected: shown(expected), actual: shown(actual) };
    // Not enumerable, or they would bury the rest in a test runner's output.
    return Object.defineProperties(difference as unknown as ReportedDifference, {
      notes: { value: notes.filter((note) => note !== undefined) },
      case: { value: found },
      answer: { value: answerOf(actual, reference) },
      cpp: { value: reference.signature ? cppProgram(found) : "" },
      thrown: { value: actual instanceof Failure ? actual.thrown : undefined },
    });
  });
  const { seed, fixed } = settings.plan;
  const findings = faults.map(({ trial: { inputs }, failure }) => {
    const finding = { inputs: [...copyOf(inputs)], ...failure.error } as unknown as Finding;
    return Object.defineProperty(finding, "case", { value: reference.caseFor(inputs, failure) });
  });
  const warnings = warningsOf(reference, outcome);
  const report = {
    differences,
    findings,
    cases,
    skipped,
    ignored,
    seed,
    exhausted: space.exhausted,
    isCutShort,
    warnings,
    assumptions: reference.cpp?.assumptions() ?? [],
  };
  return { ...report, summary: summaryOf(reference, outcome, report, fixed) };
}
