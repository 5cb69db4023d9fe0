// Tells the differences of one search apart. Two are the same where the results differ in the same way, and the
// shrunk inputs have the same traits.
import { rarityOf } from "../inputs/alphabet.js";
import type { Space, Trial } from "../inputs/space.js";
import { sizeOf, traitsOf } from "./traits.js";

export interface Mismatch {
  trial: Trial;
  expected: unknown;
  actual: unknown;
  way: string;
}

/** Whether a mismatch may be a new difference: surely, perhaps, or hardly. */
export type Novelty = "first of its way" | "unexplained" | "explained" | "seen";

export const MOST_REPORTED = 10;
const MOST_KEPT = 200;

export class Findings {
  readonly #space: Space;
  readonly #smallest = new Map<string, Mismatch>();
  /** For each way: sets of traits that are known to be enough for it. */
  readonly #causes = new Map<string, Map<string, string[]>>();
  readonly #tried = new Set<string>();

  constructor(space: Space) {
    this.#space = space;
  }

  #traitsOf({ trial: { inputs } }: Mismatch): string[] {
    return traitsOf(inputs, this.#space.kindsOf(inputs));
  }

  #keyOf(mismatch: Mismatch, traits = this.#traitsOf(mismatch)): string {
    return `${mismatch.way}: ${traits.join()}`;
  }

  noveltyOf(mismatch: Mismatch): Novelty {
    if (this.#smallest.size >= MOST_KEPT) return "seen";
    const causes = this.#causes.get(mismatch.way);
    if (!causes) return "first of its way";
    const traits = this.#traitsOf(mismatch);
    if (this.#tried.has(this.#keyOf(mismatch, traits))) return "seen";
    for (const cause of causes.values()) if (cause.every((trait) => traits.includes(trait))) return "explained";
    return "unexplained";
  }

  /** Keeps what shrinking made of a mismatch: first without all that it does not need, and then as plain as it gets. */
  add(original: Mismatch, reduced: Mismatch, shrunk: Mismatch): void {
    this.#tried.add(this.#keyOf(original));
    const causes = this.#causes.get(shrunk.way) ?? new Map<string, string[]>();
    for (const traits of [this.#traitsOf(reduced), this.#traitsOf(shrunk)]) causes.set(traits.join(), traits);
    this.#causes.set(shrunk.way, causes);
    const key = this.#keyOf(shrunk);
    const known = this.#smallest.get(key);
    if (!known || byOrdinariness(shrunk, known) < 0) this.#smallest.set(key, shrunk);
  }

  /** The most ordinary first. Where there are too many, each way gets a place before any gets a second. */
  best(): Mismatch[] {
    const counts = new Map<string, number>();
    const ranked = [...this.#smallest.values()].sort(byOrdinariness).map((mismatch) => {
      const rarity = rarityOf(mismatch.trial.inputs);
      const turn = counts.get(mismatch.way) ?? 0;
      counts.set(mismatch.way, turn + 1);
      return { mismatch, rarity, turn };
    });
    ranked.sort((a, b) => a.rarity - b.rarity || a.turn - b.turn);
    return ranked
      .slice(0, MOST_REPORTED)
      .map(({ mismatch }) => mismatch)
      .sort(byOrdinariness);
  }
}

export function byOrdinariness(
  { trial: { inputs: a } }: { trial: Trial },
  { trial: { inputs: b } }: { trial: Trial },
): number {
  return rarityOf(a) - rarityOf(b) || sizeOf(a) - sizeOf(b);
}
