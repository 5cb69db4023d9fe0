// How many cases a long search has made.
import { channel } from "node:diagnostics_channel";
import { writeAll } from "../../io/output.js";
import { escaped } from "../../io/show.js";
import { StatusLine } from "../../io/status-line.js";

const [FIRST_AFTER, THEN_EVERY] = [1000, 200];
/** Without a terminal, it is a line of its own this often. */
const LOG_EVERY = 10_000;

/** Carries the same words to a process that shows them itself, as `wxstring test` does for its checks. */
export const PROGRESS_CHANNEL = "wxstring:progress";

export class Progress {
  readonly #line = new StatusLine();
  #next = Date.now() + FIRST_AFTER;
  #nextLog = Date.now() + LOG_EVERY;

  constructor(readonly name: string) {}

  show(cases: number, most: number, more = ""): void {
    const now = Date.now();
    if (now < this.#next) return;
    this.#next = now + THEN_EVERY;
    const [done, all] = [Math.min(cases, most), most].map((count) => count.toLocaleString("en-US"));
    const words = `${done} of ${all} cases${more}`;
    this.#line.show(`${this.name}: ${words}`);
    channel(PROGRESS_CHANNEL).publish(words);
    if (this.#line.isOnTerminal || channel(PROGRESS_CHANNEL).hasSubscribers || now < this.#nextLog) return;
    this.#nextLog = now + LOG_EVERY;
    writeAll(2, `wxstring: ${escaped(this.name)}: ${words}\n`);
  }

  wipe(): void {
    this.#line.wipe();
  }
}
