// All that uses fast-check: values from the user's own arbitraries, which also shrink them, and texts for a pattern.
import { createRequire } from "node:module";
import type fc from "fast-check";
import { isRecord } from "../cases/values.js";

export type Arbitrary = fc.Arbitrary<unknown>;

export interface Drawn {
  value: unknown;
  simpler(): Iterable<Drawn>;
}

export function isArbitrary(value: unknown): value is Arbitrary {
  return isRecord(value) && typeof value.generate === "function" && typeof value.shrink === "function";
}

function drawn(arbitrary: Arbitrary, value: unknown, context: unknown): Drawn {
  return {
    value,
    simpler: () => arbitrary.shrink(value, context).map((each) => drawn(arbitrary, each.value, each.context)),
  };
}

/** A value that did not come from the arbitrary, but stands in its place. */
export function adopted(arbitrary: Arbitrary, value: unknown): Drawn {
  return arbitrary.canShrinkWithoutContext(value) ? drawn(arbitrary, value, undefined) : { value, simpler: () => [] };
}

const SAMPLES_AT_ONCE = 200;

/** Loaded when it is needed, as that takes longer than many a search. */
const fastCheck = (): typeof fc => createRequire(__filename)("fast-check");

/** None where JavaScript or fast-check cannot read the pattern. */
export function textsMatching(pattern: string, count: number, seed: number): string[] {
  const { sample, stringMatching } = fastCheck();
  try {
    return sample(stringMatching(new RegExp(pattern), { size: "xsmall" }), { seed: seed | 0, numRuns: count });
  } catch {
    return [];
  }
}

export function* drawsOf(arbitrary: Arbitrary, seed: number): Generator<Drawn, never> {
  const { Arbitrary, sample, Stream, Value } = fastCheck();
  class WithContext extends Arbitrary<Drawn> {
    generate(random: fc.Random, bias: number | undefined): fc.Value<Drawn> {
      const { value, context } = arbitrary.generate(random, bias);
      return new Value(drawn(arbitrary, value, context), undefined);
    }
    canShrinkWithoutContext(_value: unknown): _value is Drawn {
      return false;
    }
    shrink(): fc.Stream<fc.Value<Drawn>> {
      return Stream.nil();
    }
  }
  // A step that shares no factor with 2^32, so that the rounds of nearby seeds do not meet.
  for (let next = seed | 0; ; next = (next + 0x9e3779b1) | 0)
    yield* sample(new WithContext(), { seed: next, numRuns: SAMPLES_AT_ONCE });
}
