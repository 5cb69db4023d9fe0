/** Mulberry32: the same numbers for a seed on any machine, at a few nanoseconds each. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed ^ Math.imul(Math.floor(seed / 2 ** 32), 0x9e3779b1);
  }

  /** An integer from 0 to `limit`, which is left out and is at most 2^32. */
  below(limit: number): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * limit) >>> 0;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  /** `items` must not be empty. */
  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)] as T;
  }

  /** `count` of the parts, joined. */
  join(parts: ArrayLike<string>, count: number): string {
    let text = "";
    for (let index = 0; index < count; index++) text += this.pick(parts);
    return text;
  }
}

/** A list in which each item stands as often as its weight says, to pick from. */
export function weighted<T>(...choices: [weight: number, item: T][]): T[] {
  return choices.flatMap(([weight, item]) => Array.from({ length: weight }, () => item));
}
