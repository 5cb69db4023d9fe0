// Kinds whose values hold other values.
import { productOf } from "./enumerate.js";
import type { Kind } from "./kind.js";

export function listOf(item: Kind): Kind {
  return {
    ofSize(size, letters) {
      const items = [0, 1].flatMap((each) => item.ofSize(each, letters) ?? []);
      if (items.length ** size > 10_000) return undefined;
      let all: unknown[][] = [[]];
      for (let length = 0; length < size; length++) all = all.flatMap((start) => items.map((each) => [...start, each]));
      return all;
    },
    random: (draw) =>
      Array.from({ length: draw.random.below(draw.random.oneIn(30) ? 20 : 5) }, () => item.random(draw)),
    item,
  };
}

/** An array with one item of each kind. */
export function tupleOf(parts: readonly Kind[]): Kind {
  return {
    ofSize(size, letters) {
      const level = productOf(
        parts.map((part) => (each) => part.ofSize(each, letters)),
        size,
      );
      return level && [...level.values()];
    },
    random: (draw) => parts.map((part) => part.random(draw)),
    letters: lettersOf(parts),
    parts: { ...parts } as Record<number, Kind>,
  };
}

/** An object with a value of each kind. */
export function recordOf(parts: Readonly<Record<string, Kind>>): Kind {
  const [names, tuple] = [Object.keys(parts), tupleOf(Object.values(parts))];
  const named = (values: unknown): unknown =>
    Object.fromEntries(names.map((name, at) => [name, (values as unknown[])[at]]));
  return {
    ofSize: (size, letters) => tuple.ofSize(size, letters)?.map(named),
    random: (draw) => named(tuple.random(draw)),
    letters: tuple.letters,
    parts,
  };
}

/** A value of any of the kinds. `variantOf` says which. */
export function oneOf(variants: readonly Kind[], variantOf: (value: unknown) => Kind | undefined): Kind {
  return {
    ofSize(size, letters) {
      const levels = variants.map((each) => each.ofSize(size, letters));
      return levels.includes(undefined) ? undefined : levels.flat();
    },
    random: (draw) => draw.random.pick(variants).random(draw),
    letters: lettersOf(variants),
    variants,
    variantOf,
  };
}

function lettersOf(parts: readonly Kind[]): string[] | undefined {
  return parts.some(({ letters, choices }) => letters && !choices)
    ? parts.flatMap(({ letters }) => letters ?? [])
    : undefined;
}

/** A value of the kind, or `null`. */
export function orNull(kind: Kind): Kind {
  return {
    ...kind,
    choices: kind.choices && [...kind.choices, null],
    ofSize: (size, letters) => (size === 0 ? [...(kind.ofSize(0, letters) ?? []), null] : kind.ofSize(size, letters)),
    random: (draw) => (draw.random.oneIn(10) ? null : kind.random(draw)),
  };
}
