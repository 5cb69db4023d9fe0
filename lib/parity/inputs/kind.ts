import type { Random } from "./random.js";

/** The most inputs that are enumerated. */
export const MOST_ENUMERATED = 100_000;

/** What small values are built from. */
export interface Letters {
  texts: readonly string[];
  /** As Latin-1 text. */
  bytes: readonly string[];
}

/** What the values of one random case have in common. */
export interface Draw {
  random: Random;
  /** A few letters. */
  letters: readonly string[];
  /** From the dictionary. */
  numbers: readonly number[];
  bytes: readonly string[];
  /** For code that asks the clock, the start of this day. */
  today: string | undefined;
  /** A text that the case already has, for others to resemble. */
  source: string | undefined;
  /** The values so far. */
  values: readonly unknown[];
}

/** How a parameter's values are made. */
export interface Kind {
  /** All values of just this size, or `undefined` where they are too many. */
  ofSize(size: number, letters: Letters): readonly unknown[] | undefined;
  random(draw: Draw): unknown;
  /** Letters that mean something to it. Each kind that is made of letters has this, if only empty. */
  letters?: readonly string[];
  /** All its values, the usual one first, where there are only a few. */
  choices?: readonly unknown[];
  /** Whether any `int` that the C++ compares its value with may take that value's place. */
  takesOperands?: boolean;
  /** Set where its values are any text or any bytes, so that a sample can be one. */
  holds?: "text" | "bytes";
  /** Whether its bytes are also searched by their fields and chunks. */
  isBinary?: true;
  /** Whether they are those of a file or a stream, which is mostly a document. */
  isFile?: true;
  /** For a number that is steered to the places where the answer changes: the nearest value that its type has. */
  nearest?(value: number): number;
  /** For a list. */
  item?: Kind;
  /** For an object or an array that always has the same keys, the kind at each. */
  parts?: Readonly<Record<string | number, Kind>>;
  /** For values of several shapes: the kind of each, and that of one value. */
  variants?: readonly Kind[];
  variantOf?(value: unknown): Kind | undefined;
  /** Where its values cannot be shrunk as any text can, or are the calls on an object. */
  form?: "character" | "format" | "date" | "calls";
  /** A value near this one, where that is more than a random one. */
  mutated?(value: unknown, draw: Draw): unknown;
  /** All the nearest values, for a kind that is no free text. */
  edits?(value: unknown): Iterable<unknown>;
  /** In place of the simpler values that the value's type suggests. */
  simpler?(value: unknown): Iterable<unknown>;
  /** In which part of its range a value lies, by each measure that it has. Stored cases are spread over all the parts. */
  bands?(value: unknown): number[];
  /** What tells one fault from another in a value, where that is not what its type suggests. */
  trait?(value: unknown): string;
}

/** That of just this value. */
export const kindOf = (value: unknown, kind: Kind | undefined): Kind | undefined => kind?.variantOf?.(value) ?? kind;

/** A kind with a few values. One that is listed twice is picked twice as often. */
export function choice(...values: unknown[]): Kind {
  const choices = [...new Set(values)];
  return {
    choices,
    ofSize: (size) => (size === 0 ? choices : []),
    random: ({ random }) => random.pick(values),
    trait: (value) => (typeof value === "bigint" ? `${value}` : JSON.stringify(value)),
  };
}

/** Every text of `size` letters. */
export function words(letters: readonly string[], size: number): string[] | undefined {
  if (letters.length ** size > MOST_ENUMERATED) return undefined;
  let all = [""];
  for (let length = 0; length < size; length++) {
    const longer: string[] = [];
    for (const start of all) for (const letter of letters) longer.push(start + letter);
    all = longer;
  }
  return all;
}
