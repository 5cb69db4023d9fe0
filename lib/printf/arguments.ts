// Checks JavaScript values against a format's plan, and lays them out for native/printf/request.cpp.
import { callWith, named, wx } from "../bridge/call.js";
import type { Argument, Operation } from "../bridge/frame.js";
import { addon } from "../bridge/load.js";
import { describe, wrong } from "../values/checks.js";
import { isText, text, toJavaScript } from "../values/text.js";
import { characterValue } from "../values/unichar.js";
import { type Need, planFor } from "./plan.js";
import { CType, formatError, limitError, MAX_WIDTH } from "./specifiers.js";

const INTEGER = 0;
const FLOATING = 1;
const LONG_DOUBLE = 2;
const CHARACTER = 3;
const TEXT = 4;

/** By `CType`: how it crosses, and what fits it. */
const CROSSING = [INTEGER, INTEGER, INTEGER, INTEGER, FLOATING, LONG_DOUBLE, CHARACTER, TEXT];
const WANTED = [
  ...["int", "long", "long long", "size_t"].map((name) => `an integer that fits ${name}`),
  ...["a number", "a number", "a character", "a string or wxString"],
];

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
    case CType.int:
      return integer(value, 32);
    case CType.long:
      return integer(value, 8 * addon.longSize);
    case CType.longLong:
    case CType.size:
      return integer(value, 64);
    case CType.double:
    case CType.longDouble:
      return typeof value === "number" ? value : undefined;
    case CType.character:
      return characterValue(value);
    case CType.text:
      return isText(value) ? text(value, "a format's argument") : undefined;
  }
}

/** How much a "*" can add to the output. */
function starAmount(member: string, { source, star }: Need, number: number, value: number): number {
  const amount = star === "width" ? Math.abs(value) : value;
  if (amount > MAX_WIDTH) {
    throw limitError(member, source, `(argument ${number}) has a ${star} of ${value}, above the limit of ${MAX_WIDTH}`);
  }
  if (amount < 0 && isWxPrintf) {
    throw formatError(
      member,
      source,
      `(argument ${number}) is a negative precision, which wx's own printf cannot take`,
    );
  }
  return Math.max(amount, 0);
}

/** Makes a native call that takes `lead`, if given, and then a format with its arguments. */
export function printf<T>(
  operation: Operation,
  member: string,
  lead: Argument | undefined,
  format: unknown,
  args: readonly unknown[],
): T {
  // A wxString is read once: a getter among the arguments could otherwise change it after it has been checked.
  const formatText =
    typeof format === "string" && format.length <= 0xffff ? format : toJavaScript(text(format, `${member}: format`));
  const { cell, needs, textUses, longest, positional } = planFor(member, formatText);
  if (isWxPrintf && positional && operation === wx.wxFprintf) {
    throw formatError(member, positional, "has a position, which this C library's fprintf cannot read");
  }

  const list: Argument[] = lead === undefined ? [cell, 0, needs.length] : [lead, cell, 0, needs.length];
  const start = list.length;
  let starred = 0;
  for (let index = 0; index < needs.length; index++) {
    const need = needs[index] as Need;
    const given = args[index];
    const value = fitted(given, need.type);
    if (value === undefined) {
      const got = index < args.length ? `got ${describe(given)}` : "but it is missing";
      throw formatError(member, need.source, `(argument ${index + 1}) needs ${WANTED[need.type]}, ${got}`);
    }
    if (need.star) starred += starAmount(member, need, index + 1, value as number);
    // wx's own printf takes the value for a precision before that for a width.
    if (need.star && isWxPrintf && needs[index + 1]?.star === "precision" && need.star === "width") {
      starAmount(member, needs[index + 1] as Need, index + 1, value as number);
    }
    list.push(CROSSING[need.type] as number, value);
  }
  list[start - 2] = longest + starred;

  list.push(textUses.length);
  for (const use of textUses) {
    const precision = use.starred && !isWxPrintf ? (list[start + 2 * use.argument - 1] as number) : use.precision;
    list.push(use.argument, Math.max(precision, -1));
  }
  return member === "Format" ? callWith(operation, list) : named(member, () => callWith(operation, list));
}
