// How many cases a long search has made.
import { channel } from "node:diagnostics_channel";
import { StatusLine } from "../../io/status-line.js";

const [FIRST_AFTER, THEN_EVERY] = [1000, 200];

/** Carries the same words to a process that has no terminal of its own, as a check of `wxstring test` has not. */
export const PROGRESS_CHANNEL = "wxstring:progress";

export class Progress {
  readonly #line = new StatusLine();
  #next = Date.now() + FIRST_AFTER;

  constructor(readonly name: string) {}

  show(cases: number, most: number, more = ""): void {
    if (Date.now() < this.#next) return;
    this.#next = Date.now() + THEN_EVERY;
    const [done, all] = [cases, most].map((count) => count.toLocaleString("en-US"));
    const words = `${done} of ${all} cases${more}`;
    this.#line.show(`${this.name}: ${words}`);
    channel(PROGRESS_CHANNEL).publish(words);
  }

  wipe(): void {
    this.#line.wipe();
  }
}
