// The fields that may hold a length, a count or an offset, and edits that keep them true. A guess is often wrong, so
// each edit comes in several versions.
import { type Field, FORMS, spelled, spliced } from "./fields.js";

export interface Length extends Field {
  value: number;
  /** Where its body ends, if that starts straight behind it. */
  end: number;
}

/** So many bytes may lie between a length and its body, or between a body and the end of the whole. */
export const SLACK = 8;

const isLetter = (byte = 0): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

const WIDEST_FIRST = FORMS.filter(({ width }) => width !== 3);

/** Each byte is the lowest of one at most, the widest that is plausible. A letter beside another is none. */
export function lengthsIn(bytes: Buffer, wholeSize: number = bytes.length): Length[] {
  const all: Length[] = [];
  for (let low = 0; low < bytes.length; low++) {
    const byte = bytes[low] as number;
    const isInText = isLetter(byte) && (isLetter(bytes[low - 1]) || isLetter(bytes[low + 1]));
    if (byte === 0 || byte > wholeSize || isInText) continue;
    for (const { width, isBigEndian } of WIDEST_FIRST) {
      const at = isBigEndian ? low + 1 - width : low;
      if (at < 0 || at + width > bytes.length) continue;
      let value = 0;
      for (let index = width - 1; index >= 0; index--)
        value = 256 * value + (bytes[isBigEndian ? low - index : low + index] as number);
      if (value > wholeSize) continue;
      all.push({ at, width, isBigEndian, value, end: at + width + value });
      break;
    }
  }
  return all;
}

/** Replaces a span, and adds to each of these fields what it is given. */
export function splicedWith(
  bytes: Buffer,
  [start, end]: readonly [number, number],
  filling: Uint8Array,
  changes: readonly (readonly [Length, number])[],
): Buffer {
  const copy = Buffer.from(bytes);
  for (const [field, more] of changes) copy.set(spelled(field.value + more, field), field.at);
  return spliced(copy, start, end, filling);
}

/** The lengths whose bodies may hold the span, the outermost first. */
export const enclosing = (
  lengths: readonly Length[],
  [start, end]: readonly [number, number],
  size: number,
): Length[] =>
  lengths.filter(
    (each) =>
      each.at + each.width <= start && end <= each.end + SLACK && (each.end <= size + 2 || each.value >= size - SLACK),
  );

/** Whether it is wide, or measures all that follows. Such a field is seldom anything but a length. */
export const isLikely = ({ width, end, value }: Length, size: number): boolean =>
  width > 1 || (end >= size - SLACK / 2 && value > SLACK);

/** Small bytes from the start and the end of large ones. A length of the whole is made to fit. */
export function excerptOfBytes(bytes: Buffer, most: number): Buffer {
  const tail = most / 8;
  const head = Buffer.from(bytes.subarray(0, most - tail));
  for (const field of lengthsIn(head, bytes.length))
    if (field.end > bytes.length - tail) head.set(spelled(field.value - (bytes.length - most), field), field.at);
  return Buffer.concat([head, bytes.subarray(-tail)]);
}
