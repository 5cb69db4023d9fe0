// What a format needs of its arguments. That depends on the format alone, so it is worked out once.
import { call, wx } from "../bridge/call.js";
import { Cell } from "../bridge/cell.js";
import { WxError } from "../bridge/errors.js";
import { CType, formatError, limitError, readSpecifier, type Specifier } from "./specifiers.js";

/** wx's parser has room for 64 specifiers and stars, and asserts when it is full. */
const MAX_SPECIFIERS = 63;

export interface Need {
  type: CType;
  /** The first specifier that uses the argument, for errors. */
  source: string;
  /** Set where the argument stands for a "*". */
  star?: "width" | "precision";
}

export interface TextUse {
  argument: number;
  /** -1 for none. */
  precision: number;
  /** Whether the argument before this one gives the precision. */
  starred: boolean;
}

export interface Plan {
  /** The format, as a string that the bridge can know again. */
  cell: Cell;
  needs: Need[];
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
      count += 1 + Number(specifier.width === "*") + Number(specifier.precision === "*");
      if (Math.max(count, specifier.position ?? 0) > MAX_SPECIFIERS) {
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
  if (type === CType.text) return 0;
  return type === CType.double || type === CType.longDouble ? 700 : 60;
}

function layOut(member: string, format: string): Plan {
  const specifiers = specifiersOf(member, format);
  const positional = specifiers.find(({ position }) => position !== undefined)?.source;
  const plan: Plan = { cell: new Cell(format), needs: [], textUses: [], longest: 0, positional };
  const { needs } = plan;
  for (const { source, type, position, width, precision } of specifiers) {
    if (positional && position === undefined)
      throw formatError(member, source, `has no position, but "${positional}" has`);
    if (width === "*") needs.push({ type: CType.int, source, star: "width" });
    if (precision === "*") needs.push({ type: CType.int, source, star: "precision" });
    const argument = position === undefined ? needs.length : position - 1;
    const earlier = needs[argument];
    if (earlier && earlier.type !== type) {
      throw formatError(member, source, `(argument ${position}) needs another C type than "${earlier.source}" does`);
    }
    needs[argument] ??= { type, source };

    const fixedPrecision = typeof precision === "number" ? precision : -1;
    if (type === CType.text) plan.textUses.push({ argument, precision: fixedPrecision, starred: precision === "*" });
    else plan.longest += Math.max(fixedPrecision, 0);
    plan.longest += longestBody(type) + (width === "*" ? 0 : width);
  }
  const gap = needs.findIndex((need) => !need);
  if (gap >= 0) throw formatError(member, needs.at(-1)?.source ?? "", `leaves a gap: nothing uses argument ${gap + 1}`);
  return plan;
}

/** wx checks each argument against its own reading of the format, in which `%jd` or `%a` is no specifier at all. */
function requireAgreement(member: string, format: string, { needs }: Plan): void {
  needs.forEach(({ type, source }, index) => {
    let reason = "";
    try {
      if (call(wx.formatAccepts, format, index + 1, type)) return;
    } catch (error) {
      if (!(error instanceof WxError) || error.code !== "ERR_WX_ASSERT") throw error;
      reason = `: ${error.wxMessage}`;
    }
    const problem = `(argument ${index + 1}) is read differently by wx's format parser and the C library${reason}`;
    throw formatError(member, source, problem);
  });
}

const plans = new Map<string, Plan>();

export function planFor(member: string, format: string): Plan {
  const known = plans.get(format);
  if (known) return known;
  const plan = layOut(member, format);
  requireAgreement(member, format, plan);
  if (plans.size >= 1000) plans.clear();
  if (format.length <= 1000) plans.set(format, plan);
  return plan;
}
