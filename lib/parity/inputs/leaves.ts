// The numbers inside the arguments of a case.
import { type Kind, kindOf } from "./kind.js";

export interface Leaf {
  value: number;
  /** The nearest value that its type has. */
  nearest(value: number): number;
  /** The whole, with another number in this one's place. */
  with(value: number): unknown;
}

export function leavesOf(whole: unknown, given: Kind | undefined): Leaf[] {
  const kind = kindOf(whole, given);
  if (typeof whole === "number")
    return kind?.nearest ? [{ value: whole, nearest: kind.nearest, with: kind.nearest }] : [];
  if (typeof whole !== "object" || whole === null || !(kind?.item || kind?.parts)) return [];
  return Object.entries(whole).flatMap(([key, item]) =>
    leavesOf(item, kind.item ?? kind.parts?.[key]).map((leaf) => ({
      ...leaf,
      with: (value: number) =>
        Array.isArray(whole) ? whole.with(Number(key), leaf.with(value)) : { ...whole, [key]: leaf.with(value) },
    })),
  );
}

/** The kinds, and all that lie in them. */
export const kindsWithin = (kinds: readonly Kind[]): Kind[] =>
  kinds.flatMap((kind) => [
    kind,
    ...kindsWithin(kind.item ? [kind.item] : (kind.variants ?? Object.values(kind.parts ?? {}))),
  ]);
