// The grammar of one conversion specifier. It accepts only what wx's format rewriter and the printf behind it read in
// the same way, since a difference makes printf take one argument for another.
import { WxError } from "../bridge/errors.js";
import { addon } from "../bridge/load.js";

/** The C type of an argument. */
export type CType = keyof typeof addon.cTypes;

/** The most that a width or precision may be. */
export const MAX_WIDTH: number = addon.limits.width;

/** A "*" as a width or precision. */
export interface Star {
  /** The number in `*2$`. */
  position: number | undefined;
}

export interface Specifier {
  source: string;
  type: CType;
  /** Sets it apart from others of its type, for Microsoft's runtime. */
  size: string | undefined;
  /** The number in `%2$s`. */
  position: number | undefined;
  width: number | Star;
  precision: number | Star | undefined;
}

export function isStar(amount: number | Star | undefined): amount is Star {
  return typeof amount === "object";
}

/** wx's parser collects a specifier in 32 bytes, and does not always check. */
const LONGEST_SPECIFIER = 30;

type Modifiers = Record<string, CType>;

export const isMicrosoft: boolean = addon.printf === "ucrt";
const isGlibc = addon.printf === "glibc";

export const ENDS_THE_PROCESS = "on which Microsoft's runtime ends the process";

const POSITION = String.raw`[1-9]\d*\$`;
const AMOUNT = String.raw`\*(?:${POSITION})?|\d*`;
const SPECIFIER = new RegExp(
  String.raw`%(${POSITION})?([-+ #0'${isGlibc ? "I" : ""}]*)(${AMOUNT})(?:\.(${AMOUNT}))?(hh|h|ll|l|q|L|j|z|Z|t|I64|I|)(.?)`,
  "suy",
);

const INTEGER: Modifiers = {
  ...{ "": "int", h: "int", hh: "int", l: "long", ll: "long long", z: "size_t" },
  ...{ j: "long long", t: "size_t" },
  ...(isMicrosoft ? { I64: "long long", I: "size_t" } : {}),
  ...(isGlibc ? { q: "long long", L: "long long", Z: "size_t" } : {}),
};
const FLOATING: Modifiers = {
  ...{ "": "double", l: "double", L: "long double" },
  ...(isGlibc ? { ll: "long double", q: "long double" } : {}),
  ...(isMicrosoft ? { ll: "long double" } : {}),
};

/** wx rewrites "z" as "I". */
const OWN_SIZES: Record<string, string> = { h: "h", hh: "hh", z: "I", I: "I" };

const CONVERSIONS: [letters: string, modifiers: Modifiers][] = [
  ["diouxX", INTEGER],
  ["eEfgGaAF", FLOATING],
  ["cC", { "": "character", h: "character", l: "character" }],
  ["sS", { "": "text", h: "text", l: "text" }],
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
  const positionIn = (digits = ""): number | undefined => (digits === "" ? undefined : Number.parseInt(digits, 10));
  const amount = (digits: string, name: string): number | Star => {
    if (digits.startsWith("*")) return { position: positionIn(digits.slice(1)) };
    if (Number(digits) > MAX_WIDTH) throw limitError(member, source, `has a ${name} above the limit of ${MAX_WIDTH}`);
    return Number(digits);
  };

  if (letter === "") refuse('is cut short by the end of the format; write "%%" for a percent sign');
  if (letter === "n") refuse("would write to memory");
  if (letter === "p") refuse("needs a pointer, which JavaScript does not have");
  const modifiers = CONVERSIONS.find(([letters]) => letters.includes(letter))?.[1];
  const type = modifiers?.[modifier] ?? refuse("is not a specifier that wx and this C library both know");
  const specifier: Specifier = {
    source,
    type,
    size: "diouxX".includes(letter) ? OWN_SIZES[modifier] : undefined,
    position: positionIn(position),
    width: amount(width, "width"),
    precision: precision === undefined ? undefined : amount(precision, "precision"),
  };

  const stars = [specifier.width, specifier.precision].filter(isStar);
  if (stars.some((star) => (star.position === undefined) !== (position === undefined)))
    refuse('must have a position both for itself and for each "*", or for neither');
  const hasNumberedStar = stars.length > 0 && position !== undefined;
  if (isMicrosoft && flags.includes("'")) refuse(`has the flag "'", ${ENDS_THE_PROCESS}`);
  if ((type === "character" || type === "text") && (hasNumberedStar || /['I]/.test(flags)))
    refuse(`has ${hasNumberedStar ? 'a "*" with a position' : "a flag"} that keeps wx from rewriting it for wide text`);
  if (source.length > LONGEST_SPECIFIER) refuse("is too long for wx's format parser");
  return specifier;
}
