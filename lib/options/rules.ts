// What an option's value may be, and the words for one that is not.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { nearest } from "../io/nearest.js";
import { display, quoted } from "../io/show.js";

export interface Objection {
  expected: string;
  /** For a list, the item that is wrong. */
  at?: number;
  /** The nearest right value, where there is a choice. */
  near?: string;
}

export type Rule = (value: unknown) => Objection | undefined;

export const rule =
  (expected: string, fits: (value: unknown) => boolean): Rule =>
  (value) =>
    fits(value) ? undefined : { expected };

export const oneOf =
  (choices: readonly string[]): Rule =>
  (value) =>
    choices.includes(value as string)
      ? undefined
      : { expected: `one of ${choices.map(quoted).join(", ")}`, near: nearest(display(value), choices)[0] };

export const listOf =
  (item: Rule, fewest = 0): Rule =>
  (value) => {
    const items = Array.isArray(value) && value.length >= fewest ? Array.from(value) : undefined;
    const at = items?.findIndex(item);
    if (at === -1) return undefined;
    const { expected, near } = item(items ? items[at as number] : Number.NaN) as Objection;
    const whole = `an array ${fewest > 0 ? "of at least one item, " : ""}in which each item is ${expected}`;
    return { expected: whole, ...(items && { at, near }) };
  };

/** One item may stand for the list of it. */
export const oneOrMore =
  (item: Rule): Rule =>
  (value) =>
    item(value) && listOf(item)(value);

export const isWord = (value: unknown): value is string => typeof value === "string" && /^[^\0]+$/.test(value);

export const whole = (least: number): Rule =>
  rule(`an integer from ${least}`, (value) => Number.isSafeInteger(value) && (value as number) >= least);

export const text: Rule = rule("a text", isWord);
export const anyText: Rule = rule("a text", (value) => typeof value === "string");
export const words: Rule = rule("a text that is not blank", (value) => isWord(value) && value.trim() !== "");
export const path: Rule = rule("a path", isWord);
export const boolean: Rule = rule("true or false", (value) => typeof value === "boolean");
export const callback: Rule = rule("a function", (value) => typeof value === "function");

/** That of a file which a case names. Nothing in it can lead to another folder. */
export const EXTENSION: RegExp = /^[\w.+-]{0,40}$/;

/** Text that goes to the compiler. */
export const code: Rule = (value) =>
  anyText(value) ??
  ((value as string).isWellFormed() ? undefined : { expected: "well-formed text, without a lone surrogate" });

export const seconds: Rule = rule(
  "a number of seconds up to 86400",
  (value) => typeof value === "number" && value > 0 && value <= 86_400,
);

/** With a slash, the C library would take the name for a path and read files there. */
export const localeName: Rule = rule(
  "the name of a locale",
  (value) => typeof value === "string" && /^[\w .,@()=;-]{1,400}$/.test(value),
);

/** The C library takes a zone that it has no file for as UTC, and Node does the same with one that it does not know. */
function isZone(name: unknown): boolean {
  if (name === "UTC") return true;
  if (typeof name !== "string" || !/^[A-Z][\w+-]*(\/[\w+-]+){0,2}$/.test(name)) return false;
  try {
    new Intl.DateTimeFormat("en", { timeZone: name });
  } catch {
    return false;
  }
  return process.platform === "win32" || existsSync(join(process.env.TZDIR ?? "/usr/share/zoneinfo", name));
}

export const zoneName: Rule = rule('"UTC", or a zone that this machine\'s tzdata has, such as "Asia/Tokyo"', isZone);

/** What is wrong with a value, as a sentence about `label`. */
export function problemWith(label: string, wanted: Rule, value: unknown): string | undefined {
  const { expected, at, near } = wanted(value) ?? {};
  if (expected === undefined) return undefined;
  const shown = (item: unknown): string => display(item).slice(0, 80);
  const came = at === undefined ? `got ${shown(value)}` : `but item ${at + 1} is ${shown((value as unknown[])[at])}`;
  return `${label} must be ${expected}, ${came}${near ? `; the nearest is ${quoted(near)}` : ""}`;
}

export function requireFit(label: string, wanted: Rule, value: unknown): void {
  const problem = problemWith(label, wanted, value);
  if (problem !== undefined) throw new TypeError(problem);
}
