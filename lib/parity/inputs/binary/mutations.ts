// Random changes to bytes, by their fields and chunks.
import { otherCase } from "../edits.js";
import type { Material } from "../mutations.js";
import { weighted } from "../random.js";
import { EXTREMES, HEADS, TAILS, WIDE_VARINTS, withField } from "./edits.js";
import { FORMS, overwritten, spelled, varint } from "./fields.js";
import { enclosing, isLikely, type Length, lengthsIn, splicedWith } from "./lengths.js";

type Change = (bytes: Buffer, donor: Buffer, material: Material) => Buffer;
type Span = [start: number, end: number];

const NONE = Buffer.of();
const LONGEST = 2000;
/** Texts that programs read differently: not ASCII, not UTF-8, with a NUL, and with space around. */
const ODD_TEXTS = ["c3a9", "f09f9880", "c3", "eda080", "c080", "efbbbf", "0061", "2020", "3dd8"].map((digits) =>
  Buffer.from(digits, "hex"),
);

function limitOf({ random, numbers, operands }: Material): number {
  const known = operands.length > 0 && random.oneIn(3) ? operands : numbers;
  return (known.length > 0 ? Math.round(random.pick(known)) : 0) + random.pick([0, 0, 1, -1]);
}

const FILLINGS = weighted<(material: Material) => Buffer>(
  [4, ({ random }) => random.pick(EXTREMES)],
  [3, ({ random }) => Buffer.of(random.below(256))],
  [3, ({ random }) => Buffer.of(random.below(9))],
  [3, (material) => Buffer.of(limitOf(material))],
  [3, (material) => spelled(limitOf(material), material.random.pick(FORMS))],
  [1, ({ random }) => spelled(random.below(2 ** 32), random.pick(FORMS))],
  [2, ({ random, tokens }) => Buffer.from(tokens.length > 0 ? random.pick(tokens) : "a")],
  // The head of a record is mostly zeros and small numbers.
  [
    2,
    ({ random }) =>
      Buffer.from(Array.from({ length: 3 + random.below(12) }, () => random.below(random.pick([1, 1, 3, 9, 256])))),
  ],
  [1, ({ random }) => random.pick(ODD_TEXTS)],
  [1, ({ random }) => random.pick(WIDE_VARINTS)],
  [1, (material) => varint(BigInt(limitOf(material)))],
);
const fillingFor = (material: Material): Buffer => material.random.pick(FILLINGS)(material);

/** Replaces a span. Some of the lengths around it follow, and at times a count or the offsets behind it. */
function resized(bytes: Buffer, span: Span, filling: Buffer, { random }: Material, own?: Length): Buffer {
  const more = filling.length - (span[1] - span[0]);
  const lengths = lengthsIn(bytes).filter(({ at }) => at !== own?.at);
  const follows = (field: Length): boolean => (isLikely(field, bytes.length) ? !random.oneIn(6) : random.oneIn(3));
  const changes = enclosing(lengths, span, bytes.length)
    .filter(follows)
    .map((field): [Length, number] => [field, more]);
  const counts = lengths.filter(({ at, value }) => at < span[0] && value <= 32);
  if (own) changes.push([own, more]);
  else if (counts.length > 0 && random.oneIn(2))
    changes.push([random.pick(counts.slice(0, random.pick([2, 4, 99]))), Math.sign(more)]);
  if (random.oneIn(4))
    for (const field of lengths) if (field.width > 1 && field.value >= span[1]) changes.push([field, more]);
  return splicedWith(bytes, span, filling, changes);
}

function chunkIn(bytes: Buffer, { random }: Material): Span {
  const lengths = lengthsIn(bytes).filter(({ end }) => end <= bytes.length);
  const start = random.below(bytes.length);
  if (lengths.length === 0 || random.oneIn(4)) return [start, Math.min(start + 1 + random.below(24), bytes.length)];
  const { at, end } = random.pick(lengths);
  return [Math.max(at - random.pick(HEADS), 0), Math.min(end + random.pick(TAILS), bytes.length)];
}

const withOtherBody: Change = (bytes, _, material) => {
  const { random } = material;
  const lengths = lengthsIn(bytes).filter(({ end }) => end <= bytes.length);
  if (lengths.length === 0) return bytes;
  const [field, gap] = [random.pick(lengths), random.pick([0, 0, 0, 1, 2, 4])];
  const span: Span = [field.at + field.width + gap, field.end + gap];
  if (span[1] > bytes.length) return bytes;
  const size = random.pick([
    0,
    1,
    field.value - 1,
    field.value + 1,
    random.below(20),
    Math.abs(limitOf(material)) % 300,
  ]);
  return resized(
    bytes,
    span,
    Buffer.alloc(
      size,
      random.oneIn(4) ? Buffer.concat([fillingFor(material), Buffer.of(0x61)]) : bytes.subarray(...span),
    ),
    material,
    field,
  );
};

const withOperand: Change = (bytes, _, { random, operands }) => {
  const at = random.below(operands.length);
  const all = operands.length > 0 ? withField(bytes, operands[at] as number, operands[at ^ 1] as number) : [];
  return all.length > 0 ? random.pick(all) : bytes;
};

const repeated: Change = (bytes, _, material) => {
  const span = chunkIn(bytes, material);
  const count = material.random.oneIn(6) ? Math.abs(limitOf(material)) % 70 : 2;
  const copies = Array.from({ length: count }, () => bytes.subarray(...span));
  const copy = copies.pop() ?? NONE;
  const last = material.random.oneIn(2)
    ? copy
    : overwritten(copy, material.random.below(copy.length), fillingFor(material));
  return resized(bytes, span, Buffer.concat([...copies, last]), material);
};

function inserted(bytes: Buffer, chunk: Buffer, material: Material): Buffer {
  const at = chunkIn(bytes, material)[material.random.below(2)] as number;
  return resized(bytes, [at, at], chunk, material);
}

const rotated: Change = (bytes, _, material) => {
  const [start, end] = chunkIn(bytes, material);
  const next = end + chunkIn(bytes.subarray(end), material)[1];
  return overwritten(bytes, start, Buffer.concat([bytes.subarray(end, next), bytes.subarray(start, end)]));
};

/** One name gets the letters of another, at times in the other case, and zeros where it was longer. */
const withOtherName: Change = (bytes, _, { random }) => {
  const names = [...bytes.toString("latin1").matchAll(/[ -~]{2,}/g)];
  if (names.length === 0) return bytes;
  const [{ 0: old, index }, [other]] = [random.pick(names), random.pick(names)];
  return overwritten(bytes, index, Buffer.from((random.oneIn(2) ? otherCase(other) : other).padEnd(old.length, "\0")));
};

/** From some place on, each wide field has its bytes the other way round. */
const withOtherOrder: Change = (bytes, donor, { random }) => {
  const [start, rest] = [random.below(bytes.length + 1), Buffer.from(donor)];
  for (const { at, width } of lengthsIn(donor)) rest.subarray(at, at + width).reverse();
  return Buffer.concat([bytes.subarray(0, start), rest.subarray(start)]);
};

const MUTATIONS = weighted<Change>(
  [20, (bytes, _, material) => overwritten(bytes, material.random.below(bytes.length), fillingFor(material))],
  [
    6,
    (bytes, _, { random }) => {
      const at = random.below(bytes.length);
      const old = bytes[at] ?? 0;
      return overwritten(bytes, at, Buffer.of(random.pick([old + 1, old - 1, old ^ (1 << random.below(8))])));
    },
  ],
  [5, withOperand],
  // One field gets what another has.
  [
    3,
    (bytes, _, { random }) =>
      overwritten(
        bytes,
        random.below(bytes.length),
        bytes.subarray(random.below(bytes.length)).subarray(0, 1 + random.below(8)),
      ),
  ],
  [6, withOtherBody],
  [
    5,
    (bytes, _, material) => {
      const at = material.random.below(bytes.length + 1);
      return resized(
        bytes,
        [at, Math.min(at + material.random.below(2), bytes.length)],
        fillingFor(material),
        material,
      );
    },
  ],
  [5, (bytes, _, material) => resized(bytes, chunkIn(bytes, material), NONE, material)],
  [5, repeated],
  [3, (bytes, donor, material) => inserted(bytes, donor.subarray(...chunkIn(donor, material)), material)],
  [2, rotated],
  [2, withOtherName],
  [1, withOtherOrder],
  [2, (bytes, _, material) => resized(bytes, [bytes.length, bytes.length], fillingFor(material), material)],
  [3, (bytes, _, material) => resized(bytes, [material.random.below(bytes.length), bytes.length], NONE, material)],
  [
    1,
    (bytes, donor, material) =>
      Buffer.concat([bytes.subarray(0, chunkIn(bytes, material)[1]), donor.subarray(chunkIn(donor, material)[0])]),
  ],
);

const COUNTS = weighted([6, 1], [3, 2], [1, 3]);

export function mutatedBytes(bytes: Buffer, donor: Buffer, material: Material): Buffer {
  let changed = bytes;
  for (let count = material.random.pick(COUNTS); count > 0; count--)
    changed = material.random.pick(MUTATIONS)(changed, donor, material);
  return changed.length > Math.max(LONGEST, bytes.length + 300) ? bytes : changed;
}
