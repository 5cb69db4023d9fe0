// The one shrinking loop.
import { lengthOf } from "../cases/values.js";
import type { Trial } from "../inputs/parameters.js";
import type { Steps } from "./steps.js";

/** From this length on, an input or an answer costs too much to be kept, or to be looked at character by character. */
export const LARGE = 20_000;
/** The candidates for one input may be so many times as long as it is, in all. */
const MOST_TIMES = 12;

/**
 * Takes the first simpler candidate that still shows the same thing, again and again.
 * @param attempt gives what a candidate shows, if that is the same as the smallest so far does
 * @param mayGoOn is asked before each attempt
 */
export function* shrink<T extends { trial: Trial }>(
  start: T,
  candidatesFor: (trial: Trial) => Iterable<Trial>,
  attempt: (candidate: Trial, smallest: T) => Steps<T | undefined>,
  mayGoOn: (attempts: number) => boolean,
): Steps<T> {
  let [smallest, attempts] = [start, 0];
  let room = MOST_TIMES * lengthOf(start.trial.inputs);
  for (let previous: T | undefined; smallest !== previous; ) {
    previous = smallest;
    for (const candidate of candidatesFor(smallest.trial)) {
      const length = lengthOf(candidate.inputs);
      room -= Math.max(length - LARGE, 0);
      if (room < 0 || !mayGoOn(attempts++)) return smallest;
      smallest = (yield* attempt(candidate, smallest)) ?? smallest;
      if (smallest !== previous) break;
    }
  }
  return smallest;
}
