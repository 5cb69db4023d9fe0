// The values of a case, to and from the plain values that a port sees.
import { types } from "node:util";
import type { ConverterValue } from "./calls.js";

/** A value in a case. What JSON cannot hold is tagged. */
export type CaseValue = null | boolean | number | string | CaseValue[] | { [key: string]: CaseValue };

/** How deeply arrays and objects may nest in a case. */
export const MAX_DEPTH = 100;

/** The most elements that one value may have. */
const MAX_ELEMENTS = 2 ** 27;

/** A `{"char": n}`. */
export class Character {
  constructor(readonly value: number) {}
}

/** A text in which two surrogates are neighbours. C++ and Python tell it from the character of that pair; JavaScript cannot. */
export class CodePoints {
  constructor(readonly all: readonly number[]) {}

  toString(): string {
    return this.all.map((code) => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code)).join("");
  }
}

/** A real number that is whole. A tolerance holds for it, and not for an integer. */
export class Real {
  constructor(readonly value: number) {}
}

/** Stands for an answer that is too large to be stored. digest.ts makes it. */
export class Digest {
  /** `keys` are those of all the objects in the answer. */
  constructor(
    readonly crc32: number,
    readonly keys: readonly string[],
  ) {}
}

/** No struct has a member of these names. */
const CODE_POINTS = "code points";
const DIGEST = "large answer";

/** Whether a case has such a text, which the earlier formats cannot hold. */
export const needsFormat3 = (stored: object): boolean => JSON.stringify(stored).includes(`{"${CODE_POINTS}":[`);

/** A value that is too large to be written into a case. */
export class TooLarge extends Error {
  readonly code = "ERR_WX_LIMIT";
}

const FLOATS = new Map<unknown, number>([
  ["nan", Number.NaN],
  ["inf", Number.POSITIVE_INFINITY],
  ["-inf", Number.NEGATIVE_INFINITY],
  ["-0", -0],
]);

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function sized<T extends { length: number }>(value: T, most: number): T {
  if (value.length <= most) return value;
  throw new TooLarge(`a value in a case may have ${most} elements, got ${value.length}`);
}

/** Takes plain values, and the package's own objects from either entry. */
export function toCaseValue(value: unknown, most: number = MAX_ELEMENTS, depth = 0): CaseValue {
  if (typeof value === "string") {
    if (sized(value, most).isWellFormed()) return value;
    return { units: Array.from({ length: value.length }, (_, index) => value.charCodeAt(index)) };
  }
  if (typeof value === "number") {
    if (Number.isFinite(value) && !Object.is(value, -0)) return value;
    return { float: [...FLOATS].find(([, float]) => Object.is(float, value))?.[0] as string };
  }
  if (typeof value === "boolean") return value;
  if (typeof value === "bigint") return { int: `${value}` };
  if (value === undefined || value === null) return null;
  if (typeof value !== "object" || depth > MAX_DEPTH) return { unsupported: typeof value };
  if ("wx_str" in value) return toCaseValue(`${value}`, most);
  if ("GetValue" in value) return { char: Number(value) };
  if (value instanceof Character) return { char: value.value };
  if (value instanceof Real) return { float: `${value.value}` };
  if (value instanceof Digest) return { [DIGEST]: { crc32: value.crc32, keys: [...value.keys] } };
  if (value instanceof CodePoints) return { [CODE_POINTS]: [...sized(value.all, most)] };
  if (types.isUint8Array(value)) return { hex: Buffer.from(sized(value, most)).toString("hex") };
  if (Array.isArray(value) || types.isTypedArray(value)) {
    return Array.from(sized(value as ArrayLike<unknown>, most), (item) => toCaseValue(item, most, depth + 1));
  }
  const present = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(present.map(([key, item]) => [key, toCaseValue(item, most, depth + 1)]));
}

export function malformed(where: string, expected: string, value: unknown): never {
  const shown = Array.isArray(value)
    ? "an array"
    : isRecord(value)
      ? "an object"
      : `${JSON.stringify(value)}`.slice(0, 60);
  throw new TypeError(`${where} must be ${expected}, got ${shown}`);
}

function isWhole(value: unknown, highest: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= highest;
}

const TAGS: Record<string, [expected: string, read: (content: unknown) => unknown]> = {
  hex: [
    "pairs of hex digits",
    (hex) =>
      typeof hex === "string" && hex.length % 2 === 0 && !/[^0-9a-f]/i.test(hex) ? Buffer.from(hex, "hex") : undefined,
  ],
  units: [
    "an array of UTF-16 units",
    (units) =>
      Array.isArray(units) && units.every((unit) => isWhole(unit, 0xffff))
        ? Buffer.from(Uint16Array.from(units).buffer).toString("utf16le")
        : undefined,
  ],
  [CODE_POINTS]: [
    "an array of code points",
    (all) => (Array.isArray(all) && all.every((code) => isWhole(code, 0xffffffff)) ? new CodePoints(all) : undefined),
  ],
  char: ["a code point", (code) => (isWhole(code, 0xffffffff) ? new Character(code) : undefined)],
  int: [
    "decimal digits in a string",
    (digits) => (typeof digits === "string" && /^-?\d{1,40}$/.test(digits) ? BigInt(digits) : undefined),
  ],
  float: [
    '"nan", "inf", "-inf", "-0" or decimal digits',
    (name) =>
      FLOATS.get(name) ?? (typeof name === "string" && /^-?\d{1,16}$/.test(name) ? new Real(Number(name)) : undefined),
  ],
  [DIGEST]: [
    "an object with crc32 and keys",
    (content) => {
      const { crc32, keys } = Object(content);
      return isWhole(crc32, 0xffffffff) && Array.isArray(keys) ? new Digest(crc32, keys) : undefined;
    },
  ],
};

export const isTag = (key: string): boolean => Object.hasOwn(TAGS, key);

export function fromCaseValue(value: unknown, where: string, depth = 0): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (depth > MAX_DEPTH) throw new TypeError(`${where} is nested more than ${MAX_DEPTH} levels deep`);
  if (Array.isArray(value)) return value.map((item) => fromCaseValue(item, where, depth + 1));
  // A caller of runCase may pass bytes as they are.
  if (types.isTypedArray(value)) return value;
  const entries = Object.entries(value);
  const [tag = "", content] = entries[0] ?? [];
  const reader = entries.length === 1 && isTag(tag) ? TAGS[tag] : undefined;
  if (reader) return reader[1](content) ?? malformed(`"${tag}" in ${where}`, reader[0], content);
  return Object.fromEntries(entries.map(([key, item]) => [key, fromCaseValue(item, where, depth + 1)]));
}

/** Roughly how many characters and bytes a value has. */
export function lengthOf(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  if (typeof value !== "object" || value === null) return 0;
  let length = 0;
  for (const item of Array.isArray(value) ? value : Object.values(value)) length += 1 + lengthOf(item);
  return length;
}

export function isConverterValue(value: unknown): value is ConverterValue {
  return isRecord(value) && typeof value.conv === "string";
}

/** Names of fields and of methods match whatever their case, underscores and `m_`. */
export const fieldKey = (name: string): string => name.replace(/^m_|_/g, "").toLowerCase();
