// Makes a report of a search's outcome, and says what that is worth.
import type { Mismatch } from "../search/judge.js";
import type { Outcome } from "../search/search.js";
import type { SearchSettings } from "../search/settings.js";
import { joined } from "../sides/compare.js";
import type { Reference } from "../sides/reference.js";
import { copyOf, Failure } from "../sides/side.js";
import { caseOf } from "./case-form.js";
import { parameterName } from "./cells.js";
import { doubtOfState, doubtsAbout, doubtsText } from "./doubts.js";
import { notesFor } from "./notes.js";
import { Lines, type Suspects } from "./reach.js";
import { findingsWarning, inconclusiveWarning, queriesWarning, summaryOf } from "./summary.js";
import type { Finding, ParityReport, ReportedDifference } from "./types.js";

function differenceFor(
  mismatch: Mismatch,
  reference: Reference,
  settings: SearchSettings,
  notes: string[],
  suspects: Suspects | undefined,
): ReportedDifference {
  const { trial, expected, actual } = mismatch;
  const found = caseOf(mismatch, reference, settings, !reference.isOfWx);
  const difference = {
    inputs: [...copyOf(reference.forPort(trial.inputs))],
    expected: joined(expected),
    actual: joined(actual),
  };
  // Not enumerable, or they would bury the rest in a test runner's output.
  return Object.defineProperties(difference as unknown as ReportedDifference, {
    notes: { value: notes },
    lines: { value: suspects?.lines ?? [] },
    case: { value: found },
    answer: { value: reference.encode(actual) },
    cpp: { value: reference.programFor(found) },
    thrown: { value: actual instanceof Failure ? actual.thrown : undefined },
  });
}

export function reportOf(outcome: Outcome, reference: Reference, settings: SearchSettings): ParityReport {
  const { mismatches, faults, cases, skipped, leftOut, ignored, exhausted, parameters } = outcome;
  const { code, methods } = reference;
  const lines = code && new Lines(code, outcome.coverage, settings);
  const memory = mismatches.length > 0 ? doubtOfState(reference, outcome.stateDependence) : [];
  const reach = lines?.reach;
  const suspects = mismatches.map(({ trace }) => lines?.suspects(trace?.blocks ?? []));
  const doubts = mismatches.length > 0 ? [] : doubtsAbout(outcome, reference, reach);
  const report: Omit<ParityReport, "summary" | "lcov"> = {
    verdict: mismatches.length > 0 ? "differs" : doubts.length > 0 ? "inconclusive" : "agrees",
    differences: mismatches.map((each, at) =>
      differenceFor(each, reference, settings, notesFor(each, reference, outcome), suspects[at]),
    ),
    findings: faults.map(({ trial, failure }) => {
      const finding = { inputs: [...copyOf(reference.forPort(trial.inputs))], ...failure.error } as unknown as Finding;
      return Object.defineProperty(finding, "case", {
        value: caseOf({ trial, expected: failure }, reference, settings, true),
      });
    }),
    ...(reach && { reach }),
    ...(methods && { methods: { ...methods, leftOut: methods.leftOut.map(({ label, why }) => ({ label, why })) } }),
    cases,
    ...(parameters.plan.samples && { samples: parameters.plan.samples.paths.length - outcome.lostSamples.size }),
    ...(outcome.distance && { distance: { ...outcome.distance } }),
    skipped,
    leftOut,
    narrowed: (code?.narrowed ?? []).filter((at) => !parameters.isHeld(at)).map((at) => parameterName(reference, at)),
    ignored,
    seed: settings.plan.seed,
    exhausted,
    isCutShort: outcome.endedBy !== undefined,
    warnings: [
      ...(doubts.length > 0 ? [inconclusiveWarning(reference, outcome, doubts)] : []),
      ...(reach?.unreached.length ? (lines?.advice ?? []) : []),
      ...findingsWarning(reference, outcome),
      ...(mismatches.length > 0 ? [] : queriesWarning(reference, outcome)),
      ...(memory.length > 0 ? [doubtsText("The differences hold", memory)] : []),
    ],
    assumptions: code?.assumptions ?? [],
  };
  const whole = { ...report, summary: summaryOf(reference, outcome, report, suspects) };
  return Object.defineProperty(whole as ParityReport, "lcov", { value: lines?.lcov ?? "" });
}
