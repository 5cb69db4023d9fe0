// Arguments for which C++ takes only a pointer, and often a length. A string there stands for a literal.
import { call, wx } from "../bridge/call.js";
import { isBytes, isWide, size, WIDE_ARRAY, type WideArray, withinLimit, wrong } from "./checks.js";
import { isText, onlyText } from "./text.js";

/** Bytes, or an ASCII string for a narrow literal, which ends at its first NUL unless a length is given. */
export type Narrow = Uint8Array | string;

/** A `char*`. A literal has its terminator. */
export function narrow(value: unknown, label: string): Uint8Array {
  if (isBytes(value)) return value;
  if (typeof value !== "string") return wrong(label, "a Uint8Array or an ASCII string", value);
  if (Buffer.byteLength(withinLimit(value, label)) === value.length) return Buffer.from(`${value}\0`, "latin1");
  return wrong(label, "ASCII to stand for a narrow literal (pass bytes for other text, as from Buffer.from)", value);
}

/** A `wchar_t*`. Text has its terminator. */
export function widePointer(value: unknown, label: string): WideArray {
  if (isWide(value)) return value;
  return isText(value) ? call(wx.terminated, onlyText(value, label)) : wrong(label, `${WIDE_ARRAY} or text`, value);
}

/** The length that goes with either: by default all of an array, and `wxNO_LEN` for a literal, as in C++. */
export function lengthFor(pointer: unknown, length: unknown, label: string): number {
  if (length !== undefined) return size(length, label);
  return isText(pointer) ? -1 : size((pointer as ArrayLike<number>).length, label);
}

/** Bytes for a function that always takes their number. A literal gives all that it has, but for its terminator. */
export function byteRange(value: unknown, length: unknown, member: string, name = "data"): [Uint8Array, number] {
  const bytes = narrow(value, `${member}: ${name}`);
  return [bytes, size(length === undefined ? (value as Narrow).length : length, `${member}: length`)];
}
