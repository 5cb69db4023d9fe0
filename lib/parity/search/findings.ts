// The inputs on which a C++ reference itself is undefined, asserts, crashes or hangs: one for each place, shrunk.
import { lengthOf } from "../cases/values.js";
import type { Parameters, Trial } from "../inputs/parameters.js";
import type { Observation } from "../sides/reference.js";
import { NoAnswer } from "../sides/side.js";
import { UNSET } from "./left-out.js";
import type { Observer } from "./observer.js";
import { LARGE, shrink } from "./shrink.js";
import { candidates } from "./simpler.js";
import type { Steps } from "./steps.js";
import { byOrdinariness } from "./traits.js";

export interface Fault extends Observation {
  failure: NoAnswer;
}

const MOST_FINDINGS = 10;
/** Each candidate that fails costs a new process. */
const MOST_ATTEMPTS = 2000;

/** An assertion that the call has gone on after is one too. */
function faultIn(observation: Observation | undefined): Fault | undefined {
  const { expected, assertion } = observation ?? {};
  const failure = expected instanceof NoAnswer && expected.place !== undefined ? expected : assertion;
  return failure && { ...(observation as Observation), failure };
}

export class Findings {
  readonly #places = new Set<unknown>();
  readonly #smallest = new Map<unknown, Fault>();

  constructor(
    readonly observer: Observer,
    readonly parameters: Parameters,
  ) {}

  /** Keeps the observation's fault, if it has one at a new place. */
  *add(observation: Observation): Steps<void> {
    const { observer, parameters } = this;
    const found = faultIn(observation);
    const place = found?.failure.place;
    if (!found || this.#places.has(place) || this.#places.size >= MOST_FINDINGS) return;
    this.#places.add(place);
    const here = (each: Observation | undefined): Fault | undefined =>
      faultIn(each)?.failure.place === place ? faultIn(each) : undefined;
    function* attempt(candidate: Trial): Steps<Fault | undefined> {
      const all = yield* observer.observe([candidate]);
      return here((place === UNSET ? observer.sifted(all.filter((each) => observer.isUsable(each))) : all)[0]);
    }
    const shrunk = yield* shrink(
      found,
      (trial) => candidates(trial, parameters, "replace"),
      attempt,
      (count) => count < MOST_ATTEMPTS && (place !== "runaway" || lengthOf(found.trial.inputs) < LARGE),
    );
    // An earlier call may have done the damage, and a slow call looks like a hang while it is shrunk.
    const afresh = (fault: Fault): Observation => observer.afresh(fault, place === UNSET);
    const confirmed =
      (shrunk !== found && here(afresh(shrunk))) || (place === "runaway" ? found : faultIn(afresh(found)));
    if (confirmed && !this.#smallest.has(confirmed.failure.place))
      this.#smallest.set(confirmed.failure.place, confirmed);
  }

  all(): Fault[] {
    return [...this.#smallest.values()].sort(byOrdinariness);
  }
}
