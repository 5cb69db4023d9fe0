// Makes a report of a search's outcome, and says what that is worth.
import { cppProgram } from "../cases/cpp/standalone.js";
import { type Mismatch, shown } from "../search/judge.js";
import type { Outcome } from "../search/search.js";
import type { SearchSettings } from "../search/settings.js";
import { answerOf, copyOf, Failure, type Reference } from "../sides/side.js";
import { areNearlyAll, type Doubt, doubtOfReach, doubtOfSameness, stateWarning } from "./doubts.js";
import { notesFor } from "./notes.js";
import { Lines, type Suspects } from "./reach.js";
import { findingsWarning, inconclusiveWarning, summaryOf } from "./summary.js";
import type { Finding, ParityReport, Reach, ReportedDifference } from "./types.js";

function doubtsAbout(outcome: Outcome, reference: Reference, reach: Reach | undefined): Doubt[] {
  const { endedBy, hasGaps, sameness, cases, ignored } = outcome;
  const { name } = reference;
  const doubt = (holds: boolean, reason: string, advice: string): Doubt[] =>
    holds ? [{ reason, advice: [advice] }] : [];
  return [
    ...doubtOfReach(reference, reach),
    ...doubtOfSameness(reference, sameness, cases),
    ...doubt(
      endedBy === "clock",
      `the clock ended the search of ${name}`,
      "Give `runs` or `strict` (--runs N, --strict) for a search without a clock.",
    ),
    ...doubt(
      hasGaps,
      `the port of ${name} died so often that inputs were left untried`,
      "Make it answer with an error where it now dies or hangs.",
    ),
    ...doubt(
      areNearlyAll(ignored, cases),
      `${ignored === cases ? "none agrees" : "few agree"} with ${name}`,
      "Nearly every case differs and is ignored. Make `ignore` or `accept` take less.",
    ),
  ];
}

function differenceFor(
  mismatch: Mismatch,
  reference: Reference,
  notes: string[],
  suspects: Suspects | undefined,
): ReportedDifference {
  const { sample, expected, actual } = mismatch;
  const found = reference.caseFor(sample.inputs, expected);
  const difference = { inputs: [...copyOf(sample.inputs)], expected: shown(expected), actual: shown(actual) };
  // Not enumerable, or they would bury the rest in a test runner's output.
  return Object.defineProperties(difference as unknown as ReportedDifference, {
    notes: { value: notes },
    lines: { value: suspects?.lines ?? [] },
    case: { value: found },
    answer: { value: answerOf(actual, reference) },
    cpp: { value: reference.signature ? cppProgram(found) : "" },
    thrown: { value: actual instanceof Failure ? actual.thrown : undefined },
  });
}

export function reportOf(outcome: Outcome, reference: Reference, settings: SearchSettings): ParityReport {
  const { mismatches, faults, cases, skipped, ignored, exhausted, parameters } = outcome;
  const lines = reference.cpp && new Lines(reference.cpp.functions(), outcome.coverage, settings.unreachable);
  const reach = lines?.reach;
  const suspects = mismatches.map(({ trace }) => lines?.suspects(trace?.blocks ?? []));
  const doubts = mismatches.length > 0 ? [] : doubtsAbout(outcome, reference, reach);
  const report: Omit<ParityReport, "summary" | "lcov"> = {
    verdict: mismatches.length > 0 ? "differs" : doubts.length > 0 ? "inconclusive" : "agrees",
    differences: mismatches.map((each, at) =>
      differenceFor(each, reference, notesFor(each, reference, settings, parameters), suspects[at]),
    ),
    findings: faults.map(({ sample: { inputs }, expected }) => {
      const finding = { inputs: [...copyOf(inputs)], ...expected.error } as unknown as Finding;
      return Object.defineProperty(finding, "case", { value: reference.caseFor(inputs, expected) });
    }),
    ...(reach && { reach }),
    cases,
    skipped,
    ignored,
    seed: settings.plan.seed,
    exhausted,
    isCutShort: outcome.endedBy !== undefined,
    warnings: [
      ...(doubts.length > 0 ? [inconclusiveWarning(reference, outcome, doubts)] : []),
      ...(reach?.unreached.length ? (lines?.advice ?? []) : []),
      ...findingsWarning(reference, outcome),
      ...stateWarning(reference, outcome.stateDependence),
    ],
    assumptions: reference.cpp?.assumptions() ?? [],
  };
  const whole = { ...report, summary: summaryOf(reference, outcome, report, suspects) };
  return Object.defineProperty(whole as ParityReport, "lcov", { value: lines?.lcov ?? "" });
}
