// How often each block and each feature of the C++ has come up, and on what sort of input.

import type { Observation } from "../sides/reference.js";
import { SLOTS } from "./features.js";

export interface Counts {
  /** On any input. */
  ran: number;
  /** On one where the port agrees, and on one where it differs. */
  passed: number;
  failed: number;
}

export class Coverage {
  readonly #blocks = new Map<number, Counts>();
  readonly #features = { passed: new Uint32Array(SLOTS), failed: new Uint32Array(SLOTS) };

  note({ trace }: Observation, ruling?: "passed" | "failed"): void {
    if (!trace) return;
    const [passed, failed] = [ruling === "passed" ? 1 : 0, ruling === "failed" ? 1 : 0];
    for (let at = 0; at < trace.blocks.length; at++) {
      const block = trace.blocks[at] as number;
      const counts = this.#blocks.get(block);
      if (!counts) this.#blocks.set(block, { ran: 1, passed, failed });
      else {
        counts.ran++;
        counts.passed += passed;
        counts.failed += failed;
      }
    }
    const table = ruling && this.#features[ruling];
    for (let at = 0; table && at < trace.features.length; at++)
      (table[(trace.features[at] as number) & (SLOTS - 1)] as number)++;
  }

  of(block: number): Readonly<Counts> {
    return this.#blocks.get(block) ?? { ran: 0, passed: 0, failed: 0 };
  }

  /** Of a failing input's features, the one that best foretells a failure: it has seldom passed, and often failed. */
  mostTelling(features: Iterable<number>): { feature?: number; score: number } {
    let best: { feature?: number; score: number } = { score: 0 };
    for (const feature of features) {
      const slot = feature & (SLOTS - 1);
      const [passed, failed] = [this.#features.passed[slot] as number, this.#features.failed[slot] as number];
      const score = failed * (failed / (failed + passed + 1)) ** 2;
      if (score > best.score || best.feature === undefined) best = { feature, score };
    }
    return best;
  }
}
