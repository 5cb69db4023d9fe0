// A feature is a number for something that a call did. C++ gives them in its trace, and any answer by its shape.
import type { Trace } from "../../cpp/process/answers.js";
import { isRecord, lengthOf } from "../cases/values.js";
import { Failure, type Inputs, Sequence } from "../sides/side.js";

/** The size of a table of features. Those that share a slot count as one. */
export const SLOTS: number = 2 ** 18;

export function mixed(first: number, second: number): number {
  const product = Math.imul(first ^ Math.imul(second, 0x9e3779b1), 0x85ebca6b);
  return product ^ (product >>> 15);
}

function hashOfText(text: string, hash: number): number {
  let all = mixed(hash, text.length);
  for (let at = 0; at < text.length; at++) all = Math.imul(all ^ text.charCodeAt(at), 0x01000193) ^ (all >>> 13);
  return all;
}

/** Equal values have equal hashes. */
export function hashOf(value: unknown, hash = 0): number {
  if (typeof value === "string") return hashOfText(value, hash);
  if (typeof value === "number" && Object.is(value | 0, value)) return mixed(hash + 1, value);
  if (typeof value !== "object" || value === null) return hashOfText(String(value), hash);
  const items = Array.isArray(value) || value instanceof Uint8Array ? value : Object.values(value);
  let all = mixed(hash, -items.length);
  for (let at = 0; at < items.length; at++) all = hashOf(items[at], all);
  return all;
}

/** 0 to 3 stay apart, and larger amounts share a rank with all up to the next power of two. */
const rankOf = (amount: number): number =>
  amount < 4 ? Math.ceil(amount) : 33 - Math.clz32(Math.min(amount, 2 ** 32 - 1));

/** Beyond these, the items of a list and the characters of a text add nothing. */
const [MOST_ITEMS, MOST_CHARACTERS] = [4, 24];

/** A bit for each sort of character that the text starts with. */
function sortsIn(text: string): number {
  let sorts = 0;
  for (let at = 0; at < Math.min(text.length, MOST_CHARACTERS); at++) {
    const code = text.charCodeAt(at);
    const isDigit = code >= 0x30 && code <= 0x39;
    sorts |= code > 0x7e ? 1 : code <= 0x20 ? 2 : isDigit ? 4 : code > 0x40 && (code & 0x1f) <= 26 ? 8 : 16;
  }
  return sorts;
}

/** Adds the features of an answer, or of the part of one at `place`, to a list. */
export function addShape(value: unknown, first: unknown, features: number[], place = 0): void {
  if (typeof value === "string") {
    const change = typeof first === "string" ? (value === first ? 2 : Math.sign(value.length - first.length)) : 0;
    features.push(mixed(place + 1, 8 * rankOf(Math.min(value.length, 8)) + change), mixed(place + 2, sortsIn(value)));
  } else if (typeof value === "number" || typeof value === "bigint") {
    const number = Number(value);
    features.push(mixed(place + (Number.isInteger(number) ? 3 : 4), Math.sign(number) * rankOf(Math.abs(number))));
  } else if (typeof value !== "object" || value === null) features.push(mixed(place + 5, value ? 1 : 0));
  else if (value instanceof Failure) features.push(hashOf(value.error.code, place));
  else if (value instanceof Sequence)
    for (const [at, outcome] of value.outcomes.entries())
      addShape(outcome, undefined, features, hashOf(value.labelAt(at)));
  else {
    const items = Array.isArray(value) || value instanceof Uint8Array ? value : Object.values(value);
    features.push(mixed(place + 6, rankOf(Math.min(items.length, 8))));
    const most = items === value ? (value instanceof Uint8Array ? 0 : MOST_ITEMS) : items.length;
    for (let at = 0; at < Math.min(items.length, most); at++)
      addShape(items[at], first, features, mixed(place + 7, at));
  }
}

/** What sort of answer it is, roughly. */
export function sortOf(outcome: unknown, inputs: Inputs): string {
  if (outcome instanceof Failure) return "error";
  if (outcome instanceof Sequence) return sortOf(outcome.outcomes.at(-1), []);
  if (typeof outcome === "number" || typeof outcome === "bigint") return `${Math.sign(Number(outcome))}`;
  if (typeof outcome === "string") return outcome === "" ? "empty" : outcome === inputs[0] ? "unchanged" : "text";
  if (Array.isArray(outcome) || outcome instanceof Uint8Array) return `${Math.min(outcome.length, 3)} items`;
  return isRecord(outcome)
    ? Object.values(outcome)
        .map((item) => sortOf(item, inputs))
        .join()
    : `${outcome}`;
}

/** The same with the sort of a list's first item. */
export const finerSortOf = (outcome: unknown, inputs: Inputs): string =>
  `${sortOf(outcome, inputs)} ${Array.isArray(outcome) ? sortOf(outcome[0], []) : ""}`;

/** An answer without what its texts and lists hold, which is all that `isLike` needs of a model. */
export function outlineOf(value: unknown): unknown {
  if (typeof value === "string" || value instanceof Uint8Array || Array.isArray(value))
    return value.length > 0 ? "…" : Array.isArray(value) ? [] : "";
  return isRecord(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, outlineOf(item)]))
    : value;
}

/**
 * Whether an answer seems to have gone as well as a model. A reader that fails mostly throws, gives nothing, or sets a
 * flag, a code or a message that is empty otherwise.
 */
export function isLike(outcome: unknown, model: unknown, depth = 0): boolean {
  if (outcome instanceof Failure || model instanceof Failure)
    return outcome instanceof Failure === model instanceof Failure;
  if (typeof model === "boolean" || (depth > 0 && (!model || model === -1)))
    return outcome === model || (model === "" && lengthOf(outcome) === 0 && typeof outcome === "object");
  if (!isRecord(model) || model instanceof Uint8Array)
    return depth > 0 || lengthOf(model) === 0 || lengthOf(outcome) > 0;
  const isWrapper = (key: string): boolean => key === "result" || key === "self";
  return (
    isRecord(outcome) &&
    (depth > 0 || Object.keys(model).every((key) => isLike(outcome[key], model[key], isWrapper(key) ? 0 : 1)))
  );
}

/** The same for any two calls that ran the same blocks, in whichever order. */
export const pathOf = (blocks: Int32Array | undefined): number =>
  blocks?.reduce((sum, block) => (sum + mixed(block, 1)) | 0, 0) ?? 0;

/** Of each side's comparisons, the last so many operands are followed up. */
const OPERANDS_OF_SIDE = 24;

/** What the reference and a port in C++ did, as one trace. The port may have the very same code, which counts apart. */
export function joinedTrace(own: Trace | undefined, ported: Trace): Trace {
  if (!own) return ported;
  const both = (first: Int32Array, second: Int32Array): Int32Array => {
    const all = new Int32Array(first.length + second.length);
    all.set(first);
    all.set(second, first.length);
    return all;
  };
  const apart = (words: Int32Array): Int32Array => words.map((word) => mixed(word, 1));
  return {
    ...own,
    blocks: both(own.blocks, apart(ported.blocks)),
    features: both(own.features, apart(ported.features)),
    operands: both(own.operands.subarray(-OPERANDS_OF_SIDE), ported.operands.subarray(-OPERANDS_OF_SIDE)),
    reals: both(own.reals, ported.reals),
    runs: both(own.runs, ported.runs),
  };
}
