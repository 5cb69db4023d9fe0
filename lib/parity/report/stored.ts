// Cases to store, and what should be known of them.
import type { Case } from "../cases/case.js";
import type { Settings } from "../search/settings.js";
import { Vectors } from "../search/vectors.js";
import type { Reference } from "../sides/side.js";
import { counted } from "./cells.js";
import { doubtOfReach, doubtOfSameness, doubtsText, memoryWarning } from "./doubts.js";
import { Lines } from "./reach.js";

function warningsAbout(
  { reference, coverage, tally, observer }: Vectors,
  count: number,
  { unreachable }: Settings,
): string[] {
  const reach = reference.cpp && new Lines(reference.cpp.functions(), coverage, unreachable).reach;
  const doubts = [...doubtOfReach(reference, reach), ...doubtOfSameness(reference, tally.sameness, count)];
  return [
    ...(doubts.length > 0 ? [doubtsText(`${counted(count, "case")} made`, doubts)] : []),
    ...memoryWarning(reference, observer.memory),
  ];
}

/** `warn` is called after the last case. */
export function* storedCases(
  reference: Reference,
  settings: Settings,
  count: number,
  warn: (text: string) => void,
): Generator<Case> {
  if (count === 0) return;
  const vectors = new Vectors(reference, settings);
  let made = 0;
  for (const { sample, expected } of vectors.all()) {
    // The size of a comparison may come from memcmp, and change with the processor.
    const isSign = reference.cpp && settings.rules.result === "sign" && /number|bigint/.test(typeof expected);
    const stored = reference.caseFor(sample.inputs, isSign ? Math.sign(Number(expected)) : expected);
    yield isSign ? { ...stored, compare: "sign" } : stored;
    if (++made === count) break;
  }
  for (const warning of warningsAbout(vectors, made, settings)) warn(warning);
}
