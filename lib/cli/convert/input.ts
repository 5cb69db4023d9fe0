// The bytes to convert.
import { statSync } from "node:fs";
import { blocksOf } from "../files.js";
import { Spool } from "./spool.js";

/** Each block is valid until the next. */
export class Input {
  /** A copy of the first block. */
  readonly head: Buffer;
  readonly #rest: Generator<Buffer, undefined>;
  /** A file that can be read again. */
  readonly #file: string | undefined;
  #kept: Spool | undefined;

  constructor(path: string | undefined) {
    this.#rest = blocksOf(path);
    this.head = Buffer.from(this.#rest.next().value ?? []);
    this.#file = path !== undefined && path !== "-" && statSync(path).isFile() ? path : undefined;
  }

  /** All of it, once. */
  *blocks(): Iterable<Buffer> {
    yield this.head;
    yield* this.#unread();
  }

  /** All of it, as often as wanted. For that, what comes from a pipe is kept. */
  *repeatableBlocks(): Iterable<Buffer> {
    if (this.#file !== undefined) {
      // This closes it. Windows cannot replace a file that is open.
      this.#rest.return(undefined);
      return yield* blocksOf(this.#file, true);
    }
    this.#kept ??= new Spool("input");
    yield this.head;
    yield* this.#kept.pieces();
    for (const block of this.#unread()) {
      this.#kept.add(block);
      yield block;
    }
  }

  /** Unlike a loop over the source itself, one over this can be left without closing the source. */
  *#unread(): Iterable<Buffer> {
    for (let next = this.#rest.next(); !next.done; next = this.#rest.next()) yield next.value;
  }
}
