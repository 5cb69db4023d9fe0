// What the set-up is doing, on stderr, so that stdout stays the product's. On a terminal that is one line, which is gone
// at the end; elsewhere each step gets a plain line when it starts.
import { isatty } from "node:tty";

const MOVES = isatty(2) && process.env.TERM !== "dumb";
const CLEAR = "\r\x1b[K";

const steps: Set<{ label: string; done: string }> = new Set();

function draw() {
  const doing = [...steps].map(({ label, done }) => label + done).join("; ");
  const line = steps.size > 0 ? `wxstring: ${Math.round(process.uptime())} s: ${doing}` : "";
  // A line that wraps cannot be overwritten.
  process.stderr.write(CLEAR + line.slice(0, (process.stderr.columns || 80) - 1));
}

/** @param message a line that stays */
export function say(message: string): void {
  process.stderr.write(`${MOVES ? CLEAR : ""}wxstring: ${message}\n`);
}

/**
 * Shows `label` while `work` runs. Steps may overlap.
 * @param work gives `watch` what Ninja or make prints
 */
export async function step<T>(label: string, work: (watch: (output: string) => void) => Promise<T>): Promise<T> {
  if (!MOVES) {
    say(label);
    return work(() => {});
  }
  const current = { label, done: "" };
  steps.add(current);
  draw();
  const timer = setInterval(draw, 250);
  try {
    return await work((output) => {
      for (const [, part, all = 100] of output.matchAll(/^\[ *(\d+)(?:\/(\d+)|%)\]/gm))
        current.done = ` ${Math.floor((100 * Number(part)) / Number(all))}%`;
    });
  } finally {
    clearInterval(timer);
    steps.delete(current);
    draw();
  }
}
