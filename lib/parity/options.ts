// Checks what the user asked for, and turns it into a reference and the settings of a search.
import { isDeepStrictEqual } from "node:util";
import { requireKnownOptions } from "../io/nearest.js";
import { display } from "../io/show.js";
import { type Question, requireLocaleName } from "./cases/case.js";
import { fromCaseValue, isRecord, malformed } from "./cases/values.js";
import { ALPHABETS } from "./inputs/alphabet.js";
import { type Arbitrary, isArbitrary } from "./inputs/arbitraries.js";
import type { Kind } from "./inputs/kind.js";
import { INPUT_KINDS } from "./inputs/kinds.js";
import type { Plan } from "./inputs/parameters.js";
import { rulesFor } from "./search/compare.js";
import { DEFAULT_RUNS, type SearchSettings } from "./search/settings.js";
import { compiledIn, cppReference } from "./sides/cpp-function.js";
import { functionReference } from "./sides/js-function.js";
import { Program } from "./sides/program.js";
import { type AnyFunction, plain, type Reference } from "./sides/side.js";
import { callReference, programReference } from "./sides/wx-call.js";

type Options = Record<string, unknown>;

const NAMES =
  "seed build locale fixed alphabet dictionary includeErrors wellFormed examples arbitraries result inputs unreachable".split(
    " ",
  );

/** `more` are the names that only this function has. */
export function checkedOptions(caller: string, options: unknown, ...more: string[]): Options {
  if (!isRecord(options)) malformed(`${caller}: options`, "an object", options);
  requireKnownOptions(caller, options, [...NAMES, ...more]);
  requireLocaleName(options.locale, "locale");
  return options;
}

export function wholeNumber(value: unknown, label: string, lowest = Number.MIN_SAFE_INTEGER): number {
  if (Number.isSafeInteger(value) && (value as number) >= lowest) return value as number;
  return malformed(label, lowest > Number.MIN_SAFE_INTEGER ? `an integer from ${lowest}` : "an integer", value);
}

function oneOf<T extends string>(value: unknown, label: string, choices: readonly T[]): T {
  return (
    choices.find((each) => each === value) ??
    malformed(label, `one of ${choices.map((each) => `"${each}"`).join(", ")}`, value)
  );
}

function listOf<T>(value: unknown, label: string, expected: string, fits: (item: unknown) => boolean): T[] {
  const items = Array.isArray(value) ? Array.from(value) : malformed(label, `an array of ${expected}`, value);
  const wrong = items.findIndex((item) => !fits(item));
  if (wrong >= 0)
    throw new TypeError(
      `${label} must be an array of ${expected}, but item ${wrong + 1} is ${display(items[wrong]).slice(0, 60)}`,
    );
  return items;
}

/** The kind of a parameter that an arbitrary fills. */
const DRAWN: Kind = { ofSize: () => [], random: () => undefined };

function kindsIn(inputs: unknown): Kind[] {
  const expected = `kinds (${Object.keys(INPUT_KINDS).join(", ")}) or fast-check arbitraries, one for each parameter`;
  const all = listOf<keyof typeof INPUT_KINDS | Arbitrary>(
    inputs,
    "inputs",
    expected,
    (item) => isArbitrary(item) || (typeof item === "string" && Object.hasOwn(INPUT_KINDS, item)),
  );
  return all.map((input) => (typeof input === "string" ? INPUT_KINDS[input] : DRAWN));
}

export function referenceFor(given: unknown, options: Options): Reference {
  const setting = { build: options.build, locale: options.locale as string | undefined };
  const compiled = compiledIn(given);
  const own = compiled && options.inputs !== undefined ? kindsIn(options.inputs) : undefined;
  if (compiled) return cppReference(compiled, own, setting, Boolean(options.includeErrors));
  if (typeof given === "function") return functionReference(given as AnyFunction, kindsIn(options.inputs), setting);
  if (options.inputs !== undefined)
    throw new TypeError('inputs is for a function. A wx call has its own, which "fixed" and "arbitraries" change');
  if (isRecord(given) && given.by instanceof Program) return programReference(given.by, given.call as string, setting);
  if (typeof given !== "string") malformed("the reference", 'a call such as "wxString.Mid", or a function', given);
  return callReference(given, setting);
}

function fixedFor({ name, names, kinds, signature }: Reference, fixed: unknown = {}): unknown[] {
  if (typeof fixed !== "object" || fixed === null) malformed("fixed", "an object or an array", fixed);
  const count = signature?.parameters.at(-1) === "format" ? 64 : kinds.length;
  const values: unknown[] = [];
  for (const [key, value] of Object.entries(fixed)) {
    const at = /^\d+$/.test(key) ? Number(key) : names.indexOf(key);
    if (at < 0 || at >= count) {
      const all = names.some(Boolean)
        ? `its parameters are ${names.join(", ")}`
        : `use a position from 0 to ${count - 1}`;
      throw new TypeError(`fixed: ${name} has no parameter ${display(key)}; ${all}`);
    }
    if (value === undefined) continue;
    if (values[at] !== undefined) throw new TypeError(`fixed: ${names[at]} is there both by name and by position`);
    if (signature && isRecord(value) && "ToWChar" in value)
      throw new TypeError(`fixed: ${key} must name its converter, as in { conv: "wxCSConv", args: ["CP1252"] }`);
    values[at] = signature ? fromCaseValue(plain(value), `fixed: ${key}`) : value;
  }
  return Array.from(values);
}

/** The parameter lists in `examples`. A case stands for its own, unless it is one of another call. */
function listsIn(examples: unknown, name: string): unknown[][] {
  const isCase = (item: unknown): boolean =>
    isRecord(item) && ("call" in item || "args" in item) && Array.isArray(item.args ?? []);
  const all = listOf<unknown[] | Partial<Question>>(
    examples,
    "examples",
    "parameter lists or cases",
    (item) => Array.isArray(item) || isCase(item),
  );
  const own = all.flatMap((each, index) => {
    if (Array.isArray(each)) return [each];
    const { call = name, self, args = [] } = each;
    return call === name
      ? [fromCaseValue(self === undefined ? args : [self, ...args], `example ${index + 1}`) as unknown[]]
      : [];
  });
  if (own.length === 0 && all.length > 0)
    throw new TypeError(`examples has no case of ${name}; the first is one of ${display((all[0] as Question).call)}`);
  return own;
}

function examplesFor({ name, names }: Reference, examples: unknown, fixed: readonly unknown[]): unknown[][] {
  return listsIn(examples ?? [], name).map((example, index) =>
    Array.from({ length: Math.max(example.length, fixed.length) }, (_, at) => {
      if (fixed[at] === undefined) return example[at];
      if (example[at] === undefined || isDeepStrictEqual(plain(example[at]), plain(fixed[at]))) return fixed[at];
      throw new TypeError(
        `example ${index + 1} has ${display(example[at])} for ${names[at] ?? `position ${at}`}, which is fixed as ${display(fixed[at])}`,
      );
    }),
  );
}

function arbitrariesFor(
  { arbitraries = [], inputs = [] }: Options,
  fixed: readonly unknown[],
): Pick<Plan, "arbitraries" | "whole"> {
  if (isArbitrary(arbitraries)) {
    if (fixed.length > 0) throw new TypeError("fixed cannot be used with one arbitrary for the whole list");
    return { arbitraries: [], whole: arbitraries };
  }
  const own = listOf<Arbitrary | undefined>(
    arbitraries,
    "arbitraries",
    "fast-check arbitraries",
    (item) => (item ?? null) === null || isArbitrary(item),
  );
  const all = Array.from({ length: Math.max(own.length, (inputs as unknown[]).length) }, (_, at) => {
    const chosen = own[at] ?? (inputs as unknown[])[at];
    return isArbitrary(chosen) && fixed[at] === undefined ? chosen : undefined;
  });
  return { arbitraries: all.slice(0, all.findLastIndex(Boolean) + 1), whole: undefined };
}

function unreachableFor({ cpp }: Reference, given: unknown): string[] {
  const isText = (item: unknown): boolean => typeof item === "string" && item.trim() !== "";
  const all = listOf<string>(
    typeof given === "string" ? [given] : given,
    "unreachable",
    "texts that are not blank",
    isText,
  );
  if (all.length > 0 && !cpp) throw new TypeError("unreachable names lines of C++, so it needs a C++ reference");
  return all.map((text) => text.trim());
}

export function settingsFor(reference: Reference, port: unknown, options: Options): SearchSettings {
  const {
    seed = Math.floor(Math.random() * 2 ** 31),
    alphabet = "all",
    dictionary = [],
    strict = false,
    runs = strict ? DEFAULT_RUNS : undefined,
    unreachable = [],
    ignore,
    result,
  } = options;
  if (typeof strict !== "boolean") malformed("strict", "a boolean", strict);
  if (ignore !== undefined && typeof ignore !== "function") malformed("ignore", "a function", ignore);
  const fixed = fixedFor(reference, options.fixed);
  const examples = examplesFor(reference, options.examples, fixed);
  return {
    plan: {
      kinds: reference.kinds,
      fixed,
      ...arbitrariesFor(options, fixed),
      examples,
      tokens: listOf<string>(dictionary, "dictionary", "strings", (item) => typeof item === "string").filter(
        (token) => token !== "",
      ),
      functions: [reference.source, port].filter(
        (each) => typeof each === "function" && !compiledIn(each),
      ) as AnyFunction[],
      literals: [...(reference.cpp?.hints.literals ?? []), ...(compiledIn(port)?.executable.outline.literals ?? [])],
      fillsGaps: reference.signature !== undefined,
      alphabet: oneOf(alphabet, "alphabet", ALPHABETS),
      seed: wholeNumber(seed, "seed"),
    },
    runs: runs === undefined ? undefined : wholeNumber(runs, "runs", examples.length > 0 ? 0 : 1),
    locale: options.locale as string | undefined,
    includeErrors: Boolean(options.includeErrors),
    wellFormed: Boolean(options.wellFormed),
    rules: rulesFor(
      reference,
      result === undefined ? undefined : oneOf(result, "result", ["sign", "ok"] as const),
      port instanceof Program,
    ),
    ignore: ignore as SearchSettings["ignore"],
    unreachable: unreachableFor(reference, unreachable),
  };
}
