// Cases to store, and what should be known of them.
import type { Case } from "../cases/case.js";
import { fromCaseValue, toCaseValue } from "../cases/values.js";
import type { SearchSettings } from "../search/settings.js";
import { Vectors } from "../search/vectors.js";
import type { Reference } from "../sides/side.js";
import { counted } from "./cells.js";
import { doubtOfReach, doubtOfSameness, doubtsText, stateWarning } from "./doubts.js";
import { Lines } from "./reach.js";

function warningsAbout(
  { reference, coverage, tally, observer }: Vectors,
  count: number,
  { unreachable }: SearchSettings,
): string[] {
  const reach = reference.cpp && new Lines(reference.cpp.functions(), coverage, unreachable).reach;
  const doubts = [...doubtOfReach(reference, reach), ...doubtOfSameness(reference, tally.sameness, count)];
  return [
    ...(doubts.length > 0 ? [doubtsText(`${counted(count, "case")} made`, doubts)] : []),
    ...stateWarning(reference, observer.stateDependence),
  ];
}

/** A case of C++ with only the sign of its number. The size of a comparison may come from memcmp, and change with the processor. */
export function asSign(stored: Case): Case {
  const result = fromCaseValue(stored.result, "the result");
  if (!stored.cpp || !/number|bigint/.test(typeof result)) return stored;
  return { ...stored, result: toCaseValue(Math.sign(Number(result))), compare: "sign" };
}

/** `warn` is called after the last case. */
export function* storedCases(
  reference: Reference,
  settings: SearchSettings,
  count: number,
  warn: (text: string) => void,
): Generator<Case> {
  if (count === 0) return;
  const vectors = new Vectors(reference, settings);
  let made = 0;
  for (const { sample, expected } of vectors.all()) {
    const stored = reference.caseFor(sample.inputs, expected);
    yield settings.rules.result === "sign" ? asSign(stored) : stored;
    if (++made === count) break;
  }
  for (const warning of warningsAbout(vectors, made, settings)) warn(warning);
}
