// Runs the reference, and makes sure that an answer rests on nothing but its input.
import { display } from "../../io/show.js";
import { isWellFormed } from "../inputs/alphabet.js";
import type { Trial } from "../inputs/parameters.js";
import { areSame, joined } from "../sides/compare.js";
import type { Observation, Reference } from "../sides/reference.js";
import { Failure, NoAnswer, Sequence } from "../sides/side.js";
import { LeftOut, UNSET } from "./left-out.js";
import type { SearchSettings } from "./settings.js";
import { type Steps, settled } from "./steps.js";

/** An input that the C++ has answered in two ways. */
export interface StateDependence {
  trial: Trial;
  first: unknown;
  later: unknown;
}

/** So often the reference may need a new process where that cannot change the verdict. */
export const MOST_RESTARTS = 1000;

const briefly = (outcome: unknown): string =>
  outcome instanceof Failure ? outcome.error.code : display(joined(outcome), undefined, 1).slice(0, 60);

const isRunaway = (outcome: unknown): boolean => outcome instanceof NoAnswer && outcome.place === "runaway";

/** Of two sequences, the first answers that differ. */
function partsOf(one: unknown, other: unknown): unknown[] {
  if (!(one instanceof Sequence && other instanceof Sequence)) return [one, other];
  const at = one.outcomes.findIndex((each, index) => !areSame(each, other.outcomes[index]));
  return [one.outcomes[at], other.outcomes[at]];
}

function withUnset({ trial, trace }: Observation, first: unknown, second: unknown): Observation {
  const [usual, other] = partsOf(first, second);
  const doubt = isRunaway(other) ? "the C++ is near its time limit, or " : "";
  const message = `${doubt}the answer rests on uninitialised memory or an address: it is ${briefly(usual)}, but ${briefly(other)} with memory filled another way`;
  return { trial, trace, expected: new NoAnswer({ code: "ERR_WX_UNDEFINED", message }, UNSET) };
}

export class Observer {
  stateDependence: StateDependence | undefined;
  /** How often the C++ has needed a new process. */
  restarts = 0;
  readonly leftOut: LeftOut = new LeftOut();
  /** Whether an answer has rested on unset memory. */
  hasSeenUnset = false;
  /** For each sample that has had no answer, with whatever other arguments, why. */
  readonly lostSamples: Map<string, string> = new Map();
  readonly #comparedSamples = new Set<string>();

  constructor(
    readonly reference: Reference,
    readonly settings: SearchSettings,
  ) {}

  /** @param meanwhile is called while C++ runs, in its own process */
  observe(trials: readonly Trial[], meanwhile?: () => void): Steps<Observation[]> {
    return settled(this.reference.observe(trials, meanwhile));
  }

  /**
   * What a process that has answered nothing else makes of the same input. Where that is another answer, or where the
   * input `isSuspect`, it is also asked with its memory filled in other ways.
   */
  afresh(observation: Observation, isSuspect = false): Observation {
    const { trial, expected: later } = observation;
    const fresh = this.reference.afresh(observation);
    const { expected: first } = fresh;
    // A slow call looks like a hang under a brief time limit.
    const isSettled = isRunaway(later) || (later instanceof NoAnswer && later.place === UNSET);
    const hasChanged = !isSettled && !areSame(first, later);
    if (this.stateDependence) this.restarts++;
    if (!(first instanceof NoAnswer) && (isSuspect || (hasChanged && !this.stateDependence))) {
      const refilled = (): unknown[] => this.reference.varied("refilled", [trial], true)[0] ?? [];
      const others = refilled();
      const at = others.findIndex((each) => !areSame(first, each));
      // The same filling gives the same answer again, which chance and the clock do not.
      if (at >= 0 && areSame(others[at], refilled()[at])) {
        this.hasSeenUnset = true;
        return withUnset(fresh, first, others[at]);
      }
      if (at >= 0) this.stateDependence ??= { trial, first, later: others[at] };
    }
    if (hasChanged) this.stateDependence ??= { trial, first, later };
    return fresh;
  }

  /** The observations, but with no answer where that rests on unset memory. Most need no new process for this. */
  sifted(observations: readonly Observation[]): Observation[] {
    if (this.stateDependence) return observations.map((each) => this.afresh(each));
    const trials = observations.map(({ trial }) => trial);
    return this.reference.varied("refilled", trials, false).map((others, at) => {
      const observation = observations[at] as Observation;
      const moved = others.filter((each) => !areSame(observation.expected, each));
      if (moved.length === 0) return observation;
      const isKnown = this.hasSeenUnset && !this.stateDependence;
      return isKnown ? withUnset(observation, observation.expected, moved[0]) : this.afresh(observation, true);
    });
  }

  /** Whether a case has an answer that a port can be held to. */
  isUsable({ trial, expected }: Observation): boolean {
    if (expected instanceof Failure) {
      if (expected.error.code === "ERR_WX_LOCALE") throw new TypeError(expected.error.message);
      if (expected instanceof NoAnswer || (expected.isRefusal && !this.settings.includeErrors)) return false;
    }
    return !this.settings.wellFormed || (isWellFormed(trial.inputs) && isWellFormed(expected));
  }

  noteCompared(sample: string): void {
    this.#comparedSamples.add(sample);
    this.lostSamples.delete(sample);
  }

  noteSkipped({ trial: { sample }, expected }: Observation): void {
    if (sample !== undefined && !this.#comparedSamples.has(sample))
      this.lostSamples.set(sample, expected instanceof Failure ? expected.error.message : "a text is not well formed");
    const isRefused = expected instanceof Failure && expected.isRefusal;
    this.leftOut.note(isRefused ? expected : undefined);
    if (expected instanceof NoAnswer && expected.isDeath) this.restarts++;
  }

  /** Ends a search that finds hardly any case that it can use. */
  requireProgress(cases: number): void {
    if (this.leftOut.count >= 1000 + 100 * cases) throw this.noCasesError();
  }

  noCasesError(): TypeError {
    const last = this.leftOut.mostTelling;
    const reason = last ? `, as with ${last.error.code}: ${last.error.message}` : "";
    const words = last instanceof NoAnswer ? (last.place ? "the C++ fails on" : "its types refuse") : "wx refuses";
    return new TypeError(`${words} nearly all of the inputs for ${this.reference.name}${reason}`);
  }

  /** The user has chosen these, so each must have an answer. */
  requireAnswers(examples: readonly Observation[]): void {
    const { expected } = examples.find((each) => !each.trial.sample && !this.isUsable(each)) ?? {};
    if (expected instanceof Failure && !(expected instanceof NoAnswer && expected.place))
      throw new TypeError(`an example has no answer: ${expected.error.code}: ${expected.error.message}`);
  }
}
