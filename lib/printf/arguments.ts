// Checks JavaScript values against a format's plan, and lays them out for native/printf/request.cpp.

import type { Argument, Operation } from "../bridge/call.js";
import { callWith, named, wx } from "../bridge/call.js";
import { addon } from "../bridge/load.js";
import { describe, wrong } from "../values/checks.js";
import { isText, text, textIfFit } from "../values/text.js";
import { characterValue } from "../values/unichar.js";
import { type Need, planFor, type StarUse } from "./plan.js";
import { type CType, formatError, limitError, MAX_WIDTH } from "./specifiers.js";

const WANTED: Partial<Record<CType, string>> = {
  double: "a number",
  "long double": "a number",
  character: "a character",
  text: "a string or wxString",
};

const isWxPrintf = addon.printf === "wx";

export function argumentArray(value: unknown, label: string): readonly unknown[] {
  return Array.isArray(value) ? value : wrong(label, "an array", value);
}

/** An integer in the signed or the unsigned range of a C type. */
function integer(value: unknown, bits: number): number | bigint | undefined {
  if (typeof value === "number" && (value | 0) === value) return value;
  if (typeof value !== "bigint" && !Number.isInteger(value)) return undefined;
  const whole = value as number | bigint;
  if (bits === 32) return whole >= -(2 ** 31) && whole < 2 ** 32 ? Number(whole) : undefined;
  if (whole < -(2 ** 63) || whole >= 2 ** 64) return undefined;
  return Number.isSafeInteger(whole) ? whole : BigInt(whole);
}

function fitted(value: unknown, type: CType): Argument | undefined {
  switch (type) {
    case "int":
      return integer(value, 32);
    case "long":
      return integer(value, 8 * addon.longSize);
    case "long long":
    case "size_t":
      return integer(value, 64);
    case "double":
    case "long double":
      return typeof value === "number" ? value : undefined;
    case "character":
      return characterValue(value);
    case "text":
      return isText(value) ? text(value, "a format's argument") : undefined;
  }
}

/** How much a "*" can add to the output. */
function starAmount(member: string, { argument, kind, source }: StarUse, value: number): number {
  const amount = kind === "width" ? Math.abs(value) : value;
  const subject = `(argument ${argument + 1})`;
  if (amount > MAX_WIDTH)
    throw limitError(member, source, `${subject} has a ${kind} of ${value}, above the limit of ${MAX_WIDTH}`);
  if (amount < 0 && isWxPrintf)
    throw formatError(member, source, `${subject} is a negative precision, which wx's own printf cannot take`);
  return Math.max(amount, 0);
}

function starredAmount(member: string, uses: readonly StarUse[], values: readonly Argument[]): number {
  let sum = 0;
  uses.forEach((use, index) => {
    const value = values[use.argument] as number;
    sum += starAmount(member, use, value);
    // wx's own printf takes the value for a precision before that for a width.
    if (isWxPrintf && uses[index + 1]?.argument === use.argument + 1)
      starAmount(member, { ...use, kind: "precision" }, value);
  });
  return sum;
}

function misfit(member: string, { source, type }: Need, index: number, args: readonly unknown[]): never {
  const wanted = WANTED[type] ?? `an integer that fits ${type}`;
  const got = index < args.length ? `got ${describe(args[index])}` : "but it is missing";
  const hint = source.includes(" ") ? '; write "%%" for a percent sign' : "";
  throw formatError(member, source, `(argument ${index + 1}) needs ${wanted}, ${got}${hint}`);
}

/** Makes a native call that takes `lead`, if given, and then a format with its arguments. */
export function printf<T>(
  operation: Operation,
  member: string,
  lead: Argument | undefined,
  format: unknown,
  args: readonly unknown[],
): T {
  const plan = planFor(member, textIfFit(format) ?? text(format, `${member}: format`));
  const { needs, positional, starUses } = plan;
  if (isWxPrintf && positional && operation === wx.wxFprintf) {
    throw formatError(member, positional, "has a position, which this C library's fprintf cannot read");
  }
  // The lead, the format, the sum of its stars, and the arguments.
  const start = lead === undefined ? 2 : 3;
  const list = new Array<Argument>(start + needs.length);
  for (let index = 0; index < needs.length; index++) {
    const need = needs[index] as Need;
    list[start + index] = fitted(args[index], need.type) ?? misfit(member, need, index, args);
  }
  if (lead !== undefined) list[0] = lead;
  list[start - 2] = plan.id;
  list[start - 1] = starUses.length > 0 ? starredAmount(member, starUses, list.slice(start)) : 0;
  return named(member, () => callWith(operation, list));
}
