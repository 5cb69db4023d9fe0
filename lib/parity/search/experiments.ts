// Searches in which each input follows from what the reference made of the one before. Many run side by side, one step
// of each in a batch. Their inputs are cases like any other.
import type { Trial } from "../inputs/parameters.js";
import type { Observation } from "../sides/reference.js";

export type Experiment<T = void> = Generator<Trial, T, Observation>;

const MOST_AT_ONCE = 250;

export class Experiments {
  /** Each with its next input. */
  readonly #waiting: [Experiment, Trial][] = [];
  #asked: Experiment[] = [];

  get count(): number {
    return this.#waiting.length;
  }

  add(experiment: Experiment): void {
    this.#advance(experiment);
  }

  #advance(experiment: Experiment, observation?: Observation): void {
    const { done, value } = experiment.next(observation as Observation);
    if (!done) this.#waiting.push([experiment, value]);
  }

  take(most: number): Trial[] {
    const taken = this.#waiting.splice(0, Math.min(most, MOST_AT_ONCE));
    this.#asked = taken.map(([experiment]) => experiment);
    return taken.map(([, trial]) => trial);
  }

  /** Whether these were the answers to the inputs that it gave last. */
  answer(observations: readonly Observation[]): boolean {
    const asked = this.#asked.splice(0);
    for (const [at, experiment] of asked.entries()) if (observations[at]) this.#advance(experiment, observations[at]);
    return asked.length > 0;
  }
}
