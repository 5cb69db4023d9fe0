// What every source of inputs has to keep to: the parameters' kinds, the values that the user holds, and the alphabet.

import { isUtf8 } from "node:buffer";
import { readSample, type SampleForm } from "../cases/sample-files.js";
import { lengthOf } from "../cases/values.js";
import { type Alphabet, allows } from "./alphabet.js";
import { type Arbitrary, adopted, type Drawn, drawsOf } from "./arbitraries.js";
import { Dictionary } from "./dictionary.js";
import { bufferOf, isTextual } from "./documents/encodings.js";
import { format } from "./formats.js";
import type { Kind } from "./kind.js";
import { kindsAround } from "./kinds.js";
import { kindsWithin } from "./leaves.js";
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
  /** The user's files, the position that each stands at, and the other arguments as far as they are given. */
  samples: { paths: readonly string[]; at: number; form: SampleForm; others: readonly unknown[] } | undefined;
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
export interface Trial {
  inputs: readonly unknown[];
  /** By position: the values that came from an arbitrary, which also shrinks them. */
  drawn?: readonly (Drawn | undefined)[];
  /** Set where one arbitrary gave the whole list. */
  whole?: Drawn;
  /** The path of the sample that it holds as it is. */
  sample?: string;
  /** The inputs that it was made from. */
  origin?: readonly unknown[];
}

/** A longer text, or one with more lines, is searched as a document. */
const [LONGEST_PLAIN, MOST_LINES] = [120, 2];
/** Examples and samples are asked together up to this length. */
const LONGEST_BATCH = 200_000;
/** A sample is tried with so many random lists of the arguments that are not given, beside the plainest. */
const DRAWS_FOR_SAMPLE = 2;

const isDocument = (value: unknown): boolean =>
  lengthOf(value) > LONGEST_PLAIN || (typeof value === "string" && value.split("\n").length > MOST_LINES);

/** Whether a kind's values are any text, as opposed to one character, a format or one of a few. */
export const isFreeText = (kind: Kind | undefined, value: unknown): value is string =>
  typeof value === "string" && !kind?.form && !kind?.choices;

export class Parameters {
  readonly random: Random;
  readonly dictionary: Dictionary = new Dictionary();
  /** The positions of the arguments that are documents or bytes, and that the search may change. */
  readonly contents: readonly number[];
  /** Whether it has a real number, or only numbers. */
  readonly isNumeric: boolean;
  /** Whether its last input is the calls on an object. */
  readonly hasCalls: boolean;
  /** The positions of the files and streams that have had only text so far. The alphabet holds for those too. */
  readonly #hasOnlyText = new Map<number, boolean>();
  readonly #draws: (Generator<Drawn, never> | undefined)[];

  constructor(readonly plan: Plan) {
    this.random = new Random(plan.seed);
    this.#draws = Array.from(plan.arbitraries, (each) => each && drawsOf(each, this.random.below(2 ** 32)));
    const { kinds, examples, samples } = plan;
    this.contents = [...kinds.keys()].filter((at) => {
      const { holds, isBinary } = kinds[at] as Kind;
      const hasDocument = samples?.at === at || examples.some((each) => isDocument(each[at]));
      return !this.isHeld(at) && !plan.whole && (isBinary || (holds !== undefined && hasDocument));
    });
    this.hasCalls = kinds.at(-1)?.form === "calls";
    const free = kindsWithin(kinds.filter((_, at) => !this.isHeld(at)));
    this.isNumeric =
      free.some(({ nearest }) => nearest?.(0.5) === 0.5) ||
      (free.some(({ nearest }) => nearest) && !free.some(({ holds }) => holds));
    for (const token of plan.tokens) this.dictionary.tokens.add(token);
    // The words of a document would crowd out those of the code. Other inputs get them with its records.
    for (const example of examples) this.dictionary.addValue(example.filter((_, at) => !this.contents.includes(at)));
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

  /** Whether its traces have to be detailed. */
  get needsDetails(): boolean {
    return this.isNumeric || this.contents.length > 0 || kindsWithin(this.plan.kinds).some(({ isBinary }) => isBinary);
  }

  *#given(fill: (trial: Trial) => unknown[]): Generator<Trial> {
    const { examples, samples, arbitraries, whole, kinds } = this.plan;
    const adopt = (inputs: readonly unknown[]): Trial =>
      whole
        ? { inputs, whole: adopted(whole, inputs) }
        : { inputs, drawn: Array.from(arbitraries, (each, at) => each && adopted(each, inputs[at])) };
    yield* examples.map(adopt);
    if (!samples) return;
    const { paths, at, form, others } = samples;
    const plainest = Array.from(kinds, (kind) => kind.ofSize(0, { texts: ["a"], bytes: [] })?.[0]);
    const hasGaps = kinds.some((kind, each) => each !== at && others[each] === undefined && kind.choices?.length !== 1);
    for (const sample of paths) {
      const contents = readSample(sample, form);
      for (const rest of [plainest, ...Array(hasGaps ? DRAWS_FOR_SAMPLE : 0).fill(others)]) {
        const held = this.held().inputs;
        const inputs = Array.from(kinds, (_, each) => (each === at ? "" : (others[each] ?? held[each] ?? rest[each])));
        yield { ...adopt(fill({ inputs }).with(at, contents)), sample };
      }
    }
  }

  /** The examples and then the samples, a few at a time, as all of them together may be too large to hold. */
  *givenBatches(fill: (trial: Trial) => unknown[]): Generator<Trial[]> {
    let [batch, length] = [[] as Trial[], 0];
    for (const trial of this.#given(fill)) {
      for (const [at, value] of trial.inputs.entries())
        if (this.plan.kinds[at]?.isFile)
          this.#hasOnlyText.set(at, this.#hasOnlyText.get(at) !== false && isTextual(value));
      batch.push(trial);
      length += lengthOf(trial.inputs);
      if (length < LONGEST_BATCH) continue;
      yield batch;
      [batch, length] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  hasOnlyTextAt(position: number): boolean {
    return this.#hasOnlyText.get(position) === true;
  }

  /** Whether a file or a stream of text keeps to the alphabet. */
  allowsFileAt(position: number, value: unknown): boolean {
    if (this.plan.alphabet === "all" || !(value instanceof Uint8Array) || !this.hasOnlyTextAt(position)) return true;
    return isUtf8(value) && this.allows(bufferOf(value).toString());
  }

  /** The values that the user decides, for one case. The others are built around them. */
  held(): Trial {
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
      if (!this.allows(value) || !this.allowsFileAt(at, value)) return false;
      if (values.length === 1 || this.contents.includes(at) || typeof value !== "string" || !value.includes("*"))
        continue;
      const kinds = this.kindsOf(values);
      const others = values.filter((other, index) => index !== at && isFreeText(kinds[index], other)) as string[];
      if (others.length > 0 && isFreeText(kinds[at], value))
        values[at] = withFewStars(value, Math.max(...others.map(({ length }) => length)));
    }
    return true;
  }
}
