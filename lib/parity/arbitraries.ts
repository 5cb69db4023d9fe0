// The arbitrary for each call's parameters.
import fc from "fast-check";
import type { ConverterValue, Role, Signature } from "./calls.js";
import { bytesFor, converter } from "./encoded.js";
import { formatWithArguments, real } from "./formats.js";
import { candidates, sizeOf } from "./shrink.js";
import { characterIn, maskFor, needleIn, numeral, positionIn, sortable, text } from "./texts.js";

const one = fc.constantFrom;

/** `source` is the call's first text, and `chosen` its converter. */
type Maker = (source: string, chosen: ConverterValue) => fc.Arbitrary<unknown>;

const MAKERS: Record<Exclude<Role, "format" | "formatArray">, Maker> = {
  text: () => text,
  needle: needleIn,
  mask: maskFor,
  numeral: () => numeral,
  sortable: () => sortable,
  char: characterIn,
  ascii: () => one("_", "?"),
  escape: () => one("\\", "\\", "\\", "\0", "a"),
  position: positionIn,
  few: () => fc.nat(12),
  base: () => one(10, 10, 10, 10, 0, 16, 8, 2, 36),
  precision: () => one(-1, -1, 0, 1, 2, 3, 6, 17),
  side: () => one(1, 2, 3),
  caseMode: () => one(0, 1),
  tokenMode: () => one(0, 1, 2, 3, 4),
  real: () => real,
  flag: () => fc.boolean(),
  bytes: () => bytesFor(),
  encoded: (_source, chosen) => bytesFor(chosen),
  converter: (_source, chosen) => fc.constant(chosen),
  list: () => fc.array(text, { maxLength: 4 }),
};

function generated({ parameters }: Signature): fc.Arbitrary<unknown[]> {
  const formatAt = parameters.indexOf("format");
  const roles = (formatAt < 0 ? parameters : parameters.slice(0, formatAt)) as (keyof typeof MAKERS)[];
  const leading = converter.chain((chosen): fc.Arbitrary<unknown[]> => {
    const [first, ...others] = roles;
    if (!first) return fc.constant<unknown[]>([]);
    return MAKERS[first]("", chosen).chain((value) => {
      const source = typeof value === "string" || Array.isArray(value) ? [value].flat().join("") : "";
      return fc.tuple(fc.constant(value), ...others.map((role) => MAKERS[role](source, chosen)));
    });
  });
  if (formatAt < 0) return leading;
  const inArray = parameters.includes("formatArray");
  return fc
    .tuple(leading, formatWithArguments)
    .map(([before, [format, ...args]]) => [...before, format, ...(inArray ? [args] : args)]);
}

class Parameters extends fc.Arbitrary<unknown[]> {
  readonly #source: fc.Arbitrary<unknown[]>;

  constructor(readonly signature: Signature) {
    super();
    this.#source = generated(signature);
  }

  generate(random: fc.Random): fc.Value<unknown[]> {
    // Without fast-check's bias, which would favour the first and last of each list of choices.
    return new fc.Value(this.#source.generate(random, undefined).value, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is unknown[] {
    return Array.isArray(value);
  }

  shrink(value: unknown[]): fc.Stream<fc.Value<unknown[]>> {
    return fc
      .stream(candidates(value, this.signature))
      .join(this.#smallerThan(sizeOf(value)))
      .map((candidate) => new fc.Value(candidate, undefined));
  }

  /** A case can be long and yet lose its difference with any one change. Another, short one may still show it. */
  *#smallerThan(size: number): Generator<unknown[]> {
    if (size <= 4) return;
    const samples = fc.sample(this, { seed: size, numRuns: 1000 }).filter((sample) => sizeOf(sample) < size);
    yield* samples.sort((a, b) => sizeOf(a) - sizeOf(b));
  }
}

export type Chosen = fc.Arbitrary<readonly unknown[]> | readonly (fc.Arbitrary<unknown> | undefined)[];

/** `chosen` is one arbitrary for all the parameters, or one for each, where a missing one keeps the default. */
export function arbitraryFor(signature: Signature, chosen?: Chosen): fc.Arbitrary<readonly unknown[]> {
  const defaults = new Parameters(signature);
  if (chosen === undefined) return defaults;
  if (!Array.isArray(chosen)) return chosen as fc.Arbitrary<readonly unknown[]>;
  const own = fc.tuple(...Array.from(chosen, (each) => each ?? fc.constant(undefined)));
  const filled = (rest: unknown[], values: unknown[]) =>
    Array.from({ length: Math.max(rest.length, values.length) }, (_, index) => values[index] ?? rest[index]);
  return fc.tuple(own, defaults).map(([values, rest]) => filled(rest, values));
}
