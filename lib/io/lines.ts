// Splits bytes into lines, however the file was saved: with or without a BOM, as UTF-8, UTF-16 or UTF-32, and with any
// line ending. Memory stays flat, as an overlong line is dropped while it is read.
import { isUtf8 } from "node:buffer";

export const MAX_LINE_BYTES: number = 2 ** 24;

export type Line =
  { number: number; text: string; problem?: undefined } | { number: number; problem: string; isOverlong?: true };

interface Encoding {
  /** Bytes in a unit. */
  size: number;
  bigEndian: boolean;
}

/** A BOM, or else the NULs around the first character, which in JSON and in C++ is ASCII. */
function detect(start: Buffer, isAll: boolean): Encoding | undefined {
  const [a, b, c, d] = start;
  if (a && b && a < 0xfe) return { size: 1, bigEndian: false };
  if (d === undefined && !isAll) return undefined;
  if (a === 0 && b === 0) return { size: 4, bigEndian: true };
  if (a === 0 || (a === 0xfe && b === 0xff)) return { size: 2, bigEndian: true };
  if (b === 0 || (a === 0xff && b === 0xfe)) return { size: c === 0 && d === 0 ? 4 : 2, bigEndian: false };
  return { size: 1, bigEndian: false };
}

function unitAt(bytes: Buffer, index: number, { size, bigEndian }: Encoding): number {
  if (size === 1) return bytes[index] as number;
  return bigEndian ? bytes.readUIntBE(index, size) : bytes.readUIntLE(index, size);
}

function decode(bytes: Buffer, encoding: Encoding): string | undefined {
  if (encoding.size === 1) {
    const text = bytes.toString();
    return text.includes("\ufffd") && !isUtf8(bytes) ? undefined : text;
  }
  if (bytes.length % encoding.size !== 0) return undefined;
  let text = "";
  for (let index = 0; index < bytes.length; index += encoding.size) {
    const unit = unitAt(bytes, index, encoding);
    if (unit > 0x10ffff) return undefined;
    text += String.fromCodePoint(unit);
  }
  return text.isWellFormed() ? text : undefined;
}

/** A whole file without its BOM, and in UTF-8 if it was saved as UTF-16 or UTF-32. Other bytes stay as they are. */
export function asUtf8(saved: Buffer, name: string): Buffer {
  const encoding = detect(saved, true) as Encoding;
  const text = encoding.size === 1 ? saved : decode(saved, encoding);
  if (text === undefined) throw new TypeError(`${name} is not valid UTF-${8 * encoding.size}; save it as UTF-8`);
  const bytes = Buffer.from(text);
  return bytes.subarray(bytes.toString("utf8", 0, 3) === "\ufeff" ? 3 : 0);
}

export class LineSplitter {
  #encoding: Encoding | undefined;
  /** Too few bytes to make a unit, or to tell the encoding. */
  #carried: Buffer = Buffer.alloc(0);
  #pieces: Buffer[] = [];
  #size = 0;
  #number = 0;
  #afterReturn = false;
  readonly #keepsSpace: boolean;

  /** Unless it `keepsSpace`, lines are trimmed and blank ones left out. */
  constructor({ keepsSpace = false } = {}) {
    this.#keepsSpace = keepsSpace;
  }

  /** The lines that `chunk` completes. No chunk means that the input has ended. */
  push(chunk?: Buffer): Line[] {
    const bytes = Buffer.concat(chunk ? [this.#carried, chunk] : [this.#carried]);
    this.#encoding ??= detect(bytes, !chunk);
    const encoding = this.#encoding;
    const end = !chunk ? bytes.length : encoding ? bytes.length - (bytes.length % encoding.size) : 0;
    this.#carried = bytes.subarray(end);
    if (!encoding) return [];

    const lines: Line[] = [];
    let start = 0;
    for (let index = 0; index + encoding.size <= end; index += encoding.size) {
      const unit = unitAt(bytes, index, encoding);
      if (unit !== 0x0a && unit !== 0x0d) continue;
      const endsReturn = unit === 0x0a && this.#afterReturn && index === start && this.#size === 0;
      if (!endsReturn) this.#finish(bytes.subarray(start, index), encoding, lines);
      this.#afterReturn = unit === 0x0d;
      start = index + encoding.size;
    }
    const rest = bytes.subarray(start, end);
    if (!chunk) this.#finish(rest, encoding, lines);
    else if (rest.length > 0) this.#keep(rest);
    return lines;
  }

  /** Whether the unfinished line is already past the limit. */
  get isOverlong(): boolean {
    return this.#size > MAX_LINE_BYTES;
  }

  #keep(piece: Buffer): void {
    this.#size += piece.length;
    if (this.isOverlong) this.#pieces = [];
    else this.#pieces.push(piece);
  }

  #finish(last: Buffer, encoding: Encoding, lines: Line[]): void {
    const number = ++this.#number;
    this.#keep(last);
    if (this.isOverlong) {
      lines.push({ number, problem: `a line may have ${MAX_LINE_BYTES} bytes, got ${this.#size}`, isOverlong: true });
    } else {
      const whole = decode(this.#pieces.length === 1 ? last : Buffer.concat(this.#pieces), encoding);
      // trim() also takes a BOM off, as JavaScript's parser does, and DOS ends a file with Ctrl-Z.
      const text = this.#keepsSpace ? whole : whole?.trim();
      if (text === undefined)
        lines.push({ number, problem: `the line is not valid UTF-${8 * encoding.size}; save the file as UTF-8` });
      else if ((text !== "" || this.#keepsSpace) && text !== "\x1a") lines.push({ number, text });
    }
    this.#pieces = [];
    this.#size = 0;
  }
}

/** The JSON value in a line. */
export function parseLine(line: Line): unknown {
  if (line.problem !== undefined) throw new TypeError(line.problem);
  try {
    return JSON.parse(line.text);
  } catch (error) {
    throw new TypeError(`the line is not JSON: ${(error as Error).message.toWellFormed()}`);
  }
}
