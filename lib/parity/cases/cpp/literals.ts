// Values as C++ expressions. Whatever a text holds, it ends up inside a literal, and in ASCII.
import { narrowLiteral, UNSAFE } from "../../../cpp/literal.js";
import type { ConverterValue, Role } from "../calls.js";
import { Character, isConverterValue } from "../values.js";

/** How the simplest values are spelled: as literals, or as what a program reads when it runs. */
export interface Atoms {
  text(value: string): string;
  bytes(value: Uint8Array): string;
  /** Of type `int` where it fits. */
  integer(value: number): string;
  /** Of type `unsigned long long`. */
  bits(value: bigint): string;
  real(value: number): string;
}

function escaped(ch: string): string {
  const code = ch.codePointAt(0) ?? 0;
  if (code < 0xa0) return `\\${code.toString(8).padStart(3, "0")}`;
  // A hex escape runs on for as long as digits follow, so the literal is broken off after it.
  if (!ch.isWellFormed()) return `\\x${code.toString(16)}" L"`;
  return `\\U${code.toString(16).padStart(8, "0")}`;
}

function realLiteral(value: number): string {
  if (Number.isNaN(value)) return "double(NAN)";
  if (!Number.isFinite(value)) return value < 0 ? "-HUGE_VAL" : "HUGE_VAL";
  return Object.is(value, -0) ? "-0.0" : value.toExponential();
}

export const LITERALS: Atoms = {
  text: (value) => `text(L"${value.replace(UNSAFE, escaped)}")`,
  bytes: (value) => `bytes(${narrowLiteral(value)})`,
  integer: String,
  bits: (value) => `${value}ull`,
  real: realLiteral,
};

function charLiteral(value: unknown, atoms: Atoms): string {
  const code = typeof value === "string" ? value.codePointAt(0) : value instanceof Character ? value.value : value;
  return `wxUniChar(unsigned(${atoms.integer(Number(code))}))`;
}

function converterLiteral({ conv, args = [] }: ConverterValue, atoms: Atoms): string {
  if (/^wxConv(FileName|Current)$/.test(conv)) return `*${conv}`;
  if (conv.startsWith("wxConv") && conv !== "wxConvAuto") return conv;
  const literal = (value: string | number) =>
    typeof value === "string"
      ? atoms.text(value)
      : `${conv === "wxMBConvUTF8" ? "int" : "wxFontEncoding"}(${atoms.integer(value)})`;
  return `${conv}(${args.map(literal).join(", ")})`;
}

const CASTS: Partial<Record<Role, string>> = {
  position: "size_t",
  few: "size_t",
  side: "wxString::stripType",
  caseMode: "wxString::caseCompare",
  tokenMode: "wxStringTokenizerMode",
  pathFormat: "wxPathFormat",
  base64Mode: "wxBase64DecodeMode",
  amount: "wxULongLong",
};

export function literal(value: unknown, role: Role | undefined, atoms: Atoms): string {
  if (role === "ascii") return `char(${charLiteral(value, atoms)})`;
  if (role === "char" || role === "anyChar" || role === "escape" || value instanceof Character)
    return charLiteral(value, atoms);
  if (typeof value === "string") return atoms.text(value);
  if (typeof value === "number" && (role === "real" || !Number.isSafeInteger(value))) return atoms.real(value);
  if (value instanceof Uint8Array) return atoms.bytes(value);
  if (Array.isArray(value)) return `list({${value.map((item) => literal(item, undefined, atoms)).join(", ")}})`;
  if (isConverterValue(value)) return converterLiteral(value, atoms);
  if (typeof value === "boolean") return `${value}`;
  const cast = role && CASTS[role];
  return cast ? `${cast}(${atoms.integer(Number(value))})` : atoms.integer(Number(value));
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
export function formatLiterals(format: string, args: readonly unknown[], atoms: Atoms): string[] {
  const literals: string[] = [];
  const integer = (value: unknown, type: string) =>
    `(${type})${atoms.bits(BigInt.asUintN(64, BigInt(value as number)))}`;
  const specifiers = (format.split("\0")[0] ?? "").matchAll(/%(?:(\d+)\$)?([-+ #'\d.*]*)(hh|ll|I64|[hlqLjzZt]?)(.)/gs);
  for (const [, position, amounts = "", modifier = "", letter = ""] of specifiers) {
    if (letter === "%") continue;
    for (const _star of amounts.matchAll(/\*/g)) literals.push(atoms.integer(Number(args[literals.length])));
    const index = position ? Number(position) - 1 : literals.length;
    const value = args[index];
    if (/[diouxX]/.test(letter)) literals[index] = integer(value, INTEGER_TYPES[modifier] ?? "long long");
    else if (/[cC]/.test(letter)) literals[index] = charLiteral(value, atoms);
    else if (/[sS]/.test(letter)) literals[index] = atoms.text(value as string);
    else
      literals[index] = `${modifier === "" || modifier === "l" ? "" : "(long double)"}${atoms.real(value as number)}`;
  }
  return literals;
}
