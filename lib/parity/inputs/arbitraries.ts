// All that uses fast-check: values from the user's own arbitraries, which also shrink them, and texts for a pattern.
import { createRequire } from "node:module";
import type fc from "fast-check";

export type Arbitrary = fc.Arbitrary<unknown>;

export interface Drawn {
  value: unknown;
  simpler(): Iterable<Drawn>;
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

/** fast-check draws until a character fits, which for a class such as `[^ -~]` is never. */
const MOST_DRAWS_FOR_TEXT = 5000;

function withLimitedDraws(random: fc.Random): fc.Random {
  let left = MOST_DRAWS_FOR_TEXT;
  return new Proxy(random, {
    get(target, key) {
      if (--left < 0) throw new RangeError("no text fits");
      const member = Reflect.get(target, key);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}

/** An arbitrary that gives what `generate` does, and never shrinks it. */
function arbitraryOf<T>(generate: (random: fc.Random, bias: number | undefined) => T): fc.Arbitrary<T> {
  const { Arbitrary, Stream, Value } = fastCheck();
  return new (class extends Arbitrary<T> {
    generate(random: fc.Random, bias: number | undefined): fc.Value<T> {
      return new Value(generate(random, bias), undefined);
    }
    canShrinkWithoutContext(_value: unknown): _value is T {
      return false;
    }
    shrink(): fc.Stream<fc.Value<T>> {
      return Stream.nil();
    }
  })();
}

/** None where JavaScript or fast-check cannot read the pattern, or finds no text for it. */
export function textsMatching(pattern: string, count: number, seed: number): string[] {
  const { sample, stringMatching } = fastCheck();
  try {
    const texts = stringMatching(new RegExp(pattern), { size: "xsmall" });
    const limited = arbitraryOf((random, bias) => texts.generate(withLimitedDraws(random), bias).value);
    return sample(limited, { seed: seed | 0, numRuns: count });
  } catch {
    return [];
  }
}

export function* drawsOf(arbitrary: Arbitrary, seed: number): Generator<Drawn, never> {
  const withContext = arbitraryOf((random, bias) => {
    const { value, context } = arbitrary.generate(random, bias);
    return drawn(arbitrary, value, context);
  });
  // A step that shares no factor with 2^32, so that the rounds of nearby seeds do not meet.
  for (let next = seed | 0; ; next = (next + 0x9e3779b1) | 0)
    yield* fastCheck().sample(withContext, { seed: next, numRuns: SAMPLES_AT_ONCE });
}
