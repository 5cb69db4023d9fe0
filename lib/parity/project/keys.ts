// The keys of wxstring.toml, and what each may hold.
import { isLocaleName, isWord } from "../../cpp/options.js";
import { nearest } from "../../io/nearest.js";
import { quoted } from "../../io/show.js";
import { CALLS, memberName } from "../cases/calls.js";
import { isRecord } from "../cases/values.js";
import { ALPHABETS } from "../inputs/alphabet.js";
import { INPUT_KINDS } from "../inputs/kinds.js";
import { portIn } from "../sides/launch.js";

/** The words for what a wrong value must be, and the nearest right one where there is a choice. */
type Rule = (value: unknown) => { expected: string; near?: string } | undefined;

const rule =
  (expected: string, fits: (value: unknown) => boolean): Rule =>
  (value) =>
    fits(value) ? undefined : { expected };

const oneOf =
  (choices: readonly string[]): Rule =>
  (value) =>
    choices.includes(value as string)
      ? undefined
      : { expected: `one of ${choices.map(quoted).join(", ")}`, near: nearest(`${value}`, choices)[0] };

const listOf =
  (item: Rule, fewest = 0): Rule =>
  (value) => {
    const wrong =
      Array.isArray(value) && value.length >= fewest ? value.map(item).find(Boolean) : { ...item(undefined), near: "" };
    return wrong && { ...wrong, expected: `an array in which each item is ${wrong.expected}` };
  };

const whole = (least: number): Rule =>
  rule(`an integer from ${least}`, (value) => Number.isSafeInteger(value) && (value as number) >= least);

const text = rule("a text", isWord);
const anyText = rule("a text", (value) => typeof value === "string");
const flag = rule("true or false", (value) => typeof value === "boolean");

const call: Rule = (value) =>
  typeof value === "string" && Object.hasOwn(CALLS, value)
    ? undefined
    : { expected: "a wx call", near: nearest(`${value}`, Object.keys(CALLS), memberName)[0] };

const port: Rule = (value) => {
  const parts = portIn(typeof value === "string" ? value : "");
  return typeof parts === "string" ? { expected: parts } : undefined;
};

/** These cannot stand at the top. */
export const IDENTITY_KEYS: Record<string, Rule> = { name: text, function: text, call };

/** Those of `cppFunction` alone. */
export const CPP_KEYS: Record<string, Rule> = {
  root: text,
  compileCommands: text,
  file: text,
  source: text,
  wrapper: text,
  fields: listOf(text, 1),
  flags: listOf(text),
  wx: text,
  bytes: flag,
};

export const KIT_KEYS: Record<string, Rule> = {
  seed: rule("an integer", Number.isSafeInteger),
  runs: whole(1),
  build: oneOf(["wchar", "utf8"]),
  locale: rule("the name of a locale", isLocaleName),
  alphabet: oneOf(ALPHABETS),
  dictionary: listOf(anyText),
  examples: listOf(rule('an array of arguments, as in [["R12"], ["C3"]]', Array.isArray)),
  fixed: rule('a table, as in { ch = ":" }', (value) => typeof value === "object"),
  inputs: listOf(oneOf(Object.keys(INPUT_KINDS))),
  result: oneOf(["sign", "ok"]),
  unreachable: (value) => (isWord(value) ? undefined : listOf(text)(value)),
  wellFormed: flag,
  includeErrors: flag,
};

export const ALL_KEYS: Record<string, Rule> = {
  ...IDENTITY_KEYS,
  ...CPP_KEYS,
  ...KIT_KEYS,
  port,
  command: listOf(anyText, 1),
  accept: listOf(rule(`a table, as in { input = '\\d{10}', why = "…" }`, isRecord)),
  cases: text,
  count: whole(0),
  strict: flag,
  timeout: rule(
    "a number of seconds up to 86400",
    (value) => typeof value === "number" && value > 0 && value <= 86_400,
  ),
};

export const ACCEPT_KEYS: Record<string, Rule> = {
  input: text,
  why: rule("a reason in words", (value) => isWord(value) && value.trim() !== ""),
};

/** What the flags or the kit call by another name. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map([
  ["ignore", "accept"],
  ["token", "dictionary"],
  ["fix", "fixed"],
  ["cpp", "file"],
  ["reason", "why"],
]);
