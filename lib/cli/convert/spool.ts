import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeAll } from "../../io/output.js";
import { BLOCK, failure } from "../files.js";

const MOST_IN_MEMORY = 2 ** 22;

/** A file without a name, so that it is gone however the process ends. */
function temporaryFile(): number {
  const path = join(tmpdir(), `wxstring-${randomUUID()}`);
  const fd = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return fd;
}

/** Keeps bytes for later: a few in memory, and more in a temporary file. */
export class Spool {
  #pieces: Buffer[] = [];
  #size = 0;
  #fd: number | undefined;

  constructor(private readonly contents: "input" | "output") {}

  add(bytes: Buffer): void {
    this.#size += bytes.length;
    if (this.#size <= MOST_IN_MEMORY) {
      this.#pieces.push(Buffer.from(bytes));
      return;
    }
    try {
      this.#fd ??= temporaryFile();
      for (const piece of [...this.#pieces.splice(0), bytes]) writeAll(this.#fd, piece);
    } catch (error) {
      throw failure(`keep the ${this.contents} in the temporary folder`, tmpdir(), error);
    }
  }

  /** All of it. Each piece is valid until the next. */
  *pieces(): Iterable<Buffer> {
    if (this.#fd === undefined) return yield* this.#pieces;
    const buffer = Buffer.allocUnsafe(BLOCK);
    for (let position = 0; position < this.#size; ) {
      const size = readSync(this.#fd, buffer, 0, buffer.length, position);
      position += size;
      yield buffer.subarray(0, size);
    }
  }

  discard(): void {
    if (this.#fd !== undefined) closeSync(this.#fd);
  }
}
