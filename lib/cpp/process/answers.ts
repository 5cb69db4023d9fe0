// Reads the values that native/runner/wire.cpp writes.
import { isUtf8 } from "node:buffer";
import { viewOf } from "./requests.js";
import { smallest } from "./types.js";

/** What the program's own code did in one call. These are views of a whole reply, so copy what is to be kept. */
export interface Trace {
  /** Each block of code that ran, once. */
  blocks: Int32Array;
  /** A hash for each edge with about how often it was taken, and for each comparison with how near its operands were. */
  features: Int32Array;
  /** The operands of comparisons that were not equal, two by two. */
  operands: Int32Array;
  /** Only a detailed trace has these three. For each comparison of integers: which it is, and its two operands. */
  comparisons: Int32Array;
  /** The operands of comparisons of real numbers. Each has two words. */
  reals: Int32Array;
  /** Runs of bytes that were compared, and differ. Each pair has a word for their size, and 16 bytes for each. */
  runs: Int32Array;
  /** For a class, how many of the calls began. */
  calls: number;
  /** Whether it ended while a constructor made an argument. */
  wasMaking: boolean;
  /** The runner's words for the first assertion that the call went on after. */
  assertion: string | undefined;
}

export interface Reading {
  /** Whether a `std::string` is bytes even where it is UTF-8. */
  bytes: boolean;
  character(code: number): unknown;
  /** What stands for a text in which two surrogates are neighbours. By default they become the character of their pair. */
  surrogates?(codePoints: number[]): unknown;
  failure(kind: string, detail: string): unknown;
  /** An answer that is nested more deeply is the failure "depth". */
  deepest?: number;
  /** What an answer is, with something that the runner has added to it. */
  added?(answer: unknown, name: string, addendum: unknown): unknown;
  /** Is told what an argument holds once it has been made, with the number of its case among these. */
  echoed?(value: unknown, index: number): void;
}

/** As in this package's own strings, what JavaScript cannot hold is U+FFFD. */
export const characterOf = (code: number): string => String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);

const NO_WORDS = new Int32Array(0);

/** @param traces gets the trace of each answer, where those were asked for */
export function readAnswers(data: Buffer, reading: Reading, traces?: Trace[]): unknown[] {
  let next = 0;
  const take = (size: number): number => {
    next += size;
    return next - size;
  };
  const view = viewOf(data);
  const count = (): number => view.getUint32(take(4), true);
  const bytes = (): Buffer => data.subarray(take(count()), next);
  /** Takes the "nothing" that ends an open list or a record, if that is next. */
  const isAtEnd = (): boolean => data[next] === 0x76 && take(1) >= 0;

  const answers: unknown[] = [];
  const withAddenda = (plain: unknown): unknown => {
    let answer = plain;
    while (data[next] === 0x2b && take(1) >= 0) answer = reading.added?.(answer, `${value()}`, value());
    return answer;
  };

  let deepest = 0;
  const value = (depth = 0): unknown => {
    const tag = String.fromCharCode(data[take(1)] as number);
    if (depth > deepest) deepest = depth;
    switch (tag) {
      case "s":
        return data.toString("utf8", take(count()), next);
      case "a":
        return Array.from(bytes());
      case "w": {
        const length = count();
        let [text, hasPair] = ["", false];
        for (let [left, previous] = [length, 0]; left > 0; left--) {
          const code = count();
          hasPair ||= previous >> 10 === 0x36 && code >> 10 === 0x37;
          text += characterOf(code);
          previous = code;
        }
        if (!hasPair || !reading.surrogates) return text;
        return reading.surrogates(Array.from({ length }, (_, at) => view.getUint32(next - 4 * (length - at), true)));
      }
      case "i":
        return smallest(data.readBigInt64LE(take(8)));
      case "u":
        return smallest(data.readBigUInt64LE(take(8)));
      case "r":
        return data.readDoubleLE(take(8));
      case "c":
        return reading.character(count());
      case "l": {
        const items = [];
        for (let left = count(); left > 0; left--) items.push(value(depth + 1));
        return items;
      }
      case "[": {
        const items = [];
        while (!isAtEnd()) items.push(value(depth + 1));
        return items;
      }
      case "{": {
        const fields: [name: unknown, value: unknown][] = [];
        while (!isAtEnd()) fields.push([value(), value(depth + 1)]);
        return Object.fromEntries(fields);
      }
      case "n":
      case "b": {
        const raw = bytes();
        return tag === "n" && !reading.bytes && isUtf8(raw) ? raw.toString() : Buffer.from(raw);
      }
      case "!":
        return withAddenda(reading.failure(`${value()}`, `${value()}`));
      case "=": {
        const argument = value(depth);
        reading.echoed?.(argument, answers.length);
        return value(depth);
      }
      case "0":
        return null;
      default:
        return tag === "v" ? undefined : tag === "t";
    }
  };

  const { buffer, byteOffset } = data;
  const words = (): Int32Array => {
    take(-next & 3);
    const length = count();
    return length === 0 ? NO_WORDS : new Int32Array(buffer, byteOffset + take(4 * length), length);
  };

  while (next < data.length) {
    deepest = 0;
    let answer = value();
    if (deepest > (reading.deepest ?? deepest)) answer = reading.failure("depth", `${reading.deepest}`);
    answers.push(withAddenda(answer));
    traces?.push({
      assertion: value()?.toString(),
      blocks: words(),
      features: words(),
      operands: words(),
      comparisons: words(),
      reals: words(),
      runs: words(),
      calls: view.getUint32(take(8) + 4, true),
      wasMaking: count() > 0,
    });
  }
  return answers;
}
