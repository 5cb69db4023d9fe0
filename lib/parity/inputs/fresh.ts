// Random inputs that owe nothing to earlier ones.
import { format } from "./formats.js";
import type { Draw } from "./kind.js";
import { chooseLetters, poolsOf } from "./letters.js";
import { isFreeText, type Parameters, type Trial } from "./parameters.js";

/** To choose the letters costs as much as a text of them, so a few cases share them. */
const DRAWS_FOR_LETTERS = 4;

export class FreshInputs {
  readonly #parameters: Parameters;
  readonly #fixedLetters: string[];
  readonly #pools: string[][];
  readonly #numbers: number[];
  readonly #bytes: string[];
  /** The positions of the values that the others are built around. */
  readonly #early: number[];
  #draws = 0;
  #letters: string[] = [];
  #heldLetters: readonly string[] = [];

  constructor(parameters: Parameters) {
    const { plan, random, dictionary } = parameters;
    this.#parameters = parameters;
    this.#fixedLetters = parameters.lettersIn(plan.fixed);
    dictionary.addValue(this.#fixedLetters).addValue(plan.fixed.filter((value) => typeof value !== "string"));
    const own = plan.kinds.flatMap((kind) => kind.letters ?? []);
    this.#pools = poolsOf(random, plan.alphabet, dictionary, own);
    this.#numbers = [...dictionary.numbers].filter(Number.isFinite);
    const named = this.#numbers.filter((number) => Number.isInteger(number) && number >= 0 && number < 256);
    this.#bytes = [...dictionary.bytes, ...named.map((byte) => String.fromCharCode(byte))];
    this.#early = plan.kinds.flatMap((kind, at) => (kind === format || kind.choices ? [at] : []));
  }

  /** The letters for one case, whose values so far are `values`. */
  drawFor(values: readonly unknown[], heldLetters: readonly string[] = this.#fixedLetters): Draw {
    const { random, plan } = this.#parameters;
    if (this.#draws++ % DRAWS_FOR_LETTERS === 0 || heldLetters !== this.#heldLetters)
      this.#letters = chooseLetters(random, this.#pools, heldLetters);
    this.#heldLetters = heldLetters;
    return {
      random,
      letters: this.#letters,
      numbers: this.#numbers,
      bytes: this.#bytes,
      today: plan.today,
      values,
      source: undefined,
    };
  }

  /** The values that `given` has, and random ones in its gaps. They may not be fit to try. */
  around(given: Trial, heldLetters?: readonly string[]): unknown[] {
    const values = given.inputs.slice();
    const draw = this.drawFor(values, heldLetters);
    const isGap = (at: number): boolean => values[at] === undefined && !given.drawn?.[at];
    for (const at of this.#early) if (isGap(at)) values[at] = this.#parameters.plan.kinds[at]?.random(draw);
    const kinds = this.#parameters.kindsOf(values);
    draw.source = values.find((value, at) => isFreeText(kinds[at], value)) as string | undefined;
    for (let at = 0, hasText = false; at < kinds.length; at++) {
      if (isGap(at)) values[at] = kinds[at]?.random(draw);
      if (hasText || !isFreeText(kinds[at], values[at])) continue;
      hasText = true;
      draw.source = values[at] as string;
    }
    return values;
  }

  next(): Trial {
    const held = this.#parameters.held();
    const heldLetters = held.drawn && this.#parameters.lettersIn(held.inputs);
    for (;;) {
      const inputs = this.around(held, heldLetters);
      if (this.#parameters.admit(inputs)) return { inputs, drawn: held.drawn };
    }
  }
}
