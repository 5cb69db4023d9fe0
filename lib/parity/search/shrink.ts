// The one shrinking loop.
import type { Sample } from "../inputs/parameters.js";
import type { Steps } from "./steps.js";

/**
 * Takes the first simpler candidate that still shows the same thing, again and again.
 * @param attempt gives what a candidate shows, if that is the same as the smallest so far does
 * @param mayGoOn is asked before each attempt
 */
export function* shrink<T extends { sample: Sample }>(
  start: T,
  candidatesFor: (sample: Sample) => Iterable<Sample>,
  attempt: (candidate: Sample, smallest: T) => Steps<T | undefined>,
  mayGoOn: (attempts: number) => boolean,
): Steps<T> {
  let [smallest, attempts] = [start, 0];
  for (let previous: T | undefined; smallest !== previous; ) {
    previous = smallest;
    for (const candidate of candidatesFor(smallest.sample)) {
      if (!mayGoOn(attempts++)) return smallest;
      smallest = (yield* attempt(candidate, smallest)) ?? smallest;
      if (smallest !== previous) break;
    }
  }
  return smallest;
}
