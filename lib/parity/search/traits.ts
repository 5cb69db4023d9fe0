// What is special about an input. Inputs with the same traits are taken to meet the same code.
import type { Call } from "../cases/sequences.js";
import { isConverterValue } from "../cases/values.js";
import { rarityOf } from "../inputs/alphabet.js";
import type { Kind } from "../inputs/kind.js";
import { sizeOfNumber } from "../inputs/numbers.js";
import type { Trial } from "../inputs/parameters.js";
import { LARGE } from "./shrink.js";

/** One character stands for each class. A lower-case ASCII letter is the plain one, and punctuation stands for itself. */
export function classOf(ch: string): string {
  if (ch >= "a" && ch <= "z") return "a";
  if (ch >= "A" && ch <= "Z") return "A";
  if (ch >= "0" && ch <= "9") return "1";
  if ((ch >= " " && ch <= "~") || ch === "\0") return ch;
  if (ch >= "\t" && ch <= "\r") return "\t";
  if (ch < "\x80") return "\x01";
  if (ch.length > 1) return "😀";
  if (!ch.isWellFormed()) return "\ufffd";
  if (/\p{Nd}/u.test(ch)) return "٣";
  return /[\s\x85]/.test(ch) ? "\u00a0" : "é";
}

export function numberClass(value: number): string {
  if (Object.is(value, -0)) return "-0";
  if (!Number.isFinite(value)) return `${Math.abs(value)}`;
  const size = Math.abs(value) >= 2 ** 31 ? "huge" : Number.isInteger(value) ? "" : "fraction";
  return value < 0 ? `negative ${size}` : size;
}

/** Bytes as text, with one character for each range of UTF-8. */
export function bytesAsText(bytes: Uint8Array): string {
  const high = (byte: number): string =>
    byte < 0xc0 ? "," : byte < 0xe0 ? "<" : byte < 0xf0 ? "=" : byte < 0xf8 ? ">" : "!";
  return Array.from(bytes, (byte) => (byte >= 0x80 ? high(byte) : byte === 0 ? "\0" : "a")).join("");
}

const LONG = 50;

function addTraits(value: unknown, place: string, traits: Set<string>): void {
  if (typeof value === "string") {
    for (const ch of value.slice(0, LARGE)) traits.add(classOf(ch));
    if (value.length > LONG) traits.add("long");
  } else if (typeof value === "number" || typeof value === "bigint") {
    const name = numberClass(Number(value));
    if (name !== "") traits.add(`${place} ${name}`);
  } else if (value === true) traits.add(`${place} true`);
  else if (value instanceof Uint8Array) addTraits(bytesAsText(value.subarray(0, LARGE)), place, traits);
  else if (typeof value === "object" && value !== null)
    for (const item of Object.values(value)) addTraits(item, place, traits);
}

export function traitsOf(inputs: readonly unknown[], kinds: readonly Kind[]): string[] {
  const traits = new Set<string>();
  inputs.forEach((value, at) => {
    const own = kinds[at]?.trait?.(value);
    if (kinds[at]?.form === "calls")
      for (const { call, args } of value as Call[]) {
        traits.add(`call ${call}`);
        addTraits(args, call, traits);
      }
    else if (own === undefined) addTraits(value, `${at}`, traits);
    else traits.add(`${at} ${own}`);
  });
  traits.delete("a");
  return [...traits].sort();
}

/** Orders inputs from the smallest. */
export function sizeOf(value: unknown): number {
  if (typeof value === "string") return value.length > LARGE ? value.length : [...value].length;
  if (typeof value === "number" || typeof value === "bigint") return sizeOfNumber(value);
  if (value instanceof Uint8Array) return value.length;
  if (typeof value !== "object" || value === null || isConverterValue(value)) return 0;
  // A call counts for more than its arguments, and its name for nothing.
  if ("call" in value && ("args" in value || Object.keys(value).length <= 2)) return 10 + sizeOf(Object(value).args);
  return Object.values(value).reduce((sum: number, item) => sum + sizeOf(item) + 0.01, 0);
}

/** Printable ASCII first, then Unicode, then NULs and lone surrogates; and within each, the smallest. */
export function byOrdinariness({ trial: a }: { trial: Trial }, { trial: b }: { trial: Trial }): number {
  return rarityOf(a.inputs) - rarityOf(b.inputs) || sizeOf(a.inputs) - sizeOf(b.inputs);
}
