import fc from "fast-check";
import { arbitraryFor } from "./arbitraries.js";
import { entryFor } from "./builds.js";
import { type CallName, signatureOf } from "./calls.js";
import { type Case, questionFor } from "./case.js";
import { type GenerationOptions, isWanted, requireLocale, seedOf, wholeNumber } from "./options.js";
import { answer } from "./run.js";

const SAMPLES_AT_ONCE = 200;

/** Yields `count` cases for a call, 100 by default, each with wx's answer. A larger count only adds cases at the end. */
export function generateCases(call: CallName, options: GenerationOptions & { count?: number } = {}): Generator<Case> {
  const arbitrary = arbitraryFor(signatureOf(call));
  const count = wholeNumber(options.count ?? 100, "count", 0);
  const seed = seedOf(options);
  const wx = entryFor(options.build);
  requireLocale(wx, options);

  return (function* cases() {
    for (let made = 0, round = 0; made < count; round++) {
      // A step that shares no factor with 2^32, so that the rounds of nearby seeds do not meet.
      const samples = fc.sample(arbitrary, {
        seed: (seed + Math.imul(round, 0x9e3779b1)) | 0,
        numRuns: SAMPLES_AT_ONCE,
      });
      for (const parameters of samples) {
        const answered = answer(wx, questionFor(call, parameters, options.locale));
        if (!isWanted(answered, options)) continue;
        yield answered;
        if (++made === count) return;
      }
    }
  })();
}
