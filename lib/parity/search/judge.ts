// Holds the port to the reference's answers.
import { areSame, hasFailedAtAssertion, joined, type Rules, symptomOf, type Tolerance } from "../sides/compare.js";
import type { Observation } from "../sides/reference.js";
import { copyOf, isPortDeath, isThenable, PORT_HUNG, type PortSide } from "../sides/side.js";
import { UNSET } from "./left-out.js";
import type { Observer } from "./observer.js";
import { type Steps, settled } from "./steps.js";

export interface Mismatch extends Observation {
  actual: unknown;
  symptom: string;
  /** The sample that it was shrunk from, if any. */
  source?: string | undefined;
}

/**
 * "fails": the port has failed where the C++ asserts, which is allowed, and shows nothing of the code after that. An
 * observation has turned out to have no answer.
 */
export type Ruling = "agrees" | "fails" | "ignored" | Mismatch | Observation;

export const isMismatch = (ruling: Ruling | undefined): ruling is Mismatch =>
  typeof ruling === "object" && "symptom" in ruling;

const isUnset = (observation: Observation | undefined): boolean => Object(observation?.expected).place === UNSET;

/** So often a port's program may die before the search ends. A hang takes longer, and counts as several. */
const MOST_DEATHS = 200;
const DEATHS_FOR_HANG = 5;
/** After so many, the rest of a batch is left, and other sorts of input get their turn. */
const MOST_DEATHS_IN_BATCH = 4;

export class Judge {
  deaths = 0;
  /** The largest that two real numbers have had, where there is a tolerance. */
  readonly distance: Required<Tolerance> = { absolute: 0, relative: 0 };

  /** `onAnswers` is called whenever the port has answered. */
  constructor(
    readonly observer: Observer,
    readonly port: PortSide,
    readonly onAnswers: () => void,
  ) {}

  get hasPortDiedTooOften(): boolean {
    return this.deaths >= MOST_DEATHS;
  }

  /** What a program's language can hold is known once it has answered. */
  get rules(): Rules {
    const { rules } = this.observer.settings;
    const { isFromJson, joinsSurrogates } = this.port;
    const onDistance = ({ absolute, relative }: Required<Tolerance>): void => {
      this.distance.absolute = Math.max(this.distance.absolute, absolute);
      this.distance.relative = Math.max(this.distance.relative, relative);
    };
    return { ...rules, onDistance, isFromJson, joinsSurrogates: joinsSurrogates || rules.joinsSurrogates };
  }

  /** A ruling on each of these usable cases. Unless it `asksAll`, only on the first of them where the port dies often. */
  *rule(observations: readonly Observation[], asksAll = false): Steps<Ruling[]> {
    let answers: unknown[] = [];
    for (let deaths = 0; answers.length < observations.length && (asksAll || deaths < MOST_DEATHS_IN_BATCH); deaths++) {
      const rest = observations.slice(answers.length).map(({ trial }) => trial.inputs);
      const more = yield* settled(this.port.answer(rest));
      answers = answers.concat(more);
      for (const { error } of more.filter(isPortDeath)) this.deaths += error.code === PORT_HUNG ? DEATHS_FOR_HANG : 1;
      this.onAnswers();
    }
    const { rules } = this;
    const rulings = answers.map((actual, at) => this.#ruling(observations[at] as Observation, actual, rules));
    const doubted = rulings.filter(isMismatch);
    const sifted = (doubted.length > 0 ? this.observer.sifted(doubted) : []).values();
    const checked = rulings.map((ruling) =>
      isMismatch(ruling) ? this.#again(ruling, sifted.next().value as Observation) : ruling,
    );
    if (!this.observer.hasSeenUnset) return checked;
    // A port that meets the garbage by chance would count and reach lines, while its faults there are left out.
    const all = this.observer.sifted(observations.slice(0, checked.length));
    return checked.map((ruling, at) => (ruling === "agrees" && isUnset(all[at]) ? (all[at] as Observation) : ruling));
  }

  /** The mismatch as it is when the C++ has answered nothing before, if it then is one. */
  confirmed(mismatch: Mismatch): Mismatch | undefined {
    const ruling = this.#again(mismatch, this.observer.afresh(mismatch, true));
    return isMismatch(ruling) ? ruling : undefined;
  }

  /** Where the C++ has a memory, a faithful port has one too. Its later answers cannot be held to those of a first call. */
  *steady(mismatches: Mismatch[]): Steps<Mismatch[]> {
    if (!this.observer.stateDependence) return mismatches;
    const kept: Mismatch[] = [];
    for (const each of mismatches) {
      const [again] = yield* settled(this.port.answer([each.trial.inputs]));
      if (isPortDeath(each.actual) || areSame(each.actual, again)) kept.push(each);
    }
    return kept;
  }

  /** The mismatch as it is when the port has its full time, if it then is one. */
  *inFullTime(mismatch: Mismatch): Steps<Mismatch | undefined> {
    if (mismatch.symptom !== PORT_HUNG || !this.port.answerInFullTime) return mismatch;
    const ruling = this.#ruling(
      mismatch,
      yield* settled(this.port.answerInFullTime(mismatch.trial.inputs)),
      this.rules,
    );
    return isMismatch(ruling) ? ruling : undefined;
  }

  /** Where the C++ has no answer as a first call, its later answer is the only one to hold the port to. */
  #again(mismatch: Mismatch, checked: Observation): Ruling {
    if (isUnset(checked)) return checked;
    const isOther = checked !== mismatch && this.observer.stateDependence && this.observer.isUsable(checked);
    return isOther ? this.#ruling(checked, mismatch.actual, this.rules) : mismatch;
  }

  #ruling({ trial, expected, trace, assertion, leeway }: Observation, actual: unknown, rules: Rules): Ruling {
    const { reference, settings } = this.observer;
    const symptom = symptomOf(rules.tolerance ? reference.withReals(expected) : expected, actual, rules, leeway);
    if (symptom === undefined) return assertion && hasFailedAtAssertion(expected, actual, rules) ? "fails" : "agrees";
    const isIgnored = settings.ignore?.({
      inputs: [...copyOf(reference.forPort(trial.inputs))],
      expected: joined(expected),
      actual: joined(actual),
    });
    if (isThenable(isIgnored)) throw new TypeError("ignore must return a boolean, got a promise");
    return isIgnored ? "ignored" : { trial, expected, trace, assertion, leeway, actual, symptom };
  }
}
