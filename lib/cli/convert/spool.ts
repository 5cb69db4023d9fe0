import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeAll } from "../../io/output.js";
import { failure } from "../files.js";

const MOST_IN_MEMORY = 2 ** 22;

/** A file without a name, so that it is gone however the process ends. */
function temporaryFile(): number {
  const path = join(tmpdir(), `wxstring-${randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return fd;
}

/** Keeps output until it is known to be whole: a little in memory, and more in a temporary file. */
export class Spool {
  #pieces: Buffer[] = [];
  #size = 0;
  #fd: number | undefined;

  add(bytes: Buffer): void {
    this.#pieces.push(bytes);
    this.#size += bytes.length;
    if (this.#size <= MOST_IN_MEMORY) return;
    try {
      this.#fd ??= temporaryFile();
      for (const piece of this.#pieces.splice(0)) writeAll(this.#fd, piece);
    } catch (error) {
      throw failure("keep the output in the temporary folder", tmpdir(), error);
    }
  }

  /** All of it, once. Each piece is valid until the next. */
  *drain(): Iterable<Buffer> {
    if (this.#fd === undefined) return yield* this.#pieces;
    const buffer = Buffer.allocUnsafe(2 ** 18);
    for (let position = 0; position < this.#size; ) {
      const size = readSync(this.#fd, buffer, 0, buffer.length, position);
      position += size;
      yield buffer.subarray(0, size);
    }
    closeSync(this.#fd);
  }
}
