// The inputs of one search, in the order in which they are tried. That order depends on the plan alone.
import { display } from "../../io/show.js";
import { type Alphabet, allows } from "./alphabet.js";
import { type Arbitrary, adopted, type Drawn, drawsOf } from "./arbitraries.js";
import { bytes } from "./bytes.js";
import { Dictionary } from "./dictionary.js";
import { type Domain, enumerate, type Level, productOf, type Series } from "./enumerate.js";
import { format, PLAIN_FORMATS } from "./formats.js";
import type { Draw, Kind, Letters } from "./kind.js";
import { kindsAround } from "./kinds.js";
import { chooseLetters, poolsOf } from "./letters.js";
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
  /** Those of a function that is not in JavaScript. */
  literals: readonly unknown[];
  /** Whether a drawn `undefined` or `null` leaves the parameter to its kind. */
  fillsGaps: boolean;
  alphabet: Alphabet;
  seed: number;
}

/** The inputs of one case. */
export interface Trial {
  inputs: readonly unknown[];
  /** By position: those that came from an arbitrary. */
  drawn?: readonly (Drawn | undefined)[];
  /** Set where they all came from one. */
  whole?: Drawn;
}

/** How many values of an arbitrary get every small input around them. */
const MOST_BASES = 8;
/** A wider alphabet would be enumerated no further than single letters. */
const MOST_LETTERS = 20;
/** Where UTF-8, UTF-16, code points and C strings part ways. */
const UNUSUAL = ["é", "\ufffd", "😀", "\0", "\ud800"];
const MOST_LIMITS = 8;
const MOST_UNUSUAL = 500;
/** Small inputs and random ones take turns, each twice as long as the last, so that a short search has both. */
const FIRST_TURN = 100;

const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];
const asBytes = (token: string): string => Buffer.from(token).toString("latin1");

export class Space {
  readonly #plan: Plan;
  readonly #random: Random;
  readonly #dictionary = new Dictionary();
  readonly #draws: (Generator<Drawn, never> | undefined)[];
  /** The narrowest alphabet first. */
  readonly #series: (Series<Trial> & { letters: string[] })[] = [];

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#random = new Random(plan.seed);
    this.#draws = Array.from(plan.arbitraries, (each) => each && drawsOf(each, this.#random.below(2 ** 32)));
    for (const token of plan.tokens) this.#dictionary.tokens.add(token);
    for (const example of plan.examples) this.#dictionary.addValue(example);
    this.#dictionary.addValue(plan.literals);
    for (const source of plan.functions) this.#dictionary.addSource(source);
    this.#dictionary.addValue(plan.tokens);
  }

  /** Up to which size all inputs have been given. That cannot be said where only some formats or drawn values were. */
  get exhausted(): { size: number; letters: string[] }[] {
    const at = this.#plan.kinds.indexOf(format);
    if (this.#draws.length > 0 || (at >= 0 && !this.isHeld(at))) return [];
    return this.#series.filter(({ size }) => size >= 0).map(({ size, letters }) => ({ size, letters }));
  }

  kindsOf(inputs: readonly unknown[]): readonly Kind[] {
    return kindsAround(this.#plan.kinds, inputs);
  }

  /** Whether the user decides the values at a position. */
  isHeld(position: number): boolean {
    return this.#plan.fixed[position] !== undefined || this.#plan.arbitraries[position] !== undefined;
  }

  allows(value: unknown): boolean {
    return allows(this.#plan.alphabet, value);
  }

  examples(): Trial[] {
    const { examples, arbitraries, whole } = this.#plan;
    return examples.map((inputs) =>
      whole
        ? { inputs, whole: adopted(whole, inputs) }
        : { inputs, drawn: Array.from(arbitraries, (each, at) => each && adopted(each, inputs[at])) },
    );
  }

  /** It ends only where there are few inputs, and all have been given. */
  *trials(): Generator<Trial> {
    const { whole, arbitraries, fixed, seed } = this.#plan;
    if (whole) {
      for (const each of drawsOf(whole, seed)) yield { inputs: each.value as unknown[], whole: each };
    }
    const hasFewInputs =
      !arbitraries.some(Boolean) && this.kindsOf(fixed).every((kind, at) => kind.choices || this.isHeld(at));
    const small = this.#small();
    if (hasFewInputs) {
      yield* small;
      if (this.#series.some(({ size }) => size >= 0)) return;
    }
    const random = this.#randomMaker();
    yield* this.#lengths();
    for (let turn = FIRST_TURN; ; turn *= 2) {
      for (let count = 0; count < turn; count++) {
        const { done, value } = small.next();
        if (done) break;
        yield value;
      }
      for (let count = 0; count < turn; count++) yield random();
    }
  }

  /** Each text as long as a number in the dictionary, which may be a limit, and one letter longer and shorter. */
  *#lengths(): Generator<Trial> {
    const limits = [...this.#dictionary.numbers].filter((each) => Number.isInteger(each) && each > 4 && each < 5000);
    const [smallest] = this.#series[0]?.levelOf(0)?.values() ?? [];
    if (!smallest) return;
    for (const [at, kind] of this.kindsOf(smallest.inputs).entries()) {
      if (!kind.letters || smallest.inputs[at] !== "" || this.isHeld(at)) continue;
      for (const length of limits.slice(0, MOST_LIMITS).flatMap((limit) => [limit - 1, limit, limit + 1]))
        yield { ...smallest, inputs: smallest.inputs.with(at, "a".repeat(length)) };
    }
  }

  /** The values that the user decides, which come first so that the others can be built around them. */
  #held(): Trial {
    if (this.#draws.length === 0) return { inputs: this.#plan.fixed };
    const inputs = [...this.#plan.fixed];
    const drawn = this.#draws
      .map((draws) => draws?.next().value)
      .map((each) => (this.#plan.fillsGaps && (each?.value ?? null) === null ? undefined : each));
    drawn.forEach((each, at) => {
      if (each) inputs[at] = each.value;
    });
    return { inputs, drawn };
  }

  #lettersIn(held: readonly unknown[]): string[] {
    const dictionary = new Dictionary();
    held.forEach((value, at) => {
      const kind = this.#plan.kinds[at];
      const isCodePoint =
        kind?.form === "character" && Number.isInteger(value) && Math.abs(value as number) <= 0x10ffff;
      if (kind !== format) dictionary.addValue(isCodePoint ? String.fromCodePoint(Math.abs(value as number)) : value);
    });
    return [...dictionary.tokens].filter((token) => this.allows(token));
  }

  #bases(): Trial[] {
    const all = Array.from({ length: this.#draws.length > 0 ? 4 * MOST_BASES : 1 }, () => this.#held());
    const bases = [...new Map(all.map((base) => [display(base.inputs), base])).values()].slice(0, MOST_BASES);
    const at = this.#plan.kinds.indexOf(format);
    if (at < 0 || this.isHeld(at)) return bases;
    return bases.flatMap((base) =>
      PLAIN_FORMATS.map((each) => ({ ...base, inputs: Object.assign([...base.inputs], { [at]: each }) })),
    );
  }

  /** Three alphabets: a narrow one that reaches long inputs, one with all the literals, and a few unusual letters. */
  #small(): Generator<Trial> {
    const bases = this.#bases();
    const lent = this.#plan.kinds.flatMap((kind, at) => (kind.choices && !this.isHeld(at) ? (kind.letters ?? []) : []));
    const narrow = [...this.#plan.tokens.slice(0, 4), ...lent];
    const wide = [...narrow, " ", "A", "1", ...this.#dictionary.tokens, "é"];
    const free = bases.flatMap(({ inputs }) =>
      this.kindsOf(inputs).filter((kind, at) => !kind.choices && !this.isHeld(at)),
    );
    const [own, ...others] = free.flatMap((kind) => (kind.letters ? [kind.letters] : []));
    const shared = own?.filter((letter) => others.every((each) => each.includes(letter)));

    for (const more of own || free.includes(bytes) ? [narrow, wide] : [narrow]) {
      const most = more === narrow ? 6 : MOST_LETTERS;
      const lettersAround = ({ inputs }: Trial): string[] =>
        distinct(["a", ...this.#lettersIn(inputs).slice(0, most - 2), ...more, "b"])
          .filter((letter) => this.allows(letter))
          .slice(0, most);
      const letters = shared ? distinct([...lettersAround(bases[0] as Trial), ...shared]) : [];
      this.#series.push({ size: -1, letters, levelOf: (size) => this.#levelOver(bases, lettersAround, size) });
    }

    const unusual = ["a", ...UNUSUAL.filter((letter) => this.allows(letter))];
    const fewUnusual = (size: number): Level<Trial> | undefined => {
      const level = own && unusual.length > 1 ? this.#levelOver(bases, () => unusual, size) : undefined;
      return level && level.count <= MOST_UNUSUAL ? level : undefined;
    };
    return enumerate([...this.#series, { size: -1, levelOf: fewUnusual }]);
  }

  #levelOver(bases: Trial[], lettersAround: (base: Trial) => string[], size: number): Level<Trial> | undefined {
    const levels = bases.map((base) => this.#levelAround(base, lettersAround(base), size));
    if (!levels.every((level) => level !== undefined)) return undefined;
    return {
      count: levels.reduce((sum, { count }) => sum + count, 0),
      *values() {
        for (const [index, level] of levels.entries()) {
          const drawn = bases[index]?.drawn;
          for (const inputs of level.values()) yield { inputs, drawn };
        }
      },
    };
  }

  #levelAround({ inputs, drawn }: Trial, texts: string[], size: number): Level<unknown[]> | undefined {
    const letters: Letters = {
      texts,
      bytes: distinct([...texts.map(asBytes), ...this.#dictionary.bytes]).slice(0, texts.length + 2),
    };
    const kinds = this.kindsOf(inputs);
    const domains = Array.from({ length: Math.max(kinds.length, inputs.length) }, (_, at): Domain => {
      const kind = kinds[at];
      if (!kind || inputs[at] !== undefined || drawn?.[at]) return (each) => (each === 0 ? [inputs[at]] : []);
      return (each) =>
        kind.choices || kind.form === "character"
          ? kind.ofSize(each, letters)?.filter((value) => this.allows(value))
          : kind.ofSize(each, letters);
    });
    return productOf(domains, size);
  }

  #randomMaker(): () => Trial {
    const { kinds, examples, fixed, alphabet } = this.#plan;
    const random = this.#random;
    const fixedLetters = this.#lettersIn(fixed);
    const dictionary = this.#dictionary
      .addValue(fixedLetters)
      .addValue(fixed.filter((value) => typeof value !== "string"));
    const pools = poolsOf(
      random,
      alphabet,
      dictionary,
      kinds.flatMap((kind) => kind.letters ?? []),
    );
    const numbers = [...dictionary.numbers].filter(Number.isFinite);
    const named = numbers
      .filter((number) => Number.isInteger(number) && number >= 0 && number < 256)
      .map((byte) => String.fromCharCode(byte));
    const pieces = [...dictionary.bytes, ...named];
    const exampleTexts = examples.flat(2).filter((value) => typeof value === "string");
    // What other values are built around comes first.
    const early = kinds.flatMap((kind, at) => (kind === format || kind.choices ? [at] : []));

    return () => {
      const held = this.#held();
      const heldLetters = held.drawn ? this.#lettersIn(held.inputs) : fixedLetters;
      for (;;) {
        const values = held.inputs.slice();
        const letters = chooseLetters(random, pools, heldLetters);
        const draw: Draw = { random, letters, numbers, bytes: pieces, values, source: undefined };
        const isFree = (at: number): boolean => values[at] === undefined && !held.drawn?.[at];
        for (const at of early) if (isFree(at)) values[at] = kinds[at]?.random(draw);
        const all = this.kindsOf(values);
        const isText = (value: unknown, at: number): value is string =>
          typeof value === "string" && !all[at]?.form && !all[at]?.choices;
        const first = values.find(isText);
        draw.source = first ?? (exampleTexts.length > 0 && random.oneIn(4) ? random.pick(exampleTexts) : undefined);
        for (let at = 0, hasText = false; at < all.length; at++) {
          if (isFree(at)) values[at] = all[at]?.random(draw);
          if (hasText || !isText(values[at], at)) continue;
          hasText = true;
          draw.source = values[at] as string;
        }
        if (this.#finish(values, isText)) return { inputs: values, drawn: held.drawn };
      }
    };
  }

  /** Makes random values fit to try, or says that they are not. */
  #finish(values: unknown[], isText: (value: unknown, at: number) => value is string): boolean {
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      if (this.isHeld(at)) continue;
      if (!this.allows(value)) return false;
      if (!isText(value, at) || !value.includes("*")) continue;
      const others = values.filter((other, index) => index !== at && isText(other, index)) as string[];
      if (others.length > 0) values[at] = withFewStars(value, Math.max(...others.map(({ length }) => length)));
    }
    return true;
  }
}
