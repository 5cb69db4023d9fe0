// The one loop: compare, shrink, group.
import { isWellFormed } from "../inputs/alphabet.js";
import { Space, type Trial } from "../inputs/space.js";
import type { Settings } from "../options.js";
import { copyOf, Failure, type Inputs, isThenable, NoAnswer, type Reference, type Side } from "../references/side.js";
import { wayOf } from "./compare.js";
import { type Fault, Faults } from "./faults.js";
import { Findings, type Mismatch } from "./findings.js";
import { candidates, type Stage } from "./shrink.js";
import { type Steps, settled } from "./steps.js";
import { Variety } from "./variety.js";

export const DEFAULT_RUNS = 200_000;
/** By default a search stops after this time, once it has made the fewest comparisons. */
const MILLISECONDS = 3000;
const FEWEST_RUNS = 2000;
/** Or once the reference has lost its process this often, which takes far longer than a comparison. */
export const MOST_DEATHS = 300;
const BATCH = 250;
const MOST_SHRINKS = 3000;

export interface Outcome {
  mismatches: Mismatch[];
  faults: Fault[];
  cases: number;
  skipped: number;
  ignored: number;
  /** Set where the reference gave nothing else. */
  only: { value: unknown } | undefined;
  isCutShort: boolean;
  space: Space;
}

interface Comparison {
  compared: number;
  ignored: number;
  mismatches: Mismatch[];
  faults: Fault[];
}

/** Whether a case has an answer that a port can be held to. */
export function isWanted(inputs: Inputs, expected: unknown, { includeErrors, wellFormed }: Settings): boolean {
  if (expected instanceof Failure && expected.error.code === "ERR_WX_LOCALE")
    throw new TypeError(expected.error.message);
  if (expected instanceof NoAnswer || (expected instanceof Failure && expected.isRefusal && !includeErrors))
    return false;
  return !wellFormed || (isWellFormed(inputs) && isWellFormed(expected));
}

export const isDeath = (outcome: unknown): boolean => outcome instanceof NoAnswer && outcome.isDeath;

/** Ends a search that finds hardly any case that it can use. */
export function requireProgress(reference: Reference, cases: number, skipped: number, last: unknown): void {
  if (skipped >= 1000 + 100 * cases) throw noCasesError(reference, last);
}

function noCasesError({ name, cpp }: Reference, last: unknown): TypeError {
  const reason = last instanceof Failure ? `, as with ${last.error.code}: ${last.error.message}` : "";
  const words = last instanceof NoAnswer && last.place ? "the C++ fails on" : cpp ? "its types refuse" : "wx refuses";
  return new TypeError(`${words} nearly all of the inputs for ${name}${reason}`);
}

/** The next trials, which the sides answer together. */
export function batchOf(trials: Iterator<Trial>, most: number = BATCH): Trial[] {
  const batch: Trial[] = [];
  while (batch.length < Math.min(BATCH, most)) {
    const next = trials.next();
    if (next.done) break;
    batch.push(next.value);
  }
  return batch;
}

export function shown(outcome: unknown): unknown {
  return outcome instanceof Failure ? { error: outcome.error } : outcome;
}

export class Search {
  readonly #reference: Reference;
  readonly #port: Side;
  readonly #settings: Settings;
  readonly #space: Space;
  readonly #findings: Findings;
  readonly #faults: Faults;
  readonly #variety = new Variety();
  #cases = 0;
  #ignored = 0;
  #deaths = 0;
  #skipped = 0;
  #shrinks = 0;
  #lastSkipped: unknown;

  constructor(reference: Reference, port: Side, settings: Settings) {
    this.#reference = reference;
    this.#port = port;
    this.#settings = settings;
    this.#space = new Space(settings.plan);
    this.#findings = new Findings(this.#space);
    this.#faults = new Faults(reference, this.#space);
  }

  *run(): Steps<Outcome> {
    const examples = this.#space.examples();
    yield* this.#tryExamples(examples);
    const { runs } = this.#settings;
    const most = (runs ?? DEFAULT_RUNS) + examples.length;
    const trials = this.#space.trials();
    let spent = 0;
    let isCutShort = false;
    for (let isFirst = true; !isCutShort; isFirst = false) {
      const start = performance.now();
      const batch = batchOf(trials, most - this.#cases);
      if (batch.length === 0) break;
      const hasNewFault = yield* this.#try(batch);
      requireProgress(this.#reference, this.#cases, this.#skipped, this.#whySkipped());
      // A program may take long to start, and a hang to show.
      if (!isFirst && !hasNewFault) spent += performance.now() - start;
      const hasEnough = this.#cases >= FEWEST_RUNS + examples.length || this.#deaths >= MOST_DEATHS;
      isCutShort = runs === undefined && hasEnough && this.#cases < most && spent > MILLISECONDS;
    }
    if (this.#cases === 0) throw noCasesError(this.#reference, this.#whySkipped());
    return {
      mismatches: this.#findings.best(),
      faults: this.#faults.all(),
      cases: this.#cases,
      skipped: this.#skipped,
      ignored: this.#ignored,
      only: this.#variety.onlyOutcome(this.#reference),
      isCutShort,
      space: this.#space,
    };
  }

  #whySkipped(): unknown {
    return this.#faults.all()[0]?.failure ?? this.#lastSkipped;
  }

  *#tryExamples(examples: Trial[]): Steps<void> {
    if (examples.length === 0) return;
    yield* this.#try(examples);
    const last = this.#lastSkipped;
    if (last instanceof Failure && last.isRefusal)
      throw new TypeError(`an example has no answer: ${last.error.code}: ${last.error.message}`);
  }

  /** Whether it has found a new fault of the reference. */
  *#try(trials: Trial[]): Steps<boolean> {
    const { compared, ignored, mismatches, faults } = yield* this.#compare(trials);
    this.#cases += compared;
    this.#ignored += ignored;
    this.#skipped += trials.length - compared;
    this.#deaths += faults.filter(({ failure }) => failure.isDeath).length;
    const added = faults.filter((fault) => this.#faults.add(fault));
    for (const mismatch of mismatches) {
      if (!this.#isWorthShrinking(mismatch)) continue;
      const reduced = yield* this.#shrink(mismatch, "remove");
      this.#findings.add(mismatch, reduced, yield* this.#shrink(reduced, "replace"));
    }
    return added.length > 0;
  }

  *#compare(trials: Trial[]): Steps<Comparison> {
    const answers = yield* settled(this.#reference.answer(trials.map(({ inputs }) => inputs)));
    const wanted: number[] = [];
    const faults: Fault[] = [];
    trials.forEach((trial, index) => {
      const expected = answers[index];
      if (isWanted(trial.inputs, expected, this.#settings)) wanted.push(index);
      else if (expected instanceof NoAnswer && expected.place !== undefined) faults.push({ trial, failure: expected });
      else if (expected instanceof Failure) this.#lastSkipped = expected;
    });
    const given = yield* settled(this.#port.answer(wanted.map((index) => (trials[index] as Trial).inputs)));

    const all: Mismatch[] = [];
    wanted.forEach((index, at) => {
      const [expected, actual] = [answers[index], given[at]];
      this.#variety.note(expected);
      const way = wayOf(expected, actual, this.#settings.rules);
      if (way !== undefined) all.push({ trial: trials[index] as Trial, expected, actual, way });
    });
    const mismatches = all.filter((mismatch) => !this.#isIgnored(mismatch));
    return { compared: wanted.length, ignored: all.length - mismatches.length, mismatches, faults };
  }

  #isIgnored({ trial, expected, actual }: Mismatch): boolean {
    const { ignore } = this.#settings;
    const verdict = ignore?.({ inputs: [...copyOf(trial.inputs)], expected: shown(expected), actual: shown(actual) });
    if (isThenable(verdict)) throw new TypeError("ignore must return a boolean, got a promise");
    return Boolean(verdict);
  }

  /** Shrinking gets a share of the comparisons, and more for what no known difference explains. */
  #isWorthShrinking(mismatch: Mismatch): boolean {
    const novelty = this.#findings.noveltyOf(mismatch);
    if (novelty === "unexplained") return this.#shrinks < FEWEST_RUNS + this.#cases / 2;
    return novelty === "explained" ? this.#shrinks < this.#cases / 5 : novelty !== "seen";
  }

  /** It keeps to the way in which the results differ, or it would slip from a rare fault to a common one. */
  *#shrink(start: Mismatch, stage: Stage): Steps<Mismatch> {
    const limit = this.#shrinks + MOST_SHRINKS;
    let smallest = start;
    for (let previous: Mismatch | undefined; smallest !== previous; ) {
      previous = smallest;
      for (const candidate of candidates(smallest.trial, this.#space, stage)) {
        if (++this.#shrinks > limit) return smallest;
        const [found] = (yield* this.#compare([candidate])).mismatches;
        if (found?.way !== start.way) continue;
        smallest = found;
        break;
      }
    }
    return smallest;
  }
}
