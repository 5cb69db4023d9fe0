// One pass over the input with a given reader, and the words for its failures.
import type { wxMBConv } from "../../index.js";
import { writeAll } from "../../io/output.js";
import { hex, shownCharacter } from "../../io/show.js";
import { CommandError } from "../options.js";
import { Spool } from "./spool.js";

export const BOM = "\ufeff";

export function warn(message: string): void {
  writeAll(2, `wxstring: ${message}\n`);
}

export interface Charset {
  conv: wxMBConv;
  /** For messages. */
  name: string;
}

export type Source = Charset & Parameters<wxMBConv["recoderTo"]>[1];
export type Target = Charset & { wantsBom: boolean };

export class Unreadable extends CommandError {
  constructor(name: string, place: string) {
    super(`wx cannot read the input as ${name}: ${place}`, 1);
  }
}

/** The end of what has been read, to show the bytes at a failure. */
class Recent {
  #before = Buffer.alloc(0);
  #last: Buffer = Buffer.alloc(0);
  size = 0;

  *of(blocks: Iterable<Buffer>): Iterable<Buffer> {
    for (const block of blocks) {
      this.#last = block;
      this.size += block.length;
      yield block;
      this.#before = Buffer.concat([this.#before, block.subarray(-64)]).subarray(-64);
      this.#last = Buffer.alloc(0);
    }
  }

  bytesAt(offset: number): string {
    const recent = Buffer.concat([this.#before, this.#last]);
    const start = recent.length - (this.size - offset);
    return start < 0 ? "" : `, bytes ${hex(recent.subarray(start, start + 4))}`;
  }
}

const shown = (code: number): string => shownCharacter(code > 0x10ffff ? "\ufffd" : String.fromCodePoint(code), code);

/** All the output. Each piece is valid until the next. */
export function* recoded(blocks: Iterable<Buffer>, source: Source, target: Target): Iterable<Buffer> {
  const trial = target.conv.Clone();
  const [first, second, feed] = ["a", "a", "\n"].map((each) => trial.encode(each).length) as [number, number, number];
  const recent = new Recent();
  const recoder = source.conv.recoderTo(target.conv, source, {
    unreadable(offset, line) {
      const inInput = Math.min(offset, recent.size - 1);
      return new Unreadable(source.name, `offset ${inInput}, line ${line}${recent.bytesAt(inInput)}`);
    },
    unwritable(offset, line, character) {
      const place =
        character === null
          ? `before character offset ${offset}`
          : `character offset ${offset}, line ${line}, ${shown(character)}`;
      return new CommandError(`wx cannot write the text as ${target.name}: ${place}`, 1);
    },
  });
  // iconv begins its UTF-16 and UTF-32 with a BOM unasked.
  if (target.wantsBom && !(first > second && second > 1)) {
    const bom = recoder.encodeAside(BOM);
    if (!bom) throw new CommandError(`--bom needs a Unicode charset, but ${target.name} has no BOM`);
    yield bom;
  }
  yield* recoder.recode(recent.of(blocks));
  // wx cannot be told that a text has ended. A line feed makes a stateful converter give up what it is holding back,
  // and return to its first state.
  yield (recoder.encodeAside("\n") as Buffer).subarray(0, -feed);
}

export function pass(blocks: Iterable<Buffer>, source: Source, target: Target): Spool {
  const output = new Spool("output");
  try {
    for (const bytes of recoded(blocks, source, target)) output.add(bytes);
  } catch (error) {
    output.discard();
    throw error;
  }
  return output;
}
