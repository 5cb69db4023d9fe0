// Orders the inputs that were tried so that the first few have as many features as they can.
import { lengthOf } from "../cases/values.js";
import { bufferOf, decoded } from "../inputs/documents/encodings.js";
import { leadOf, segmentsOf } from "../inputs/documents/units.js";
import { type Kind, kindOf } from "../inputs/kind.js";
import type { Parameters } from "../inputs/parameters.js";
import { joined } from "../sides/compare.js";
import type { Observation } from "../sides/reference.js";
import { Sequence } from "../sides/side.js";
import { hashOf, mixed, sortOf } from "./features.js";
import { bytesAsText, classOf, numberClass, sizeOf } from "./traits.js";

/** A longer case has many traits, and shows none of them clearly. */
const LARGEST = 24;
/** No longer document is stored. */
const LARGEST_CONTENTS = 2500;
/** How often each feature is covered before the other cases follow. */
const ROUNDS = 6;
const RARE_PUNCTUATION = "!\"#$%&'()/:;<=>@[]^_`{|}~";

const roughly = (ch: string): string => (RARE_PUNCTUATION.includes(ch) ? "!" : classOf(ch));

function traitsIn(value: unknown, kind: Kind | undefined, length: number, named: string): string[] {
  if (kind?.choices) return [`${hashOf(value)}`];
  if (typeof value === "number")
    return [numberClass(value) || `${Math.sign(value)} ${Math.max(-2, Math.min(value - length, 2))}`];
  if (value instanceof Uint8Array) return traitsIn(bytesAsText(value), undefined, length, named);
  if (Array.isArray(value))
    return [`${value.length} items`, ...value.flatMap((item) => traitsIn(item, undefined, length, named))];
  if (typeof value !== "string") return [typeof value];
  // Each pair of neighbours, and what stands at each end. Only common and `named` punctuation is told apart.
  const traits: string[] = [];
  let previous = "";
  for (const ch of value) {
    const own = kind?.form === "format" || named.includes(ch) ? ch : roughly(ch);
    traits.push(`${previous}<${own}`);
    previous = own;
  }
  traits.push(`${previous}<`, ...boundsIn(value));
  return traits;
}

/** A numeral that is just a power of two, or beside one. It counts as several traits, so as to come early. */
function boundsIn(text: string): string[] {
  const [, sign, digits] = /^(-?)(\d{3,})$/.exec(text) ?? [];
  const isPower = (value: bigint): boolean => value > 1n && (value & (value - 1n)) === 0n;
  const isBound = digits !== undefined && [-1n, 0n, 1n].some((step) => isPower(BigInt(digits) + step));
  return isBound ? Array.from({ length: 6 }, (_, copy) => `${sign}${digits} ${copy}`) : [];
}

/** A feature for the band of each number, character and date in a value. */
function addBands(value: unknown, given: Kind | undefined, place: number, features: Set<number>): void {
  const kind = value === null || value === undefined ? undefined : kindOf(value, given);
  if (!kind) return;
  for (const [at, band] of kind.bands?.(value).entries() ?? []) features.add(hashOf(band, mixed(place, at)));
  if (kind.item || kind.parts)
    for (const [key, item] of Object.entries(value as object))
      addBands(item, kind.item ?? kind.parts?.[key], kind.item ? place : hashOf(key, place), features);
}

/** A value with each run of letters and each number as its class. */
function classesIn(text: string): string {
  const classOfNumber = (digits: string): string =>
    /^0+$/.test(digits) ? "0" : digits.length > 9 ? "9" : digits[0] === "0" ? "01" : "1";
  return text
    .replace(/\d+/g, classOfNumber)
    .replace(/[a-z]+/g, "a")
    .replace(/[A-Z]+/g, "A")
    .replace(/[^\0-\x7f]+/gu, (run) => classOf([...run][0] as string));
}

/** For a document, the classes that are neighbours in each sort of record, and which sorts follow each other. */
function addContents(value: unknown, features: Set<number>): void {
  const text = decoded(value)?.text ?? "";
  let previous = "";
  for (const span of segmentsOf(text)) {
    const segment = text.slice(...span);
    const lead = leadOf(segment);
    const [place, classes] = [hashOf(lead.trim().slice(0, 3).toLowerCase(), 1), classesIn(segment)];
    features.add(hashOf(`${previous}\n${lead}`, 0));
    for (let at = 0; at < classes.length; at++) features.add(hashOf(classes.slice(at, at + 2), place));
    previous = lead;
  }
}

/** A feature for the class of each value in an answer, by the keys that lead to it. */
function addAnswer(value: unknown, place: number, features: Set<number>): void {
  if (typeof value === "number")
    features.add(
      mixed(
        place,
        Math.sign(value) * (2 * Math.ceil(Math.log2(1 + Math.abs(value))) + Number(Number.isInteger(value))),
      ),
    );
  else if (typeof value === "string") {
    const classes = classesIn(value.slice(0, 200));
    for (const trait of [`<${classes[0]}`, `>${classes.at(-1)}`, ...classes]) features.add(hashOf(trait, place));
  } else if (typeof value !== "object" || value === null) features.add(hashOf(value, place));
  else if (value instanceof Uint8Array) addAnswer(bufferOf(value).toString("latin1"), place, features);
  else if (Array.isArray(value)) {
    features.add(mixed(place + 1, Math.min(value.length, 5)));
    for (const item of value) addAnswer(item, mixed(place, 2), features);
  } else for (const [key, item] of Object.entries(value)) addAnswer(item, hashOf(key), features);
}

function featuresOf(
  { trial: { inputs }, expected, trace }: Observation,
  parameters: Parameters,
  named: string,
): Int32Array {
  const kinds = parameters.kindsOf(inputs);
  const features = new Set<number>();
  if (parameters.contents.length > 0) addAnswer(expected, 0, features);
  if (expected instanceof Sequence)
    for (const [at, outcome] of expected.outcomes.entries())
      addAnswer(joined(outcome), hashOf(expected.labelAt(at)), features);
  for (const at of parameters.contents) addContents(inputs[at], features);
  if (sizeOf(inputs) <= LARGEST) {
    const choices = inputs.map((value, at) => (kinds[at]?.choices ? kinds[at].trait?.(value) : ""));
    const mode = hashOf(`${sortOf(expected, inputs)} ${choices}`);
    const length = typeof inputs[0] === "string" ? [...inputs[0]].length : 0;
    for (const [at, value] of inputs.entries())
      for (const trait of traitsIn(value, kinds[at], length, named)) features.add(hashOf(trait, mixed(mode, at)));
  }
  for (const [at, value] of inputs.entries()) addBands(value, kinds[at], -1 - at, features);
  for (const feature of trace?.features ?? []) features.add(feature);
  return Int32Array.from(features);
}

export function* distilled(all: Iterable<Observation>, parameters: Parameters): Generator<Observation> {
  const { fixed, tokens, literals } = parameters.plan;
  const named = [...fixed, ...tokens, ...literals]
    .filter((each) => typeof each === "string")
    .join("")
    .replace(/\w/g, "");
  const left = new Map<Observation, Int32Array>();
  const counts = new Uint8Array(parameters.contents.length > 0 ? 2 ** 22 : 0);
  for (const each of all) {
    const { trial, expected } = each;
    const features = featuresOf(each, parameters, named);
    // Contents are too large for all of them to be kept.
    const isRare = (feature: number): boolean => (counts[feature & (counts.length - 1)] as number) < ROUNDS;
    if (counts.length > 0 && (!features.some(isRare) || lengthOf(trial.inputs) > LARGEST_CONTENTS)) continue;
    for (const feature of counts.length > 0 ? features.filter(isRare) : [])
      (counts[feature & (counts.length - 1)] as number)++;
    left.set({ trial, expected }, features);
  }
  for (let round = 0; round < ROUNDS; round++) {
    const covered = new Set<number>();
    for (const least of [8, 6, 4, 3, 2, 1]) {
      for (const [each, features] of left) {
        if (features.filter((feature) => !covered.has(feature)).length < least) continue;
        for (const feature of features) covered.add(feature);
        left.delete(each);
        yield each;
      }
    }
  }
  yield* left.keys();
}
