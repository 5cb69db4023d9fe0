// One line on a terminal while a search is long, which is gone when the search ends.
import { isatty } from "node:tty";
import { writeAll } from "../../io/output.js";
import { escaped } from "../../io/show.js";

const [FIRST_AFTER, THEN_EVERY] = [1000, 200];
const WIPE = "\r\x1b[K";

export class Progress {
  #next = isatty(2) && process.env.TERM !== "dumb" ? Date.now() + FIRST_AFTER : Number.POSITIVE_INFINITY;
  #isShown = false;

  constructor(readonly name: string) {}

  show(cases: number, most: number, more = ""): void {
    if (Date.now() < this.#next) return;
    [this.#next, this.#isShown] = [Date.now() + THEN_EVERY, true];
    const [done, all] = [cases, most].map((count) => count.toLocaleString("en-US"));
    // A line that wraps cannot be wiped.
    writeAll(
      2,
      WIPE + `${escaped(this.name)}: ${done} of ${all} cases${more}`.slice(0, (process.stderr.columns || 80) - 1),
    );
  }

  wipe(): void {
    if (this.#isShown) writeAll(2, WIPE);
    this.#isShown = false;
  }
}
