// The kinds of C++'s numbers and characters. Each gets the usual small values, and some from all over its type's range.
import { type Range, smallest } from "../../cpp/process/types.js";
import { choice, type Kind } from "./kind.js";
import { integer, real, simplerNumber } from "./numbers.js";
import type { Random } from "./random.js";
import { character } from "./texts.js";

/** A range is cut into so many bands, so that any tenth of it holds a whole one. */
const BANDS = 32;
const SAFE = Number.MAX_SAFE_INTEGER;

const bitsOf = (random: Random): bigint => (BigInt(random.below(2 ** 32)) << 32n) | BigInt(random.below(2 ** 32));

/** `more` are values beyond the range that are tried too. */
export function integerKind(range: Range, more: readonly bigint[] = []): Kind {
  const [least, most] = [BigInt(range.least), BigInt(range.most)];
  const count = most - least + 1n;
  const [low, high] = [Number(least), Number(most)];
  const fits = (value: unknown): boolean => (value as number) >= low && (value as number) <= high;
  const powers = [31n, 32n, 53n, 63n].flatMap((bits) => [1n << bits, -(1n << bits)]);
  const edges = [least + 1n, most - 1n, (most + 1n) / 2n, ...powers].flatMap((each) => [each - 1n, each, each + 1n]);
  const ends = [...edges.filter((each) => each >= least && each <= most), ...more].map(smallest);
  const isInt = low === -(2 ** 31);
  return {
    takesOperands: true,
    nearest: (value) => Math.min(Math.max(Math.round(value) || 0, low, -SAFE), high, SAFE),
    ofSize: (size, letters) => integer.ofSize(size, letters)?.filter(fits),
    random(draw) {
      const { random } = draw;
      if (random.oneIn(40)) return smallest(least + (bitsOf(random) % count));
      if (!isInt && random.oneIn(30)) return random.pick(ends);
      if (!isInt && random.oneIn(25)) {
        const size = (bitsOf(random) >> BigInt(random.below(48))) % (most + 1n);
        return smallest(low < 0 && random.oneIn(3) ? -size : size);
      }
      const value = integer.random(draw) as number;
      return fits(value) ? value : Math.abs(value) % (high + 1);
    },
    bands: (value) => [Math.floor((BANDS * (Number(value) - low)) / Number(count))],
  };
}

const isOneBit = (value: number | bigint): boolean => value > 0 && (BigInt(value) & (BigInt(value) - 1n)) === 0n;

/** Flags are also joined. Three or more values that are each one bit are flags, whatever the code does with them. */
export function enumKind(values: readonly (number | bigint)[], isTestedByBits: boolean): Kind {
  const bits = [...new Set(values)].filter((value) => value !== 0);
  const areFlags = isTestedByBits || (bits.length > 2 && bits.every(isOneBit));
  if (!areFlags) return choice(...new Set(values));
  const joined = (some: readonly (number | bigint)[]): number | bigint =>
    smallest(some.reduce((all: bigint, each) => all | BigInt(each), 0n));
  const few = choice(...new Set([...values, 0, ...bits.flatMap((one) => bits.map((other) => joined([one, other])))]));
  if (bits.length <= 2) return few;
  const flagsIn = (value: unknown) => bits.filter((each) => joined([each, value as number]) === value);
  return {
    ofSize: few.ofSize,
    random: (draw) => (draw.random.oneIn(2) ? few.random(draw) : joined(bits.filter(() => draw.random.oneIn(2)))),
    simpler: (value) =>
      flagsIn(value)
        .map((_, at, all) => joined(all.toSpliced(at, 1)))
        .filter((fewer) => fewer !== value),
    trait: String,
    bands: (value) => bits.map((each) => Number(flagsIn(value).includes(each))),
  };
}

export function characterKind({ most }: Range): Kind {
  const count = Math.min(Number(most), 0x10ffff) + 1;
  const codeOf = (ch: unknown): number => (ch as string).codePointAt(0) ?? 0;
  return {
    ...character,
    ofSize: (size, letters) => character.ofSize(size, letters)?.filter((ch) => codeOf(ch) < count),
    random(draw) {
      const ch = draw.random.oneIn(15) ? String.fromCodePoint(draw.random.below(count)) : character.random(draw);
      return codeOf(ch) < count ? ch : "a";
    },
    bands: (ch) => [Math.floor((BANDS * codeOf(ch)) / count)],
  };
}

/** A `float` or a `double`. Its range is spread both by size and by the number of digits. */
export function realKind(isSingle: boolean): Kind {
  const [largest, exponents] = isSingle ? [3.4028234663852886e38, 128] : [Number.MAX_VALUE, 1024];
  const rounded = isSingle ? Math.fround : Number;
  const bits = new DataView(new ArrayBuffer(8));
  const anyBits = (random: Random): number => {
    bits.setBigUint64(0, bitsOf(random));
    return isSingle ? bits.getFloat32(0) : bits.getFloat64(0);
  };
  const bandOf = (share: number): number => Math.floor((BANDS / 2) * share);
  return {
    ofSize: real.ofSize,
    nearest: rounded,
    random(draw) {
      const { random } = draw;
      if (random.oneIn(40)) return rounded((random.below(2 ** 32) / 2 ** 31 - 1) * largest);
      return rounded(random.oneIn(30) ? anyBits(random) : (real.random(draw) as number));
    },
    simpler: (value) => simplerNumber(value as number).filter((each) => rounded(each) === each),
    bands(value) {
      const number = value as number;
      return [bandOf(number / largest), 2 * bandOf(Math.log2(Math.abs(number)) / exponents) + Number(number < 0)];
    },
  };
}
