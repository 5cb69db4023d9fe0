// Every small input, smallest first, over a few letters and over the dictionary.
import { asBytes } from "../../cpp/source/text.js";
import { display } from "../../io/show.js";
import { bytes } from "./bytes.js";
import { type Domain, enumerate, type Level, productOf, type Series } from "./enumerate.js";
import { format, PLAIN_FORMATS } from "./formats.js";
import type { Letters } from "./kind.js";
import type { Parameters, Trial } from "./parameters.js";
import { BOUNDARY_NUMERALS } from "./texts.js";

/** How many values of an arbitrary get every small input around them. */
const MOST_BASES = 8;
/** A wider alphabet would be enumerated no further than single letters. */
const MOST_LETTERS = 20;
/** Where UTF-8, UTF-16, code points and C strings part ways. */
const UNUSUAL = ["é", "\ufffd", "😀", "\0", "\ud800"];
const MOST_LIMITS = 8;
const MOST_UNUSUAL = 500;

const distinct = <T>(items: Iterable<T>): T[] => [...new Set(items)];

export class SmallInputs {
  readonly all: Generator<Trial>;
  readonly #parameters: Parameters;
  /** The narrowest alphabet first. */
  readonly #series: (Series<Trial> & { letters: string[] })[] = [];

  constructor(parameters: Parameters) {
    this.#parameters = parameters;
    this.all = this.#enumerated();
  }

  /** Up to which size all inputs have been given. That cannot be said where only some formats or drawn values were. */
  get exhausted(): { size: number; letters: string[] }[] {
    const { kinds, arbitraries } = this.#parameters.plan;
    const at = kinds.indexOf(format);
    if (arbitraries.length > 0 || (at >= 0 && !this.#parameters.isHeld(at))) return [];
    return this.#series.filter(({ size }) => size >= 0).map(({ size, letters }) => ({ size, letters }));
  }

  /** Whether they are all the inputs that there are. */
  get areAll(): boolean {
    const { arbitraries, fixed } = this.#parameters.plan;
    const hasFewValues = this.#parameters
      .kindsOf(fixed)
      .every((kind, at) => kind.choices || this.#parameters.isHeld(at));
    return arbitraries.length === 0 && hasFewValues && this.#series[0]?.levelOf(0) !== undefined;
  }

  /** Each text as long as a number in the dictionary, which may be a limit, and one letter longer and shorter; and each as the numerals at the ends of the integer types. */
  *atLimits(): Generator<Trial> {
    const { numbers } = this.#parameters.dictionary;
    const limits = [...numbers].filter((each) => Number.isInteger(each) && each > 4 && each < 5000);
    const [smallest] = this.#series[0]?.levelOf(0)?.values() ?? [];
    if (!smallest) return;
    for (const [at, kind] of this.#parameters.kindsOf(smallest.inputs).entries()) {
      if (!kind.letters || smallest.inputs[at] !== "" || this.#parameters.isHeld(at)) continue;
      for (const length of limits.slice(0, MOST_LIMITS).flatMap((limit) => [limit - 1, limit, limit + 1]))
        yield { ...smallest, inputs: smallest.inputs.with(at, "a".repeat(length)) };
      for (const numeral of BOUNDARY_NUMERALS) yield { ...smallest, inputs: smallest.inputs.with(at, numeral) };
    }
  }

  #bases(): Trial[] {
    const all = Array.from({ length: this.#parameters.plan.arbitraries.length > 0 ? 4 * MOST_BASES : 1 }, () =>
      this.#parameters.held(),
    );
    const bases = [...new Map(all.map((base) => [display(base.inputs), base])).values()].slice(0, MOST_BASES);
    const at = this.#parameters.plan.kinds.indexOf(format);
    if (at < 0 || this.#parameters.isHeld(at)) return bases;
    return bases.flatMap((base) =>
      PLAIN_FORMATS.map((each) => ({ ...base, inputs: Object.assign([...base.inputs], { [at]: each }) })),
    );
  }

  /** Three alphabets: a narrow one that reaches long inputs, one with all the literals, and a few unusual letters. */
  #enumerated(): Generator<Trial> {
    const bases = this.#bases();
    const lent = this.#parameters.plan.kinds.flatMap((kind, at) =>
      kind.choices && !this.#parameters.isHeld(at) ? (kind.letters ?? []) : [],
    );
    const narrow = [...this.#parameters.plan.tokens.slice(0, 4), ...lent];
    const wide = [...narrow, " ", "A", "1", ...this.#parameters.dictionary.tokens, "é"];
    const free = bases.flatMap(({ inputs }) =>
      this.#parameters.kindsOf(inputs).filter((kind, at) => !kind.choices && !this.#parameters.isHeld(at)),
    );
    const [own, ...others] = free.flatMap((kind) => (kind.letters ? [kind.letters] : []));
    const shared = own?.filter((letter) => others.every((each) => each.includes(letter)));

    for (const more of own || free.some((kind) => kind === bytes || kind.isBinary) ? [narrow, wide] : [narrow]) {
      const most = more === narrow ? 6 : MOST_LETTERS;
      const lettersAround = ({ inputs }: Trial): string[] =>
        distinct(["a", ...this.#parameters.lettersIn(inputs).slice(0, most - 2), ...more, "b"])
          .filter((letter) => this.#parameters.allows(letter))
          .slice(0, most);
      const letters = shared ? distinct([...lettersAround(bases[0] as Trial), ...shared]) : [];
      this.#series.push({ size: -1, letters, levelOf: (size) => this.#levelOver(bases, lettersAround, size) });
    }

    const unusual = ["a", ...UNUSUAL.filter((letter) => this.#parameters.allows(letter))];
    const fewUnusual = (size: number): Level<Trial> | undefined => {
      const level = own && unusual.length > 1 ? this.#levelOver(bases, () => unusual, size) : undefined;
      return level && level.count <= MOST_UNUSUAL ? level : undefined;
    };
    return enumerate([...this.#series, { size: -1, levelOf: fewUnusual }]);
  }

  #levelOver(bases: Trial[], lettersAround: (base: Trial) => string[], size: number): Level<Trial> | undefined {
    const levels = bases.map((base) => this.#levelAround(base, lettersAround(base), size));
    if (!levels.every((level) => level !== undefined)) return undefined;
    return {
      count: levels.reduce((sum, { count }) => sum + count, 0),
      *values() {
        for (const [index, level] of levels.entries()) {
          const drawn = bases[index]?.drawn;
          for (const inputs of level.values()) yield { inputs, drawn };
        }
      },
    };
  }

  #levelAround({ inputs, drawn }: Trial, texts: string[], size: number): Level<unknown[]> | undefined {
    const letters: Letters = {
      texts,
      bytes: distinct([...texts.map(asBytes), ...this.#parameters.dictionary.bytes]).slice(0, texts.length + 2),
    };
    const kinds = this.#parameters.kindsOf(inputs);
    const domains = Array.from({ length: Math.max(kinds.length, inputs.length) }, (_, at): Domain => {
      const kind = kinds[at];
      if (!kind || inputs[at] !== undefined || drawn?.[at]) return (each) => (each === 0 ? [inputs[at]] : []);
      return (each) =>
        kind.choices || kind.form === "character"
          ? kind.ofSize(each, letters)?.filter((value) => this.#parameters.allows(value))
          : kind.ofSize(each, letters);
    });
    return productOf(domains, size);
  }
}
