// A reference that nearly always gives one answer has hardly been tried: few inputs have got past its first check.
import { lengthOf } from "../cases/values.js";
import type { Plan } from "../inputs/parameters.js";
import { areSame } from "../sides/compare.js";
import type { Observation, Reference } from "../sides/reference.js";
import { Failure } from "../sides/side.js";
import { LARGE } from "./shrink.js";

/** Stands for any answer that is the first argument, as that of an escaper with nothing to escape is. */
export const UNCHANGED: unique symbol = Symbol("unchanged");

export interface Sameness {
  answer: unknown;
  count: number;
  /** Whether an example has another answer. The search then has been shown the way, and has tried all around it. */
  hasOtherExample: boolean;
}

/** With fewer cases, the user has chosen them. */
const FEWEST = 100;
/** Nearly all answers are the same where the others are fewer than this share, and than this number. */
const FEW_OTHERS = { share: 0.01, count: 500 };

export class Tally {
  #total = 0;
  /** The answer that leads a majority vote, by how much, and how often it has come since it took the lead. */
  #leader: unknown;
  #lead = 0;
  #count = 0;
  readonly #examples: unknown[] = [];

  constructor(
    readonly reference: Reference,
    readonly plan: Plan,
  ) {}

  note({ trial, expected }: Observation, isExample = false): void {
    const isUnchanged =
      !this.reference.isOfWx && typeof expected === "string" && expected !== "" && expected === trial.inputs[0];
    // Nothing else will have the answer of a large sample, which is too large to keep.
    const answer = isUnchanged ? UNCHANGED : isExample && lengthOf(expected) > LARGE ? "(a large answer)" : expected;
    if (isExample) this.#examples.push(answer);
    this.#total++;
    if (this.#lead === 0) [this.#leader, this.#count] = [answer, 0];
    const isLeader = areSame(this.#leader, answer);
    this.#lead += isLeader ? 1 : -1;
    if (isLeader) this.#count++;
  }

  /** It throws where the reference has never given an answer at all. `isWhole` says that there are no other inputs. */
  requireAnswers(isWhole: boolean): void {
    const [{ name, isOfWx }, only] = [this.reference, this.#leader];
    if (isOfWx || this.#total === 0 || this.#count < this.#total) return;
    if (only instanceof Failure) {
      const { code, message } = only.error;
      throw new TypeError(`${name} throws on every input, the first with ${code}: ${message}`, { cause: only.thrown });
    }
    if (only === undefined && (isWhole || this.#total >= FEWEST))
      throw new TypeError(`${name} returns nothing for every input; it must return its result, or needs examples`);
  }

  /** Set where nearly all answers were the same. */
  get sameness(): Sameness | undefined {
    // A wx call has no first check, unless a value of the user's makes one, as a mask does.
    const { fixed, arbitraries, whole } = this.plan;
    if (this.reference.isOfWx && fixed.length + arbitraries.length === 0 && !whole) return undefined;
    const others = this.#total - this.#count;
    if (this.#total < FEWEST || others >= Math.min(FEW_OTHERS.share * this.#total, FEW_OTHERS.count)) return undefined;
    const hasOtherExample = this.#examples.some((answer) => !areSame(this.#leader, answer));
    return { answer: this.#leader, count: this.#count, hasOtherExample };
  }
}
