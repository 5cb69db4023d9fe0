// Where Debian 12's shared wxBase (3.2.2) truly differs from 3.2.8. Nothing is excused against our own build.
import { TARGET } from "../support/platform.js";
import type { Outcome } from "./oracle.js";

const DIFFERENCES: { reason: string; applies: (outcome: Outcome) => boolean }[] = [];

export function knownDifference(outcome: Outcome): boolean {
  return TARGET === "system" && DIFFERENCES.some(({ applies }) => applies(outcome));
}
