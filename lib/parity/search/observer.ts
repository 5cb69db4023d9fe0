// Runs the reference, and makes sure that an answer does not depend on the calls before it.
import type { Trace } from "../../cpp/process/answers.js";
import { isWellFormed } from "../inputs/alphabet.js";
import type { Sample } from "../inputs/parameters.js";
import { Failure, NoAnswer, type Reference } from "../sides/side.js";
import { areSame } from "./compare.js";
import type { SearchSettings } from "./settings.js";
import { type Steps, settled } from "./steps.js";

/** What the reference made of one case. */
export interface Observation {
  sample: Sample;
  expected: unknown;
  /** For C++. */
  trace: Trace | undefined;
}

/** An input that the C++ has answered in two ways. */
export interface StateDependence {
  sample: Sample;
  first: unknown;
  later: unknown;
}

/** So often the reference may lose its process before it counts as slow, however few cases it has answered. */
export const MOST_RESTARTS = 300;

export class Observer {
  stateDependence: StateDependence | undefined;
  /** How often the C++ has needed a new process. */
  restarts = 0;
  /** The inputs that were left out, and the failure of the last. */
  skipped = 0;
  lastFailure: Failure | undefined;

  constructor(
    readonly reference: Reference,
    readonly settings: SearchSettings,
  ) {}

  /** @param meanwhile is called while C++ runs, in its own process */
  *observe(samples: readonly Sample[], meanwhile?: () => void): Steps<Observation[]> {
    const cases = samples.map(({ inputs }) => inputs);
    const { answers, traces } = this.reference.cpp?.run(cases, meanwhile) ?? {
      answers: yield* settled(this.reference.answer(cases)),
      traces: [],
    };
    return samples.map((sample, at) => ({ sample, expected: answers[at], trace: traces[at] }));
  }

  /** For C++, what a worker that has answered nothing else makes of the same input. */
  afresh(observation: Observation): Observation {
    const { sample, expected: later } = observation;
    const { answers, traces } = this.reference.cpp?.runAfresh([sample.inputs]) ?? {};
    if (!answers) return observation;
    const [first] = answers;
    // A slow call looks like a hang under a brief time limit.
    const wasCutOff = later instanceof NoAnswer && later.place === "runaway";
    if (!wasCutOff && !areSame(first, later)) this.stateDependence ??= { sample, first, later };
    if (this.stateDependence) this.restarts++;
    return { sample, expected: first, trace: traces?.[0] };
  }

  /** Whether a case has an answer that a port can be held to. */
  isUsable({ sample, expected }: Observation): boolean {
    if (expected instanceof Failure) {
      if (expected.error.code === "ERR_WX_LOCALE") throw new TypeError(expected.error.message);
      if (expected instanceof NoAnswer || (expected.isRefusal && !this.settings.includeErrors)) return false;
    }
    return !this.settings.wellFormed || (isWellFormed(sample.inputs) && isWellFormed(expected));
  }

  noteSkipped({ expected }: Observation): void {
    this.skipped++;
    if (expected instanceof NoAnswer && expected.isDeath) this.restarts++;
    // A fault of the C++ tells more than a value that its types refuse.
    const isFault = (failure: unknown): boolean => failure instanceof NoAnswer && failure.place !== undefined;
    if (expected instanceof Failure && (isFault(expected) || !isFault(this.lastFailure))) this.lastFailure = expected;
  }

  /** Ends a search that finds hardly any case that it can use. */
  requireProgress(cases: number): void {
    if (this.skipped >= 1000 + 100 * cases) throw this.noCasesError();
  }

  noCasesError(): TypeError {
    const [{ name, cpp }, last] = [this.reference, this.lastFailure];
    const reason = last ? `, as with ${last.error.code}: ${last.error.message}` : "";
    const words = last instanceof NoAnswer && last.place ? "the C++ fails on" : cpp ? "its types refuse" : "wx refuses";
    return new TypeError(`${words} nearly all of the inputs for ${name}${reason}`);
  }

  /** The user has chosen these, so each must have an answer. */
  requireAnswers(examples: readonly Observation[]): void {
    const { expected } = examples.find((each) => !this.isUsable(each)) ?? {};
    if (expected instanceof Failure && !(expected instanceof NoAnswer && expected.place))
      throw new TypeError(`an example has no answer: ${expected.error.code}: ${expected.error.message}`);
  }
}
