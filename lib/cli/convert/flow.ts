// What reading and writing text have in common.
import type { Transform } from "node:stream";
import { finished } from "node:stream/promises";
import { writeAll } from "../../io/output.js";

export const BOM = "\ufeff";

export function warn(message: string): void {
  writeAll(2, `wxstring: ${message}\n`);
}

/** The offset of a failed conversion; any other error goes on its way. */
export function offsetOf(error: unknown): number {
  const { code, offset } = error as { code?: string; offset: number };
  if (code !== "ERR_WX_CONVERSION") throw error;
  return offset;
}

/**
 * Runs `inputs` through a stream, and gives all that it made before it fails, which a stream's own iterator would drop.
 * It takes the next input only when the last one's output has been used.
 */
export async function* through<Out>(stream: Transform, inputs: AsyncIterable<unknown> | Iterable<unknown>) {
  const ended = finished(stream).catch(() => undefined);
  let wake = (): void => undefined;
  stream.on("readable", () => wake());

  async function* outputsUntil(step: Promise<unknown>): AsyncGenerator<Out> {
    let isDone = false;
    step.then(() => {
      isDone = true;
      wake();
    });
    for (;;) {
      for (let output = stream.read(); output !== null; output = stream.read()) yield output;
      if (stream.errored) throw stream.errored;
      if (isDone) return;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }

  for await (const input of inputs) yield* outputsUntil(new Promise((resolve) => stream.write(input, resolve)));
  stream.end();
  yield* outputsUntil(ended);
}

/**
 * wx cannot be told that a text has ended. So both directions add a line feed, which makes a stateful converter give
 * up what it is holding back and return to its first state. This takes it off the last piece again.
 */
export async function* withoutEnding<T>(pieces: AsyncIterable<T>, shorten: (last: T) => T): AsyncGenerator<T> {
  let last: T | undefined;
  for await (const piece of pieces) {
    if (last !== undefined) yield last;
    last = piece;
  }
  if (last !== undefined) yield shorten(last);
}

function occurrences(text: string, ending: string): number {
  let count = 0;
  for (let at = text.indexOf(ending); at >= 0; at = text.indexOf(ending, at + 1)) count++;
  return count;
}

/** Lines end with a line feed, or in a text that has none with a carriage return. */
export class LineCounter {
  #feeds = 0;
  #returns = 0;

  add(text: string): void {
    this.#feeds += occurrences(text, "\n");
    if (this.#feeds === 0) this.#returns += occurrences(text, "\r");
  }

  get line(): number {
    return 1 + (this.#feeds || this.#returns);
  }
}
