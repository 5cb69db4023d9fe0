// The one loop: compare, shrink, group.
import { isWellFormed } from "../inputs/alphabet.js";
import { Space, type Trial } from "../inputs/space.js";
import type { Settings } from "../options.js";
import { copyOf, Failure, type Inputs, type Reference, type Side } from "../references/side.js";
import { wayOf } from "./compare.js";
import { Findings, type Mismatch } from "./findings.js";
import { candidates, type Stage } from "./shrink.js";
import { type Steps, settled } from "./steps.js";

export const DEFAULT_RUNS = 200_000;
/** By default a search stops after this time, once it has made the fewest comparisons. */
const MILLISECONDS = 3000;
const FEWEST_RUNS = 2000;
const BATCH = 250;
const MOST_SHRINKS = 3000;

export interface Outcome {
  mismatches: Mismatch[];
  cases: number;
  skipped: number;
  isCutShort: boolean;
  space: Space;
}

/** Whether a case has an answer that a port can be held to. */
export function isWanted(inputs: Inputs, expected: unknown, { includeErrors, wellFormed }: Settings): boolean {
  if (expected instanceof Failure && expected.isRefusal && !includeErrors) return false;
  return !wellFormed || (isWellFormed(inputs) && isWellFormed(expected));
}

/** Ends a search that finds hardly any case that it can use. */
export function requireProgress({ name }: Reference, cases: number, skipped: number, last: unknown): void {
  if (skipped < 1000 + 100 * cases) return;
  const reason = last instanceof Failure ? `, the last with ${last.error.code}: ${last.error.message}` : "";
  throw new TypeError(`wx refuses nearly all of the inputs for ${name}${reason}`);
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
  #cases = 0;
  #skipped = 0;
  #shrinks = 0;
  #lastSkipped: unknown;
  /** The reference's first failure, until it has given a value. */
  #onlyFailure: Failure | undefined | null;

  constructor(reference: Reference, port: Side, settings: Settings) {
    this.#reference = reference;
    this.#port = port;
    this.#settings = settings;
    this.#space = new Space(settings.plan);
    this.#findings = new Findings(this.#space);
  }

  *run(): Steps<Outcome> {
    const examples = this.#space.examples();
    yield* this.#tryExamples(examples);
    const { runs } = this.#settings;
    const most = (runs ?? DEFAULT_RUNS) + examples.length;
    const trials = this.#space.trials();
    let start: number | undefined;
    let isCutShort = false;
    for (let hasMore = true; hasMore && this.#cases < most && !isCutShort; ) {
      const batch: Trial[] = [];
      while (hasMore && batch.length < Math.min(BATCH, most - this.#cases)) {
        const next = trials.next();
        if (next.done) hasMore = false;
        else batch.push(next.value);
      }
      yield* this.#try(batch);
      requireProgress(
        this.#reference,
        this.#cases,
        hasMore || this.#cases > 0 ? this.#skipped : Number.POSITIVE_INFINITY,
        this.#lastSkipped,
      );
      // From here, as a program may take long to start.
      start ??= performance.now();
      const mayStop = runs === undefined && this.#cases >= FEWEST_RUNS + examples.length && this.#cases < most;
      isCutShort = mayStop && performance.now() - start > MILLISECONDS;
    }
    if (this.#onlyFailure && this.#reference.source) {
      const { code, message } = this.#onlyFailure.error;
      throw new TypeError(`${this.#reference.name} throws on every input, the first with ${code}: ${message}`, {
        cause: this.#onlyFailure.thrown,
      });
    }
    return {
      mismatches: this.#findings.best(),
      cases: this.#cases,
      skipped: this.#skipped,
      isCutShort,
      space: this.#space,
    };
  }

  *#tryExamples(examples: Trial[]): Steps<void> {
    if (examples.length === 0) return;
    for (const expected of yield* settled(this.#reference.answer(examples.map(({ inputs }) => inputs)))) {
      if (expected instanceof Failure && expected.isRefusal && !this.#settings.includeErrors)
        throw new TypeError(`an example has no answer: ${expected.error.code}: ${expected.error.message}`);
    }
    yield* this.#try(examples);
  }

  *#try(trials: Trial[]): Steps<void> {
    const { compared, mismatches } = yield* this.#compare(trials);
    this.#cases += compared;
    this.#skipped += trials.length - compared;
    for (const mismatch of mismatches) {
      if (!this.#isWorthShrinking(mismatch)) continue;
      const reduced = yield* this.#shrink(mismatch, "remove");
      this.#findings.add(mismatch, reduced, yield* this.#shrink(reduced, "replace"));
    }
  }

  *#compare(trials: Trial[]): Steps<{ compared: number; mismatches: Mismatch[] }> {
    const answers = yield* settled(this.#reference.answer(trials.map(({ inputs }) => inputs)));
    const wanted: number[] = [];
    for (let index = 0; index < trials.length; index++) {
      const expected = answers[index];
      if (expected instanceof Failure && expected.error.code === "ERR_WX_LOCALE")
        throw new TypeError(expected.error.message);
      if (isWanted((trials[index] as Trial).inputs, expected, this.#settings)) wanted.push(index);
      else this.#lastSkipped = expected;
    }
    const given = yield* settled(this.#port.answer(wanted.map((index) => (trials[index] as Trial).inputs)));

    const { rules, ignore } = this.#settings;
    const mismatches: Mismatch[] = [];
    wanted.forEach((index, at) => {
      const [expected, actual] = [answers[index], given[at]];
      if (this.#onlyFailure !== null)
        this.#onlyFailure = expected instanceof Failure ? (this.#onlyFailure ?? expected) : null;
      const way = wayOf(expected, actual, rules);
      if (way === undefined) return;
      const trial = trials[index] as Trial;
      if (!ignore?.({ inputs: [...copyOf(trial.inputs)], expected: shown(expected), actual: shown(actual) }))
        mismatches.push({ trial, expected, actual, way });
    });
    return { compared: wanted.length, mismatches };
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
