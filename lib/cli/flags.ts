// The options of lib/options as flags: how they are parsed, their help, and their values.
import { problemWith } from "../options/rules.js";
import { flagOf, OPTIONS, type OptionName, optionIn, usageOf } from "../options/table.js";
import { exampleIn, examplesInFile } from "./examples.js";
import { CommandError, FLAG, TEXT, TEXTS } from "./options.js";

export type FlagValues = Record<string, string | string[] | boolean | undefined>;

const [INDENT, COLUMN, WIDTH] = [4, 22, 80];

/** An option may have a second flag. */
const SECOND_FLAGS = new Map<string, { name: string; type: typeof FLAG | typeof TEXTS; help?: string[] }>(
  Object.entries({
    examples: {
      name: "example",
      type: TEXTS,
      help: ["--example JSON", `one parameter list, as in --example '["R12"]'`],
    },
    strict: { name: "no-strict", type: FLAG },
  }),
);

const withFlags = (names: readonly OptionName[]): OptionName[] => names.filter((name) => OPTIONS[name].flag);

/** For `parse`. */
export function flagsFor(names: readonly OptionName[]): Record<string, typeof FLAG | typeof TEXT | typeof TEXTS> {
  return Object.fromEntries(
    withFlags(names).flatMap((name) => {
      const [{ value, form } = {}, second] = [OPTIONS[name].flag, SECOND_FLAGS.get(name)];
      const type = value === undefined ? FLAG : form === "list" || form === "table" ? TEXTS : TEXT;
      return [[flagOf(name), type], ...(second ? [[second.name, second.type]] : [])];
    }),
  );
}

function helpLines(usage: string, meaning: string): string {
  const lines = meaning.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, "g")) ?? [];
  const [head, margin] = [" ".repeat(INDENT) + usage, `\n${" ".repeat(COLUMN)}`];
  return `${head.length < COLUMN ? head.padEnd(COLUMN) : head + margin}${lines.join(margin)}\n`;
}

export function helpFor(names: readonly OptionName[]): string {
  const all = withFlags(names).flatMap((name) => {
    const { flag, meaning } = OPTIONS[name];
    const usage = `${usageOf(name)}${flag?.form === "list" || flag?.form === "table" ? "..." : ""}`;
    return [[usage, meaning], SECOND_FLAGS.get(name)?.help ?? []];
  });
  return all.map(([usage, meaning]) => (usage && meaning ? helpLines(usage, meaning) : "")).join("");
}

function fixedValue(argument: string): [string, unknown] {
  const [, name, json] = /^(\w+)=(.*)$/s.exec(argument) ?? [];
  if (name === undefined || json === undefined)
    throw new CommandError(`--fix must be NAME=JSON, got ${JSON.stringify(argument)}`);
  try {
    return [name, JSON.parse(json)];
  } catch {
    throw new CommandError(
      `the value of --fix ${name} must be JSON; for that text, write --fix '${name}=${JSON.stringify(json)}'`,
    );
  }
}

const numberIn = (text: unknown): unknown =>
  `${text}`.trim() === "" || Number.isNaN(Number(text)) ? text : Number(text);

/** The entries of a table that one flag gives, as in `path=.txt`. */
function entriesIn(name: OptionName, argument: string): [string, unknown][] {
  const parts = name === "errors" ? [argument] : argument.split(/,(?![^(]*\))/);
  return parts.map((part) => {
    const [key = "", value = ""] = part.split(name === "names" ? /=([^=]*)$/ : /=(.*)/s);
    if (name === "tolerance") return [key, numberIn(value)];
    if (name !== "errors") return [key, value];
    const [port, ...fields] = value.split(",");
    return [key, { ...(port && { port }), fields }];
  });
}

function optionFrom(name: OptionName, values: FlagValues): unknown {
  const given = optionIn(values, flagOf(name) as string) as FlagValues[string];
  const listed = (flag: string): string[] => (values[flag] as string[] | undefined) ?? [];
  if (name === "examples") return [...listed("example").map(exampleIn), ...listed("examples").flatMap(examplesInFile)];
  if (name === "fixed") return Object.fromEntries(listed("fix").map(fixedValue));
  if (name === "strict" && values["no-strict"]) {
    if (given) throw new CommandError("give --strict or --no-strict, not both");
    return false;
  }
  if (name === "methods") return (given as string[] | undefined)?.flatMap((each) => each.split(/,(?![^(]*\))/));
  const { form } = OPTIONS[name].flag ?? {};
  if (form === "table" && given)
    return Object.fromEntries((given as string[]).flatMap((each) => entriesIn(name, each)));
  return form === "number" ? numberIn(given) : given;
}

/** The options that the flags give, checked. */
export function optionsIn<T>(values: FlagValues, names: readonly OptionName[]): T {
  const given = withFlags(names).map((name) => [name, optionFrom(name, values)] as const);
  for (const [name, value] of given) {
    const problem = value === undefined ? undefined : problemWith(`--${flagOf(name)}`, OPTIONS[name].rule, value);
    if (problem !== undefined) throw new CommandError(problem);
  }
  return Object.fromEntries(given.filter(([, value]) => value !== undefined)) as T;
}
