// Every single edit of some bytes, and those that a comparison of the C++ suggests.
import type { Vocabulary } from "../edits.js";
import { FORMS, fits, overwritten, placesOf, spelled, spliced, varint } from "./fields.js";
import { enclosing, isLikely, type Length, lengthsIn, splicedWith } from "./lengths.js";

const NONE = Buffer.of();
/** Longer bytes are edited at their start. */
const MOST_PLACES = 600;
const MOST_LIMITS = 16;
/** Of the places that hold an operand, so many are tried from each end. */
const PLACES = 4;

/** How many bytes of a chunk may come before its length, and how many more may go with its body. */
export const HEADS: readonly number[] = [0, 1, 2, 4];
export const TAILS: readonly number[] = [0, 1, 2, 4, 8];

/** The ends of the ranges of each width, in both orders. */
export const EXTREMES: readonly Buffer[] = [
  ...["00", "ff", "80", "7f", "01", "0000", "ffff", "0080", "8000", "ff7f", "7fff"],
  ...["00000000", "ffffffff", "00000080", "80000000", "ffffff7f", "7fffffff"],
].map((digits) => Buffer.from(digits, "hex"));

export const WIDE_VARINTS: readonly Buffer[] = [
  ...[7n, 14n, 28n, 31n, 32n, 35n, 53n, 63n, 64n].flatMap((bits) => [varint((1n << bits) - 1n), varint(1n << bits)]),
  Buffer.of(0x80, 0),
];

/** A span replaced, with each likely choice of the lengths that follow it and of a count before it. */
function* versionsOf(
  bytes: Buffer,
  lengths: readonly Length[],
  span: [number, number],
  filling: Buffer,
  own?: Length,
): Generator<Buffer> {
  const more = filling.length - (span[1] - span[0]);
  const around = enclosing(lengths, span, bytes.length).filter((each) => each !== own);
  const by = (fields: readonly Length[]) => [...fields, ...(own ? [own] : [])].map((field) => [field, more] as const);
  const whole = around.filter((each) => each.end >= bytes.length - 8 && isLikely(each, bytes.length));
  const others = around.filter((each) => !whole.includes(each)).slice(-2);
  for (const fields of [...(whole.length > 0 ? [[]] : []), whole, ...others.map((nearest) => [...whole, nearest])])
    yield splicedWith(bytes, span, filling, by(fields));
  const counts = own ? [] : lengths.filter(({ at, value }) => at < span[0] && value <= 32).slice(0, 3);
  for (const count of counts) yield splicedWith(bytes, span, filling, [...by(whole), [count, Math.sign(more)]]);
}

/** Each body that a length may measure, in other sizes. */
function* bodiesOf(bytes: Buffer, lengths: readonly Length[], sizes: (old: number) => number[]): Generator<Buffer> {
  for (const field of lengths) {
    for (const gap of [0, 1, 4]) {
      const [start, end] = [field.at + field.width + gap, field.end + gap];
      for (const size of end <= bytes.length ? sizes(field.value) : [])
        if (size >= 0 && size < 2 ** (8 * field.width))
          yield* versionsOf(bytes, lengths, [start, end], Buffer.alloc(size, bytes.subarray(start, end)), field);
    }
  }
}

export function* byteEditsOf(bytes: Buffer, { numbers }: Vocabulary): Generator<Buffer> {
  const places = Array.from({ length: Math.min(bytes.length, MOST_PLACES) }, (_, at) => at);
  const lengths = lengthsIn(bytes.subarray(0, MOST_PLACES), bytes.length);
  const limits = numbers
    .filter((each) => Number.isInteger(each) && each > 1)
    .slice(0, MOST_LIMITS)
    .flatMap((each) => [each, each + 1]);
  yield* bodiesOf(bytes, lengths, (old) => [0, 1, old - 1, old + 1, old + 2]);
  for (const at of places) {
    const old = bytes[at] as number;
    for (const filling of [...EXTREMES.slice(0, 3), Buffer.of(old + 1), Buffer.of(old - 1), Buffer.of(old ^ 0x80)])
      yield overwritten(bytes, at, filling);
    yield* versionsOf(
      bytes,
      lengths.filter(({ end }) => end >= bytes.length - 8),
      [at, bytes.length],
      NONE,
    );
    yield bytes.subarray(0, at);
  }
  for (const filling of [Buffer.of(0), Buffer.alloc(4, 0xff)]) {
    yield Buffer.concat([bytes, filling]);
    yield* versionsOf(bytes, lengths, [bytes.length, bytes.length], filling);
  }
  for (const { at, end } of lengths) {
    for (const [head, tail] of HEADS.flatMap((each) => TAILS.map((other) => [each, other] as const))) {
      const span: [number, number] = [at - head, end + tail];
      if (span[0] < 0 || span[1] > bytes.length) continue;
      const chunk = bytes.subarray(...span);
      for (const filling of [NONE, Buffer.concat([chunk, chunk])]) yield* versionsOf(bytes, lengths, span, filling);
    }
  }
  for (const at of places) for (const filling of EXTREMES.slice(3)) yield overwritten(bytes, at, filling);
  yield* bodiesOf(bytes, lengths, () => limits.filter((size) => size <= 300));
  for (const limit of limits)
    for (const form of FORMS.filter(
      (each) => each.width !== 3 && fits(limit, each) && (each.width === 1 || limit > 0xff),
    ))
      for (const at of places) yield overwritten(bytes, at, spelled(limit, form));
  for (const filling of WIDE_VARINTS) for (const at of places) yield spliced(bytes, at, at + 1, filling);
}

const ends = (all: number[]): number[] =>
  all.length > 2 * PLACES ? [...all.slice(0, PLACES), ...all.slice(-PLACES)] : all;

/** The bytes in which `found` has become `wanted`, if it is a field of them or their number. */
export function withField(bytes: Buffer, found: number, wanted: number): Buffer[] {
  const all: Buffer[] = [];
  for (const form of FORMS) {
    if (!fits(found, form) || !fits(wanted, form)) continue;
    for (const at of ends(placesOf(bytes, spelled(found, form))))
      for (const step of [0, -1, 1]) all.push(overwritten(bytes, at, spelled(wanted + step, form)));
  }
  const size = bytes.length + wanted - found;
  if (found >= 0 && found <= bytes.length && size > bytes.length && size <= bytes.length + 64)
    all.push(Buffer.concat([bytes, Buffer.from(Array.from({ length: size - bytes.length }, (_, at) => at + 1))]));
  return all;
}

/** The same for a run of bytes, which may be a wide number in either order. */
export const withRun = (bytes: Buffer, found: Buffer, wanted: Buffer): Buffer[] =>
  [
    [found, wanted],
    [found.toReversed(), wanted.toReversed()],
  ].flatMap(([old, filling]) =>
    ends(placesOf(bytes, old as Buffer)).map((at) => overwritten(bytes, at, filling as Buffer)),
  );
