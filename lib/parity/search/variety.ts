// A reference that always gives the same has hardly been tried: no input has got past its first test.
import { Failure, type Reference } from "../references/side.js";
import { rulesFor, wayOf } from "./compare.js";

const EXACT = rulesFor({}, undefined, false);
/** With fewer cases, the user has chosen them. */
const FEWEST = 100;

export class Variety {
  #first: unknown;
  #count = 0;
  #hasVaried = false;

  note(outcome: unknown): void {
    if (this.#count++ === 0) this.#first = outcome;
    else this.#hasVaried ||= wayOf(this.#first, outcome, EXACT) !== undefined;
  }

  /** The one outcome of a function that had only one. It throws where that is no answer at all. */
  onlyOutcome({ name, signature }: Reference): { value: unknown } | undefined {
    const first = this.#first;
    if (signature || this.#hasVaried || this.#count === 0) return undefined;
    if (first instanceof Failure) {
      const { code, message } = first.error;
      throw new TypeError(`${name} throws on every input, the first with ${code}: ${message}`, { cause: first.thrown });
    }
    if (this.#count < FEWEST) return undefined;
    if (first === undefined)
      throw new TypeError(`${name} returns nothing for every input; it must return its result, or needs examples`);
    return { value: first };
  }
}
