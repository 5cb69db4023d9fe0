// The one loop: make inputs, run both sides, learn from what the reference did, and shrink what differs.
import { Parameters, type Sample } from "../inputs/parameters.js";
import type { PortSide, Reference } from "../sides/side.js";
import { Causes } from "./causes.js";
import { Coverage } from "./coverage.js";
import { Explorer } from "./explorer.js";
import { type Fault, Findings, isFault } from "./findings.js";
import { Judge, type Mismatch } from "./judge.js";
import { MOST_RESTARTS, type Observation, Observer, type StateDependence } from "./observer.js";
import { Progress } from "./progress.js";
import { DEFAULT_RUNS, type SearchSettings } from "./settings.js";
import { type Steps, settled } from "./steps.js";
import { type Sameness, Tally } from "./tally.js";

/** By default a search stops after this time, once it has made the fewest comparisons. */
const MILLISECONDS = 3000;
const FEWEST_RUNS = 2000;
/** So many of the last inputs are run again, to see whether the C++ has a memory. */
const RERUNS = 8;

export interface Outcome {
  mismatches: Mismatch[];
  faults: Fault[];
  cases: number;
  skipped: number;
  ignored: number;
  /** What ended the search early, if anything did. */
  endedBy: "clock" | "deaths" | undefined;
  /** Whether a port that died often has left inputs untried. */
  hasGaps: boolean;
  exhausted: Explorer["exhausted"];
  sameness: Sameness | undefined;
  stateDependence: StateDependence | undefined;
  coverage: Coverage;
  parameters: Parameters;
}

export class Search {
  readonly #parameters: Parameters;
  readonly #explorer: Explorer;
  readonly #observer: Observer;
  readonly #judge: Judge;
  readonly #causes: Causes;
  readonly #findings: Findings;
  readonly #tally: Tally;
  readonly #coverage = new Coverage();
  #cases = 0;
  #ignored = 0;
  #hasGaps = false;
  #latest: Observation[] = [];

  constructor(
    readonly reference: Reference,
    readonly port: PortSide,
    readonly settings: SearchSettings,
  ) {
    this.#parameters = new Parameters(settings.plan);
    this.#explorer = new Explorer(this.#parameters, reference.cpp?.hints);
    this.#observer = new Observer(reference, settings);
    this.#judge = new Judge(this.#observer, port);
    this.#causes = new Causes(this.#judge, this.#parameters, this.#coverage);
    this.#findings = new Findings(this.#observer, this.#parameters);
    this.#tally = new Tally(reference, settings.plan);
  }

  *run(): Steps<Outcome> {
    const progress = new Progress(this.reference.name);
    try {
      const endedBy = yield* this.#loop(progress);
      if (this.#cases === 0) throw this.#observer.noCasesError();
      this.#tally.requireAnswers();
      for (const observation of this.#latest.slice(-RERUNS)) this.#observer.afresh(observation);
      const mismatches = yield* this.#causes.rows();
      if (mismatches.length > 0 || this.#ignored > 0) yield* settled(this.port.verify?.());
      return {
        mismatches,
        faults: this.#findings.all(),
        cases: this.#cases,
        skipped: this.#observer.skipped,
        ignored: this.#ignored,
        endedBy,
        hasGaps: this.#hasGaps || endedBy === "deaths",
        exhausted: this.#hasGaps ? [] : this.#explorer.exhausted,
        sameness: this.#tally.sameness,
        stateDependence: this.#observer.stateDependence,
        coverage: this.#coverage,
        parameters: this.#parameters,
      };
    } finally {
      progress.wipe();
    }
  }

  *#loop(progress: Progress): Steps<Outcome["endedBy"]> {
    const examples = this.#parameters.examples();
    if (examples.length > 0) yield* this.#try(examples, true);
    const { runs } = this.settings;
    const most = (runs ?? DEFAULT_RUNS) + examples.length;
    for (let [spent, isFirst] = [0, true]; ; isFirst = false) {
      const start = performance.now();
      const batch = this.#explorer.take(most - this.#cases);
      if (batch.length === 0) return undefined;
      const hasNewFault = yield* this.#try(batch);
      this.#observer.requireProgress(this.#cases);
      const { restarts } = this.#observer;
      const slowness = restarts > 0 ? `; the C++ crashed or hung on ${restarts}` : "";
      progress.show(this.#cases, most, slowness + (this.#causes.isEmpty ? "" : "; the port differs"));
      if (this.#cases === most) continue;
      if (this.#judge.hasPortDiedTooOften) return "deaths";
      // A program may take long to start, and a hang to show.
      if (!isFirst && !hasNewFault) spent += performance.now() - start;
      const hasEnough = this.#cases >= FEWEST_RUNS + examples.length || restarts >= MOST_RESTARTS;
      if (runs === undefined && hasEnough && spent > MILLISECONDS) return "clock";
    }
  }

  /** Whether it has found a new fault of the reference. */
  *#try(samples: Sample[], areExamples = false): Steps<boolean> {
    const all = yield* this.#observer.observe(samples, areExamples ? undefined : () => this.#explorer.prepare());
    if (areExamples) this.#observer.requireAnswers(all);
    const usable: Observation[] = [];
    let hasNewFault = false;
    for (const observation of all) {
      if (this.#observer.isUsable(observation)) {
        usable.push(observation);
        continue;
      }
      this.#observer.noteSkipped(observation);
      if (!isFault(observation)) continue;
      this.#coverage.note(observation);
      if (yield* this.#findings.add(observation)) hasNewFault = true;
    }

    const rulings = yield* this.#judge.rule(usable, areExamples);
    const mismatches: Mismatch[] = [];
    rulings.forEach((ruling, at) => {
      const observation = usable[at] as Observation;
      if (ruling === "ignored") this.#ignored++;
      else if (ruling !== "agrees") mismatches.push(ruling);
      this.#coverage.note(observation, ruling === "ignored" ? undefined : ruling === "agrees" ? "passed" : "failed");
      this.#tally.note(observation, areExamples);
      if (areExamples) this.#explorer.learnExample(observation, ruling !== "agrees");
      else this.#explorer.learn(observation, ruling !== "agrees");
    });
    this.#cases += rulings.length;
    this.#hasGaps ||= rulings.length < usable.length;
    if (usable.length > 0) this.#latest = usable;
    yield* this.#causes.add(mismatches, this.#cases);
    return hasNewFault;
  }
}
