// The kinds of number.
import { smallest } from "../../cpp/process/types.js";
import { choice, type Draw, type Kind } from "./kind.js";
import { weighted } from "./random.js";

/** The integers that need just `size` bits, without their sign. */
function ofBits(size: number): number[] {
  const lowest = (2 ** size) >> 1;
  return Array.from({ length: 2 ** size - lowest }, (_, index) => lowest + index);
}

const bothSigns = (values: number[]): number[] => values.flatMap((value) => (value === 0 ? [0] : [value, -value]));

/** A number from the dictionary, or one beside it. */
function named({ random, numbers }: Draw): number {
  return (numbers.length > 0 ? random.pick(numbers) : 1) + random.below(3) - 1;
}

function inText({ random, source = "" }: Draw): number {
  return random.oneIn(3) ? source.length + random.below(3) - 1 : random.below(source.length + 2);
}

/** A position or a count in the first text. */
export const position: Kind = {
  ofSize: (size) => (size === 0 ? [0, 1, -1] : [size + 1]),
  random(draw: Draw): number {
    if (!draw.random.oneIn(6)) return inText(draw);
    return draw.random.pick([0, 0, -1, -1, -2, 2 ** 31, Math.round(named(draw)) % 2 ** 32 || 0]);
  },
};

/** A count that makes text. */
export const few: Kind = {
  ofSize: (size) => [size],
  random: (draw) =>
    draw.random.oneIn(4) ? Math.max(inText(draw), 0) : draw.random.below(draw.random.oneIn(30) ? 300 : 13),
};

const POWERS = [10, 100, 1000, 10_000, 128, 256, 32_768, 65_536];
const LARGE_POWERS = [1e5, 1e6, 1e7, 1e8, 1e9, ...Array.from({ length: 15 }, (_, power) => 2 ** (17 + power))];

function beside(powers: readonly number[], { random }: Draw): number {
  return random.pick([1, -1]) * random.pick(powers) + random.below(3) - 1;
}

const INTEGERS = weighted<(draw: Draw) => number>(
  [16, ({ random }) => random.below(15) - 2],
  [8, inText],
  [12, (draw) => named(draw) * draw.random.pick([1, 1, 1, -1])],
  [4, ({ random }) => random.below(601) - 300],
  [4, (draw) => beside(POWERS, draw)],
  [3, ({ random }) => random.below(2 ** random.below(17))],
  // Seldom, as they take long as a count.
  [1, ({ random }) => random.pick([2 ** 31 - 1, -(2 ** 31)])],
  [1, (draw) => beside(LARGE_POWERS, draw)],
  [1, ({ random }) => random.pick([1, 1, -1]) * random.below(2 ** (17 + random.below(15)))],
);

/** A C `int`. */
export const integer: Kind = {
  takesOperands: true,
  ofSize: (size) => bothSigns(ofBits(size)),
  random: (draw) => draw.random.pick(INTEGERS)(draw) | 0,
};

const bits = new DataView(new ArrayBuffer(8));

/** The next double up or down. */
export function nextTo(value: number, step: number): number {
  bits.setFloat64(0, value);
  bits.setUint32(4, Math.max(0, Math.min(bits.getUint32(4) + step, 2 ** 32 - 1)));
  return bits.getFloat64(0);
}

/** Exactly, which `**` does not promise. */
const decimal = (digits: number | string, exponent: number): number => Number(`${digits}e${exponent}`);

const EXTREMES = [
  0,
  Number.NaN,
  Number.POSITIVE_INFINITY,
  Number.MAX_VALUE,
  5e-324,
  2.2250738585072014e-308,
  1e21,
  2 ** 53,
  1 / 3,
];
const REALS = weighted<(draw: Draw) => number>(
  // Exact ties, at any number of decimals.
  [4, ({ random }) => random.below(random.oneIn(2) ? 40 : 4000) / (1 << random.below(random.oneIn(3) ? 21 : 5))],
  // What looks like a tie, and is just off one.
  [2, ({ random }) => decimal(10 * random.below(random.pick([10, 1000, 1e6])) + 5, -random.below(10))],
  // Where rounding carries into another digit, and where C and JavaScript change notation.
  [
    2,
    ({ random }) => decimal(random.pick(["1", "1", "9.5", "9.99995", "9.999995", "9.9999995"]), random.below(34) - 10),
  ],
  [2, ({ random }) => decimal(random.below(2 ** (1 + random.below(31))), random.below(12) - 8)],
  [1, (draw) => named(draw) * draw.random.pick([1, 1, 1, 0.5, 1.5, 10])],
  [1, ({ random }) => random.pick(EXTREMES)],
  [1, ({ random }) => decimal(random.below(2 ** 32), random.below(630) - 330)],
);

export const real: Kind = {
  ofSize: (size) => bothSigns(ofBits(size)).map((eighths) => eighths / 8),
  random(draw: Draw): number {
    const { random } = draw;
    const value = random.pick(REALS)(draw);
    const near = random.oneIn(12) && Number.isFinite(value) ? nextTo(value, random.pick([1, -1])) : value;
    return random.oneIn(4) ? -near : near;
  },
};

const RELATIONS = weighted<(old: number, other: number, draw: Draw) => number>(
  [3, (_, other) => other],
  [1, (_, other) => -other],
  [2, (old) => -old],
  [2, (old, other, { random }) => old + random.pick([1, -1]) * other],
  [2, (_, other, { random }) => (other * (random.below(21) - 10)) / 2],
  [3, (old, _, { random }) => old + random.pick([1, -1, 0.5, -0.5])],
  [2, (old, _, { random }) => old * random.pick([2, 0.5, 10, 0.1, 1000, 0.001])],
  [1, (old) => Math.round(old)],
  [3, (_, __, { random }) => random.below(11) - 5],
  [2, (old, _, draw) => old + draw.random.pick([1, -1]) * named(draw)],
  [2, (_, __, draw) => draw.random.pick([1, -1]) * named(draw) * draw.random.pick([named(draw), 1 / named(draw)])],
  [1, (old, _, { random }) => (Number.isFinite(old) ? nextTo(old, random.pick([1, -1])) : old)],
);

/** Numeric code has its special cases where two numbers are equal, opposite or multiples. `other` is one of the same call. */
export const relatedNumber = (old: number, other: number, draw: Draw): number =>
  draw.random.pick(RELATIONS)(old, other, draw);

// A fault shows in most bases and at most precisions alike, apart from the one that lets wx choose.
export const base: Kind = { ...choice(10, 10, 10, 10, 0, 0, 16, 16, 8, 2, 36), trait: (value) => `${value === 0}` };
export const precision: Kind = { ...choice(0, 1, 2, 3, 6, 17, -1, -1), trait: (value) => `${value === -1}` };

/** A size, often next to where its unit changes. */
export const amount: Kind = {
  ofSize: ofBits,
  random({ random }: Draw): number {
    let unit = 1;
    for (let [count, step] = [random.below(5), random.pick([1000, 1024])]; count > 0; count--) unit *= step;
    return Math.max(0, Math.floor((unit * random.below(random.pick([30, 21_000]))) / 20) + random.below(3) - 1);
  },
};

/** Orders numbers from the plainest, on the scale of a text's length. */
export function sizeOfNumber(value: number | bigint): number {
  const magnitude = Math.abs(Number(value));
  const isOdd = !(magnitude < 2 ** 31) || Object.is(value, -0);
  return (isOdd ? 3 : 0) + (`${value}`.length + Math.min(magnitude || 0, 1000) / 1000) / 10;
}

export function simplerNumber(value: number): number[] {
  const rounded = [1, 2, 4, 8].map((digits) => Number(value.toPrecision(digits)));
  const tenth = Number(
    value.toExponential().replace(/e(.*)/, (_, power) => `e${Number(power) - Math.sign(Number(power))}`),
  );
  const all = [
    0,
    1,
    -1,
    -value,
    Math.trunc(value),
    value % 1,
    Math.trunc(value / 2),
    ...rounded,
    10 ** Math.floor(Math.log10(value)),
    tenth,
    value - Math.sign(value),
  ];
  const isSimpler = (each: number): boolean =>
    sizeOfNumber(each) < sizeOfNumber(value) ||
    (sizeOfNumber(each) === sizeOfNumber(value) && Math.abs(each) < Math.abs(value));
  const keepsItsSort = (each: number): boolean =>
    (Number.isInteger(each) || !Number.isInteger(value)) && (each >= 0 || value < 0);
  return [...new Set(all)].filter((each) => Number.isFinite(each) && isSimpler(each) && keepsItsSort(each));
}

/** Nearer to 0, or with fewer bits. */
export function simplerBigInt(value: bigint): (number | bigint)[] {
  const sign = value < 0n ? -1n : 1n;
  const size = sign * value;
  const highest = 1n << BigInt(size.toString(2).length - 1);
  const all = [0n, size >> 8n, highest >> 1n, highest, highest + 1n, size >> 1n, size & (size - 1n)];
  return [...new Set(all)].filter((each) => each < size).map((each) => smallest(sign * each));
}
