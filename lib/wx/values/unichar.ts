import { call, wx } from "../bridge/call.js";
import { brand, type Integer, integerIn, isNumeric, wrong } from "./checks.js";
import { isText, own, type TextHolder } from "./text.js";
import type { Parsed } from "./types.js";

/** A character: a one-character string, a code point or a `wxUniChar`. */
export type Char = string | Integer | wxUniChar;

export const CHARACTER = "a character (a one-character string, a code point or a wxUniChar)";

/** The value of a character, or `undefined` for anything else. */
export function characterValue(value: unknown): number | undefined {
  if (typeof value === "string") {
    const code = value.codePointAt(0);
    return code !== undefined && value.length === (code > 0xffff ? 2 : 1) ? code : undefined;
  }
  const code = value instanceof wxUniChar ? value.GetValue() : typeof value === "bigint" ? Number(value) : value;
  return typeof code === "number" && code >>> 0 === code ? code : undefined;
}

export function char(value: unknown, label: string): number {
  const code = characterValue(value);
  if (code !== undefined) return code;
  return Number.isInteger(value) || typeof value === "bigint"
    ? integerIn(value, label, 0, 0xffffffff)
    : wrong(label, CHARACTER, value);
}

/** A C++ `char`: a byte, or an ASCII character. */
export function byte(value: unknown, label: string): number {
  const code = char(value, label);
  const fits = code <= (isNumeric(value) ? 0xff : 0x7f);
  return fits ? code : wrong(label, "an ASCII character or a byte (pass bytes as numbers)", value, RangeError);
}

/** Whether an argument that may be text or a character is surely the character. */
export function isOnlyChar(value: unknown): value is Integer | wxUniChar {
  return isNumeric(value) || value instanceof wxUniChar;
}

/** One character. It can hold any 32-bit value, not only Unicode's. `-` works on its value, and so does `<` with another or a number. */
export class wxUniChar {
  // An ordinary property, so that deep equality in test runners sees it.
  private readonly value: number;

  /** NUL, or the given character. */
  constructor(ch: Char = 0) {
    this.value = char(ch, "wxUniChar: ch");
  }

  /** Whether a value is below U+10000. */
  static IsBMP(value: Char): boolean {
    return call(wx.IsBMP, char(value, "IsBMP: value"));
  }

  /** Whether a value is from U+10000 to U+10FFFF. */
  static IsSupplementary(value: Char): boolean {
    return call(wx.IsSupplementary, char(value, "IsSupplementary: value"));
  }

  /** The first UTF-16 unit of a supplementary value. wx asserts on any other. */
  static HighSurrogate(value: Char): number {
    return call(wx.HighSurrogate, char(value, "HighSurrogate: value"));
  }

  /** The second UTF-16 unit of a supplementary value. wx asserts on any other. */
  static LowSurrogate(value: Char): number {
    return call(wx.LowSurrogate, char(value, "LowSurrogate: value"));
  }

  /** The code point. */
  GetValue(): number {
    return this.value;
  }

  /** Whether it is below U+0080. */
  IsAscii(): boolean {
    return call(wx.IsAscii_Char, char(this, "IsAscii: this"));
  }

  /** The byte, from 0 to 255, that stands for it in the locale's charset, if a single one does. */
  GetAsChar(): Parsed<number> {
    const value = call<number | null>(wx.GetAsChar, char(this, "GetAsChar: this"));
    return value === null ? { ok: false, value: undefined } : { ok: true, value };
  }

  /** Its UTF-8 bytes, as a C string: none for NUL. C++ has this in the UTF-8 build only; the other asks `utf8_str`. */
  AsUTF8(): Buffer {
    return call(wx.AsUTF8, char(this, "AsUTF8: this"));
  }

  /** Whether it is below U+10000. */
  IsBMP(): boolean {
    return wxUniChar.IsBMP(this);
  }

  /** Whether it is from U+10000 to U+10FFFF. */
  IsSupplementary(): boolean {
    return wxUniChar.IsSupplementary(this);
  }

  /** Its first UTF-16 unit. wx asserts unless it is supplementary. */
  HighSurrogate(): number {
    return wxUniChar.HighSurrogate(this);
  }

  /** Its second UTF-16 unit. wx asserts unless it is supplementary. */
  LowSurrogate(): number {
    return wxUniChar.LowSurrogate(this);
  }

  /** C++'s `==`, with a character or a `wxString`. */
  equals(other: Char | TextHolder): boolean {
    if (typeof other === "object" && isText(other)) return call(wx.IsSameAs_Char, own(other), this.GetValue(), true);
    return this.GetValue() === char(other, "equals: other");
  }

  /**
   * C++'s `<` and its kin, as -1, 0 or 1. JavaScript's own would read the other side's `"9"` as the number 9.
   * @example
   * new wxUniChar("!") >= "9"; // => true
   * new wxUniChar("!").compare("9"); // => -1
   */
  compare(other: Char): number {
    return call(wx.compare_Char, char(this, "compare: this"), char(other, "compare: other"));
  }

  /** The code point, for comparisons and arithmetic. */
  valueOf(): number {
    return this.GetValue();
  }

  /** Makes `text + ch` add the character, not its number. */
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  /** The character as a string; U+FFFD for a value above U+10FFFF. */
  toString(): string {
    const value = this.GetValue();
    return value > 0x10ffff ? "\ufffd" : String.fromCodePoint(value);
  }

  /** The same as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const code = this.GetValue().toString(16).toUpperCase().padStart(4, "0");
    return `${this.constructor.name}(${JSON.stringify(this.toString())} U+${code})`;
  }

  static {
    brand(wxUniChar.prototype);
  }
}
