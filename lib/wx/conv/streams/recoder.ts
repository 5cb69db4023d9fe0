// From one charset's bytes to another's, for `wxstring convert`. The text between stays in native/conv/recoder.cpp.
import { call, wx } from "../../bridge/call.js";
import { decoderInto } from "./decoders.js";
import { type Handle, handleFor, offsetOf } from "./pieces.js";

export interface RecodingOptions {
  /** Whether a BOM at the start of the text is left out. */
  dropsBom: boolean;
  /** Bytes of one more character, which make the reader give up what it is holding back. It is not written. */
  ending?: Uint8Array;
}

/** These make the error for the first failure in the text. */
export interface RecodingErrors {
  /** `offset` counts bytes. */
  unreadable(offset: number, line: number): Error;
  /** `offset` counts JavaScript's units. `character` is `null` if iconv went past it, as with //IGNORE. */
  unwritable(offset: number, line: number, character: number | null): Error;
}

export class Recoder {
  readonly #reader: Handle;
  readonly #native: Handle;
  readonly #ending: Uint8Array | undefined;
  readonly #errors: RecodingErrors;
  #output = Buffer.alloc(0);

  constructor(reader: Handle, writer: Handle, { dropsBom, ending }: RecodingOptions, errors: RecodingErrors) {
    this.#reader = handleFor(wx.Clone_Converter, reader.id);
    this.#native = handleFor(wx.newRecoder, writer.id, dropsBom ? 1 : 0);
    this.#ending = ending;
    this.#errors = errors;
  }

  /** Gives text of the caller's own to the writer, before or after `recode`. */
  encodeAside(text: string): Buffer | undefined {
    const result = call<Buffer | number>(wx.encodeAside, this.#native.id, text);
    return typeof result === "number" ? undefined : result;
  }

  /** The output for all of the input. Each piece is valid until the next. */
  *recode(blocks: Iterable<Uint8Array>): Iterable<Buffer> {
    const { id } = this.#native;
    const decoder = decoderInto(
      this.#reader,
      (conv, bytes) => call<number | null>(wx.decodeInto, conv.id, bytes, id) ?? "",
    );
    for (const block of blocks) {
      this.#read(decoder.write(block));
      yield this.#nextBatch(false);
    }
    if (this.#ending) this.#read(decoder.write(this.#ending));
    this.#read(decoder.end());
    if (this.#ending) call(wx.dropLast, id);
    yield this.#nextBatch(true);
    yield this.#nextBatch(true);
  }

  /** The decoder gives only the few characters before a failure as strings. */
  #read(texts: Iterable<string>): void {
    try {
      for (const text of texts) if (text !== "") call(wx.addText, this.#native.id, text);
    } catch (error) {
      const offset = offsetOf(error);
      // The text before it may not be writable, and its lines have yet to be counted.
      this.#nextBatch(true);
      this.#nextBatch(true);
      throw this.#errors.unreadable(offset, this.#place()[1]);
    }
  }

  /** Gives the bytes of the batch before. */
  #nextBatch(isEnd: boolean): Buffer {
    const { id } = this.#native;
    const size = call<number | null>(wx.finishBatch, id);
    if (size === null) throw this.#errors.unwritable(...this.#place(), call<number | null>(wx.rejectedCharacter, id));
    if (size > this.#output.length) this.#output = Buffer.allocUnsafeSlow(size + (size >> 2));
    call(wx.copyBatch, id, this.#output);
    call(wx.startBatch, id, isEnd);
    return this.#output.subarray(0, size);
  }

  #place(): [offset: number, line: number] {
    return call(wx.placeInText, this.#native.id);
  }
}
