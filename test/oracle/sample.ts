// A part of the seeded scenarios, unless the run is whole.
import { sized } from "../support/extent.js";
import type { Entry, Step } from "./entry.js";

const ONE_IN = sized(9, 1);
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
