// Orders the inputs that were tried so that the first few have as many features as they can.
import type { Kind } from "../inputs/kind.js";
import type { Parameters } from "../inputs/parameters.js";
import type { Observation } from "../sides/reference.js";
import { hashOf, mixed, sortOf } from "./features.js";
import { bytesAsText, classOf, numberClass, sizeOf } from "./traits.js";

/** A longer case has many traits, and shows none of them clearly. */
const LARGEST = 24;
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
function addBands(value: unknown, kind: Kind | undefined, place: number, features: Set<number>): void {
  if (value === null || value === undefined || !kind) return;
  for (const [at, band] of kind.bands?.(value).entries() ?? []) features.add(hashOf(band, mixed(place, at)));
  if (kind.item || kind.parts)
    for (const [key, item] of Object.entries(value))
      addBands(item, kind.item ?? kind.parts?.[key], kind.item ? place : hashOf(key, place), features);
}

function featuresOf(
  { sample: { inputs }, expected, trace }: Observation,
  kinds: readonly Kind[],
  named: string,
): number[] {
  const features = new Set<number>();
  if (sizeOf(inputs) <= LARGEST) {
    const choices = inputs.map((value, at) => (kinds[at]?.choices ? kinds[at].trait?.(value) : ""));
    const mode = hashOf(`${sortOf(expected, inputs)} ${choices}`);
    const length = typeof inputs[0] === "string" ? [...inputs[0]].length : 0;
    for (const [at, value] of inputs.entries())
      for (const trait of traitsIn(value, kinds[at], length, named)) features.add(hashOf(trait, mixed(mode, at)));
  }
  for (const [at, value] of inputs.entries()) addBands(value, kinds[at], -1 - at, features);
  for (const feature of trace?.features ?? []) features.add(feature);
  return [...features];
}

export function* distilled(all: readonly Observation[], parameters: Parameters): Generator<Observation> {
  const { fixed, tokens, literals } = parameters.plan;
  const named = [...fixed, ...tokens, ...literals]
    .filter((each) => typeof each === "string")
    .join("")
    .replace(/\w/g, "");
  const left = new Map(all.map((each) => [each, featuresOf(each, parameters.kindsOf(each.sample.inputs), named)]));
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
