// One way to decode in pieces for each of the `Cuts` in native/conv/traits.h.
import { call, named, wx } from "../../bridge/call.js";
import { addon } from "../../bridge/load.js";
import { wxBOM_None } from "../encodings.js";
import { wholeLength } from "./encoder.js";
import {
  afterLastSpace,
  CUTS,
  cutsOf,
  type Handle,
  handleFor,
  offsetOf,
  type Pieces,
  rejection,
  requireHoldable,
} from "./pieces.js";

type Decoder = Pieces<Uint8Array, string>;

/** No character or escape sequence has more bytes. */
const LONGEST = addon.limits.sequence;
const NONE: Buffer = Buffer.alloc(0);

/** Gives the text of all the bytes, or else the length of the longest prefix that converts. */
type Attempt = (conv: Handle, bytes: Uint8Array) => string | number;

const decodeToString: Attempt = ({ id }, bytes) => named("decodeStream", () => call(wx.decode, id, bytes));

/** Copies of the bytes that are not converted yet. */
class Held {
  chunks: Buffer[] = [];
  size = 0;

  /** `offset` is that of the first of them, in the whole input. Each goes through one `attempt` that succeeds, in order. */
  constructor(
    public offset: number,
    readonly attempt: Attempt,
  ) {}

  add(bytes: Uint8Array): void {
    this.chunks.push(Buffer.from(bytes));
    this.size += bytes.length;
  }

  all(): Buffer {
    if (this.chunks.length !== 1) this.chunks = [Buffer.concat(this.chunks)];
    return this.chunks[0] as Buffer;
  }

  take(count: number): Buffer {
    const all = this.all();
    this.chunks = count < all.length ? [all.subarray(count)] : [];
    this.size -= count;
    this.offset += count;
    return all.subarray(0, count);
  }
}

/** Converts `count` held bytes that must all convert. The converter must be in its first state, as far as they go. */
function* whole(conv: Handle, held: Held, count: number): Iterable<string> {
  const { offset } = held;
  const bytes = held.take(count);
  const result = held.attempt(conv, bytes);
  if (typeof result === "string") return yield result;
  const before = held.attempt(handleFor(wx.Clone_Converter, conv.id), bytes.subarray(0, result));
  if (typeof before === "string") yield before;
  throw rejection("decodeStream", offset + result);
}

/** Finding where a character was cut costs a few more passes, so most of the bytes go first, up to a likely boundary. */
function likelyBoundary(bytes: Buffer): number {
  for (let index = bytes.length & ~3; index > Math.max(bytes.length - 4096, 4096); index -= 4) {
    if ((bytes[index - 1] as number) < 0x30) return index;
  }
  return 0;
}

function betweenCharacters(conv: Handle, held: Held): Decoder {
  function* longestPrefix(count: number): Iterable<string> {
    const result = held.attempt(conv, held.all().subarray(0, count));
    const used = typeof result === "string" ? count : result;
    const bytes = held.take(used);
    yield typeof result === "string" ? result : (held.attempt(conv, bytes) as string);
    if (count - used >= LONGEST) throw rejection("decodeStream", held.offset);
  }
  return {
    *write(bytes) {
      held.add(bytes);
      yield* longestPrefix(likelyBoundary(held.all()));
      yield* longestPrefix(held.size);
    },
    end: () => whole(conv, held, held.size),
  };
}

function atCuts(conv: Handle, held: Held, cutIn: (bytes: Uint8Array) => number): Decoder {
  return {
    *write(bytes) {
      requireHoldable("decodeStream", held.size + bytes.length);
      held.add(bytes);
      const cut = cutIn(bytes);
      if (cut > 0) yield* whole(conv, held, held.size - bytes.length + cut);
    },
    end: () => whole(conv, held, held.size),
  };
}

/** Gives iconv bytes in any pieces, and offers again what it has not used up. */
class Feeder {
  #unused = NONE;
  /** The text of the last step, if that ended between characters. */
  text: string | null = null;

  constructor(private readonly conv: Handle) {}

  /** False where no more input could help. */
  step(bytes: Uint8Array): boolean {
    const offered = Buffer.concat([this.#unused, bytes]);
    const [text, used] = named("decodeStream", () => call<[string | null, number]>(wx.feed, this.conv.id, offered));
    this.text = text;
    this.#unused = offered.subarray(used);
    return used >= 0 && this.#unused.length < LONGEST;
  }
}

/**
 * iconv's state cannot be copied, and wx gives no text for a call that fails. So a scout runs ahead to find prefixes
 * that convert, and the converter itself follows from one such prefix to the next.
 */
function insideIconv(conv: Handle, held: Held): Decoder {
  const scout = new Feeder(handleFor(wx.Clone_Converter, conv.id));
  function* fail(): Iterable<string> {
    const feeder = new Feeder(conv);
    const bytes = held.all();
    let [text, accepted] = ["", 0];
    for (let index = 0; index < bytes.length && feeder.step(bytes.subarray(index, index + 1)); index++) {
      if (feeder.text !== null) [text, accepted] = [text + feeder.text, index + 1];
    }
    yield text;
    throw rejection("decodeStream", held.offset + accepted);
  }
  return {
    *write(bytes) {
      requireHoldable("decodeStream", held.size + bytes.length);
      const before = held.size;
      held.add(bytes);
      let accepted = 0;
      // The last few go one at a time, as one of them must end a character.
      for (let start = 0, end = Math.max(bytes.length - LONGEST, 1); end <= bytes.length; start = end++) {
        if (!scout.step(bytes.subarray(start, end))) return yield* fail();
        if (scout.text !== null) accepted = before + end;
      }
      if (accepted > 0) yield* whole(conv, held, accepted);
    },
    end: () => (held.size > 0 ? fail() : []),
  };
}

/**
 * A wxConvAuto chooses by a BOM, or else by whether all of its input is UTF-8. Once that is known, it is shown a sample
 * of the same sort, and the converter that it then chooses takes over.
 */
function onceDecided(conv: Handle, held: Held): Decoder {
  const utf8 = betweenCharacters(handleFor(wx.wxMBConvStrictUTF8), new Held(0, decodeToString));
  let checked = 0;
  let chosen: Decoder | undefined;

  function* choose(sample: Uint8Array): Iterable<string> {
    chosen = decoderAt(handleFor(wx.decide, conv.id, sample), new Held(held.offset, held.attempt));
    for (const chunks = held.chunks.reverse(); chunks.length > 0; ) yield* chosen.write(chunks.pop() as Buffer);
  }
  function isUtf8(isEnd: boolean): boolean {
    try {
      while (checked < held.chunks.length) Array.from(utf8.write(held.chunks[checked++] as Buffer));
      if (isEnd) Array.from(utf8.end());
      return true;
    } catch (error) {
      offsetOf(error);
      return false;
    }
  }
  function* decide(isEnd: boolean): Iterable<string> {
    const head = checked === 0 ? held.all().subarray(0, LONGEST) : NONE;
    const bom = call<number>(wx.DetectBOM, head, head.length);
    if (bom > wxBOM_None) {
      held.take(call<Buffer>(wx.GetBOMChars, bom).length);
      yield* choose(head);
    } else if (!isUtf8(isEnd)) yield* choose(Buffer.alloc(LONGEST, 0xff));
    else if (isEnd) yield* choose(Buffer.alloc(LONGEST, "a"));
  }
  return {
    *write(bytes) {
      if (chosen) return yield* chosen.write(bytes);
      held.add(bytes);
      if (held.size >= LONGEST) yield* decide(false);
    },
    *end() {
      // It has rules of its own for a few bytes.
      if (!chosen && held.size < LONGEST) return yield* whole(conv, held, held.size);
      if (!chosen) yield* decide(true);
      yield* (chosen as Decoder).end();
    },
  };
}

function decoderAt(conv: Handle, held: Held): Decoder {
  switch (cutsOf(conv)) {
    case CUTS.betweenCharacters:
      return betweenCharacters(conv, held);
    case CUTS.insideIconv:
      return insideIconv(conv, held);
    case CUTS.afterSpace:
      return atCuts(conv, held, (bytes) => afterLastSpace(bytes.length, (index) => bytes[index]));
    case CUTS.onceDecided:
      return onceDecided(conv, held);
    default:
      return atCuts(conv, held, () => 0);
  }
}

/** For an `attempt` that keeps the text itself, and gives "" in its place. */
export function decoderInto(conv: Handle, attempt: Attempt): Decoder {
  return decoderAt(conv, new Held(0, attempt));
}

/** No string that it gives ends in the middle of a surrogate pair, which whatever writes it out would spoil. */
export function decoderFor(conv: Handle): Decoder {
  const decoder = decoderAt(conv, new Held(0, decodeToString));
  let half = "";
  function* inWholePairs(texts: Iterable<string>): Iterable<string> {
    for (const text of texts) {
      const joined = half + text;
      half = joined.slice(wholeLength(joined));
      yield joined.slice(0, wholeLength(joined));
    }
  }
  return {
    write: (bytes) => inWholePairs(decoder.write(bytes)),
    *end() {
      yield* inWholePairs(decoder.end());
      yield half;
    },
  };
}
