// What a format needs of its arguments. That depends on the format alone, so it is worked out once.
import { call, wx } from "../bridge/call.js";
import type { Cell } from "../bridge/cell.js";
import { WxError } from "../bridge/errors.js";
import { addon } from "../bridge/load.js";
import { toJavaScript } from "../values/text.js";
import {
  type CType,
  ENDS_THE_PROCESS,
  formatError,
  isMicrosoft,
  isStar,
  limitError,
  readSpecifier,
  type Specifier,
} from "./specifiers.js";

/** wx's parser has room for 64 specifiers and stars, and asserts when it is full. */
const MAX_SPECIFIERS = addon.limits.formatArguments;

/** What the first specifier that uses an argument says of it. */
export type Need = Pick<Specifier, "type" | "size" | "source">;

/** One "*". */
export interface StarUse {
  argument: number;
  kind: "width" | "precision";
  source: string;
}

interface TextUse {
  argument: number;
  /** -1 for none. */
  precision: number;
  /** Whether the argument before this one gives the precision. */
  starred: boolean;
}

export interface Plan {
  /** The native format, which lives as long as the plan. */
  id: number;
  needs: Need[];
  starUses: StarUse[];
  textUses: TextUse[];
  /** A bound on what the specifiers print, apart from text arguments and stars. */
  longest: number;
  /** A specifier with a position, if the format has them. */
  positional: string | undefined;
}

function specifiersOf(member: string, whole: string): Specifier[] {
  // wx hands the format on as a C string.
  const format = whole.includes("\0") ? whole.slice(0, whole.indexOf("\0")) : whole;
  const specifiers: Specifier[] = [];
  let count = 0;
  for (let index = format.indexOf("%"); index >= 0; ) {
    let length = 2;
    if (format[index + 1] !== "%") {
      const specifier = readSpecifier(member, format, index);
      const parts = [specifier, ...[specifier.width, specifier.precision].filter(isStar)];
      count += parts.length;
      if (Math.max(count, ...parts.map(({ position }) => position ?? 0)) > MAX_SPECIFIERS) {
        throw limitError(member, specifier.source, `is past wx's limit of ${MAX_SPECIFIERS} arguments`);
      }
      specifiers.push(specifier);
      length = specifier.source.length;
    }
    index = format.indexOf("%", index + length);
  }
  return specifiers;
}

/** A double can have 309 digits, with a separator of up to three bytes after every third. */
function longestBody(type: CType): number {
  if (type === "text") return 0;
  return type === "double" || type === "long double" ? 700 : 60;
}

function layOut(member: string, format: string): Plan {
  const specifiers = specifiersOf(member, format);
  const positional = specifiers.find(({ position }) => position !== undefined)?.source;
  const plan: Plan = { id: -1, needs: [], starUses: [], textUses: [], longest: 0, positional };
  const { needs } = plan;
  const take = (need: Need, position = needs.length + 1): number => {
    const first = needs[position - 1] ?? need;
    const clash = (problem: string) => formatError(member, need.source, `(argument ${position}) ${problem}`);
    if (first.type !== need.type) throw clash(`needs another C type than "${first.source}" does`);
    if (isMicrosoft && first.size !== need.size)
      throw clash(`has another size than in "${first.source}", ${ENDS_THE_PROCESS}`);
    needs[position - 1] = first;
    return position - 1;
  };

  for (const specifier of specifiers) {
    const { source, type, position, width, precision } = specifier;
    if (positional && position === undefined)
      throw formatError(member, source, `has no position, but "${positional}" has`);
    for (const kind of ["width", "precision"] as const) {
      const amount = specifier[kind];
      if (!isStar(amount)) continue;
      if (positional && specifier !== specifiers[0])
        throw formatError(member, source, 'has a "*" after a specifier with a position, on which wx asserts');
      const argument = take({ type: "int", size: undefined, source }, amount.position);
      plan.starUses.push({ argument, kind, source });
    }
    const argument = take(specifier, position);

    const fixedPrecision = typeof precision === "number" ? precision : -1;
    if (type === "text") plan.textUses.push({ argument, precision: fixedPrecision, starred: isStar(precision) });
    else plan.longest += Math.max(fixedPrecision, 0);
    plan.longest += longestBody(type) + (isStar(width) ? 0 : width);
  }
  const gap = needs.findIndex((need) => !need);
  if (gap >= 0) throw formatError(member, needs.at(-1)?.source ?? "", `leaves a gap: nothing uses argument ${gap + 1}`);
  return plan;
}

/** wx checks each argument against its own reading of the format, in which `%jd` or `%a` is no specifier at all. */
function addArguments(member: string, { id, needs }: Plan): void {
  needs.forEach(({ type, source }, index) => {
    let reason = "";
    try {
      if (call(wx.addArgument, id, addon.cTypes[type])) return;
    } catch (error) {
      if (!(error instanceof WxError) || error.code !== "ERR_WX_ASSERT") throw error;
      reason = `: ${error.wxMessage}`;
    }
    const problem = `(argument ${index + 1}) is read differently by wx's format parser and the C library${reason}`;
    throw formatError(member, source, problem);
  });
}

/** `readable` is `format` as a JavaScript string, which has the same specifiers even where it loses other characters. */
function makePlan(member: string, format: string | Cell, readable: string): Plan {
  const plan = layOut(member, readable);
  plan.id = call(wx.newFormat, format, plan.longest, plan);
  addArguments(member, plan);
  for (const { argument, precision, starred } of plan.textUses)
    call(wx.addTextUse, plan.id, argument, precision, starred);
  return plan;
}

const MOST_PLANS = 1000;
const LONGEST_KEPT = 1000;
const plans = new Map<string, Plan>();

export function planFor(member: string, format: string | Cell): Plan {
  const value = typeof format === "string" ? format : format.read();
  if (typeof value !== "string" || value.length > LONGEST_KEPT) return makePlan(member, format, toJavaScript(format));
  const known = plans.get(value);
  if (known) return known;
  // A copy, since a slice would keep the whole text that it is from alive.
  const copy = call<string>(wx.toString_Exact, value);
  const plan = makePlan(member, copy, copy);
  if (plans.size >= MOST_PLANS) plans.clear();
  plans.set(copy, plan);
  return plan;
}
