// A part of the seeded scenarios, for a run that repeats the suite on a slower platform.
import type { Entry, Step } from "./entry.js";

const ONE_IN = Number(process.env.WXSTRING_TEST_SAMPLE || 1);
if (!Number.isInteger(ONE_IN) || ONE_IN < 1)
  throw new RangeError(`WXSTRING_TEST_SAMPLE must be a whole number from 1, got ${process.env.WXSTRING_TEST_SAMPLE}`);

export const IS_SAMPLED = ONE_IN > 1;
/** An entry keeps its first scenarios, so that none goes without. */
const LEAST = 12;

export function sample(scenarios: Step[][]): Step[][] {
  const kept = new Map<Entry, number>();
  return scenarios.filter((scenario, index) => {
    const entries = new Set(scenario.map(({ entry }) => entry));
    if (index % ONE_IN !== 0 && [...entries].every((entry) => kept.get(entry) >= LEAST)) return false;
    for (const entry of entries) kept.set(entry, (kept.get(entry) ?? 0) + 1);
    return true;
  });
}
