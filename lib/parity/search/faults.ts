// The inputs on which a C++ reference itself is undefined, asserts, crashes or hangs: one for each place, shrunk.
import type { Space, Trial } from "../inputs/space.js";
import { NoAnswer, type Reference } from "../references/side.js";
import { byOrdinariness, MOST_REPORTED } from "./findings.js";
import { candidates } from "./shrink.js";

export interface Fault {
  trial: Trial;
  failure: NoAnswer;
}

/** Each candidate that fails costs a new process. */
const MOST_SHRINKS = 2000;

const isAt = (outcome: unknown, place: unknown): outcome is NoAnswer =>
  outcome instanceof NoAnswer && outcome.place === place;

export class Faults {
  readonly #smallest = new Map<unknown, Fault>();

  constructor(
    readonly reference: Reference,
    readonly space: Space,
  ) {}

  /** Whether the fault is a new one. */
  add(found: Fault): boolean {
    const { place } = found.failure;
    if (this.#smallest.has(place) || this.#smallest.size >= MOST_REPORTED) return false;
    const trial = this.#shrunk(found);
    // It was shrunk in a hurry, in which a slow call looks like a hang.
    const failure = trial === found.trial ? undefined : this.reference.cpp?.answerPatiently(trial.inputs);
    this.#smallest.set(place, isAt(failure, place) ? { trial, failure } : found);
    return true;
  }

  all(): Fault[] {
    return [...this.#smallest.values()].sort(byOrdinariness);
  }

  #shrunk({ trial, failure }: Fault): Trial {
    let [smallest, left] = [trial, MOST_SHRINKS];
    for (let previous: Trial | undefined; smallest !== previous; ) {
      previous = smallest;
      for (const candidate of candidates(smallest, this.space, "replace")) {
        if (left-- === 0) return smallest;
        const [outcome] = this.reference.answer([candidate.inputs]) as unknown[];
        if (!isAt(outcome, failure.place)) continue;
        smallest = candidate;
        break;
      }
    }
    return smallest;
  }
}
