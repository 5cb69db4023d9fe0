// Makes new inputs from one that has been tried.
import { byteEditsOf, withField, withRun } from "./binary/edits.js";
import { mutatedBytes } from "./binary/mutations.js";
import { bufferOf, decoded } from "./documents/encodings.js";
import { mutatedDocument } from "./documents/mutations.js";
import { editsOf, type Vocabulary } from "./edits.js";
import type { FreshInputs } from "./fresh.js";
import { type Kind, kindOf } from "./kind.js";
import { type Leaf, leavesOf } from "./leaves.js";
import { type Material, mutatedText } from "./mutations.js";
import { relatedNumber } from "./numbers.js";
import { pairsIn, READINGS } from "./operands.js";
import { isFreeText, type Parameters, type Trial } from "./parameters.js";

/** So few bytes may look like text by chance. */
const SHORT = 20;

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

/** Bytes that are text are mostly changed as a document. */
function mutatedContents(value: string | Uint8Array, donor: unknown, material: Material): unknown {
  const document =
    typeof value === "string" || (value.length > 0 && !material.random.oneIn(value.length < SHORT ? 2 : 12))
      ? decoded(value)
      : undefined;
  if (document)
    return document.encoded(mutatedDocument(document.text, { ...material, donor: decoded(donor)?.text ?? "" }));
  return mutatedBytes(
    bufferOf(value as Uint8Array),
    bufferOf(donor instanceof Uint8Array ? donor : (value as Uint8Array)),
    material,
  );
}

export function mutatedValue(value: unknown, given: Kind, material: Material): unknown {
  const { random } = material;
  if (given.choices || random.oneIn(20)) return given.random(material);
  const kind = kindOf(value, given) as Kind;
  if (kind.mutated && value !== null) return kind.mutated(value, material);
  if (isText(kind, value)) return mutatedText(value, material);
  if (value instanceof Uint8Array && kind.isBinary) return mutatedContents(value, value, material);
  if (value instanceof Uint8Array)
    return Buffer.from(mutatedText(Buffer.from(value).toString("latin1"), material), "latin1");
  if (Array.isArray(value) && kind.item) return mutatedList(value, kind.item, material);
  const parts = Object.entries(kind.parts ?? {}).filter(([, part]) => kind === given || part.choices?.length !== 1);
  if (parts.length === 0 || typeof value !== "object" || value === null) return kind.random(material);
  const [key, part] = random.pick(parts);
  const item = mutatedValue(Reflect.get(value, key), part, material);
  return Array.isArray(value) ? Object.assign([...value], { [key]: item }) : { ...value, [key]: item };
}

type Changes = (part: unknown, kind: Kind) => Iterable<unknown>;

/** The value with each of its parts changed in turn. */
function* variants(value: unknown, given: Kind | undefined, changes: Changes): Generator<unknown> {
  const kind = kindOf(value, given);
  if (kind && value !== null && !kind.item && !kind.parts) yield* changes(value, kind);
  else if (typeof value === "object" && value !== null && (kind?.item || kind?.parts))
    for (const [key, item] of Object.entries(value))
      for (const each of variants(item, kind.item ?? kind.parts?.[key], changes))
        yield Array.isArray(value) ? value.with(Number(key), each) : { ...value, [key]: each };
}

export class Mutator {
  readonly #parameters: Parameters;
  readonly #fresh: FreshInputs;
  readonly vocabulary: Vocabulary;

  constructor(parameters: Parameters, fresh: FreshInputs) {
    const { tokens, numbers } = parameters.dictionary;
    this.#parameters = parameters;
    this.#fresh = fresh;
    this.vocabulary = {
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
      if (isText(kinds[at], inputs[at]) || kinds[at]?.isBinary) all.push(at, at);
      if (kinds[at]?.form === "calls") all.push(...Array(4 * all.length).fill(at));
    }
    return all;
  }

  /** A random change, or nothing where that has come out unfit. */
  mutated({ inputs: old, drawn }: Trial, donor: Trial, operands: ArrayLike<number>): Trial | undefined {
    const kinds = this.#parameters.kindsOf(old);
    const places = this.#changeable(old, kinds);
    if (places.length === 0) return undefined;
    const inputs = old.slice();
    const { random, letters, numbers, bytes, today } = this.#fresh.drawFor(inputs);
    const source = inputs.find((value, at) => isText(kinds[at], value)) as string | undefined;
    const { tokens } = this.vocabulary;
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
      const leaves =
        this.#parameters.isNumeric && random.oneIn(this.#parameters.hasCalls ? 6 : 2)
          ? leavesOf(inputs[at], kinds[at])
          : [];
      if (this.#parameters.contents.includes(at) && inputs[at] !== null)
        inputs[at] = mutatedContents(inputs[at] as string | Uint8Array, donor.inputs[at], material);
      else if (leaves.length > 0) {
        const leaf = random.pick(leaves);
        inputs[at] = leaf.with(relatedNumber(leaf.value, random.pick(this.leaves({ inputs })).value, material));
      } else inputs[at] = mutatedValue(inputs[at], kinds[at] as Kind, material);
    } while (places.length > (this.#parameters.isNumeric ? 1 : 3) && random.oneIn(4));
    return this.#parameters.admit(inputs) ? { inputs, drawn, origin: old } : undefined;
  }

  /** The numbers that the search may change. Each gives a whole list of inputs. */
  leaves({ inputs }: Trial): Leaf[] {
    const kinds = this.#parameters.kindsOf(inputs);
    return inputs.flatMap((value, at) =>
      (this.#parameters.isHeld(at) ? [] : leavesOf(value, kinds[at])).map((leaf) => ({
        ...leaf,
        with: (other: number) => inputs.with(at, leaf.with(other)),
      })),
    );
  }

  /** The trial with each of these texts or bytes at one position. */
  *withEach({ inputs, drawn }: Trial, position: number, values: Iterable<string | Buffer>): Generator<Trial> {
    const encoded = decoded(inputs[position])?.encoded;
    for (const value of values) {
      const changed = inputs.with(position, typeof value === "string" ? encoded?.(value) : value);
      if (this.#parameters.admit(changed)) yield { inputs: changed, drawn, origin: inputs };
    }
  }

  *#variants({ inputs, drawn }: Trial, changes: Changes, skipped: readonly number[] = []): Generator<Trial> {
    const kinds = this.#parameters.kindsOf(inputs);
    for (const at of new Set(this.#changeable(inputs, kinds))) {
      for (const value of skipped.includes(at) ? [] : variants(inputs[at], kinds[at], changes)) {
        const changed = inputs.with(at, value);
        if (this.#parameters.admit(changed)) yield { inputs: changed, drawn, origin: inputs };
      }
    }
  }

  /** Every single edit of each of its texts, bytes and dates, but for the contents, which have their own. */
  edits(trial: Trial): Generator<Trial> {
    const changes: Changes = (part, kind) => {
      if (part instanceof Uint8Array && kind.isBinary) return byteEditsOf(bufferOf(part), this.vocabulary);
      return isText(kind, part) ? editsOf(part, this.vocabulary) : (kind.edits?.(part) ?? []);
    };
    return this.#variants(trial, changes, this.#parameters.contents);
  }

  /** The changes that could turn one of its comparisons the other way. */
  *withOperands(trial: Trial, operands: ArrayLike<number>): Generator<Trial> {
    for (const [found, wanted] of pairsIn(operands)) {
      const inText = (text: string): string[] => READINGS.flatMap((reading) => reading(text, found, wanted));
      yield* this.#variants(trial, (part, kind) => {
        if (isText(kind, part)) return inText(part);
        if (part instanceof Uint8Array && kind.isBinary) {
          const document = decoded(part);
          const texts = document ? inText(document.text).map(document.encoded) : [];
          return document && part.length > SHORT ? texts : [...texts, ...withField(bufferOf(part), found, wanted)];
        }
        return part === found && kind.takesOperands
          ? [wanted, (wanted - 1) | 0, (wanted + 1) | 0].filter((each) => (kind.nearest?.(each) ?? each) === each)
          : [];
      });
    }
  }

  /** The same for the runs of bytes that a detailed trace has. */
  *withRuns(trial: Trial, runs: readonly (readonly [Buffer, Buffer])[]): Generator<Trial> {
    for (const [first, second] of runs)
      yield* this.#variants(trial, (part, kind) =>
        part instanceof Uint8Array && kind.isBinary
          ? [...withRun(bufferOf(part), first, second), ...withRun(bufferOf(part), second, first)]
          : [],
      );
  }

  /** The same for real numbers, as if one side of the comparison were a number of the input, scaled or shifted. */
  *withReals(trial: Trial, operands: readonly number[]): Generator<Trial> {
    for (const [found, wanted] of pairsIn(operands))
      for (const leaf of this.leaves(trial))
        for (const value of [(leaf.value * wanted) / found, leaf.value + wanted - found, leaf.value - wanted + found])
          if (Number.isFinite(value)) yield { inputs: leaf.with(value) as unknown[], drawn: trial.drawn };
  }
}
