import { MOST_ENUMERATED } from "./kind.js";

/** A parameter's values of one size, or `undefined` where they are too many. */
export type Domain = (size: number) => readonly unknown[] | undefined;

/** The inputs of one size. */
export interface Level<T> {
  count: number;
  values(): Iterable<T>;
}

function* combinations(lists: readonly (readonly unknown[])[]): Generator<unknown[]> {
  if (lists.some((values) => values.length === 0)) return;
  const indexes = lists.map(() => 0);
  for (let turned = 0; turned >= 0; ) {
    yield lists.map((values, at) => values[indexes[at] as number]);
    for (turned = lists.length - 1; turned >= 0; turned--) {
      indexes[turned] = ((indexes[turned] as number) + 1) % (lists[turned] as unknown[]).length;
      if (indexes[turned] !== 0) break;
    }
  }
}

/** Every list of values whose largest has just this size. */
export function productOf(domains: readonly Domain[], size: number): Level<unknown[]> | undefined {
  const exact = domains.map((domain) => domain(size));
  if (exact.includes(undefined)) return undefined;
  const smaller = domains.map((domain) =>
    ([] as unknown[]).concat(...Array.from({ length: size }, (_, each) => domain(each) ?? [])),
  );
  // One part for each parameter that can be the first of this size.
  const parts = domains.map((_, first) =>
    smaller.map((values, at) => (at < first ? values : (at > first ? values : []).concat(exact[at]))),
  );
  if (domains.length === 0 && size === 0) parts.push([]);
  const count = parts.reduce((sum, lists) => sum + lists.reduce((product, values) => product * values.length, 1), 0);
  if (count > MOST_ENUMERATED) return undefined;
  return {
    count,
    *values() {
      for (const lists of parts) yield* combinations(lists);
    },
  };
}

/** Every input up to some size, over one alphabet. */
export interface Series<T> {
  levelOf(size: number): Level<T> | undefined;
  /** All have been given up to this size. It starts at -1. */
  size: number;
}

const LARGEST_SIZE = 12;

/** Gives whole levels, always the one that is cheapest next, for as long as they fit. */
export function* enumerate<T>(all: readonly Series<T>[]): Generator<T> {
  const next = all.map((series) => ({ series, level: series.levelOf(0) }));
  for (let left = MOST_ENUMERATED; ; ) {
    const [cheapest] = next
      .filter(({ level }) => level && level.count > 0 && level.count <= left)
      .sort((a, b) => (a.level?.count ?? 0) - (b.level?.count ?? 0));
    if (!cheapest?.level) return;
    const { series, level } = cheapest;
    left -= level.count;
    yield* level.values();
    series.size++;
    cheapest.level = series.size < LARGEST_SIZE ? series.levelOf(series.size + 1) : undefined;
  }
}
