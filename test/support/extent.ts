// `npm test` runs a part of each long, seeded test. With WXSTRING_TEST_WHOLE=1 it runs all, as .ci/release has it do.
import { test } from "vitest";
import { Random } from "./random.js";

export const IS_WHOLE = process.env.WXSTRING_TEST_WHOLE === "1";

export const sized = <T>(quick: T, whole: T): T => (IS_WHOLE ? whole : quick);

/** Declares a test for a whole run only: one that takes seconds, as by waiting for a time limit. */
export function slowTest(name: string, body: () => unknown): void {
  if (IS_WHOLE) test(name, body);
}

export const SEEDS = sized([1], [1, 2, 3, 4, 5]);

/** One of each `count` items in turn, the same in every run. */
export function oneIn<T>(count: number, items: readonly T[]): T[] {
  if (IS_WHOLE) return [...items];
  const random = new Random(items.length);
  return random.times(Math.ceil(items.length / count), (at) => random.pick(items.slice(at * count, (at + 1) * count)));
}
