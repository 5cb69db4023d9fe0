// Each check takes a label such as "Mid: first", and returns the value for the frame.
import { types } from "node:util";
import { WxError } from "../bridge/errors.js";
import { addon } from "../bridge/load.js";

/** `wchar_t` units: a `Uint32Array`, or a `Uint16Array` on Windows. */
export type WideArray = Uint32Array | Uint16Array;

/** An integer: a `number` without a fraction, or a `bigint`, that fits the C type. */
export type Integer = number | bigint;

/** Marks this package's classes, so that an object from another entry or copy can be named as such. */
const BRAND: unique symbol = Symbol.for("wxstring.brand");

/** The most characters that a string may hold. */
export const MAX_LENGTH: number = addon.limits.length;

export const WIDE_ARRAY: string = addon.wcharSize === 2 ? "a Uint16Array" : "a Uint32Array";

export const isBytes: (value: unknown) => value is Uint8Array = types.isUint8Array;
export const isWide: (value: unknown) => value is WideArray =
  addon.wcharSize === 2 ? types.isUint16Array : types.isUint32Array;

/** A short account of a value, for an error. */
export function describe(value: unknown): string {
  if (typeof value === "string") return `${JSON.stringify(value.slice(0, 40))}${value.length > 40 ? "..." : ""}`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (types.isProxy(value)) return "a Proxy";
  const prototype = Object.getPrototypeOf(value);
  const name = prototype && Object.getOwnPropertyDescriptor(prototype, "constructor")?.value?.name;
  if (typeof name !== "string" || name === "" || name === "Object") return "an object";
  const owner = (value as { [BRAND]?: unknown })[BRAND];
  const foreign = owner !== undefined && owner !== addon ? " from another entry or copy of wxstring" : "";
  return `${/^[AEIO]/.test(name) ? "an" : "a"} ${name}${foreign}`;
}

/** Marks the instances of a class as belonging to this entry. */
export function brand(prototype: object): void {
  Object.defineProperty(prototype, BRAND, { value: addon });
}

/** The wording of every argument error. */
export function wrong(label: string, expected: string, value: unknown, kind: ErrorConstructor = TypeError): never {
  throw new kind(`${label} must be ${expected}, got ${describe(value)}`);
}

/** For choosing an overload. */
export function isNumeric(value: unknown): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isArray(value: unknown): value is Uint8Array | WideArray {
  return isBytes(value) || isWide(value);
}

export function integerIn(value: unknown, label: string, lowest: number, highest: number): number {
  if (!Number.isInteger(value) && typeof value !== "bigint") wrong(label, "an integer", value);
  const integer = value as Integer;
  if (integer < lowest || integer > highest) wrong(label, `from ${lowest} to ${highest}`, value, RangeError);
  return Number(integer);
}

/** A `size_t`. A negative value wraps around, as in C++, and so `npos` can also be what `ToULong` gives for it. */
export function size(value: unknown, label: string): number {
  if (Number.isSafeInteger(value)) return value as number;
  const isWrapped = typeof value === "bigint" && value < 2n ** 64n && 2n ** 64n - value <= Number.MAX_SAFE_INTEGER;
  return isWrapped
    ? Number(value - 2n ** 64n)
    : integerIn(value, label, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

/** A 64-bit integer, signed or unsigned. */
export function integer64(value: unknown, label: string, lowest: bigint = -(2n ** 63n)): bigint {
  if (!Number.isInteger(value) && typeof value !== "bigint") wrong(label, "an integer", value);
  const integer = BigInt(value as Integer);
  if (integer >= lowest && integer < 2n ** 64n) return integer;
  return wrong(label, `${lowest < 0n ? "an" : "an unsigned"} integer that fits 64 bits`, value, RangeError);
}

export function int(value: unknown, label: string): number {
  return integerIn(value, label, -(2 ** 31), 2 ** 31 - 1);
}

export function double(value: unknown, label: string): number {
  return typeof value === "number" ? value : wrong(label, "a number", value);
}

export function flag(value: unknown, label: string): boolean {
  return typeof value === "boolean" ? value : wrong(label, "a boolean", value);
}

export function bytes(value: unknown, label: string): Uint8Array {
  return isBytes(value) ? value : wrong(label, "a Uint8Array", value);
}

export function wide(value: unknown, label: string): WideArray {
  return isWide(value) ? value : wrong(label, WIDE_ARRAY, value);
}

export function withinLimit(value: string, label: string): string {
  if (value.length <= MAX_LENGTH) return value;
  throw new WxError("ERR_WX_LIMIT", `${label} may hold ${MAX_LENGTH} characters, got ${value.length}`);
}
