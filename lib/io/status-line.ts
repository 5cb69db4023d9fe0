// What long work is doing, on standard error. On a terminal that is one line, which is gone afterwards.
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

/** Takes how many percent of a step are done. */
export type Advance = (percent: number) => void;

const stepsLine = new StatusLine();
const steps = new Set<{ text: string }>();

function showSteps(): void {
  const doing = Array.from(steps, ({ text }) => text).join("; ");
  if (steps.size > 0) stepsLine.show(`wxstring: ${Math.round(process.uptime())} s: ${doing}`);
  else stepsLine.wipe();
}

/** Prints a line that stays. */
export function say(message: string): void {
  stepsLine.wipe();
  process.stderr.write(`wxstring: ${message}\n`);
}

/** Shows `label` while `work` runs. Steps may overlap. Without a terminal, each gets a plain line when it starts. */
export async function step<T>(label: string, work: (advance: Advance) => Promise<T>): Promise<T> {
  if (!stepsLine.isOnTerminal) say(label);
  const current = { text: label };
  steps.add(current);
  showSteps();
  const timer = setInterval(showSteps, 250);
  try {
    return await work((percent) => {
      current.text = `${label} ${percent}%`;
    });
  } finally {
    clearInterval(timer);
    steps.delete(current);
    showSteps();
  }
}
