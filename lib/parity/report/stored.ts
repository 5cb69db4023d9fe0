// Cases to store, and what should be known of them.
import type { Case } from "../cases/case.js";
import { fromCaseValue, needsFormat3, toCaseValue } from "../cases/values.js";
import type { SearchSettings } from "../search/settings.js";
import { Vectors } from "../search/vectors.js";
import type { Reference } from "../sides/reference.js";
import { counted } from "./cells.js";
import { doubtOfReach, doubtOfSameness, doubtOfState, doubtOfUnseen, doubtsText } from "./doubts.js";
import { Lines } from "./reach.js";

export const unportableWarning = (count: number): string =>
  `${counted(count, "case")} not stored, as the answer rests on this machine: on its environment, clock, user or paths, on a file outside the tree, or on uninitialised memory`;

function warningsAbout(vectors: Vectors, count: number, settings: SearchSettings): string[] {
  const { reference, coverage, tally, observer } = vectors;
  const { code } = reference;
  const doubts = [
    ...doubtOfReach(reference, code && new Lines(code, coverage, settings).reach),
    ...doubtOfSameness(reference, tally.sameness, count),
    ...doubtOfUnseen(reference, settings.plan.examples.length),
    ...doubtOfState(reference, observer.stateDependence),
  ];
  return doubts.length > 0 && count > 0 ? [doubtsText(`${counted(count, "case")} made`, doubts)] : [];
}

/** A case of C++ with only the sign of its number. The size of a comparison may come from memcmp, and change with the processor. */
export function asSign(stored: Case): Case {
  const result = fromCaseValue(stored.result, "the result");
  if (!stored.cpp || !/number|bigint/.test(typeof result)) return stored;
  return { ...stored, result: toCaseValue(Math.sign(Number(result))), compare: "sign" };
}

export interface Shortcomings {
  warnings: string[];
  /** How many cases were passed over, as their answers rest on this machine. */
  unportable: number;
}

export function* storedCases(
  reference: Reference,
  settings: SearchSettings,
  count: number,
): Generator<Case, Shortcomings> {
  const vectors = new Vectors(reference, settings);
  let made = 0;
  for (const observation of count > 0 ? vectors.all() : []) {
    const stored = reference.caseFor(observation);
    // The cases of a wx call keep to format 1.
    if (!stored.cpp && needsFormat3(stored)) continue;
    yield settings.rules.result === "sign" ? asSign(stored) : stored;
    if (++made === count) break;
  }
  return { warnings: warningsAbout(vectors, made, settings), unportable: vectors.unportable };
}
