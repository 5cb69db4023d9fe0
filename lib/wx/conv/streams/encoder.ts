import { call, named, wx } from "../../bridge/call.js";
import { afterLastSpace, CUTS, cutsOf, type Handle, type Pieces, rejection, requireHoldable } from "./pieces.js";

/** The length without a last unit that may be half of a pair. */
export function wholeLength(text: string): number {
  return text.length - Number((text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800);
}

export class Encoder implements Pieces<string, Buffer> {
  readonly #conv: Handle;
  readonly #cuts: number;
  #held = "";
  /** Of what is held, in the whole input. */
  #offset = 0;

  constructor(conv: Handle) {
    this.#conv = conv;
    this.#cuts = cutsOf(conv);
  }

  *write(text: string): Iterable<Buffer> {
    const cut = this.#cutIn(text);
    if (cut === undefined) {
      requireHoldable("encodeStream", this.#held.length + text.length);
      this.#held += text;
    } else {
      yield this.#encode(this.#held + text.slice(0, cut));
      this.#held = text.slice(cut);
    }
  }

  *end(): Iterable<Buffer> {
    yield this.#encode(this.#held);
  }

  #cutIn(text: string): number | undefined {
    if (this.#cuts === CUTS.nowhere) return undefined;
    if (this.#cuts !== CUTS.afterSpace) return wholeLength(text);
    return afterLastSpace(text.length, (index) => text.charCodeAt(index)) || undefined;
  }

  #encode(text: string): Buffer {
    const result = named("encodeStream", () => call<Buffer | number>(wx.encode, this.#conv.id, text));
    if (typeof result === "number") throw rejection("encodeStream", this.#offset + result);
    this.#offset += text.length;
    return result;
  }
}
