// Simpler versions of a case. Every candidate is strictly simpler, so shrinking ends.
import type { Call } from "../cases/sequences.js";
import { lengthOf } from "../cases/values.js";
import { decoded } from "../inputs/documents/encodings.js";
import { argumentKinds, SPECIFIER } from "../inputs/formats.js";
import { type Kind, kindOf } from "../inputs/kind.js";
import { simplerBigInt, simplerNumber } from "../inputs/numbers.js";
import type { Parameters, Trial } from "../inputs/parameters.js";
import { LARGE } from "./shrink.js";
import { simplerCalls } from "./simpler-calls.js";
import { smallerContents } from "./smaller.js";

/** First only parts are taken away, which shows what a difference needs; then the rest is made plain too. */
export type Stage = "remove" | "replace";

/** The plainest characters, in order. One outside ASCII replaces only another. */
const PLAINEST = [..."ab10 Aé\u00a0😀"];
const PLAINEST_BYTES = [0x61, 0x80];
/** Up to this length, every part of a text is tried. */
const SHORT = 12;

function plainer(ch: string): string[] {
  const index = PLAINEST.indexOf(ch);
  return PLAINEST.slice(0, index >= 0 ? index : ch < "\x80" ? PLAINEST.indexOf("é") : undefined);
}

function* shorter<T>(items: readonly T[]): Generator<T[]> {
  const { length } = items;
  for (let size = length; size > 0; size = length > SHORT ? size >> 1 : size - 1) {
    const stride = length > SHORT ? Math.max(size, length >> 4) : 1;
    for (let start = 0; start + size <= length; start += stride) yield items.toSpliced(start, size);
    if (stride > 1) yield items.slice(0, -size);
  }
}

const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">", '"': '"', "'": "'", "%": "%" };

/** Two characters that only go together, as brackets do. In a short text they may be any two. */
function* withoutPairs(characters: readonly string[]): Generator<string> {
  for (const [first, opening] of characters.slice(0, 8 * SHORT).entries()) {
    const later = [...characters.keys()].slice(first + 2, first + 8 * SHORT);
    for (const second of later.filter((at) => characters.length <= SHORT || characters[at] === CLOSING[opening])) {
      yield characters.toSpliced(second, 1).toSpliced(first, 1).join("");
      // With what leads up to the bracket, as in "${a}", or with what it holds.
      if (characters[second] !== CLOSING[opening]) continue;
      if (first > 0)
        yield characters
          .toSpliced(second, 1)
          .toSpliced(first - 1, 2)
          .join("");
      yield characters.toSpliced(first, second + 1 - first).join("");
    }
  }
}

/** Shorter ones. Of a number that has to be large, they find the fewest digits that will do. */
const smallerNumerals = ({ length }: string): string[] =>
  length > 2 * SHORT ? [] : Array.from({ length: length - 1 }, (_, count) => "9".repeat(count + 1));

function* simplerText(source: string, stage: Stage): Generator<string> {
  const characters = [...source];
  for (const fewer of shorter(characters)) yield fewer.join("");
  yield* withoutPairs(characters);
  if (stage === "remove" || characters.length > 8 * SHORT) return;
  for (const { 0: digits, index } of source.matchAll(/\d{2,}/g))
    for (const each of smallerNumerals(digits))
      yield source.slice(0, index) + each + source.slice(index + digits.length);
  for (const [index, ch] of characters.entries())
    for (const each of plainer(ch)) yield characters.with(index, each).join("");
  // A word or a number as one character.
  for (const { 0: word, index } of source.matchAll(/[\w.]{2,}/g))
    for (const each of "a1") yield source.slice(0, index) + each + source.slice(index + word.length);
}

function* simpler(value: unknown, given: Kind | undefined, stage: Stage): Generator<unknown> {
  const kind = kindOf(value, given);
  if (kind?.choices) yield* kind.choices.slice(0, Math.max(kind.choices.indexOf(value), 0));
  else if (kind?.simpler) yield* value === null ? [] : kind.simpler(value);
  else if (typeof value === "string") {
    if (kind?.form !== "character") yield* simplerText(value, kind?.form ? "remove" : stage);
    else if (stage === "replace") yield* plainer(value);
  } else if (typeof value === "number") yield* simplerNumber(value);
  else if (typeof value === "bigint") yield* simplerBigInt(value);
  else if (value instanceof Uint8Array) {
    // A file of text stays one, or the port might fail on it for another cause.
    const document = kind?.isFile ? decoded(value) : undefined;
    if (document) for (const each of simplerText(document.text, stage)) yield document.encoded(each);
    if (document) return;
    for (const fewer of shorter([...value])) yield Buffer.from(fewer);
    for (const [index, byte] of stage === "replace" ? value.entries() : [])
      for (const each of PLAINEST_BYTES.slice(0, byte === 0x61 ? 0 : byte > 0x80 ? 2 : 1))
        yield Buffer.from(value).fill(each, index, index + 1);
  } else if (kind?.parts && typeof value === "object" && value !== null) {
    for (const [key, item] of Object.entries(value))
      for (const each of simpler(item, kind.parts[key], stage))
        yield Array.isArray(value) ? value.with(Number(key), each) : { ...value, [key]: each };
  } else if (Array.isArray(value)) {
    yield* shorter(value);
    for (const [index, item] of value.entries())
      for (const each of simpler(item, kind?.item, stage)) yield value.with(index, each);
  }
}

const textsIn = (value: unknown): string[] => [value].flat(9).filter((item) => typeof item === "string");

function withTexts(value: unknown, change: (text: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => withTexts(item, change));
  return typeof value === "string" ? change(value) : value;
}

const translated = (value: unknown, table: ReadonlyMap<string, string>): unknown =>
  withTexts(value, (text) => Array.from(text, (ch) => table.get(ch) ?? ch).join(""));

/** One character replaced in all parameters, or exchanged with a plainer one that comes later. */
function* renamed(values: readonly unknown[], open: readonly number[]): Generator<unknown[]> {
  const used = [...new Set(open.flatMap((at) => textsIn(values[at]).flatMap((text) => [...text])))];
  const by = (...pairs: [string, string][]) =>
    values.map((value, at) => (open.includes(at) ? translated(value, new Map(pairs)) : value));
  for (const [index, from] of used.entries()) {
    for (const to of plainer(from)) {
      yield by([from, to]);
      if (used.indexOf(to) > index) yield by([from, to], [to, from]);
    }
  }
}

/** A name that stands in several places is shortened in all of them at once. */
function* shortenedEverywhere(values: readonly unknown[], open: readonly number[]): Generator<unknown[]> {
  const texts = open.flatMap((at) => textsIn(values[at])).filter(({ length }) => length <= 40 * SHORT);
  const names = new Set(texts.flatMap((text) => [text, ...(text.match(/[\p{L}\p{N}_]+/gu) ?? [])]));
  const whole = texts.join("\uffff");
  for (const name of names) {
    if (name === "" || name.length > 4 * SHORT || whole.split(name).length < 3) continue;
    for (const fewer of shorter([...name]))
      yield values.map((value, at) =>
        open.includes(at) ? withTexts(value, (text) => text.split(name).join(fewer.join(""))) : value,
      );
  }
}

/** The first text shortened together with what must keep fitting it: a mask, a needle, a position. */
function* shortenedTogether(
  values: readonly unknown[],
  open: readonly number[],
  texts: readonly number[],
): Generator<unknown[]> {
  const [first, ...others] = texts;
  if (first === undefined) return;
  const counts = open.filter((at) => Number.isInteger(values[at]) && (values[at] as number) > 0);
  const lowered = (all: readonly unknown[], places: readonly number[], amount: number) =>
    all.map((value, at) => (places.includes(at) ? Math.max((value as number) - amount, 0) : value));
  const characters = [...(values[first] as string)];
  for (let size = characters.length >> 1; size > 0 && others.length + counts.length > 0; size >>= 1)
    yield lowered(
      values.map((value, at) => (texts.includes(at) ? [...(value as string)].slice(size).join("") : value)),
      counts,
      size,
    );
  for (const index of characters.slice(0, 2 * SHORT).keys()) {
    const fewer = values.with(first, characters.toSpliced(index, 1).join(""));
    if (counts.length > 1) yield lowered(fewer, counts, 1);
    for (const at of counts) yield lowered(fewer, [at], 1);
    for (const at of others) {
      const second = [...(values[at] as string)];
      for (const other of second.slice(0, 2 * SHORT).keys()) yield fewer.with(at, second.toSpliced(other, 1).join(""));
    }
  }
}

/** Each specifier alone with each argument. */
function* oneSpecifier(values: readonly unknown[], at: number): Generator<unknown[]> {
  const inArray = Array.isArray(values[at + 1]);
  const args = inArray ? (values[at + 1] as unknown[]) : values.slice(at + 1);
  if (args.length < 2) return;
  for (const [specifier] of (values[at] as string).matchAll(SPECIFIER)) {
    for (const value of args) yield [...values.slice(0, at), specifier.replace(/\d+\$/, ""), inArray ? [value] : value];
  }
}

export function* candidates(trial: Trial, parameters: Parameters, stage: Stage): Generator<Trial> {
  const { inputs, drawn, whole } = trial;
  if (whole) {
    for (const each of whole.simpler()) yield { inputs: each.value as unknown[], whole: each };
    return;
  }
  for (const [at, own] of drawn?.entries() ?? []) {
    for (const each of own?.simpler() ?? [])
      yield { inputs: inputs.with(at, each.value), drawn: drawn?.with(at, each) };
  }
  for (const at of parameters.contents)
    for (const each of smallerContents(inputs[at])) yield { inputs: inputs.with(at, each), drawn };
  const kinds = parameters.kindsOf(inputs);
  const isLarge = (at: number): boolean => parameters.contents.includes(at) && lengthOf(inputs[at]) > LARGE;
  const free = [...inputs.keys()].filter((at) => !parameters.isHeld(at) && !isLarge(at));
  const format = kinds.findIndex(({ form }) => form === "format");
  const isFormatFree = free.filter((at) => at >= format).length === inputs.length - format;
  if (isFormatFree) for (const each of oneSpecifier(inputs, format)) yield { inputs: each, drawn };
  for (const at of free) {
    for (const each of simpler(inputs[at], kinds[at], stage)) {
      // A format must go on needing its arguments.
      const keepsArguments = at !== format || argumentKinds(each).length === argumentKinds(inputs[at]).length;
      if (keepsArguments && (!kinds[at]?.choices || parameters.allows(each)))
        yield { inputs: inputs.with(at, each), drawn };
    }
  }
  const item = parameters.hasCalls && free.includes(inputs.length - 1) ? kinds.at(-1)?.item : undefined;
  if (item) {
    const isPlain = (kind: Kind | undefined): boolean => kind?.holds === "text" || kind?.nearest !== undefined;
    const isFree = (call: Call, at: number): boolean => isPlain(kindOf(call, item)?.parts?.args?.parts?.[at]);
    const name = `${item.variants?.[0]?.parts?.call?.choices?.[0]}`;
    for (const each of simplerCalls(
      name,
      inputs,
      free.filter((at) => isPlain(kinds[at])),
      isFree,
    ))
      yield { inputs: each, drawn };
  }
  const open = free.filter((at) => !kinds[at]?.choices && !kinds[at]?.simpler && at !== format);
  const texts = open.filter((at) => typeof inputs[at] === "string" && !kinds[at]?.form);
  const inWords = open.filter((at) => !kinds[at]?.form && !kinds[at]?.parts);
  for (const each of shortenedEverywhere(inputs, inWords)) yield { inputs: each, drawn };
  for (const each of shortenedTogether(inputs, open, texts)) yield { inputs: each, drawn };
  if (stage === "replace") for (const each of renamed(inputs, open)) yield { inputs: each, drawn };
}
