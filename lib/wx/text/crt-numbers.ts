import { call, wx } from "../bridge/call.js";
import { type Integer, int, wrong } from "../values/checks.js";
import { textOrPointer } from "../values/text.js";
import type { TextSource } from "../values/types.js";

/** A number, and the position after it, which is 0 if there was none. */
export type Prefix<T> = { value: T; end: number };

function prefix(member: string, str: unknown, wantsEnd: boolean, base?: number): unknown {
  const [value, end] = call<[unknown, number]>(wx[member], textOrPointer(str, `${member}: str`), wantsEnd, base);
  return wantsEnd ? { value, end } : value;
}

function requireNoEnd(member: string, end: unknown): void {
  if (end !== null && end !== 0) wrong(`${member}: end`, "null, or left out to get { value, end }", end);
}

function integerPrefix(member: string, str: unknown, rest: readonly unknown[]): unknown {
  const wantsEnd = rest.length < 2;
  if (!wantsEnd) requireNoEnd(member, rest[0]);
  const given = wantsEnd ? (rest[0] === undefined ? 10 : rest[0]) : rest[1];
  const base = int(given, `${member}: base`);
  // The C library would leave the end pointer unset, or on Windows may end the process.
  if (base !== 0 && (base < 2 || base > 36)) wrong(`${member}: base`, "0, or from 2 to 36", given, RangeError);
  return prefix(member, str, wantsEnd, base);
}

/**
 * C's `atoi`, on Unix after `mb_str`: so 0 if any character is missing in the locale's charset.
 * @example
 * wxAtoi("12k"); // => 12
 * wxAtoi("12Ω"); // => 0
 */
export function wxAtoi(str: TextSource): number {
  return call(wx.wxAtoi, textOrPointer(str, "wxAtoi: str"));
}

/** The `long` at the start, or 0. Unlike `wxAtoi`, it does not mind what follows. */
export function wxAtol(str: TextSource): bigint {
  return call(wx.wxAtol, textOrPointer(str, "wxAtol: str"));
}

/** As `wxAtol`, for a `double` with the locale's decimal point. */
export function wxAtof(str: TextSource): number {
  return call(wx.wxAtof, textOrPointer(str, "wxAtof: str"));
}

/** Reads the `long` that the text begins with. `base` is 10 by default, 2 to 36, or 0 for C's prefixes. */
export function wxStrtol(str: TextSource, base?: Integer): Prefix<bigint>;
/** The same as C++ writes it without an end pointer. */
export function wxStrtol(str: TextSource, end: null | 0, base: Integer): bigint;
export function wxStrtol(str: unknown, ...rest: unknown[]): unknown {
  return integerPrefix("wxStrtol", str, rest);
}

/** Reads the `unsigned long` that the text begins with. `base` is 10 by default, 2 to 36, or 0 for C's prefixes. */
export function wxStrtoul(str: TextSource, base?: Integer): Prefix<bigint>;
/** The same as C++ writes it without an end pointer. */
export function wxStrtoul(str: TextSource, end: null | 0, base: Integer): bigint;
export function wxStrtoul(str: unknown, ...rest: unknown[]): unknown {
  return integerPrefix("wxStrtoul", str, rest);
}

/** Reads the `long long` that the text begins with. `base` is 10 by default, 2 to 36, or 0 for C's prefixes. */
export function wxStrtoll(str: TextSource, base?: Integer): Prefix<bigint>;
/** The same as C++ writes it without an end pointer. */
export function wxStrtoll(str: TextSource, end: null | 0, base: Integer): bigint;
export function wxStrtoll(str: unknown, ...rest: unknown[]): unknown {
  return integerPrefix("wxStrtoll", str, rest);
}

/** Reads the `unsigned long long` that the text begins with. `base` is 10 by default, 2 to 36, or 0 for C's prefixes. */
export function wxStrtoull(str: TextSource, base?: Integer): Prefix<bigint>;
/** The same as C++ writes it without an end pointer. */
export function wxStrtoull(str: TextSource, end: null | 0, base: Integer): bigint;
export function wxStrtoull(str: unknown, ...rest: unknown[]): unknown {
  return integerPrefix("wxStrtoull", str, rest);
}

/** Reads the `double` that the text begins with, with the locale's decimal point. */
export function wxStrtod(str: TextSource): Prefix<number>;
/** The same as C++ writes it without an end pointer. */
export function wxStrtod(str: TextSource, end: null | 0): number;
export function wxStrtod(str: unknown, end?: unknown): unknown {
  if (end !== undefined) requireNoEnd("wxStrtod", end);
  return prefix("wxStrtod", str, end === undefined);
}
