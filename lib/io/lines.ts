// Splits input into lines, with any line ending. Memory stays flat, as an overlong line is dropped while it is read.
import { isUtf8 } from "node:buffer";
import { HAS_NUL, Utf8Stream } from "./utf8.js";

const MAX_LINE_BYTES: number = 2 ** 24;

export type Line =
  { number: number; text: string; problem?: undefined } | { number: number; problem: string; isOverlong?: true };

const [LINE_FEED, RETURN] = [0x0a, 0x0d];

export class LineSplitter {
  readonly #input: Utf8Stream;
  #pieces: Buffer[] = [];
  #size = 0;
  #number = 0;
  #afterReturn = false;
  readonly #keepsSpace: boolean;
  readonly #mostBytes: number;

  /** `name` is what an error calls the input. Unless it `keepsSpace`, lines are trimmed and blank ones left out. */
  constructor(
    name: string,
    { keepsSpace = false, mostBytes = MAX_LINE_BYTES }: { keepsSpace?: boolean; mostBytes?: number } = {},
  ) {
    this.#input = new Utf8Stream(name);
    this.#keepsSpace = keepsSpace;
    this.#mostBytes = mostBytes;
  }

  /** The lines that `chunk` completes. No chunk means that the input has ended. */
  push(chunk?: Buffer): Line[] {
    const bytes = this.#input.push(chunk);
    const lines: Line[] = [];
    let start = 0;
    for (let index = 0; index < bytes.length; index++) {
      const byte = bytes[index];
      if (byte !== LINE_FEED && byte !== RETURN) continue;
      const endsReturn = byte === LINE_FEED && this.#afterReturn && index === start && this.#size === 0;
      if (!endsReturn) this.#finish(bytes.subarray(start, index), lines);
      this.#afterReturn = byte === RETURN;
      start = index + 1;
    }
    const rest = bytes.subarray(start);
    if (!chunk) this.#finish(rest, lines);
    // A copy, as the caller may read the next chunk into the same memory.
    else if (rest.length > 0) this.#keep(Buffer.from(rest));
    return lines;
  }

  /** Whether the unfinished line is already past the limit. */
  get isOverlong(): boolean {
    return this.#size > this.#mostBytes;
  }

  #keep(piece: Buffer): void {
    this.#size += piece.length;
    if (this.isOverlong) this.#pieces = [];
    else this.#pieces.push(piece);
  }

  #finish(last: Buffer, lines: Line[]): void {
    const number = ++this.#number;
    this.#keep(last);
    if (this.isOverlong) {
      lines.push({ number, problem: `a line may have ${this.#mostBytes} bytes, got ${this.#size}`, isOverlong: true });
    } else {
      const bytes = this.#pieces.length === 1 ? last : Buffer.concat(this.#pieces);
      // trim() also takes off the BOM of a file that was appended to another, and DOS ends a file with Ctrl-Z.
      const text = this.#keepsSpace ? bytes.toString() : bytes.toString().trim();
      if (text.includes("\0")) lines.push({ number, problem: `the line ${HAS_NUL}` });
      else if (text.includes("\ufffd") && !isUtf8(bytes))
        lines.push({ number, problem: "the line is not valid UTF-8; save the file as UTF-8" });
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
