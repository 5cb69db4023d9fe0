import type { Transform, TransformCallback, TransformOptions } from "node:stream";
import type { Pieces } from "./pieces.js";

/** A larger chunk is converted in pieces of this size, so that back-pressure holds inside it too. */
const PIECE = 2 ** 16;

function* written<In extends string | Uint8Array, Out>(pieces: Pieces<In, Out>, input: () => In): Iterable<Out> {
  const chunk = input();
  for (let start = 0; start < chunk.length; start += PIECE) {
    const piece = typeof chunk === "string" ? chunk.slice(start, start + PIECE) : chunk.subarray(start, start + PIECE);
    yield* pieces.write(piece as In);
  }
}

/** Unlike a plain `Transform`, it stops for its reader between any two outputs, as what was held back can be much. */
export function transformFor<In extends string | Uint8Array, Out extends string | Buffer>(
  pieces: Pieces<In, Out>,
  check: (chunk: unknown) => In,
  options: TransformOptions,
): Transform {
  // Only now, as loading it would add to every program's start.
  const { Transform }: typeof import("node:stream") = require("node:stream");
  let resume: (() => void) | undefined;

  function pump(outputs: Iterator<Out>, done: TransformCallback): void {
    for (;;) {
      let next: IteratorResult<Out>;
      try {
        next = outputs.next();
      } catch (error) {
        done(error as Error);
        return;
      }
      if (next.done) break;
      if (next.value.length === 0 || stream.push(next.value)) continue;
      resume = () => pump(outputs, done);
      return;
    }
    done();
  }

  const stream: Transform = new Transform({
    ...options,
    transform: (chunk, _encoding, done) => pump(written(pieces, () => check(chunk))[Symbol.iterator](), done),
    flush: (done) => pump(pieces.end()[Symbol.iterator](), done),
    read(size) {
      const paused = resume;
      resume = undefined;
      paused?.();
      if (!resume) Transform.prototype._read.call(this, size);
    },
  });
  return stream;
}
