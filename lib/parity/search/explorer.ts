// Decides which inputs come next, from the plan, the seed, and what the earlier inputs did.
import type { Trace } from "../../cpp/process/answers.js";
import { lengthOf } from "../cases/values.js";
import { drawsOf } from "../inputs/arbitraries.js";
import { FreshInputs } from "../inputs/fresh.js";
import { Mutator } from "../inputs/mutator.js";
import type { Parameters, Trial } from "../inputs/parameters.js";
import { weighted } from "../inputs/random.js";
import { type Hints, seedsFor } from "../inputs/seeds.js";
import { SmallInputs } from "../inputs/small.js";
import type { Observation } from "../sides/reference.js";
import { Failure } from "../sides/side.js";
import { Boundaries } from "./boundaries.js";
import { Contents } from "./contents.js";
import { Corpus, type Entry } from "./corpus.js";
import { Experiments } from "./experiments.js";
import { addShape, hashOf, isLike, outlineOf } from "./features.js";
import { FollowUps, lastOperandsIn } from "./follow-ups.js";
import { Seals } from "./seals.js";

/** "sound" are mutants of the inputs that the reference seems to accept. */
type Source = "small" | "fresh" | "mutants" | "sound" | "edits" | "operands";

/** The share of a round that each source gets. One that has nothing leaves its share to the others. */
const SHARES = {
  /** Nothing is known of the inputs' structure, and no trace could show it. */
  blind: weighted<Source>([4, "small"], [4, "fresh"], [2, "mutants"]),
  /** While the examples have edits left. */
  examples: weighted<Source>([6, "edits"], [1, "small"], [1, "fresh"], [1, "operands"], [1, "mutants"]),
  guided: weighted<Source>([1, "small"], [1, "fresh"], [1, "operands"], [2, "edits"], [5, "mutants"]),
  /** There are documents or bytes that the reference accepts. Few fresh inputs would be. */
  contents: weighted<Source>([14, "edits"], [1, "small"], [3, "operands"], [18, "sound"], [1, "fresh"], [3, "mutants"]),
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
/** A larger input has too many edits, and each takes long. An example may be larger. */
const [LARGEST_TO_EDIT, LARGEST_EXAMPLE_TO_EDIT] = [120, 4000];
/** Larger contents get no changes from their operands, and still larger inputs are not kept. */
const [LARGEST_FOR_OPERANDS, LARGEST_TO_KEEP] = [600, 50_000];
const NO_OPERANDS: number[] = [];
/** Experiments get so many cases, and then half of all. Boundaries are sought so many at a time, in a share of the cases. */
const [EXPERIMENTS_AT_FIRST, MOST_EXPERIMENTS, BOUNDARIES_AT_ONCE, SHARE_OF_BOUNDARIES] = [500, 500, 30, 1 / 3];
const MOST_MODELS = 4;
const [ROUNDS_BEFORE_REVISITS, ROUNDS_FOR_REVISIT] = [60, 8];

/** Takes from the last of the generators, and drops each that has ended. */
function nextOf(stack: Iterator<Trial>[]): Trial | undefined {
  for (let top = stack.at(-1); top; stack.pop(), top = stack.at(-1)) {
    const { done, value } = top.next();
    if (!done) return value;
  }
  return undefined;
}

interface Round {
  trials: Trial[];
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
  readonly #corpus: Corpus;
  /** The same for the contents that the reference seems to accept, and the answers that this is judged by. */
  readonly #sound = new Corpus(200);
  readonly #soundBlocks = new Set<number>();
  readonly #models: unknown[] = [];
  readonly #experiments = new Experiments();
  readonly #contents: Contents[];
  readonly #seals: Seals[];
  readonly #boundaries: Boundaries;
  readonly #followUps: FollowUps;
  /** How many inputs have come from rounds, and how many from experiments. */
  readonly #given = { rounds: 0, experiments: 0 };
  readonly #hasFewInputs: boolean;
  /** What comes before the sources' turns. */
  readonly #opening: Iterator<Trial>;
  readonly #exampleEdits: Iterator<Trial>[] = [];
  /** The edits of inputs that ran new code. */
  readonly #edits: Iterator<Trial>[] = [];
  readonly #blocks = new Set<number>();
  readonly #seen = new Int32Array(REMEMBERED);
  /** The inputs that have been tried since the last round was made. */
  readonly #lessons: Observation[] = [];
  readonly #failures: Observation[] = [];
  #round: Round = { trials: [], exhausted: [] };
  #next: Round | undefined;
  #turns = 0;
  #rounds = 0;

  /** `hints` are those of a C++ reference. */
  constructor(parameters: Parameters, hints: Hints | undefined) {
    this.#parameters = parameters;
    this.#fresh = new FreshInputs(parameters);
    this.#small = new SmallInputs(parameters);
    this.#mutator = new Mutator(parameters, this.#fresh);
    this.#followUps = new FollowUps(parameters, this.#mutator);
    const { contents, plan, random } = parameters;
    this.#corpus = new Corpus(parameters.hasCalls ? 200 : contents.length > 0 ? 100 : 20);
    this.#contents = contents.map(
      (at) => new Contents(at, this.#mutator, this.#experiments, (edits) => this.#exampleEdits.push(edits)),
    );
    this.#seals = contents.map((at) => new Seals(at, parameters));
    this.#boundaries = new Boundaries(random);
    this.isGuided = hints !== undefined || plan.examples.length > 0 || plan.samples !== undefined;
    this.#hasFewInputs = this.#small.areAll;
    this.#opening = this.#openingWith(hints);
  }

  *#openingWith(hints: Hints | undefined): Generator<Trial> {
    const { whole, seed } = this.#parameters.plan;
    if (whole) for (const each of drawsOf(whole, seed)) yield { inputs: each.value as unknown[], whole: each };
    if (this.#hasFewInputs) return yield* this.#small.all;
    if (hints) yield* seedsFor(hints, this.#parameters, this.#fresh);
    const smallest = this.#from("small");
    if (smallest) yield smallest;
    yield* this.#small.atLimits();
  }

  /** Adds what the next source gives in its turn. */
  #addTurn(trials: Trial[]): void {
    const usual = this.#exampleEdits.length > 0 ? SHARES.examples : this.isGuided ? SHARES.guided : SHARES.blind;
    const shares = this.#contents.length === 0 ? usual : this.#models.length > 0 ? SHARES.contents : SHARES.guided;
    const source = shares[this.#turns++ % shares.length] as Source;
    for (const end = Math.min(trials.length + TURN, ROUND); trials.length < end; ) {
      const trial = this.#from(source);
      if (!trial) return;
      trials.push(trial);
    }
  }

  /** Whether it is the first time. */
  #remember({ inputs }: Trial): boolean {
    const hash = hashOf(inputs);
    const isFirst = this.#seen[hash & (REMEMBERED - 1)] !== hash;
    this.#seen[hash & (REMEMBERED - 1)] = hash;
    return isFirst;
  }

  #from(source: Source): Trial | undefined {
    if (source === "small") {
      // Two inputs may share a hash, and a report promises all small ones. So none is left out as a repeat.
      const { value } = this.#small.all.next();
      if (value) this.#remember(value);
      return value?.inputs.every((each: unknown, at: number) => this.#parameters.allowsFileAt(at, each))
        ? value
        : undefined;
    }
    if (source === "edits" || source === "operands") {
      for (;;) {
        const trial = source === "edits" ? this.#nextEdit() : nextOf(this.#followUps.waiting);
        if (!trial || this.#remember(trial)) return trial;
      }
    }
    for (let draws = 1; ; draws++) {
      const trial =
        (source !== "fresh" && this.#mutant(source === "sound" && !this.#sound.isEmpty ? this.#sound : this.#corpus)) ||
        this.#fresh.next();
      if (this.#remember(trial) || draws === MOST_DRAWS) return trial;
    }
  }

  /** The examples take turns. */
  #nextEdit(): Trial | undefined {
    const trial = nextOf(this.#exampleEdits);
    if (trial) this.#exampleEdits.unshift(this.#exampleEdits.pop() as Iterator<Trial>);
    return trial ?? nextOf(this.#edits);
  }

  /** Mostly from the corpus. A seed shows a whole record, and an input on a boundary may still lie there once it is changed. */
  #parentFrom(corpus: Corpus): Pick<Entry, "trial" | "operands"> {
    const { random, isNumeric } = this.#parameters;
    const others = corpus === this.#sound ? random.pick(this.#contents).seeds : isNumeric ? this.#boundaries.found : [];
    if (others.length === 0 || !random.oneIn(4)) return corpus.pick(random);
    const [first, second] = [random.pick(others), random.pick(others)];
    return { trial: lengthOf(first.inputs) < lengthOf(second.inputs) ? first : second, operands: NO_OPERANDS };
  }

  #mutant(corpus: Corpus): Trial | undefined {
    for (let tries = 0; tries < MOST_DRAWS && !corpus.isEmpty; tries++) {
      const [{ trial, operands }, donor] = [this.#parentFrom(corpus), this.#parentFrom(corpus)];
      const mutant = this.#mutator.mutated(trial, donor.trial, operands);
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
    this.#sound.weigh();
    const { random } = this.#parameters;
    if (!this.#sound.isEmpty && this.#rounds++ % ROUNDS_FOR_REVISIT === 0 && this.#rounds > ROUNDS_BEFORE_REVISITS)
      random.pick(this.#contents).revisit(this.#sound.pick(random).trial, random);
    const trials: Trial[] = [];
    while (trials.length < ROUND) {
      const { done, value } = this.#opening.next();
      if (done) break;
      trials.push(value);
    }
    while (trials.length < ROUND && !this.#hasFewInputs) this.#addTurn(trials);
    this.#next = { trials, exhausted: this.#small.exhausted };
  }

  /** The next inputs, which the sides answer together. None once all that there are have been given. */
  take(most: number): Trial[] {
    const given = this.#given;
    const share = SHARE_OF_BOUNDARIES / (this.#parameters.hasCalls ? 4 : 1);
    if (this.#experiments.count === 0 && given.experiments < share * (given.rounds + given.experiments))
      this.#seekBoundaries();
    if (this.#experiments.count > 0 && given.experiments <= given.rounds + EXPERIMENTS_AT_FIRST) {
      const trials = this.#experiments.take(most);
      given.experiments += trials.length;
      return trials;
    }
    if (this.#round.trials.length === 0) {
      this.prepare();
      [this.#round, this.#next] = [this.#next as Round, undefined];
    }
    const batch = this.#round.trials.splice(0, most);
    if (this.#round.trials.length === 0) this.exhausted = this.#round.exhausted;
    given.rounds += batch.length;
    return batch;
  }

  #seekBoundaries(): void {
    const { random, isNumeric } = this.#parameters;
    for (let count = 0; count < BOUNDARIES_AT_ONCE && isNumeric && !this.#corpus.isEmpty; count++) {
      const trial = (random.oneIn(2) && this.#mutant(this.#corpus)) || this.#corpus.pick(random).trial;
      const leaves = this.#mutator.leaves(trial);
      if (leaves.length > 0) this.#experiments.add(this.#boundaries.near(trial, random.pick(leaves)));
    }
  }

  /** Takes all that the reference has made of the inputs that `take` gave last. */
  answered(observations: readonly Observation[]): void {
    if (this.#experiments.answer(observations)) return;
    for (const seals of this.#seals)
      for (const each of observations)
        if (this.#experiments.count < MOST_EXPERIMENTS) this.#experiments.add(seals.mending(each));
  }

  /** The examples and the samples, in batches. */
  givenBatches(): Generator<Trial[]> {
    return this.#parameters.givenBatches((trial) => this.#fresh.around(trial));
  }

  /** Takes note of an input that has a usable answer. `isFailing` is whether the port differs on it. */
  learn(observation: Observation, isFailing: boolean): void {
    if (!observation.trial.whole) (isFailing ? this.#failures : this.#lessons).push(observation);
  }

  /** An example may leave arguments out, but what is made from it has them all. */
  learnExample({ trial: given, expected, trace }: Observation, isFailing: boolean): void {
    if (given.whole) return;
    const trial = { inputs: this.#fresh.around(given), drawn: given.drawn };
    const size = lengthOf(trial.inputs);
    const known = this.#blocks.size;
    if (
      this.#contents.length > 0 &&
      this.#models.length < MOST_MODELS &&
      !(expected instanceof Failure) &&
      !this.#isSound(expected)
    )
      this.#models.push(outlineOf(expected));
    if (size > LARGEST_TO_KEEP) for (const block of trace?.blocks ?? []) this.#blocks.add(block);
    else this.#remember(given);
    const isNew = size <= LARGEST_TO_KEEP && this.#absorb({ trial, expected, trace }, isFailing, true);
    for (const contents of this.#contents) contents.study(trial, this.#blocks.size > known);
    if (size <= LARGEST_EXAMPLE_TO_EDIT && (isNew || this.#exampleEdits.length < EXAMPLES_TO_EDIT))
      this.#exampleEdits.unshift(this.#mutator.edits(trial));
  }

  #isSound(expected: unknown): boolean {
    return this.#models.some((model) => isLike(expected, model));
  }

  /** Whether it has done something new. */
  #absorb({ trial, expected, trace }: Observation, isFailing: boolean, isExample = false): boolean {
    const entry: Entry = {
      trial,
      size: lengthOf(trial.inputs),
      operands: trace ? lastOperandsIn(trace) : NO_OPERANDS,
      isFailing,
    };
    const shape: number[] = [];
    addShape(expected, trial.inputs[0], shape);
    if (this.#isSound(expected)) this.#absorbSound(entry, shape, trace, isExample);
    const hasNewShape = this.#corpus.add(entry, shape);
    if (!trace || !this.#corpus.add(entry, trace.features)) return hasNewShape;

    const known = this.#blocks.size;
    for (const block of trace.blocks) this.#blocks.add(block);
    const hasNewCode = this.#blocks.size > known && !isExample;
    for (const seals of this.#seals) seals.learn(trace, isExample);
    if (hasNewCode && this.#models.length === 0) for (const each of this.#contents) each.noteNewCode(trial);
    if (hasNewCode && entry.size <= LARGEST_TO_EDIT) this.#edits.push(this.#mutator.edits(trial));
    if (entry.size <= (this.#contents.length > 0 || this.#parameters.hasCalls ? LARGEST_FOR_OPERANDS : LARGEST_TO_EDIT))
      this.#followUps.add(entry, trace);
    return true;
  }

  #absorbSound(entry: Entry, shape: number[], trace: Trace | undefined, isExample: boolean): void {
    this.#sound.add(entry, shape);
    if (!trace || !this.#sound.add(entry, trace.features)) return;
    const known = this.#soundBlocks.size;
    for (const block of trace.blocks) this.#soundBlocks.add(block);
    if (this.#soundBlocks.size > known && !isExample) for (const each of this.#contents) each.noteNewCode(entry.trial);
  }
}
