// Turns what the user asked for into a reference and the settings of a search. Each option has passed its rule.
import { isDeepStrictEqual } from "node:util";
import { display } from "../io/show.js";
import { DEFAULT_RUNS, isArbitrary } from "../options/table.js";
import { type Question, valuesOf } from "./cases/case.js";
import { contentsOfSample, problemWithSample, type SampleForm, samplesMatching } from "./cases/sample-files.js";
import { fromCaseValue, isRecord, malformed } from "./cases/values.js";
import type { Arbitrary } from "./inputs/arbitraries.js";
import type { Kind } from "./inputs/kind.js";
import { INPUT_KINDS } from "./inputs/kinds.js";
import type { Plan } from "./inputs/parameters.js";
import type { SearchSettings } from "./search/settings.js";
import { takesUtf8 } from "./sides/cpp-port.js";
import { compiledIn } from "./sides/cpp-reference.js";
import { cppReferenceFor } from "./sides/cpp-references.js";
import { FunctionReference } from "./sides/js-function.js";
import { Program } from "./sides/program.js";
import type { Reference } from "./sides/reference.js";
import { type AnyFunction, plain } from "./sides/side.js";
import { OwnWxCall, RemoteWxCall } from "./sides/wx-call.js";
import type { CppClassReferenceOptions, Input } from "./types.js";

export type Options = CppClassReferenceOptions;

/** The kind of a parameter that an arbitrary fills. */
const DRAWN: Kind = { ofSize: () => [], random: () => undefined };

const kindsIn = (inputs: readonly Input[]): Kind[] =>
  inputs.map((input) => (typeof input === "string" ? INPUT_KINDS[input] : DRAWN));

/** The one place that tells the kinds of reference apart. */
export function referenceFor(given: unknown, options: Options): Reference {
  const { build, locale, timezone, inputs, includeErrors, names } = options;
  const surroundings = { build, locale, timezone };
  const compiled = compiledIn(given);
  if (names !== undefined && !compiled?.target.class) throw new TypeError("names is for the methods of a C++ class");
  if (options.result !== undefined && compiled?.target.class)
    throw new TypeError("result is for a function, as it would hold for every method of a class");
  if (compiled)
    return cppReferenceFor(compiled, { ...surroundings, kinds: inputs && kindsIn(inputs), includeErrors, names });
  if (typeof given === "function") {
    const kinds = kindsIn(inputs ?? malformed("inputs", "an array with a kind for each parameter", inputs));
    return new FunctionReference(given as AnyFunction, kinds, surroundings);
  }
  if (inputs !== undefined)
    throw new TypeError('inputs is for a function. A wx call has its own, which "fixed" and "arbitraries" change');
  if (isRecord(given) && given.by instanceof Program)
    return new RemoteWxCall(given.call as string, given.by, surroundings);
  if (typeof given !== "string") malformed("the reference", 'a call such as "wxString.Mid", or a function', given);
  return new OwnWxCall(given, surroundings);
}

function fixedFor(reference: Reference, fixed: Options["fixed"] = {}): unknown[] {
  const { name, names, mostArguments } = reference;
  const values: unknown[] = [];
  for (const [key, value] of Object.entries(fixed)) {
    const at = /^\d+$/.test(key) ? Number(key) : names.indexOf(key);
    if (at < 0 || at >= mostArguments) {
      const all = names.some(Boolean)
        ? `its parameters are ${names.join(", ")}`
        : `use a position from 0 to ${mostArguments - 1}`;
      throw new TypeError(`fixed: ${name} has no parameter ${display(key)}; ${all}`);
    }
    if (value === undefined) continue;
    if (values[at] !== undefined) throw new TypeError(`fixed: ${names[at]} is there both by name and by position`);
    values[at] = reference.fixedValue(value, `fixed: ${key}`);
  }
  return reference.fromUser(Array.from(values)).map((value, at) => (values[at] === undefined ? undefined : value));
}

/** The parameter lists in `examples`. A case stands for its own, unless it is one of another call. */
function listsIn(all: NonNullable<Options["examples"]>, name: string): unknown[][] {
  const own = all.flatMap((each, index) => {
    if (Array.isArray(each)) return [each];
    const { call = name, self, args = [], made } = each as Partial<Question>;
    if (call !== name) return [];
    const problem = problemWithSample({ call, self, args });
    if (problem) throw new TypeError(`example ${index + 1}: ${problem}`);
    const values = fromCaseValue(made ?? valuesOf(each as Question), `example ${index + 1}`) as unknown[];
    return [values.map(contentsOfSample)];
  });
  if (own.length === 0 && all.length > 0)
    throw new TypeError(`examples has no case of ${name}; the first is one of ${display((all[0] as Question).call)}`);
  return own;
}

function examplesFor(reference: Reference, { examples = [] }: Options, fixed: readonly unknown[]): unknown[][] {
  const { name, names } = reference;
  return listsIn(examples, name)
    .map((example) => reference.fromUser(example))
    .map((example, index) =>
      Array.from({ length: Math.max(example.length, fixed.length) }, (_, at) => {
        if (fixed[at] === undefined) return example[at];
        if (example[at] === undefined || isDeepStrictEqual(plain(example[at]), plain(fixed[at]))) return fixed[at];
        throw new TypeError(
          `example ${index + 1} has ${display(example[at])} for ${names[at] ?? `position ${at}`}, which is fixed as ${display(fixed[at])}`,
        );
      }),
    );
}

function samplesFor(reference: Reference, options: Options, fixed: unknown[], examples: unknown[][]): Plan["samples"] {
  const globs = [options.samples ?? []].flat();
  if (globs.length === 0) return undefined;
  const free = [...reference.kinds.keys()].filter((at) => fixed[at] === undefined && reference.sampleFormAt(at));
  // A text beside a file or bytes is mostly a name, and one that the function may change is mostly for its message.
  const rankOf = (at: number): number =>
    at in (reference.files.reads ?? {})
      ? 0
      : (reference.outs.includes(at) ? 3 : 1) + Number(!reference.kinds[at]?.isBinary);
  const [at] = free.sort((a, b) => rankOf(a) - rankOf(b));
  if (at === undefined)
    throw new TypeError(
      `samples needs a parameter that is a file, a stream, bytes or text and is not fixed, but ${reference.name} has none`,
    );
  const form = reference.sampleFormAt(at) as SampleForm;
  return { paths: samplesMatching(globs, form), at, form, others: examples[0] ?? fixed };
}

function arbitrariesFor(
  { arbitraries = [], inputs = [] }: Options,
  fixed: readonly unknown[],
): Pick<Plan, "arbitraries" | "whole"> {
  if (!Array.isArray(arbitraries)) {
    if (fixed.length > 0) throw new TypeError("fixed cannot be used with one arbitrary for the whole list");
    return { arbitraries: [], whole: arbitraries as Arbitrary };
  }
  const all = Array.from({ length: Math.max(arbitraries.length, inputs.length) }, (_, at) => {
    const chosen = arbitraries[at] ?? inputs[at];
    return isArbitrary(chosen) && fixed[at] === undefined ? (chosen as Arbitrary) : undefined;
  });
  return { arbitraries: all.slice(0, all.findLastIndex(Boolean) + 1), whole: undefined };
}

function linesNamedIn(name: "unreachable" | "reach", options: Options, reference: Reference): string[] {
  const all = [options[name] ?? []].flat();
  if (all.length > 0 && !reference.code) throw new TypeError(`${name} names lines of C++, so it needs a C++ reference`);
  return all.map((text) => text.trim());
}

export function settingsFor(reference: Reference, port: unknown, options: Options): SearchSettings {
  const {
    seed = Math.floor(Math.random() * 2 ** 31),
    alphabet = "all",
    dictionary = [],
    runs = DEFAULT_RUNS,
  } = options;
  const { hints, rules } = reference;
  const fixed = fixedFor(reference, options.fixed);
  const examples = examplesFor(reference, options, fixed);
  const samples = samplesFor(reference, options, fixed, examples);
  if (runs === 0 && examples.length === 0 && !samples)
    malformed("runs", "an integer from 1 where there are no examples", runs);
  const compiled = compiledIn(port);
  const ported = compiled?.executable.outline.literals;
  return {
    plan: {
      kinds: reference.kinds,
      fixed,
      ...arbitrariesFor(options, fixed),
      examples,
      samples,
      tokens: dictionary.filter((token) => token !== ""),
      functions: [...hints.functions, ...(typeof port === "function" && !ported ? [port as AnyFunction] : [])],
      literals: [...hints.literals, ...(ported ?? [])],
      fillsGaps: reference.isOfWx,
      alphabet,
      seed,
    },
    runs,
    includeErrors: options.includeErrors ?? false,
    wellFormed: options.wellFormed || (compiled !== undefined && takesUtf8(compiled)),
    rules: { ...rules, result: rules.result ?? options.result, tolerance: options.tolerance },
    ignore: options.ignore,
    unreachable: linesNamedIn("unreachable", options, reference),
    reach: linesNamedIn("reach", options, reference),
  };
}
