// What a user has saved, as UTF-8 without a BOM. UTF-16 is known by its BOM, and no other encoding is guessed.
import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";

export const HAS_NUL =
  "has a NUL, as UTF-32 does and UTF-16 without a BOM; save it as UTF-8, and write a NUL that is meant as an escape";

/** Bytes with no BOM stay as they are: a reader names the line that is not UTF-8, and a compiler has its own charsets. */
export class Utf8Stream {
  /** The first bytes, for as long as they may be part of a BOM. */
  #start: Buffer | undefined = Buffer.alloc(0);
  #decoder: TextDecoder | undefined;

  /** `name` is for the error. */
  constructor(readonly name: string) {}

  /** No chunk means that the input has ended. */
  push(chunk?: Buffer): Buffer {
    if (!this.#start) return this.#converted(chunk ?? Buffer.alloc(0), !chunk);
    const start = Buffer.concat(chunk ? [this.#start, chunk] : [this.#start]);
    this.#start = chunk && start.length < 3 && !isUtf8(start) ? start : undefined;
    if (this.#start) return Buffer.alloc(0);
    const encoding = getBOMEncoding(start);
    if (encoding && encoding !== "utf-8") this.#decoder = new TextDecoder(encoding, { fatal: true });
    const bytes = this.#converted(start.subarray(encoding === "utf-8" ? 3 : 0), !chunk);
    if (bytes.subarray(0, 4).includes(0)) throw new TypeError(`${this.name} ${HAS_NUL}`);
    return bytes;
  }

  #converted(bytes: Buffer, isLast: boolean): Buffer {
    try {
      return this.#decoder ? Buffer.from(this.#decoder.decode(bytes, { stream: !isLast })) : bytes;
    } catch {
      throw new TypeError(`${this.name} begins as UTF-16, but is damaged or cut off; mend it, and save it as UTF-8`);
    }
  }
}

/** The same for a whole file. */
export function asUtf8(saved: Buffer, name: string): Buffer {
  const stream = new Utf8Stream(name);
  return Buffer.concat([stream.push(saved), stream.push()]);
}
