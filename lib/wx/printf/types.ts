import type { TextSource } from "../values/types.js";
import type { Char, wxUniChar } from "../values/unichar.js";

/** Anything that fits some specifier. */
export type FormatArgument = TextSource | Char | boolean;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Filler = "-" | "+" | " " | "#" | "'" | "." | "h" | "I";
type Long = "l" | "q" | "L" | "j" | "z" | "Z" | "t";

/** What C++ takes for an `int`. */
type Int = number | bigint | boolean | wxUniChar;

/** `Before` is what stands right before the letter. */
type Conversions<Before = ""> = Record<"d" | "i" | "o" | "u" | "x" | "X", Before extends Long ? number | bigint : Int> &
  Record<"e" | "E" | "f" | "F" | "g" | "G" | "a" | "A", number> &
  Record<"c" | "C", Char> &
  Record<"s" | "S", TextSource>;

type Loose = FormatArgument[];

/** Looks for the next specifier. `Next` holds the arguments so far, and `Numbered` pairs of a position and a type. */
type Scan<F extends string, Next extends unknown[], Numbered> = F extends `${string}%${infer Rest}`
  ? Rest extends `%${infer After}`
    ? Scan<After, Next, Numbered>
    : Read<Rest, "", "", Next, Numbered>
  : [Numbered] extends [never]
    ? [...Next, ...unknown[]]
    : Next extends []
      ? InOrder<Numbered, []>
      : Loose;

/** Reads one specifier, a character at a time. */
type Read<
  F extends string,
  Digits extends string,
  Position extends string,
  Next extends unknown[],
  Numbered,
> = F extends `${infer C}${infer Rest}`
  ? C extends keyof Conversions
    ? Position extends ""
      ? Scan<Rest, [...Next, Conversions<Digits>[C]], Numbered>
      : Scan<Rest, Next, Numbered | [Position, Conversions<Digits>[C]]>
    : C extends Digit
      ? Read<Rest, `${Digits}${C}`, Position, Next, Numbered>
      : C extends "$"
        ? Read<Rest, "", Digits, Next, Numbered>
        : C extends "*"
          ? Read<Rest, "", Position, [...Next, Int], Numbered>
          : C extends Filler | Long
            ? Read<Rest, C extends Long ? C : "", Position, Next, Numbered>
            : Loose
  : Loose;

type InOrder<Numbered, Done extends unknown[]> = [Numbered] extends [never]
  ? [...Done, ...unknown[]]
  : Extract<Numbered, [`${[...Done, 0]["length"] & number}`, unknown]> extends infer Found extends [string, unknown]
    ? [Found] extends [never]
      ? Loose
      : InOrder<Exclude<Numbered, Found>, [...Done, Found[1]]>
    : Loose;

/**
 * The arguments that a literal format needs; more may follow. A format that is not a literal, or that this type cannot
 * read, takes any `FormatArgument`s, and is checked when it runs.
 */
export type FormatArguments<F> = F extends string
  ? Record<never, never> extends Record<F, 0>
    ? Loose
    : Scan<F, [], never>
  : Loose;

/** The same for the functions that print a format without arguments as it stands, where "50% done" needs none. */
export type PrintArguments<F> = F extends `${string}% ${string}` ? FormatArguments<F> | [] : FormatArguments<F>;
