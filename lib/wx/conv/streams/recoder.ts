// From one charset's bytes to another's, for `wxstring convert`. The text between stays in native/conv/recoder.cpp.
import { call, wx } from "../../bridge/call.js";
import { WxError } from "../../bridge/errors.js";
import { decoderInto } from "./decoders.js";
import { type Handle, handleFor, offsetOf } from "./pieces.js";

export interface RecodingOptions {
  /** Whether a BOM at the start of the text is left out. */
  dropsBom: boolean;
  /** Bytes of one more character, which make the reader give up what it is holding back. It is not written. */
  ending?: Uint8Array;
}

/** An `ERR_WX_CONVERSION` of a recoder. Its `offset` counts bytes where reading failed, and else JavaScript's units. */
export interface RecodingError extends WxError {
  offset: number;
  line: number;
  /** The one that could not be written: `null` if iconv went past it, as with //IGNORE, and none where reading failed. */
  character?: number | null;
}

export class Recoder {
  readonly #reader: Handle;
  readonly #native: Handle;
  readonly #ending: Uint8Array | undefined;
  #output = Buffer.alloc(0);

  constructor(reader: Handle, writer: Handle, { dropsBom, ending }: RecodingOptions) {
    this.#reader = handleFor(wx.Clone_Converter, reader.id);
    this.#native = handleFor(wx.newRecoder, writer.id, dropsBom ? 1 : 0);
    this.#ending = ending;
  }

  /** Gives text of the caller's own to the writer, before or after `recode`. */
  encodeAside(text: string): Buffer | undefined {
    const result = call<Buffer | number>(wx.encodeAside, this.#native.id, text);
    return typeof result === "number" ? undefined : result;
  }

  /**
   * The output for all of the input. Each piece is valid until the next.
   * @throws a `RecodingError` for the first failure in the text
   */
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
      throw this.#failure({ offset });
    }
  }

  /** Gives the bytes of the batch before. */
  #nextBatch(isEnd: boolean): Buffer {
    const { id } = this.#native;
    const size = call<number | null>(wx.finishBatch, id);
    if (size === null) throw this.#failure({ character: call(wx.rejectedCharacter, id) });
    if (size > this.#output.length) this.#output = Buffer.allocUnsafeSlow(size + (size >> 2));
    call(wx.copyBatch, id, this.#output);
    call(wx.startBatch, id, isEnd);
    return this.#output.subarray(0, size);
  }

  #failure(facts: { offset: number } | { character: number | null }): RecodingError {
    const [offset, line] = call<[number, number]>(wx.placeInText, this.#native.id);
    return Object.assign(new WxError("ERR_WX_CONVERSION", `wx rejects line ${line}`), { offset, line }, facts);
  }
}
