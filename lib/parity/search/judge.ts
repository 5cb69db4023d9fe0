// Holds the port to the reference's answers.
import { copyOf, Failure, isPortDeath, isThenable, PORT_HUNG, type PortSide } from "../sides/side.js";
import { symptomOf } from "./compare.js";
import type { Observation, Observer } from "./observer.js";
import { type Steps, settled } from "./steps.js";

export interface Mismatch extends Observation {
  actual: unknown;
  symptom: string;
}

export type Ruling = "agrees" | "ignored" | Mismatch;

/** So often a port's program may die before the search ends. A hang takes longer, and counts as several. */
const MOST_DEATHS = 200;
const DEATHS_FOR_HANG = 5;
/** After so many, the rest of a batch is left, and other sorts of input get their turn. */
const MOST_DEATHS_IN_BATCH = 4;

export const shown = (outcome: unknown): unknown => (outcome instanceof Failure ? { error: outcome.error } : outcome);

export class Judge {
  #deaths = 0;

  constructor(
    readonly observer: Observer,
    readonly port: PortSide,
  ) {}

  get hasPortDiedTooOften(): boolean {
    return this.#deaths >= MOST_DEATHS;
  }

  /** A ruling on each of these usable cases. Unless it `asksAll`, only on the first of them where the port dies often. */
  *rule(observations: readonly Observation[], asksAll = false): Steps<Ruling[]> {
    let answers: unknown[] = [];
    for (let deaths = 0; answers.length < observations.length && (asksAll || deaths < MOST_DEATHS_IN_BATCH); deaths++) {
      const rest = observations.slice(answers.length).map(({ sample }) => sample.inputs);
      answers = answers.concat(yield* settled(this.port.answer(rest)));
      const last = answers.at(-1);
      if (isPortDeath(last)) this.#deaths += last.error.code === PORT_HUNG ? DEATHS_FOR_HANG : 1;
    }
    return answers.map((actual, at) => {
      const observation = observations[at] as Observation;
      const isInDoubt =
        this.observer.stateDependence && symptomOf(observation.expected, actual, this.observer.settings.rules);
      return this.#ruling(isInDoubt ? this.#afresh(observation) : observation, actual);
    });
  }

  /** The mismatch as it is when the C++ has answered nothing before, if it then is one. */
  confirmed(mismatch: Mismatch): Mismatch | undefined {
    const fresh = this.#afresh(mismatch);
    const ruling = this.observer.stateDependence ? this.#ruling(fresh, mismatch.actual) : mismatch;
    return typeof ruling === "string" ? undefined : ruling;
  }

  /** The mismatch as it is when the port has its full time, if it then is one. */
  *inFullTime(mismatch: Mismatch): Steps<Mismatch | undefined> {
    if (mismatch.symptom !== PORT_HUNG || !this.port.answerInFullTime) return mismatch;
    const ruling = this.#ruling(mismatch, yield* settled(this.port.answerInFullTime(mismatch.sample.inputs)));
    return typeof ruling === "string" ? undefined : ruling;
  }

  /** Where the C++ has no answer as a first call, its later answer is the only one to hold the port to. */
  #afresh(observation: Observation): Observation {
    const fresh = this.observer.afresh(observation);
    return this.observer.isUsable(fresh) ? fresh : observation;
  }

  #ruling(observation: Observation, actual: unknown): Ruling {
    const { sample, expected, trace } = observation;
    const { rules, ignore } = this.observer.settings;
    const symptom = symptomOf(expected, actual, rules);
    if (symptom === undefined) return "agrees";
    const isIgnored = ignore?.({
      inputs: [...copyOf(sample.inputs)],
      expected: shown(expected),
      actual: shown(actual),
    });
    if (isThenable(isIgnored)) throw new TypeError("ignore must return a boolean, got a promise");
    return isIgnored ? "ignored" : { sample, expected, trace, actual, symptom };
  }
}
