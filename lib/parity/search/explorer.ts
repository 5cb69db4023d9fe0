// Decides which inputs come next, from the plan, the seed, and what the earlier inputs did.
import { drawsOf } from "../inputs/arbitraries.js";
import { FreshInputs } from "../inputs/fresh.js";
import { Mutator } from "../inputs/mutator.js";
import type { Parameters, Sample } from "../inputs/parameters.js";
import { weighted } from "../inputs/random.js";
import { type Hints, seedsFor } from "../inputs/seeds.js";
import { SmallInputs } from "../inputs/small.js";
import type { Observation } from "../sides/reference.js";
import { Corpus, type Entry } from "./corpus.js";
import { addShape, hashOf } from "./features.js";

type Source = "small" | "fresh" | "mutants" | "edits" | "operands";

/** The share of a round that each source gets. One that has nothing leaves its share to the others. */
const SHARES = {
  /** Nothing is known of the inputs' structure, and no trace could show it. */
  blind: weighted<Source>([4, "small"], [4, "fresh"], [2, "mutants"]),
  /** While the examples have edits left. */
  examples: weighted<Source>([6, "edits"], [1, "small"], [1, "fresh"], [1, "operands"], [1, "mutants"]),
  guided: weighted<Source>([1, "small"], [1, "fresh"], [1, "operands"], [2, "edits"], [5, "mutants"]),
};
const TURN = 25;
/** So many inputs are made at once, however they are then split into batches. */
const ROUND = 250;
/** A source with few values would otherwise draw for ever. */
const MOST_DRAWS = 3;
/** Of the inputs whose hashes share a slot, only the last is remembered. */
const REMEMBERED = 2 ** 19;
/** Beyond so many examples, only those that do something new are edited. */
const EXAMPLES_TO_EDIT = 8;
const MOST_WAITING = 200;
/** A larger input has too many edits, and each takes long. */
const LARGEST_TO_EDIT = 120;
/** Of one call's comparisons, the operands of the last so many are kept. */
const MOST_PAIRS = 24;
const NO_OPERANDS: number[] = [];

function lengthOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  if (typeof value !== "object" || value === null) return 0;
  let length = 0;
  for (const item of Array.isArray(value) ? value : Object.values(value)) length += 1 + lengthOf(item);
  return length;
}

/** A copy, as a trace is a view of a whole batch's reply. */
function lastOf(operands: Int32Array): number[] {
  const last = [];
  for (let at = Math.max(operands.length - 2 * MOST_PAIRS, 0); at < operands.length; at++)
    last.push(operands[at] as number);
  return last;
}

/** Takes from the last of the generators, and drops each that has ended. */
function nextOf(stack: Iterator<Sample>[]): Sample | undefined {
  for (let top = stack.at(-1); top; stack.pop(), top = stack.at(-1)) {
    const { done, value } = top.next();
    if (!done) return value;
  }
  return undefined;
}

interface Round {
  samples: Sample[];
  /** What holds once they have all been tried. */
  exhausted: SmallInputs["exhausted"];
}

export class Explorer {
  /** Up to which size all inputs have been given. */
  exhausted: Round["exhausted"] = [];
  /** Whether there is a trace or an example to learn from. */
  readonly isGuided: boolean;
  readonly #parameters: Parameters;
  readonly #small: SmallInputs;
  readonly #fresh: FreshInputs;
  readonly #mutator: Mutator;
  readonly #corpus = new Corpus();
  readonly #hasFewInputs: boolean;
  /** What comes before the sources' turns. */
  readonly #opening: Iterator<Sample>;
  readonly #exampleEdits: Iterator<Sample>[] = [];
  /** The edits of inputs that ran new code, and the operands of those that had any new feature. */
  readonly #edits: Iterator<Sample>[] = [];
  readonly #operands: Iterator<Sample>[] = [];
  readonly #blocks = new Set<number>();
  readonly #seen = new Int32Array(REMEMBERED);
  /** The inputs that have been tried since the last round was made. */
  readonly #lessons: Observation[] = [];
  readonly #failures: Observation[] = [];
  #round: Round = { samples: [], exhausted: [] };
  #next: Round | undefined;
  #turns = 0;

  /** `hints` are those of a C++ reference. */
  constructor(parameters: Parameters, hints: Hints | undefined) {
    this.#parameters = parameters;
    this.#fresh = new FreshInputs(parameters);
    this.#small = new SmallInputs(parameters);
    this.#mutator = new Mutator(parameters, this.#fresh);
    this.isGuided = hints !== undefined || parameters.plan.examples.length > 0;
    this.#hasFewInputs = this.#small.areAll;
    this.#opening = this.#openingWith(hints);
  }

  *#openingWith(hints: Hints | undefined): Generator<Sample> {
    const { whole, seed } = this.#parameters.plan;
    if (whole) for (const each of drawsOf(whole, seed)) yield { inputs: each.value as unknown[], whole: each };
    if (this.#hasFewInputs) return yield* this.#small.all;
    if (hints) yield* seedsFor(hints, this.#parameters, this.#fresh);
    const smallest = this.#from("small");
    if (smallest) yield smallest;
    yield* this.#small.atLimits();
  }

  /** Adds what the next source gives in its turn. */
  #addTurn(samples: Sample[]): void {
    const shares = this.#exampleEdits.length > 0 ? SHARES.examples : this.isGuided ? SHARES.guided : SHARES.blind;
    const source = shares[this.#turns++ % shares.length] as Source;
    for (const end = Math.min(samples.length + TURN, ROUND); samples.length < end; ) {
      const sample = this.#from(source);
      if (!sample) return;
      samples.push(sample);
    }
  }

  /** Whether it is the first time. */
  #remember({ inputs }: Sample): boolean {
    const hash = hashOf(inputs);
    const isFirst = this.#seen[hash & (REMEMBERED - 1)] !== hash;
    this.#seen[hash & (REMEMBERED - 1)] = hash;
    return isFirst;
  }

  #from(source: Source): Sample | undefined {
    if (source === "small") {
      // Two inputs may share a hash, and a report promises all small ones. So none is left out as a repeat.
      const { value } = this.#small.all.next();
      if (value) this.#remember(value);
      return value;
    }
    if (source === "edits" || source === "operands") {
      for (;;) {
        const sample = source === "edits" ? this.#nextEdit() : nextOf(this.#operands);
        if (!sample || this.#remember(sample)) return sample;
      }
    }
    for (let draws = 1; ; draws++) {
      const sample = (source === "mutants" && this.#mutant()) || this.#fresh.next();
      if (this.#remember(sample) || draws === MOST_DRAWS) return sample;
    }
  }

  /** The examples take turns. */
  #nextEdit(): Sample | undefined {
    const sample = nextOf(this.#exampleEdits);
    if (sample) this.#exampleEdits.unshift(this.#exampleEdits.pop() as Iterator<Sample>);
    return sample ?? nextOf(this.#edits);
  }

  #mutant(): Sample | undefined {
    const { random } = this.#parameters;
    for (let tries = 0; tries < MOST_DRAWS && !this.#corpus.isEmpty; tries++) {
      const [{ sample, operands }, donor] = [this.#corpus.pick(random), this.#corpus.pick(random)];
      const mutant = this.#mutator.mutated(sample, donor.sample, operands);
      if (mutant) return mutant;
    }
    return undefined;
  }

  /** Makes the next round, from what has been learnt so far, unless that has been done. */
  prepare(): void {
    if (this.#next) return;
    for (const observation of this.#lessons.splice(0)) this.#absorb(observation, false);
    for (const observation of this.#failures.splice(0)) this.#absorb(observation, true);
    this.#corpus.weigh();
    const samples: Sample[] = [];
    while (samples.length < ROUND) {
      const { done, value } = this.#opening.next();
      if (done) break;
      samples.push(value);
    }
    while (samples.length < ROUND && !this.#hasFewInputs) this.#addTurn(samples);
    this.#next = { samples, exhausted: this.#small.exhausted };
  }

  /** The next inputs, which the sides answer together. None once all that there are have been given. */
  take(most: number): Sample[] {
    if (this.#round.samples.length === 0) {
      this.prepare();
      [this.#round, this.#next] = [this.#next as Round, undefined];
    }
    const batch = this.#round.samples.splice(0, most);
    if (this.#round.samples.length === 0) this.exhausted = this.#round.exhausted;
    return batch;
  }

  /** Takes note of an input that has a usable answer. `isFailing` is whether the port differs on it. */
  learn(observation: Observation, isFailing: boolean): void {
    if (!observation.sample.whole) (isFailing ? this.#failures : this.#lessons).push(observation);
  }

  /** An example may leave arguments out, but what is made from it has them all. */
  learnExample({ sample: given, expected, trace }: Observation, isFailing: boolean): void {
    if (given.whole) return;
    const sample = { inputs: this.#fresh.around(given), drawn: given.drawn };
    this.#remember(given);
    const isNew = this.#absorb({ sample, expected, trace }, isFailing, true);
    if (isNew || this.#exampleEdits.length < EXAMPLES_TO_EDIT) this.#exampleEdits.unshift(this.#mutator.edits(sample));
  }

  /** Whether it has done something new. */
  #absorb({ sample, expected, trace }: Observation, isFailing: boolean, isExample = false): boolean {
    const entry: Entry = {
      sample,
      size: lengthOf(sample.inputs),
      operands: trace ? lastOf(trace.operands) : NO_OPERANDS,
      isFailing,
    };
    const shape: number[] = [];
    addShape(expected, sample.inputs[0], shape);
    const hasNewShape = this.#corpus.add(entry, shape);
    if (!trace || !this.#corpus.add(entry, trace.features)) return hasNewShape;

    const known = this.#blocks.size;
    for (const block of trace.blocks) this.#blocks.add(block);
    if (entry.size > LARGEST_TO_EDIT) return true;
    if (this.#blocks.size > known && !isExample) this.#edits.push(this.#mutator.edits(sample));
    this.#operands.push(this.#mutator.withOperands(sample, entry.operands));
    if (this.#operands.length > MOST_WAITING) this.#operands.shift();
    return true;
  }
}
