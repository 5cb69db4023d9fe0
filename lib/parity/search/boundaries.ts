// Moves one number of an input to where the C++ takes another way or rounds to another value, by halving. So it finds a
// tie or a limit however the number is scaled first, also inside a library.
import type { Leaf } from "../inputs/leaves.js";
import { nextTo } from "../inputs/numbers.js";
import type { Trial } from "../inputs/parameters.js";
import type { Random } from "../inputs/random.js";
import type { Observation } from "../sides/reference.js";
import { Failure } from "../sides/side.js";
import type { Experiment } from "./experiments.js";
import { pathOf } from "./features.js";

const MOST_PARTS = 20;
/** A part that has moved with the least change so many times running is seldom followed. */
const SMOOTH_AFTER = 3;

/** What the call did, by name: its way through the code, and each plain value of its answer. */
function partsOf({ expected, trace }: Observation): Map<string, unknown> {
  const parts = new Map<string, unknown>([["path", pathOf(trace?.blocks)]]);
  const add = (value: unknown, name: string): void => {
    if (typeof value !== "object" || value === null) parts.set(name, value);
    else for (const [key, item] of Object.entries(value)) if (parts.size < MOST_PARTS) add(item, `${name}.${key}`);
  };
  add(expected instanceof Failure ? expected.error.code : expected, "");
  return parts;
}

/** Between two sizes that are far apart it halves the exponent, or it could take a thousand steps. */
function middleOf(low: number, high: number): number {
  if (Math.sign(low) * Math.sign(high) < 0) return 0;
  const [least, most] = [Math.abs(low), Math.abs(high)].sort((a, b) => a - b) as [number, number];
  if (most <= 16 * least || (least === 0 && most > 1e-6 && most < 1e6)) return low / 2 + high / 2;
  return Math.sign(low + high) * Math.sqrt(Math.max(least, Number.MIN_VALUE)) * Math.sqrt(most);
}

export class Boundaries {
  /** Inputs that lie on one. */
  readonly found: Trial[] = [];
  readonly #smoothness = new Map<string, number>();

  constructor(readonly random: Random) {}

  *near(start: Trial, leaf: Leaf): Experiment {
    const { random } = this;
    const trialAt = (value: number): Trial => ({ inputs: leaf.with(value) as unknown[], drawn: start.drawn });
    const step = random.pick([1, -1]) * (random.oneIn(2) ? leaf.value || 1 : 1) * 2 ** (8 - random.below(14));
    let [low, high] = [
      leaf.value,
      leaf.nearest(random.oneIn(4) ? leaf.value + step * 2 ** random.below(40) : leaf.value + step),
    ];
    if (!Number.isFinite(low - high) || low === high) return;
    const [own, other] = [partsOf(yield start), partsOf(yield trialAt(high))];
    const isFollowed = (name: string): boolean => (this.#smoothness.get(name) ?? 0) < SMOOTH_AFTER || random.oneIn(20);
    const names = [...own.keys()].filter((name) => !Object.is(own.get(name), other.get(name)) && isFollowed(name));
    if (names.length === 0) return;
    const name = random.pick(names);
    for (
      let middle = leaf.nearest(middleOf(low, high));
      middle !== low && middle !== high;
      middle = leaf.nearest(middleOf(low, high))
    ) {
      if (Object.is(partsOf(yield trialAt(middle)).get(name), own.get(name))) low = middle;
      else high = middle;
    }
    const isSmooth =
      !Number.isInteger(high - low) && Math.abs(high - leaf.value) <= 1e-13 * Math.abs(leaf.value) + 1e-200;
    this.#smoothness.set(name, isSmooth && name !== "path" ? (this.#smoothness.get(name) ?? 0) + 1 : 0);
    if (isSmooth) return;
    this.found.push(trialAt(low), trialAt(high));
    for (const value of [-low, -high, nextTo(low, 1), nextTo(low, -1), nextTo(high, 1), nextTo(high, -1)])
      yield trialAt(value);
  }
}
