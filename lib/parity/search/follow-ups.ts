// The changes to an input that could turn the C++'s comparisons the other way.
import type { Trace } from "../../cpp/process/answers.js";
import type { Mutator } from "../inputs/mutator.js";
import type { Parameters, Trial } from "../inputs/parameters.js";
import type { Entry } from "./corpus.js";
import { mixed } from "./features.js";

/** Of one call's comparisons, the operands of the last so many are kept. */
const MOST_PAIRS = 24;
/** Contents make the same comparisons again and again. Each is followed up so often. */
const TRIES_FOR_PAIR = 3;
const MOST_WAITING = 200;

function runsIn({ runs }: Trace): [Buffer, Buffer][] {
  const bytes = Buffer.from(runs.slice().buffer);
  return Array.from({ length: bytes.length / 36 }, (_, index) => {
    const [at, size] = [36 * index + 4, bytes.readUInt32LE(36 * index)];
    return [bytes.subarray(at, at + size), bytes.subarray(at + 16, at + 16 + size)];
  });
}

const realsIn = ({ reals }: Trace): number[] => [...new Float64Array(reals.slice(-4 * MOST_PAIRS).buffer)];

/** A copy, as a trace is a view of a whole batch's reply. */
export function lastOperandsIn({ operands }: Trace): number[] {
  const last = [];
  for (let at = Math.max(operands.length - 2 * MOST_PAIRS, 0); at < operands.length; at++)
    last.push(operands[at] as number);
  return last;
}

export class FollowUps {
  /** The latest comes last. */
  readonly waiting: Iterator<Trial>[] = [];
  readonly #tries = new Map<number, number>();

  constructor(
    readonly parameters: Parameters,
    readonly mutator: Mutator,
  ) {}

  add({ trial, operands }: Entry, trace: Trace): void {
    const { mutator, parameters, waiting } = this;
    if (trace.reals.length > 0 && parameters.isNumeric) waiting.push(mutator.withReals(trial, realsIn(trace)));
    waiting.push(mutator.withOperands(trial, parameters.contents.length > 0 ? this.#rarePairsIn(trace) : operands));
    if (trace.runs.length > 0) waiting.push(mutator.withRuns(trial, runsIn(trace)));
    waiting.splice(0, waiting.length - MOST_WAITING);
  }

  #rarePairsIn({ operands }: Trace): number[] {
    const rare: number[] = [];
    for (let at = operands.length - 2; at >= 0 && rare.length < 4 * MOST_PAIRS; at -= 2) {
      const [first, second] = [operands[at] as number, operands[at + 1] as number];
      const tries = this.#tries.get(mixed(first, second)) ?? 0;
      this.#tries.set(mixed(first, second), tries + 1);
      if (tries < TRIES_FOR_PAIR || at === operands.length - 2) rare.unshift(first, second);
    }
    return rare;
  }
}
