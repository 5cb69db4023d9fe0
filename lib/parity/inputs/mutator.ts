// Makes new inputs from one that has been tried.
import { editsOf, type Vocabulary } from "./edits.js";
import type { FreshInputs } from "./fresh.js";
import type { Kind } from "./kind.js";
import { type Material, mutatedText } from "./mutations.js";
import { pairsIn, READINGS } from "./operands.js";
import { isFreeText, type Parameters, type Sample } from "./parameters.js";

const isText = (kind: Kind | undefined, value: unknown): value is string =>
  isFreeText(kind, value) && kind?.letters !== undefined;

function mutatedList(items: readonly unknown[], kind: Kind, material: Material): unknown[] {
  const { random } = material;
  const at = random.below(items.length);
  if (items.length === 0 || random.oneIn(4))
    return items.toSpliced(
      random.below(items.length + 1),
      0,
      items.length > 0 && random.oneIn(2) ? items[at] : kind.random(material),
    );
  return random.oneIn(5) ? items.toSpliced(at, 1) : items.with(at, mutatedValue(items[at], kind, material));
}

function mutatedValue(value: unknown, kind: Kind, material: Material): unknown {
  const { random } = material;
  if (kind.choices || random.oneIn(20)) return kind.random(material);
  if (kind.mutated && value !== null) return kind.mutated(value, material);
  if (isText(kind, value)) return mutatedText(value, material);
  if (value instanceof Uint8Array)
    return Buffer.from(mutatedText(Buffer.from(value).toString("latin1"), material), "latin1");
  if (Array.isArray(value) && kind.item) return mutatedList(value, kind.item, material);
  const parts = Object.entries(kind.parts ?? {});
  if (parts.length === 0 || typeof value !== "object" || value === null) return kind.random(material);
  const [key, part] = random.pick(parts);
  const item = mutatedValue(Reflect.get(value, key), part, material);
  return Array.isArray(value) ? Object.assign([...value], { [key]: item }) : { ...value, [key]: item };
}

type Changes = (part: unknown, kind: Kind) => Iterable<unknown>;

/** The value with each of its parts changed in turn. */
function* variants(value: unknown, kind: Kind | undefined, changes: Changes): Generator<unknown> {
  if (kind && value !== null && !kind.item && !kind.parts) yield* changes(value, kind);
  else if (typeof value === "object" && value !== null && (kind?.item || kind?.parts))
    for (const [key, item] of Object.entries(value))
      for (const each of variants(item, kind.item ?? kind.parts?.[key], changes))
        yield Array.isArray(value) ? value.with(Number(key), each) : { ...value, [key]: each };
}

export class Mutator {
  readonly #parameters: Parameters;
  readonly #fresh: FreshInputs;
  readonly #vocabulary: Vocabulary;

  constructor(parameters: Parameters, fresh: FreshInputs) {
    const { tokens, numbers } = parameters.dictionary;
    this.#parameters = parameters;
    this.#fresh = fresh;
    this.#vocabulary = {
      tokens: [...tokens].filter((token) => parameters.allows(token)),
      numbers: [...numbers].filter(Number.isFinite),
    };
  }

  /** A format stays, as the other arguments have to fit it. */
  #changeable(inputs: readonly unknown[], kinds: readonly Kind[]): number[] {
    const all = [];
    for (let at = 0; at < kinds.length; at++) {
      if (this.#parameters.isHeld(at) || kinds[at]?.form === "format") continue;
      all.push(at);
      if (isText(kinds[at], inputs[at])) all.push(at, at);
    }
    return all;
  }

  /** A random change, or nothing where that has come out unfit. */
  mutated({ inputs: old, drawn }: Sample, donor: Sample, operands: ArrayLike<number>): Sample | undefined {
    const kinds = this.#parameters.kindsOf(old);
    const places = this.#changeable(old, kinds);
    if (places.length === 0) return undefined;
    const inputs = old.slice();
    const { random, letters, numbers, bytes, today } = this.#fresh.drawFor(inputs);
    const source = inputs.find((value, at) => isText(kinds[at], value)) as string | undefined;
    const { tokens } = this.#vocabulary;
    do {
      const at = random.pick(places);
      // A part of another argument is often what this one has to match.
      const other = random.oneIn(4) ? random.pick(inputs) : donor.inputs[at];
      const material = {
        random,
        letters,
        numbers,
        bytes,
        today,
        values: inputs,
        source,
        tokens,
        donor: typeof other === "string" ? other : "",
        operands,
      };
      inputs[at] = mutatedValue(inputs[at], kinds[at] as Kind, material);
    } while (places.length > 3 && random.oneIn(4));
    return this.#parameters.admit(inputs) ? { inputs, drawn } : undefined;
  }

  *#variants({ inputs, drawn }: Sample, changes: Changes): Generator<Sample> {
    const kinds = this.#parameters.kindsOf(inputs);
    for (const at of new Set(this.#changeable(inputs, kinds))) {
      for (const value of variants(inputs[at], kinds[at], changes)) {
        const changed = inputs.with(at, value);
        if (this.#parameters.admit(changed)) yield { inputs: changed, drawn };
      }
    }
  }

  /** Every single edit of each of its texts and dates. */
  edits(sample: Sample): Generator<Sample> {
    return this.#variants(sample, (part, kind) =>
      isText(kind, part) ? editsOf(part, this.#vocabulary) : (kind.edits?.(part) ?? []),
    );
  }

  /** The changes that could turn one of its comparisons the other way. */
  *withOperands(sample: Sample, operands: ArrayLike<number>): Generator<Sample> {
    for (const [found, wanted] of pairsIn(operands)) {
      yield* this.#variants(sample, (part, kind) => {
        if (isText(kind, part)) return READINGS.flatMap((reading) => reading(part, found, wanted));
        return part === found && kind.takesOperands ? [wanted, (wanted - 1) | 0, (wanted + 1) | 0] : [];
      });
    }
  }
}
