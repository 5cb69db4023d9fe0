// Values as C++ expressions. Whatever a text holds, it ends up inside a literal, and in ASCII.
import type { ConverterValue, Role } from "../calls.js";
import { Character, isConverterValue } from "../values.js";

function escaped(ch: string): string {
  const code = ch.codePointAt(0) ?? 0;
  if (code < 0xa0) return `\\${code.toString(8).padStart(3, "0")}`;
  // A hex escape runs on for as long as digits follow, so the literal is broken off after it.
  if (!ch.isWellFormed()) return `\\x${code.toString(16)}" L"`;
  return `\\U${code.toString(16).padStart(8, "0")}`;
}

/** A second question mark could begin a trigraph. */
const UNSAFE = /[^ -~]|["\\]|(?<=\?)\?/gu;

function textLiteral(value: string): string {
  return `text(L"${value.replace(UNSAFE, escaped)}")`;
}

export function narrowLiteral(bytes: Uint8Array): string {
  const octal = (ch: string) => `\\${ch.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `"${Buffer.from(bytes).toString("latin1").replace(UNSAFE, octal)}"`;
}

function charLiteral(value: unknown): string {
  const code = typeof value === "string" ? value.codePointAt(0) : value instanceof Character ? value.value : value;
  return `wxUniChar(0x${Number(code).toString(16)}u)`;
}

function realLiteral(value: number): string {
  if (Number.isNaN(value)) return "double(NAN)";
  if (!Number.isFinite(value)) return value < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  return Object.is(value, -0) ? "-0.0" : value.toExponential();
}

function converterLiteral({ conv, args = [] }: ConverterValue): string {
  if (/^wxConv(FileName|Current)$/.test(conv)) return `*${conv}`;
  if (conv.startsWith("wxConv") && conv !== "wxConvAuto") return conv;
  const literal = (value: string | number) =>
    typeof value === "string" ? textLiteral(value) : conv === "wxMBConvUTF8" ? `${value}` : `wxFontEncoding(${value})`;
  return `${conv}(${args.map(literal).join(", ")})`;
}

const CASTS: Partial<Record<Role, string>> = {
  position: "size_t",
  few: "size_t",
  side: "wxString::stripType",
  caseMode: "wxString::caseCompare",
  tokenMode: "wxStringTokenizerMode",
};

export function literal(value: unknown, role: Role | undefined): string {
  if (role === "ascii") return `char(${charLiteral(value)})`;
  if (role === "char" || role === "escape" || value instanceof Character) return charLiteral(value);
  if (typeof value === "string") return textLiteral(value);
  if (typeof value === "number" && (role === "real" || !Number.isSafeInteger(value))) return realLiteral(value);
  if (value instanceof Uint8Array) return `bytes(${narrowLiteral(value)})`;
  if (Array.isArray(value)) return `list({${value.map((item) => literal(item, undefined)).join(", ")}})`;
  if (isConverterValue(value)) return converterLiteral(value);
  const cast = role && CASTS[role];
  return cast ? `${cast}(${value})` : `${value}`;
}

const INTEGER_TYPES: Record<string, string> = {
  l: "long",
  z: "size_t",
  Z: "size_t",
  t: "size_t",
  "": "int",
  h: "int",
  hh: "int",
};

/** A format's arguments, each in the C type of its specifier. */
export function formatLiterals(format: string, args: readonly unknown[]): string[] {
  const literals: string[] = [];
  const integer = (value: unknown, type: string) => `(${type})${BigInt.asUintN(64, BigInt(value as number))}ull`;
  const specifiers = (format.split("\0")[0] ?? "").matchAll(/%(?:(\d+)\$)?([-+ #'\d.*]*)(hh|ll|I64|[hlqLjzZt]?)(.)/gs);
  for (const [, position, amounts = "", modifier = "", letter = ""] of specifiers) {
    if (letter === "%") continue;
    for (const _star of amounts.matchAll(/\*/g)) literals.push(`${args[literals.length]}`);
    const index = position ? Number(position) - 1 : literals.length;
    const value = args[index];
    if (/[diouxX]/.test(letter)) literals[index] = integer(value, INTEGER_TYPES[modifier] ?? "long long");
    else if (/[cC]/.test(letter)) literals[index] = charLiteral(value);
    else if (/[sS]/.test(letter)) literals[index] = textLiteral(value as string);
    else
      literals[index] = `${modifier === "" || modifier === "l" ? "" : "(long double)"}${realLiteral(value as number)}`;
  }
  return literals;
}
