// The inputs on which a C++ reference itself is undefined, asserts, crashes or hangs: one for each place, shrunk.
import type { Parameters, Sample } from "../inputs/parameters.js";
import { NoAnswer } from "../sides/side.js";
import type { Observation, Observer } from "./observer.js";
import { shrink } from "./shrink.js";
import { candidates } from "./simpler.js";
import type { Steps } from "./steps.js";
import { byOrdinariness } from "./traits.js";

export interface Fault extends Observation {
  expected: NoAnswer;
}

const MOST_FINDINGS = 10;
/** Each candidate that fails costs a new process. */
const MOST_ATTEMPTS = 2000;

export const isFault = (observation: Observation): observation is Fault =>
  observation.expected instanceof NoAnswer && observation.expected.place !== undefined;

export class Findings {
  readonly #places = new Set<unknown>();
  readonly #smallest = new Map<unknown, Fault>();

  constructor(
    readonly observer: Observer,
    readonly parameters: Parameters,
  ) {}

  /** Whether the fault is a new one. */
  *add(found: Fault): Steps<boolean> {
    const { observer, parameters } = this;
    const { place } = found.expected;
    if (this.#places.has(place) || this.#places.size >= MOST_FINDINGS) return false;
    this.#places.add(place);
    const isHere = (each: Observation): each is Fault => isFault(each) && each.expected.place === place;
    function* attempt(candidate: Sample): Steps<Fault | undefined> {
      return (yield* observer.observe([candidate])).find(isHere);
    }
    const shrunk = yield* shrink(
      found,
      (sample) => candidates(sample, parameters, "replace"),
      attempt,
      (count) => count < MOST_ATTEMPTS,
    );
    // An earlier call may have done the damage, and a slow call looks like a hang while it is shrunk.
    const fresh = shrunk === found ? undefined : observer.afresh(shrunk);
    const confirmed = fresh && isHere(fresh) ? fresh : place === "runaway" ? found : observer.afresh(found);
    if (isFault(confirmed) && !this.#smallest.has(confirmed.expected.place))
      this.#smallest.set(confirmed.expected.place, confirmed);
    return true;
  }

  all(): Fault[] {
    return [...this.#smallest.values()].sort(byOrdinariness);
  }
}
