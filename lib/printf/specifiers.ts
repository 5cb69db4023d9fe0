// The grammar of one conversion specifier. It accepts only what wx's format rewriter and the printf behind it read in
// the same way, since a difference makes printf take one argument for another.
import { WxError } from "../bridge/errors.js";
import { addon } from "../bridge/load.js";

/** The C type of an argument, in the order of native/printf/table.cpp. */
export enum CType {
  int,
  long,
  longLong,
  size,
  double,
  longDouble,
  character,
  text,
}

/** The most that a width or precision may be. */
export const MAX_WIDTH: number = 2 ** 24;

export interface Specifier {
  source: string;
  type: CType;
  /** The number in `%2$s`. */
  position: number | undefined;
  width: number | "*";
  precision: number | "*" | undefined;
}

const SPECIFIER = /%(?:([1-9]\d*)\$)?([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|ll|l|q|L|j|z|Z|t|I64|)(.?)/suy;

/** wx's parser collects a specifier in 32 bytes, and does not always check. */
const LONGEST_SPECIFIER = 30;

const { int, long, longLong, size, double, longDouble, character, text } = CType;
type Modifiers = Record<string, CType>;

// MinGW has no printf with positions, so there wx uses its own, which knows only what wx's parser knows.
const isWx = addon.printf === "wx";
const isGlibc = addon.printf === "glibc";

const INTEGER: Modifiers = {
  ...{ "": int, h: int, hh: int, l: long, ll: longLong, z: size },
  ...(isWx ? { I64: longLong } : { j: longLong, t: size }),
  ...(isGlibc ? { q: longLong, L: longLong, Z: size } : {}),
};
const FLOATING: Modifiers = {
  "": double,
  l: double,
  L: longDouble,
  ...(isGlibc ? { ll: longDouble, q: longDouble } : {}),
};

const CONVERSIONS: [letters: string, modifiers: Modifiers][] = [
  ["diouxX", INTEGER],
  [isWx ? "eEfgG" : "eEfgGaAF", FLOATING],
  ["cC", { "": character, h: character, l: character }],
  ["sS", { "": text, h: text, l: text }],
];

export function formatError(member: string, source: string, problem: string): WxError {
  return new WxError("ERR_WX_FORMAT", `${member}: ${JSON.stringify(source.slice(0, 40))} ${problem}`);
}

export function limitError(member: string, source: string, problem: string): WxError {
  return new WxError("ERR_WX_LIMIT", `${member}: ${JSON.stringify(source.slice(0, 40))} ${problem}`);
}

/** Reads the specifier at `index`, which is a "%" that does not begin "%%". */
export function readSpecifier(member: string, format: string, index: number): Specifier {
  SPECIFIER.lastIndex = index;
  const [source = "%", position, flags = "", width = "", precision, modifier = "", letter = ""] =
    SPECIFIER.exec(format) ?? [];
  const refuse = (problem: string): never => {
    throw formatError(member, source, problem);
  };
  const amount = (digits: string, name: string): number | "*" => {
    if (digits === "*") return digits;
    if (Number(digits) > MAX_WIDTH) throw limitError(member, source, `has a ${name} above the limit of ${MAX_WIDTH}`);
    return Number(digits);
  };

  if (letter === "") refuse('is cut short by the end of the format; write "%%" for a percent sign');
  if (letter === "n") refuse("would write to memory");
  if (letter === "p") refuse("needs a pointer, which JavaScript does not have");
  const stars = Number(width === "*") + Number(precision === "*");
  if (stars > 0 && (position || /\d/.test(letter))) refuse('has both a position and "*", which wx cannot read');
  const modifiers = CONVERSIONS.find(([letters]) => letters.includes(letter))?.[1];
  const type = modifiers?.[modifier] ?? refuse("is not a specifier that wx and this C library both know");
  if (type >= character && flags.includes("'")) refuse("has a ' flag, which keeps wx from rewriting it for wide text");

  const specifier: Specifier = {
    source,
    type,
    position: position ? Number(position) : undefined,
    width: amount(width, "width"),
    precision: precision === undefined ? undefined : amount(precision, "precision"),
  };
  // wx's own printf writes the digits for a "*" into the same 32 bytes.
  if (source.length + (isWx ? 8 * stars : 0) > LONGEST_SPECIFIER) refuse("is too long for wx's format parser");
  return specifier;
}
