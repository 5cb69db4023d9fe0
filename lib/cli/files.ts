import { chmodSync, closeSync, openSync, readSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { whenReady, writeAll } from "../io/output.js";
import { CommandError } from "./options.js";

const CHUNK = 2 ** 16;
export const BLOCK: number = 2 ** 18;

export function failure(action: string, path: string, error: unknown): CommandError {
  return new CommandError(`cannot ${action} ${path}: ${(error as Error).message.replace(/^\w+: |, \w+( '.*)?$/g, "")}`);
}

/**
 * A file, or standard input for none or "-", in pieces as they arrive. Each piece is valid until the next.
 * @param rewinds for a file that has been read before. On macOS a name such as /dev/stdin keeps its position.
 */
export function* chunksOf(path: string | undefined, rewinds = false): Generator<Buffer> {
  const isFile = path !== undefined && path !== "-";
  const buffer = Buffer.allocUnsafe(CHUNK);
  let fd = 0;
  try {
    if (isFile) fd = openSync(path, "r");
    const read = (position: number) => whenReady(() => readSync(fd, buffer, 0, CHUNK, rewinds ? position : null));
    for (let position = 0, size = read(0); size > 0; position += size, size = read(position))
      yield buffer.subarray(0, size);
  } catch (error) {
    // This is how Windows reports the end of a pipe.
    if ((error as NodeJS.ErrnoException).code !== "EOF") throw failure("read", isFile ? path : "standard input", error);
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

/** The same in blocks of one size, however they arrive. Only the last is shorter. */
export function* blocksOf(path: string | undefined, rewinds = false): Generator<Buffer, undefined> {
  const block = Buffer.allocUnsafe(BLOCK);
  let size = 0;
  for (const chunk of chunksOf(path, rewinds)) {
    const copied = chunk.copy(block, size);
    size += copied;
    if (size < BLOCK) continue;
    yield block;
    size = chunk.copy(block, 0, copied);
  }
  if (size > 0) yield block.subarray(0, size);
}

export function readAll(path: string | undefined, limit: number): Buffer {
  const pieces: Buffer[] = [];
  let size = 0;
  for (const chunk of chunksOf(path)) {
    size += chunk.length;
    if (size > limit) throw new CommandError(`the input may have ${limit} bytes, but it has more`);
    pieces.push(Buffer.from(chunk));
  }
  return Buffer.concat(pieces, size);
}

function writeFile(path: string, pieces: Iterable<Uint8Array>, flag: string, mode?: number): void {
  const fd = openSync(path, flag, mode);
  try {
    for (const piece of pieces) writeAll(fd, piece);
  } finally {
    closeSync(fd);
  }
}

/** The file keeps its old contents unless all of the new ones are written. Its mode and any symbolic link to it stay. */
export function replaceFile(path: string, pieces: Iterable<Uint8Array>): void {
  let draft: string | undefined;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) {
      writeFile(path, pieces, "w");
      return;
    }
    const target = old ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.partial`;
    writeFile(draft, pieces, "wx", old?.mode);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft && statSync(draft, { throwIfNoEntry: false })) rmSync(draft);
    throw failure("write", path, error);
  }
}
