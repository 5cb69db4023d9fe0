// The inputs that are worth changing. For each feature it keeps the smallest input that had it, and the latest one
// that is not much larger. So the inputs with a feature keep drifting, and come to differ in several places at once.
import type { Trial } from "../inputs/parameters.js";
import type { Random } from "../inputs/random.js";
import { SLOTS } from "./features.js";

export interface Entry {
  trial: Trial;
  size: number;
  /** Of the comparisons that the C++ made. */
  operands: ArrayLike<number>;
  /** Whether the port differs on it. Its mutants would mostly show the same fault again, and hide any other. */
  isFailing: boolean;
}

interface Feature {
  /** How many inputs have had it, and how often it has been picked. */
  count: number;
  smallest: Entry;
  latest: Entry;
}

export class Corpus {
  /** For a slot, one more than the position of its feature. */
  readonly #positions = new Int32Array(SLOTS);
  readonly #features: Feature[] = [];
  /** The running sums of the features' weights. */
  #sums: number[] = [];

  /** Up to about this size, inputs are picked alike. */
  constructor(readonly usualSize: number) {}

  get isEmpty(): boolean {
    return this.#sums.length === 0;
  }

  /** Whether any of the entry's features is new. */
  add(entry: Entry, features: ArrayLike<number>): boolean {
    const known = this.#features.length;
    const { size, isFailing } = entry;
    for (let at = 0; at < features.length; at++) {
      const slot = (features[at] as number) & (SLOTS - 1);
      const position = this.#positions[slot] as number;
      if (position === 0) {
        this.#positions[slot] = this.#features.push({ count: 1, smallest: entry, latest: entry });
        continue;
      }
      const feature = this.#features[position - 1] as Feature;
      const { smallest } = feature;
      feature.count++;
      if (isFailing && !smallest.isFailing) continue;
      if (size < smallest.size || isFailing !== smallest.isFailing) feature.smallest = entry;
      if (size <= 1.5 * smallest.size + 8) feature.latest = entry;
    }
    return this.#features.length > known;
  }

  /** Shares the next picks out. A feature gets the more, the rarer it has been, and the less time its inputs take. */
  weigh(): void {
    let sum = 0;
    this.#sums = this.#features.map(
      ({ count, smallest }) => (sum += 1 / (count * (1 + (smallest.size / this.usualSize) ** 2))),
    );
  }

  pick(random: Random): Entry {
    const sums = this.#sums;
    const wanted = (random.below(2 ** 32) / 2 ** 32) * (sums.at(-1) as number);
    let [low, high] = [0, sums.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((sums[middle] as number) <= wanted) low = middle + 1;
      else high = middle;
    }
    const feature = this.#features[low] as Feature;
    feature.count++;
    return random.oneIn(2) ? feature.smallest : feature.latest;
  }
}
