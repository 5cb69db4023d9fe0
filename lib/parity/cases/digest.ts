// The checksum that a stored case has in place of a large answer. It is the same for any two answers that agree, in
// each language: the replays for pytest and cargo write the same text for a value.
import { crc32 } from "node:zlib";
import { CodePoints, Digest, isRecord, Real } from "./values.js";

/** The key by which the server for Python marks a value that is both an array and an object. */
export const NAMED_TUPLE = "(named tuple)";

const bits = Buffer.alloc(8);

function numberText(value: number | bigint, hasSignedZero: boolean): string {
  if (hasSignedZero && Object.is(value, -0)) return "-0;";
  if (typeof value === "bigint" || Number.isInteger(value)) return `${BigInt(value)};`;
  bits.writeDoubleBE(value);
  return Number.isNaN(value) ? "nan;" : `#${bits.toString("hex")};`;
}

function* piecesOf(value: unknown, keys: readonly string[], hasSignedZero: boolean): Generator<string> {
  if (typeof value === "string") yield `${Buffer.byteLength(value)}:${value}`;
  else if (typeof value === "number" || typeof value === "bigint") yield numberText(value, hasSignedZero);
  else if (typeof value !== "object" || value === null) yield `${value ?? null};`;
  else {
    const { [NAMED_TUPLE]: tuple, ...fields } =
      isRecord(value) && !ArrayBuffer.isView(value) ? value : ({} as Record<string, unknown>);
    const names = Object.keys(fields);
    const isTuple = tuple !== undefined && !names.some((name) => keys.includes(name));
    const entries = names.sort().flatMap((name) => ((fields[name] ?? null) === null ? [] : [name, fields[name]]));
    yield "[";
    for (const item of Symbol.iterator in value
      ? (value as Iterable<unknown>)
      : isTuple
        ? Object.values(fields)
        : entries)
      yield* piecesOf(item, keys, hasSignedZero);
    yield "]";
  }
}

/** `keys` tell which named tuples stand for objects. */
export function checksumOf(value: unknown, keys: readonly string[], hasSignedZero: boolean): number {
  let [sum, waiting] = [0, ""];
  for (const piece of piecesOf(value, keys, hasSignedZero)) {
    waiting += piece;
    if (waiting.length > 2 ** 16) [sum, waiting] = [crc32(waiting, sum), ""];
  }
  return crc32(waiting, sum);
}

/** None for an answer with text that UTF-8 cannot hold, or with real numbers that need not be exact. */
export function digestOf(answer: unknown, hasTolerance: boolean): Digest | undefined {
  const keys = new Set<string>();
  const isExact = (value: unknown): boolean => {
    if (typeof value === "string") return value.isWellFormed();
    if (typeof value === "number") return !hasTolerance || (Number.isSafeInteger(value) && !Object.is(value, -0));
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return true;
    if (isRecord(value)) for (const key of Object.keys(value)) keys.add(key);
    return !(value instanceof Real || value instanceof CodePoints) && Object.values(value).every(isExact);
  };
  return isExact(answer) ? new Digest(checksumOf(answer, [...keys], true), [...keys].sort()) : undefined;
}
