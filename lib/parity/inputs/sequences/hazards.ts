// A call that breaks a precondition, as `Pop` on an empty stack does, costs its whole sequence and often a process.
// Once that has cost too much, sequences are avoided that have a call after which it has often happened.
import type { Call } from "../../cases/sequences.js";

/** A death of the process costs as much as so many lost cases. */
const COST_OF_DEATH = 30;
const BUDGET = { atFirst: 6000, forCase: 0.3 };
/** A call is risky where it has failed in this share of its uses. */
const RISKY = 0.08;

export class Hazards {
  /** For a method, by the last method before it that may have changed the object. */
  readonly #counts = new Map<string, Map<string, { uses: number; faults: number }>>();
  #left = BUDGET.atFirst;

  constructor(readonly isConst: (label: string) => boolean) {}

  *#countsAlong(calls: readonly Call[]): Generator<{ uses: number; faults: number }> {
    let previous = "";
    for (const { call } of calls) {
      const own = this.#counts.get(call) ?? new Map();
      if (own.size === 0) this.#counts.set(call, own);
      if (!own.has(previous)) own.set(previous, { uses: 0, faults: 0 });
      yield own.get(previous);
      if (!this.isConst(call)) previous = call;
    }
  }

  /** With a `fault`, the last of the calls has failed. */
  note(calls: readonly Call[], fault?: "death" | "other"): void {
    this.#left += BUDGET.forCase - (fault === "death" ? COST_OF_DEATH : fault ? 1 : 0);
    const all = [...this.#countsAlong(calls)];
    for (const each of all) each.uses++;
    if (fault && all.length > 0) (all.at(-1) as { faults: number }).faults++;
  }

  /** The first `proven` calls have had answers before. */
  areTooRisky(calls: readonly Call[], proven: number): boolean {
    if (this.#left > 0) return false;
    return [...this.#countsAlong(calls)].slice(proven).some(({ uses, faults }) => faults > RISKY * (uses + 10));
  }
}
