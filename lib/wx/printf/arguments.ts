// Checks JavaScript values against a format's plan, and lays them out for native/printf/request.cpp.

import type { Argument, Operation } from "../bridge/call.js";
import { call, callWith, named, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import { WxError } from "../bridge/errors.js";
import type { Stored } from "../bridge/frame.js";
import { addon } from "../bridge/load.js";
import { describe, isArray, isBytes, wrong } from "../values/checks.js";
import { fromStored, isText, text, textIfFit, textOrPointer } from "../values/text.js";
import { characterValue, wxUniChar } from "../values/unichar.js";
import { type Need, type Plan, planFor, type StarUse } from "./plan.js";
import { type CType, ENDS_THE_PROCESS, formatError, isMicrosoft, limitError, MAX_WIDTH } from "./specifiers.js";

const WANTED: Partial<Record<CType, string>> = {
  double: "a number",
  "long double": "a number",
  character: "a character",
  text: "a string or wxString, or bytes or wide characters",
};

export function argumentArray(value: unknown, label: string): readonly unknown[] {
  return Array.isArray(value) ? value : wrong(label, "an array", value);
}

/** An integer in the signed or the unsigned range of a C type. */
function integer(value: unknown, bits: number): number | bigint | undefined {
  if (typeof value === "number" && (value | 0) === value) return value;
  // C++ promotes these to an `int`, a character by way of `wchar_t`.
  if (bits === 32 && typeof value === "boolean") return Number(value);
  if (bits === 32 && value instanceof wxUniChar) return (characterValue(value) ?? 0) % 2 ** (8 * addon.wcharSize);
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
      return isText(value) || isArray(value) ? textOrPointer(value, "a format's argument") : undefined;
  }
}

/** How much a "*" can add to the output. */
function starAmount(member: string, { argument, kind, source }: StarUse, value: number): number {
  const amount = kind === "width" ? Math.abs(value) : value;
  const subject = `(argument ${argument + 1})`;
  if (amount > MAX_WIDTH)
    throw limitError(member, source, `${subject} has a ${kind} of ${value}, above the limit of ${MAX_WIDTH}`);
  return Math.max(amount, 0);
}

function starredAmount(member: string, uses: readonly StarUse[], values: readonly Argument[]): number {
  return uses.reduce((sum, use) => sum + starAmount(member, use, values[use.argument] as number), 0);
}

function misfit(member: string, { source, type }: Need, index: number, args: readonly unknown[]): never {
  const wanted = WANTED[type] ?? `an integer that fits ${type}`;
  const got = index < args.length ? `got ${describe(args[index])}` : "but it is missing";
  const hint = source.includes(" ") ? '; write "%%" for a percent sign' : "";
  throw formatError(member, source, `(argument ${index + 1}) needs ${wanted}, ${got}${hint}`);
}

function formatIn(format: unknown, member: string): string | Cell {
  if (!isArray(format)) return text(format, `${member}: format`);
  const converted = named(member, () =>
    call<Stored | null>(isBytes(format) ? wx.formatIn_Bytes : wx.formatIn_Wide, format),
  );
  if (converted !== null) return fromStored(converted);
  throw new WxError(
    "ERR_WX_FORMAT",
    `${member}: the format does not convert in the locale's charset, on which wx can crash`,
  );
}

/** The plan of a format to which wx itself gives one argument. */
export function planForOne(member: string, format: unknown, type: "double" | "text"): Plan {
  const plan = planFor(member, formatIn(format, member));
  const misfit = plan.needs.find((need, index) => index > 0 || need.type !== type);
  if (misfit) throw formatError(member, misfit.source, `does not fit the one ${type} that wx gives this format`);
  return plan;
}

/** Makes a native call that takes `lead`, if given, and then a format with its arguments. */
export function printf<T>(
  operation: Operation,
  member: string,
  lead: Argument | undefined,
  format: unknown,
  args: readonly unknown[],
): T {
  const plan = planFor(member, textIfFit(format) ?? formatIn(format, member));
  const { needs, positional, starUses } = plan;
  if (isMicrosoft && positional && operation === wx.wxFprintf)
    throw formatError(member, positional, `has a position, ${ENDS_THE_PROCESS} in fprintf`);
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
