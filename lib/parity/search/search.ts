// The one loop: make inputs, run both sides, learn from what the reference did, and shrink what differs.
import { lengthOf } from "../cases/values.js";
import { today } from "../inputs/dates.js";
import { Parameters, type Trial } from "../inputs/parameters.js";
import type { Rules, Tolerance } from "../sides/compare.js";
import type { Observation, Reference } from "../sides/reference.js";
import type { Built, PortSide } from "../sides/side.js";
import { Causes } from "./causes.js";
import { Coverage } from "./coverage.js";
import { Explorer } from "./explorer.js";
import { joinedTrace } from "./features.js";
import { type Fault, Findings } from "./findings.js";
import { isMismatch, Judge, type Mismatch, type Ruling } from "./judge.js";
import { leaveOutLacking } from "./lacking.js";
import { type Omission, unlinkedIn } from "./left-out.js";
import { MOST_RESTARTS, Observer, type StateDependence } from "./observer.js";
import { Progress } from "./progress.js";
import type { SearchSettings } from "./settings.js";
import { LARGE } from "./shrink.js";
import { type Steps, settled } from "./steps.js";
import { type Sameness, Tally } from "./tally.js";

/** So many of the last inputs are run again, to see whether the C++ has a memory. */
const RERUNS = 8;
/** After the first difference the verdict stands. The search looks for others among so many more cases. */
const CASES_AFTER_DIFFERENCE = 50_000;
/** By then the C++ must have opened the files that it is said to read, and written the others. */
const CASES_TO_USE_FILES = 5000;

export interface Outcome {
  mismatches: Mismatch[];
  faults: Fault[];
  cases: number;
  skipped: number;
  leftOut: Omission[];
  ignored: number;
  /** The cases in which the C++ went on after an assertion. */
  asserted: number;
  /** What ended the search early, if anything did: the port's deaths, or a verdict that more cases could not change. */
  endedBy: "deaths" | "verdict" | undefined;
  /** Whether a port that died often has left inputs untried. */
  hasGaps: boolean;
  exhausted: Explorer["exhausted"];
  sameness: Sameness | undefined;
  stateDependence: StateDependence | undefined;
  /** For each sample that was never compared, why. */
  lostSamples: Map<string, string>;
  /** With a tolerance, the largest that two real numbers had. */
  distance: Required<Tolerance> | undefined;
  coverage: Coverage;
  parameters: Parameters;
  rules: Rules;
  /** These two are for a port in C++. */
  portAssumptions: readonly string[];
  portBuilt: Built | undefined;
}

export class Search {
  readonly #parameters: Parameters;
  readonly #explorer: Explorer;
  readonly #observer: Observer;
  readonly #judge: Judge;
  readonly #causes: Causes;
  readonly #findings: Findings;
  readonly #tally: Tally;
  readonly #progress: Progress;
  readonly #coverage = new Coverage();
  /** The number of cases that was asked for, and the number at which the search ends. Examples and samples add to both. */
  #planned: number;
  #most: number;
  #cases = 0;
  #ignored = 0;
  #asserted = 0;
  #hasGaps = false;
  #latest: Observation[] = [];

  constructor(
    readonly reference: Reference,
    readonly port: PortSide,
    readonly settings: SearchSettings,
  ) {
    const asksClock = reference.code?.queries.some(({ subject }) => subject === "clock");
    this.#parameters = new Parameters({ ...settings.plan, ...(asksClock && { today: today() }) });
    reference.hasDetailedTraces = this.#parameters.needsDetails;
    this.#explorer = new Explorer(this.#parameters, reference.code || port.traceOf ? reference.hints : undefined);
    this.#observer = new Observer(reference, settings);
    this.#judge = new Judge(this.#observer, port, () => this.#showProgress());
    this.#causes = new Causes(this.#judge, this.#parameters, this.#coverage);
    this.#findings = new Findings(this.#observer, this.#parameters);
    this.#tally = new Tally(reference, settings.plan);
    this.#progress = new Progress(reference.name);
    this.#planned = settings.runs;
    this.#most = this.#planned;
  }

  *run(): Steps<Outcome> {
    try {
      yield* leaveOutLacking(this.reference, this.port, this.settings.plan);
      const endedBy = yield* this.#loop();
      if (this.#cases === 0) throw this.#observer.noCasesError();
      this.reference.requireAsDescribed();
      this.#tally.requireAnswers(endedBy === undefined && this.#cases < this.#planned);
      for (const each of this.#latest.slice(-RERUNS)) yield* this.#findings.add(this.#observer.afresh(each));
      const mismatches = yield* this.#judge.steady(yield* this.#causes.rows());
      if (mismatches.length > 0 || this.#ignored > 0) yield* settled(this.port.verify?.());
      return {
        mismatches,
        faults: this.#findings.all(),
        cases: this.#cases,
        skipped: this.#observer.leftOut.count,
        leftOut: this.#observer.leftOut.all,
        ignored: this.#ignored,
        asserted: this.#asserted,
        endedBy,
        hasGaps: this.#hasGaps || endedBy === "deaths",
        exhausted: this.#hasGaps ? [] : this.#explorer.exhausted,
        sameness: this.#tally.sameness,
        stateDependence: this.#observer.stateDependence,
        lostSamples: this.#observer.lostSamples,
        distance: this.settings.rules.tolerance && this.#judge.distance,
        coverage: this.#coverage,
        parameters: this.#parameters,
        rules: this.#judge.rules,
        portAssumptions: this.port.assumptions ?? [],
        portBuilt: this.port.built,
      };
    } finally {
      this.#progress.wipe();
      this.port.close?.();
    }
  }

  #showProgress(): void {
    const { restarts, stateDependence } = this.#observer;
    const slowness = restarts > 0 && !stateDependence ? `; the C++ crashed or hung on ${restarts}` : "";
    this.#progress.show(this.#cases, this.#most, slowness + (this.#causes.hasBegun ? "; the port differs" : ""));
  }

  *#loop(): Steps<Outcome["endedBy"]> {
    for (const batch of this.#explorer.givenBatches()) {
      this.#planned += batch.length;
      this.#most = this.#planned;
      yield* this.#try(batch, true);
    }
    for (const observer = this.#observer; ; ) {
      const batch = this.#explorer.take(this.#most - this.#cases);
      if (batch.length === 0) return this.#cases === this.#most && this.#most < this.#planned ? "verdict" : undefined;
      yield* this.#try(batch);
      observer.requireProgress(this.#cases);
      if (this.#cases >= CASES_TO_USE_FILES) this.reference.requireAsDescribed();
      if (this.#cases === this.#planned) continue;
      if (this.#judge.hasPortDiedTooOften) return "deaths";
      const { leftOut, stateDependence } = observer;
      const cannotAgree =
        this.#causes.isCertain || stateDependence || leftOut.count > this.#cases || unlinkedIn(leftOut.all);
      if (cannotAgree && observer.restarts >= MOST_RESTARTS) return "verdict";
    }
  }

  *#try(trials: Trial[], areExamples = false): Steps<void> {
    const all = yield* this.#observer.observe(trials, areExamples ? undefined : () => this.#explorer.prepare());
    if (areExamples) this.#observer.requireAnswers(all);
    else this.#explorer.answered(all);
    const usable: Observation[] = [];
    for (const observation of all) {
      const isUsable = this.#observer.isUsable(observation);
      if (isUsable) usable.push(observation);
      else this.#observer.noteSkipped(observation);
      if (!isUsable || observation.assertion) yield* this.#findings.add(observation);
    }

    const rulings = yield* this.#judge.rule(usable, areExamples);
    for (let at = 0; at < rulings.length; at++) {
      const ruling = rulings[at] as Ruling;
      if (typeof ruling === "string" || isMismatch(ruling)) this.#note(usable[at] as Observation, ruling, areExamples);
      else {
        this.#observer.noteSkipped(ruling);
        yield* this.#findings.add(ruling);
      }
    }
    this.#hasGaps ||= rulings.length < usable.length;
    if (usable.length > 0 && lengthOf(usable[0]?.trial.inputs) < LARGE) this.#latest = usable;
    yield* this.#causes.add(rulings.filter(isMismatch), this.#cases);
    if (this.#causes.isCertain) this.#most = Math.min(this.#most, this.#cases + CASES_AFTER_DIFFERENCE);
    this.#showProgress();
  }

  /** A case on which the two sides were compared. */
  #note(observation: Observation, ruling: Ruling, isExample: boolean): void {
    const isFailing = ruling !== "agrees" && ruling !== "fails";
    this.#cases++;
    if (ruling === "ignored") this.#ignored++;
    if (observation.assertion) this.#asserted++;
    if (ruling !== "fails")
      this.#coverage.note(observation, ruling === "ignored" ? undefined : isFailing ? "failed" : "passed");
    if (observation.trial.sample) this.#observer.noteCompared(observation.trial.sample);
    this.#tally.note(observation, isExample);
    const ported = this.port.traceOf?.(observation.trial.inputs);
    const lesson = ported ? { ...observation, trace: joinedTrace(observation.trace, ported) } : observation;
    if (isExample) this.#explorer.learnExample(lesson, isFailing);
    else this.#explorer.learn(lesson, isFailing);
  }
}
