// Shrinks the mismatches that may have a new cause, and keeps them from slipping into a known one.
import { lengthOf } from "../cases/values.js";
import type { Parameters, Trial } from "../inputs/parameters.js";
import { isPortDeath, PORT_HUNG } from "../sides/side.js";
import type { Coverage } from "./coverage.js";
import { finerSortOf, pathOf } from "./features.js";
import { isMismatch, type Judge, type Mismatch } from "./judge.js";
import { type Minimum, rowsOf } from "./rows.js";
import { LARGE, shrink } from "./shrink.js";
import { candidates, type Stage } from "./simpler.js";
import type { Steps } from "./steps.js";
import { byOrdinariness, sizeOf, traitsOf } from "./traits.js";

const [MOST_MINIMA, MOST_LARGE] = [200, 5];
/** For one input. A death of the port costs far more than an attempt, and so does a hang, which counts as several. */
const [MOST_ATTEMPTS, MOST_DEATHS] = [3000, 30];
/** All shrinking gets so many attempts, and a share of the cases. A mismatch that a known cause explains gets less. */
const BUDGET = { atFirst: 4000, unexplained: 1 / 4, explained: 1 / 40 };

export class Causes {
  readonly #minima = new Map<string, Minimum>();
  readonly #tried = new Set<string>();
  #attempts = 0;
  #large = 0;

  constructor(
    readonly judge: Judge,
    readonly parameters: Parameters,
    readonly coverage: Coverage,
  ) {}

  get isEmpty(): boolean {
    return this.#minima.size === 0;
  }

  /** Whether a mismatch has been confirmed. It may still be being shrunk. */
  get hasBegun(): boolean {
    return this.#tried.size > 0;
  }

  /** Whether the port surely differs. A hang may yet turn out to be a slow answer. */
  get isCertain(): boolean {
    return [...this.#minima.values()].some(({ symptom }) => symptom !== PORT_HUNG);
  }

  #traitsOf({ trial: { inputs } }: Mismatch): string[] {
    const free = inputs.map((value, at) => (this.parameters.plan.fixed[at] === undefined ? value : undefined));
    return traitsOf(free, this.parameters.kindsOf(inputs));
  }

  #keyOf(mismatch: Mismatch, traits: readonly string[]): string {
    return `${mismatch.symptom} ${pathOf(mismatch.trace?.blocks)} ${traits}`;
  }

  /** The counts go on changing, and so may the feature that best tells of each cause. */
  #refresh(): Minimum[] {
    const all = [...this.#minima.values()];
    for (const each of all) each.feature = this.coverage.mostTelling(each.trace?.features ?? []).feature;
    return all;
  }

  /** Whether the mismatch has a set of traits that has caused the same symptom before. */
  #isExplained({ symptom, trace }: Mismatch, traits: readonly string[]): boolean {
    for (const known of this.#minima.values()) {
      if (known.symptom !== symptom || (known.feature !== undefined && !trace?.features.includes(known.feature)))
        continue;
      if (known.sufficientTraitSets.some((all) => all.every((trait) => traits.includes(trait)))) return true;
    }
    return false;
  }

  /** `cases` is how many the search has compared so far. */
  *add(mismatches: readonly Mismatch[], cases: number): Steps<void> {
    const symptoms = new Set(mismatches.length > 0 ? this.#refresh().map(({ symptom }) => symptom) : []);
    for (const found of mismatches) {
      const hasBudget = this.#attempts < BUDGET.atFirst + cases * BUDGET.unexplained && !isPortDeath(found.actual);
      if (this.#minima.size >= MOST_MINIMA || (symptoms.has(found.symptom) && !hasBudget)) continue;
      if (this.judge.hasPortDiedTooOften && !this.isEmpty) return;
      // Large samples mostly fail alike, and each takes long to shrink.
      if (lengthOf(found.trial.inputs) > LARGE && ++this.#large > MOST_LARGE && !this.isEmpty) continue;
      const traits = this.#traitsOf(found);
      const isExplained = this.#isExplained(found, traits);
      if (isExplained && this.#attempts >= cases * BUDGET.explained) continue;
      const key = this.#keyOf(found, traits);
      const first = !this.#tried.has(key) && this.judge.confirmed(found);
      if (!first) continue;
      this.#tried.add(key);
      // Whatever else the port does, it need not be waited for.
      this.judge.port.hurry?.();
      symptoms.add(first.symptom);
      const reduced = yield* this.#shrunk(first, "remove", !isExplained);
      const shrunk = this.judge.confirmed(yield* this.#shrunk(reduced, "replace", !isExplained)) ?? first;
      this.#keep(lengthOf(first.trial.inputs) > LARGE ? shrunk : first, reduced, {
        ...shrunk,
        source: first.trial.sample,
      });
    }
  }

  #keep(first: Mismatch, reduced: Mismatch, shrunk: Mismatch): void {
    const traits = this.#traitsOf(shrunk);
    const key = this.#keyOf(shrunk, traits);
    const known = this.#minima.get(key);
    const sufficientTraitSets = [...(known?.sufficientTraitSets ?? [traits]), this.#traitsOf(reduced)];
    const { feature } = this.coverage.mostTelling(shrunk.trace?.features ?? []);
    const isPlainer = !known || byOrdinariness(shrunk, known) < 0;
    this.#minima.set(
      key,
      isPlainer ? { ...shrunk, traits, sufficientTraitSets, feature, first } : { ...known, sufficientTraitSets },
    );
  }

  /** It keeps to the symptom, and a plainer input to the sort of answer, or it would slip from a rare fault to a common one. */
  #shrunk(start: Mismatch, stage: Stage, isNew: boolean): Steps<Mismatch> {
    const { judge, parameters } = this;
    const slips = (next: Mismatch, smallest: Mismatch): boolean => {
      if (next.symptom !== start.symptom) return true;
      if (isNew && next.trace && this.#isExplained(next, this.#traitsOf(next))) return true;
      const [before, after] = [smallest, next].map(({ expected, trial }) => finerSortOf(expected, trial.inputs));
      return stage === "replace" && before !== after && sizeOf(next.trial.inputs) >= sizeOf(smallest.trial.inputs);
    };
    // A short input may have a long answer, which costs as much as many attempts.
    let surcharge = 0;
    function* attempt(candidate: Trial, smallest: Mismatch): Steps<Mismatch | undefined> {
      const usable = (yield* judge.observer.observe([candidate])).filter((each) => judge.observer.isUsable(each));
      if (lengthOf(candidate.inputs) < LARGE) surcharge += Math.floor(lengthOf(usable[0]?.expected) / LARGE);
      const [ruling] = yield* judge.rule(usable);
      return isMismatch(ruling) && !slips(ruling, smallest) ? ruling : undefined;
    }
    const { deaths } = judge;
    const mayGoOn = (attempts: number): boolean => {
      this.#attempts++;
      return attempts + surcharge < MOST_ATTEMPTS && judge.deaths - deaths < MOST_DEATHS;
    };
    return shrink(start, (trial) => candidates(trial, parameters, stage), attempt, mayGoOn);
  }

  /** One mismatch for each cause, the most ordinary first. */
  *rows(): Steps<Mismatch[]> {
    const rows: Mismatch[] = [];
    for (const row of rowsOf([...this.#minima.values()], this.coverage)) {
      const confirmed = (yield* this.judge.inFullTime(row)) ?? (yield* this.judge.inFullTime(row.first));
      if (confirmed) rows.push(confirmed);
    }
    return rows;
  }
}
