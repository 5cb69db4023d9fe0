// How many cases a long search has made.
import { StatusLine } from "../../io/status-line.js";

const [FIRST_AFTER, THEN_EVERY] = [1000, 200];

export class Progress {
  readonly #line = new StatusLine();
  #next = Date.now() + FIRST_AFTER;

  constructor(readonly name: string) {}

  show(cases: number, most: number, more = ""): void {
    if (Date.now() < this.#next) return;
    this.#next = Date.now() + THEN_EVERY;
    const [done, all] = [cases, most].map((count) => count.toLocaleString("en-US"));
    this.#line.show(`${this.name}: ${done} of ${all} cases${more}`);
  }

  wipe(): void {
    this.#line.wipe();
  }
}
