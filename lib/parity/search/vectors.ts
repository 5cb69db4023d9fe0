// Chooses, without a port, the cases that are most likely to tell ports apart.
import { Parameters } from "../inputs/parameters.js";
import type { Observation, Reference } from "../sides/reference.js";
import { NoAnswer } from "../sides/side.js";
import { Coverage } from "./coverage.js";
import { distilled } from "./distill.js";
import { Explorer } from "./explorer.js";
import { hashOf } from "./features.js";
import { MOST_RESTARTS, Observer } from "./observer.js";
import { portable } from "./portable.js";
import { Progress } from "./progress.js";
import type { SearchSettings } from "./settings.js";
import { complete } from "./steps.js";
import { Tally } from "./tally.js";

/** How many of a search's first cases are chosen from. With a trace to guide it, a longer search gets further. */
const CANDIDATES = { blind: 10_000, guided: 50_000 };
/** So many more cases than were given may rest on the machine, before no others are looked for. */
const MOST_UNPORTABLE = 1000;

export class Vectors {
  /** This and the tally count the cases that `all` has given so far. */
  readonly coverage: Coverage = new Coverage();
  readonly tally: Tally;
  readonly observer: Observer;
  /** The cases that were passed over, as their answers rest on this machine. */
  unportable = 0;
  readonly #parameters: Parameters;
  readonly #explorer: Explorer;
  #cases = 0;
  #deathsElsewhere = 0;

  constructor(
    readonly reference: Reference,
    settings: SearchSettings,
  ) {
    this.#parameters = new Parameters(settings.plan);
    reference.hasDetailedTraces = this.#parameters.needsDetails;
    this.#explorer = new Explorer(this.#parameters, reference.code && reference.hints);
    this.observer = new Observer(reference, settings);
    this.tally = new Tally(reference, settings.plan);
  }

  /** The C++ may compare its input with a secret of this machine, which would so find its way into other inputs. */
  #withoutMachine(observations: readonly Observation[]): readonly Observation[] {
    if (this.#deathsElsewhere >= MOST_RESTARTS) return [];
    const usable = observations.filter((each) => this.observer.isUsable(each));
    const all = this.reference.withoutMachine(usable);
    this.#deathsElsewhere += all.filter(({ expected }) => expected instanceof NoAnswer && expected.isDeath).length;
    const next = all.values();
    return observations.map((each) =>
      this.observer.isUsable(each)
        ? (next.next().value as Observation)
        : { trial: each.trial, expected: each.expected },
    );
  }

  #usableAmong(all: readonly Observation[]): Observation[] {
    for (const each of all) if (!this.observer.isUsable(each)) this.observer.noteSkipped(each);
    return all.filter((each) => this.observer.isUsable(each));
  }

  /** The usable cases of the next batch, or nothing once there are no more inputs. */
  #nextBatch(): Observation[] | undefined {
    const batch = this.#explorer.take(Number.POSITIVE_INFINITY);
    if (batch.length === 0) return undefined;
    const all = complete(this.observer.observe(batch, () => this.#explorer.prepare())) as Observation[];
    const usable = this.#usableAmong(all);
    // Without a guide, fresh inputs are more varied than mutants, and so better to store.
    const lessons = this.#explorer.isGuided ? this.#withoutMachine(all) : [];
    this.#explorer.answered(lessons);
    for (const each of lessons) if (this.observer.isUsable(each)) this.#explorer.learn(each, false);
    this.#cases += usable.length;
    this.observer.requireProgress(this.#cases);
    return usable;
  }

  /** `seen` are the hashes of the inputs that have been given. */
  *#candidates(seen: Set<number>): Generator<Observation> {
    const most = this.reference.code ? CANDIDATES.guided : CANDIDATES.blind;
    const progress = new Progress(this.reference.name);
    try {
      while (this.#cases < most && this.observer.restarts < MOST_RESTARTS) {
        const batch = this.#nextBatch();
        if (!batch) break;
        for (const each of batch) {
          const hash = hashOf(each.trial.inputs);
          if (!seen.has(hash)) yield each;
          seen.add(hash);
        }
        progress.show(this.#cases, most);
      }
    } finally {
      progress.wipe();
    }
    this.reference.requireAsDescribed();
  }

  *#inOrder(): Generator<[Observation, isExample: boolean]> {
    const seen = new Set<number>();
    for (const batch of this.#explorer.givenBatches()) {
      const given = complete(this.observer.observe(batch)) as Observation[];
      this.observer.requireAnswers(given);
      const examples = given.filter((each) => this.observer.isUsable(each));
      for (const each of this.#withoutMachine(examples))
        if (this.observer.isUsable(each)) this.#explorer.learnExample(each, false);
      for (const each of examples) {
        seen.add(hashOf(each.trial.inputs));
        yield [each, true];
      }
    }
    for (const each of distilled(this.#candidates(seen), this.#parameters)) yield [each, false];
    for (let batch = this.#nextBatch(); batch; batch = this.#nextBatch()) for (const each of batch) yield [each, false];
  }

  /** The examples and the samples come first. Each answer of C++ is that of a worker that has answered no other. */
  *all(): Generator<[Observation, isExample: boolean]> {
    let [given, lost] = [0, 0];
    for (const [candidate, isExample] of this.#inOrder()) {
      if (this.unportable >= MOST_UNPORTABLE + 4 * given) return;
      const fresh = this.observer.afresh(candidate);
      if (!this.observer.isUsable(fresh)) {
        this.observer.noteSkipped(fresh);
        if (++lost > MOST_RESTARTS + given) throw this.observer.noCasesError();
        continue;
      }
      const observation = portable(fresh, this.observer);
      if (!observation) {
        this.unportable++;
        continue;
      }
      given++;
      this.coverage.note(observation);
      this.tally.note(observation, isExample);
      yield [observation, isExample];
    }
  }
}
