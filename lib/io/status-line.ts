// One line on a terminal that says how far long work has got, and that is gone afterwards.
import { isatty } from "node:tty";
import { writeAll } from "./output.js";
import { escaped } from "./show.js";

const WIPE = "\r\x1b[K";

export class StatusLine {
  readonly isOnTerminal: boolean = isatty(2) && process.env.TERM !== "dumb";
  #isShown = false;

  show(text: string): void {
    if (!this.isOnTerminal) return;
    this.#isShown = true;
    // A line that wraps cannot be wiped.
    writeAll(2, WIPE + escaped(text).slice(0, (process.stderr.columns || 80) - 1));
  }

  wipe(): void {
    if (this.#isShown) writeAll(2, WIPE);
    this.#isShown = false;
  }
}
