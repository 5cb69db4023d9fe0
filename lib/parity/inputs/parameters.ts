// What every source of inputs has to keep to: the parameters' kinds, the values that the user holds, and the alphabet.
import { type Alphabet, allows } from "./alphabet.js";
import { type Arbitrary, adopted, type Drawn, drawsOf } from "./arbitraries.js";
import { Dictionary } from "./dictionary.js";
import { format } from "./formats.js";
import type { Kind } from "./kind.js";
import { kindsAround } from "./kinds.js";
import { Random } from "./random.js";
import { withFewStars } from "./texts.js";

/** What decides the inputs. `fixed` and `arbitraries` go by position, and have gaps. */
export interface Plan {
  kinds: readonly Kind[];
  fixed: readonly unknown[];
  arbitraries: readonly (Arbitrary | undefined)[];
  /** One arbitrary for the whole list. */
  whole: Arbitrary | undefined;
  examples: readonly (readonly unknown[])[];
  tokens: readonly string[];
  /** Their literals are tokens too. */
  functions: readonly ((...inputs: never[]) => unknown)[];
  /** The literals of functions that are not in JavaScript. */
  literals: readonly unknown[];
  /** Whether a drawn `undefined` or `null` leaves the parameter to its kind. */
  fillsGaps: boolean;
  alphabet: Alphabet;
  /** As in a `Draw`. Never for cases that are stored. */
  today?: string;
  seed: number;
}

/** The inputs of one case. */
export interface Sample {
  inputs: readonly unknown[];
  /** By position: the values that came from an arbitrary, which also shrinks them. */
  drawn?: readonly (Drawn | undefined)[];
  /** Set where one arbitrary gave the whole list. */
  whole?: Drawn;
}

/** Whether a kind's values are any text, as opposed to one character, a format or one of a few. */
export const isFreeText = (kind: Kind | undefined, value: unknown): value is string =>
  typeof value === "string" && !kind?.form && !kind?.choices;

export class Parameters {
  readonly random: Random;
  readonly dictionary: Dictionary = new Dictionary();
  readonly #draws: (Generator<Drawn, never> | undefined)[];

  constructor(readonly plan: Plan) {
    this.random = new Random(plan.seed);
    this.#draws = Array.from(plan.arbitraries, (each) => each && drawsOf(each, this.random.below(2 ** 32)));
    for (const token of plan.tokens) this.dictionary.tokens.add(token);
    for (const example of plan.examples) this.dictionary.addValue(example);
    this.dictionary.addValue(plan.literals);
    if (plan.today) this.dictionary.tokens.add(plan.today.slice(0, 10));
    for (const source of plan.functions) this.dictionary.addSource(source);
    this.dictionary.addValue(plan.tokens);
  }

  kindsOf(inputs: readonly unknown[]): readonly Kind[] {
    return kindsAround(this.plan.kinds, inputs);
  }

  /** Whether the user decides the values at a position. */
  isHeld(position: number): boolean {
    return this.plan.fixed[position] !== undefined || this.plan.arbitraries[position] !== undefined;
  }

  allows(value: unknown): boolean {
    return allows(this.plan.alphabet, value);
  }

  examples(): Sample[] {
    const { examples, arbitraries, whole } = this.plan;
    return examples.map((inputs) =>
      whole
        ? { inputs, whole: adopted(whole, inputs) }
        : { inputs, drawn: Array.from(arbitraries, (each, at) => each && adopted(each, inputs[at])) },
    );
  }

  /** The values that the user decides, for one case. The others are built around them. */
  held(): Sample {
    if (this.#draws.length === 0) return { inputs: this.plan.fixed };
    const inputs = [...this.plan.fixed];
    const drawn = this.#draws
      .map((draws) => draws?.next().value)
      .map((each) => (this.plan.fillsGaps && (each?.value ?? null) === null ? undefined : each));
    drawn.forEach((each, at) => {
      if (each) inputs[at] = each.value;
    });
    return { inputs, drawn };
  }

  /** The tokens in held values. */
  lettersIn(held: readonly unknown[]): string[] {
    const dictionary = new Dictionary();
    held.forEach((value, at) => {
      const kind = this.plan.kinds[at];
      const isCodePoint =
        kind?.form === "character" && Number.isInteger(value) && Math.abs(value as number) <= 0x10ffff;
      if (kind !== format) dictionary.addValue(isCodePoint ? String.fromCodePoint(Math.abs(value as number)) : value);
    });
    return [...dictionary.tokens].filter((token) => this.allows(token));
  }

  /** Makes new values fit to try, or says that they are not. */
  admit(values: unknown[]): boolean {
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (this.isHeld(at)) continue;
      if (!this.allows(value)) return false;
      if (values.length === 1 || typeof value !== "string" || !value.includes("*")) continue;
      const kinds = this.kindsOf(values);
      const others = values.filter((other, index) => index !== at && isFreeText(kinds[index], other)) as string[];
      if (others.length > 0 && isFreeText(kinds[at], value))
        values[at] = withFewStars(value, Math.max(...others.map(({ length }) => length)));
    }
    return true;
  }
}
