import type { Operation } from "../bridge/call.js";
import { call, named, wx } from "../bridge/call.js";
import { Cell } from "../bridge/cell.js";
import type { Stored } from "../bridge/frame.js";
import { converter, type wxMBConv } from "../conv/mbconv.js";
import { wxConvLibc } from "../conv/objects.js";
import { argumentArray, printf } from "../printf/arguments.js";
import type { FormatArgument, FormatArguments } from "../printf/types.js";
import { double, flag, type Integer, int, integerIn, size, type WideArray, wrong } from "../values/checks.js";
import { lengthFor, type Narrow, narrow } from "../values/pointers.js";
import { own, resident, TextHolder, text, textList, toJavaScript } from "../values/text.js";
import type { Parsed, TextSource } from "../values/types.js";
import { byte, type Char, char, characterValue, isOnlyChar, wxUniChar } from "../values/unichar.js";
import { npos } from "./constants.js";
import { wxCStrData } from "./cstrdata.js";
import { isIterator, iteratorAt, type wxStringIterator } from "./iterator.js";
import { eraseAt, insertAt, replaceAt } from "./iterator-overloads.js";
import { parsed } from "./parse.js";
import { push } from "./push.js";
import { construct, prefix, repeats, source } from "./sources.js";
import * as std from "./std-overloads.js";
import { wxUniCharRef } from "./unichar-ref.js";
import { WriteBuffer } from "./write-buffers.js";

const find = std.search("find");
const rfind = std.search("rfind");
const findFirstOf = std.search("find_first_of");
const findLastOf = std.search("find_last_of");
const findFirstNotOf = std.search("find_first_not_of");
const findLastNotOf = std.search("find_last_not_of");

const openBuffers = new WeakMap<Cell, WriteBuffer>();

/** A `wxString` for a value that came from wx. */
export function wrap(value: Stored): wxString {
  return new wxString(new Cell(value) as never);
}

/** The cell of an argument that the call changes. */
export function editable(value: unknown, label: string): Cell {
  return value instanceof wxString ? own(value) : wrong(label, "a wxString", value);
}

function optionalOut(value: unknown, label: string): Cell | null {
  return value === undefined || value === null ? null : editable(value, label);
}

function fromBytes(operation: Operation, member: string, data: unknown, length: unknown): wxString {
  return wrap(call(operation, narrow(data, `${member}: data`), lengthFor(data, length, `${member}: length`)));
}

function reserve(cell: Cell, length: number): boolean {
  const ok = call<boolean>(wx.Alloc, resident(cell), length);
  cell.reserved = Math.max(cell.reserved, length);
  return ok;
}

/**
 * wx's string. It is mutable, and its positions and lengths are wx's own: characters on Unix, UTF-16 units on Windows.
 * A negative position or count wraps around as a `size_t` does, so -1 is `npos`.
 */
export class wxString extends TextHolder {
  /** No position, or all that is left. */
  static readonly npos = -1;
  /** For `CompareTo`: letter case counts. */
  static readonly exact = 0;
  /** For `CompareTo`: letter case does not count. */
  static readonly ignoreCase = 1;
  /** For `Strip`: the start. */
  static readonly leading = 1;
  /** For `Strip`: the end. */
  static readonly trailing = 2;
  /** For `Strip`: both ends. */
  static readonly both = 3;

  /** Empty, a copy of some text, or one character. Bytes are read in the locale's charset. */
  constructor(text?: TextSource | wxUniChar);
  /** `count` copies of a character. A string before a number is always a character. */
  constructor(ch: Char, count: Integer);
  /** `count` copies of a character. */
  constructor(count: Integer, ch: string | wxUniChar);
  /** The first `length` elements. For an array, `npos` means up to the first NUL. */
  constructor(text: Exclude<TextSource, string>, length: Integer);
  /** Part of some text. */
  constructor(text: TextSource, pos: Integer, length: Integer);
  /** Bytes read by a converter. The string is empty, with no error, if any of them does not convert. */
  constructor(bytes: Narrow | WideArray, conv: wxMBConv, length?: Integer);
  /** The text from one iterator up to another. */
  constructor(first: wxStringIterator, last: wxStringIterator);
  constructor(a?: unknown, b?: unknown, c?: unknown) {
    const cell = a instanceof Cell ? a : new Cell(construct(a, b, c));
    super(cell);
    cell.showIn(this);
  }

  // Construct

  /** From ASCII bytes or text, or one ASCII character. wx asserts on any other byte. */
  static FromAscii(data: Uint8Array | Char, length?: Integer): wxString {
    if (length !== undefined || characterValue(data) === undefined)
      return fromBytes(wx.FromAscii, "FromAscii", data, length);
    return wrap(call(wx.FromAscii_Char, byte(data, "FromAscii: data")));
  }

  /** Each byte becomes the character with its value. */
  static From8BitData(data: Narrow, length?: Integer): wxString {
    return fromBytes(wx.From8BitData, "From8BitData", data, length);
  }

  /**
   * From UTF-8; empty if wx finds any of it invalid. Only the UTF-8 build counts surrogates and values above U+10FFFF
   * so. A BOM is kept.
   * @example
   * wxString.FromUTF8(Buffer.of(0x61, 0xff)); // => wxString('')
   */
  static FromUTF8(data: Narrow, length?: Integer): wxString {
    return fromBytes(wx.FromUTF8, "FromUTF8", data, length);
  }

  /** The same, but wx asserts on invalid UTF-8. */
  static FromUTF8Unchecked(data: Narrow, length?: Integer): wxString {
    return fromBytes(wx.FromUTF8Unchecked, "FromUTF8Unchecked", data, length);
  }

  /**
   * A number with the locale's decimal point: as `%g` by default, else with `precision` decimals.
   * @example
   * wxString.FromDouble(1234567); // => wxString('1.23457e+06')
   */
  static FromDouble(value: number, precision: Integer = -1): wxString {
    return wrap(call(wx.FromDouble, double(value, "FromDouble: value"), int(precision, "FromDouble: precision")));
  }

  /** The same with a period, as long as the locale's decimal point is that of the UI locale: see `wxUILocale`. */
  static FromCDouble(value: number, precision: Integer = -1): wxString {
    return wrap(call(wx.FromCDouble, double(value, "FromCDouble: value"), int(precision, "FromCDouble: precision")));
  }

  /** printf into a new string. The specifiers decide the C types; what does not fit them throws `ERR_WX_FORMAT`. */
  static Format<F extends TextSource>(format: F, ...args: FormatArguments<F>): wxString;
  static Format(format: unknown, ...args: unknown[]): wxString {
    return wrap(printf(wx.Format, "Format", undefined, format, args));
  }

  /** `Format` with its arguments in an array. */
  static FormatV(format: TextSource, args: readonly FormatArgument[]): wxString {
    return wrap(printf(wx.Format, "FormatV", undefined, format, argumentArray(args, "FormatV: args")));
  }

  /** A copy. */
  Clone(): wxString {
    return wrap(call(wx.Clone, own(this)));
  }

  // Size

  /** The number of characters; on Windows, of UTF-16 units. */
  length(): number {
    return call(wx.length, own(this));
  }

  /** The same as `length`. */
  size(): number {
    return call(wx.length, own(this));
  }

  /** The same as `length`. */
  Len(): number {
    return call(wx.length, own(this));
  }

  /** The same as `length`. */
  Length(): number {
    return call(wx.length, own(this));
  }

  /** Always `npos` in wx. This package's own limit is 2^28. */
  max_size(): number {
    return call(wx.max_size, own(this));
  }

  /** Whether there are no characters. C++'s `!`. */
  IsEmpty(): boolean {
    return call(wx.IsEmpty, own(this));
  }

  /** The same as `IsEmpty`. */
  IsNull(): boolean {
    return call(wx.IsEmpty, own(this));
  }

  /** The same as `IsEmpty`, unlike `Empty`. */
  empty(): boolean {
    return call(wx.IsEmpty, own(this));
  }

  /** Removes all characters. It is not a test: that is `empty`. */
  Empty(): void {
    call(wx.Clear, own(this));
  }

  /** Removes all characters. */
  Clear(): void {
    call(wx.Clear, own(this));
  }

  /** Removes all characters. */
  clear(): void {
    call(wx.Clear, own(this));
  }

  /** The room in storage units: at least the length and what was reserved. It does not follow past edits as in C++. */
  capacity(): number {
    return call(wx.capacity, resident(own(this)));
  }

  /** Reserves room for `length` storage units, and says whether there now is. */
  Alloc(length: Integer): boolean {
    return reserve(own(this), size(length, "Alloc: length"));
  }

  /** Reserves room for `length` storage units. */
  reserve(length: Integer): void {
    named("reserve", () => reserve(own(this), size(length, "reserve: length")));
  }

  /** Gives up reserved room. Always true. */
  Shrink(): boolean {
    own(this).reserved = 0;
    return call(wx.Shrink, own(this));
  }

  /** Gives up reserved room. */
  shrink_to_fit(): void {
    own(this).reserved = 0;
    call(wx.Shrink, own(this));
  }

  /** Keeps at most `length` characters. */
  Truncate(length: Integer): this {
    call(wx.Truncate, own(this), size(length, "Truncate: length"));
    return this;
  }

  /** Cuts the string, or fills it with `ch` (NUL by default), to `length`. */
  resize(length: Integer, ch: Char = 0): void {
    call(wx.resize, own(this), size(length, "resize: length"), char(ch, "resize: ch"));
  }

  // Characters

  /** The character at `index`, which must be before the end. C++'s `[]` for reading. */
  GetChar(index: Integer): wxUniChar {
    return new wxUniChar(call<number>(wx.GetChar, own(this), size(index, "GetChar: index")));
  }

  /** Replaces the character at `index`. C++'s `[]` for writing. */
  SetChar(index: Integer, ch: Char): void {
    call(wx.SetChar, own(this), size(index, "SetChar: index"), char(ch, "SetChar: ch"));
  }

  /** A reference to the character at `index`. */
  GetWritableChar(index: Integer): wxUniCharRef {
    return new wxUniCharRef(own(this), size(index, "GetWritableChar: index"), "GetWritableChar");
  }

  /** A reference to the character at `index`. Unlike JavaScript's `at`, it does not count from the end. */
  at(index: Integer): wxUniCharRef {
    return new wxUniCharRef(own(this), size(index, "at: index"), "at");
  }

  /** A reference to the last character, which must exist. */
  Last(): wxUniCharRef;
  /** The position of the last `ch`, or `wxNOT_FOUND`. */
  Last(ch: Char): number;
  Last(ch?: Char): wxUniCharRef | number {
    const cell = own(this);
    if (ch !== undefined) return call<number>(wx.Find_Char, cell, char(ch, "Last: ch"), true);
    return new wxUniCharRef(cell, Math.max(call<number>(wx.length, cell) - 1, 0), "Last");
  }

  // Iterators

  /** An iterator at the first character. */
  begin(): wxStringIterator {
    return iteratorAt(own(this), 0);
  }

  /** The same as `begin`. */
  cbegin(): wxStringIterator {
    return iteratorAt(own(this), 0);
  }

  /** An iterator after the last character. */
  end(): wxStringIterator {
    return iteratorAt(own(this), "end");
  }

  /** The same as `end`. */
  cend(): wxStringIterator {
    return iteratorAt(own(this), "end");
  }

  /** A reverse iterator at the last character. */
  rbegin(): wxStringIterator {
    return iteratorAt(own(this), "end", true);
  }

  /** The same as `rbegin`. */
  crbegin(): wxStringIterator {
    return iteratorAt(own(this), "end", true);
  }

  /** A reverse iterator before the first character. */
  rend(): wxStringIterator {
    return iteratorAt(own(this), 0, true);
  }

  /** The same as `rend`. */
  crend(): wxStringIterator {
    return iteratorAt(own(this), 0, true);
  }

  // Edit

  /** Adds text at the end. C++'s `+=`. */
  Append(text: TextSource): this;
  /** Adds `count` copies of a character. A string before a number is always a character. */
  Append(ch: Char, count?: Integer): this;
  /** Adds the first `length` elements. */
  Append(text: Exclude<TextSource, string>, length: Integer): this;
  Append(value: unknown, count?: unknown): this {
    if (count === undefined ? isOnlyChar(value) : repeats(value, "Append")) {
      call(
        wx.Append_Repeat,
        own(this),
        char(value, "Append: ch"),
        count === undefined ? 1 : size(count, "Append: count"),
      );
    } else {
      call(wx.Append, own(this), count === undefined ? source(value, "Append") : prefix(value, count, "Append"));
    }
    return this;
  }

  /** Adds text, or a `wxUniChar`, at the start. */
  Prepend(str: TextSource | wxUniChar): this {
    call(wx.Prepend, own(this), text(str instanceof wxUniChar ? new wxString(str) : str, "Prepend: str"));
    return this;
  }

  /**
   * Adds `count` copies of `ch`: not up to a width, as `padEnd` does.
   * @example
   * new wxString("ab").Pad(3, "."); // => wxString('ab...')
   */
  Pad(count: Integer, ch: Char = " ", fromRight = true): this {
    call(wx.Pad, own(this), size(count, "Pad: count"), char(ch, "Pad: ch"), flag(fromRight, "Pad: fromRight"));
    return this;
  }

  /**
   * Removes `count` characters from `pos`, which must not be past the end; or, without a count, truncates at `pos`.
   * @example
   * new wxString("abcd").Remove(1); // => wxString('a')
   */
  Remove(pos: Integer, count?: Integer): this {
    if (count === undefined) call(wx.Truncate, own(this), size(pos, "Remove: pos"));
    else call(wx.Remove, own(this), size(pos, "Remove: pos"), size(count, "Remove: count"));
    return this;
  }

  /**
   * Removes the last `count` characters, or nothing at all if there are fewer.
   * @example
   * new wxString("ab").RemoveLast(3); // => wxString('ab')
   */
  RemoveLast(count: Integer = 1): this {
    call(wx.RemoveLast, own(this), size(count, "RemoveLast: count"));
    return this;
  }

  /**
   * Replaces in place and gives the number of replacements. wx asserts if `from` is empty.
   * @example
   * new wxString("a-b-c").Replace("-", "+"); // => 2
   */
  Replace(from: TextSource, to: TextSource, all = true): number {
    return call(wx.Replace, own(this), text(from, "Replace: from"), text(to, "Replace: to"), flag(all, "Replace: all"));
  }

  /**
   * Removes ASCII white space from one end only: the right by default.
   * @example
   * new wxString(" a ").Trim(); // => wxString(' a')
   * new wxString(" a ").Trim().Trim(false); // => wxString('a')
   */
  Trim(fromRight = true): this {
    call(wx.Trim, own(this), flag(fromRight, "Trim: fromRight"));
    return this;
  }

  /** A copy without ASCII white space at `wxString.trailing` (the default), `leading` or `both`. */
  Strip(side: Integer = wxString.trailing): wxString {
    return wrap(call(wx.Strip, own(this), integerIn(side, "Strip: side", 0, 3)));
  }

  /** Sets the string as `Format` would, and gives its length; on failure it is empty and this gives -1. */
  Printf<F extends TextSource>(format: F, ...args: FormatArguments<F>): number;
  Printf(format: unknown, ...args: unknown[]): number {
    return printf(wx.Printf, "Printf", own(this), format, args);
  }

  /** The same as `Printf`. */
  sprintf<F extends TextSource>(format: F, ...args: FormatArguments<F>): number;
  sprintf(format: unknown, ...args: unknown[]): number {
    return printf(wx.Printf, "sprintf", own(this), format, args);
  }

  /** `Printf` with its arguments in an array. */
  PrintfV(format: TextSource, args: readonly FormatArgument[]): number {
    return printf(wx.Printf, "PrintfV", own(this), format, argumentArray(args, "PrintfV: args"));
  }

  // Case

  /**
   * A copy in upper case, character by character and by the locale: in "C", only ASCII changes.
   * @example
   * new wxString("straße é").Upper(); // => wxString('STRAßE é')
   */
  Upper(): wxString {
    return wrap(call(wx.Upper, own(this)));
  }

  /** A copy in lower case, character by character and by the locale. */
  Lower(): wxString {
    return wrap(call(wx.Lower, own(this)));
  }

  /**
   * A copy with the first character in upper case and all others in lower.
   * @example
   * new wxString("mcDonald").Capitalize(); // => wxString('Mcdonald')
   */
  Capitalize(): wxString {
    return wrap(call(wx.Capitalize, own(this)));
  }

  /** `Upper` in place. */
  MakeUpper(): this {
    call(wx.MakeUpper, own(this));
    return this;
  }

  /** `Lower` in place. */
  MakeLower(): this {
    call(wx.MakeLower, own(this));
    return this;
  }

  /** `Capitalize` in place. */
  MakeCapitalized(): this {
    call(wx.MakeCapitalized, own(this));
    return this;
  }

  /** `Upper` in place, with no result. */
  UpperCase(): void {
    call(wx.MakeUpper, own(this));
  }

  /** `Lower` in place, with no result. */
  LowerCase(): void {
    call(wx.MakeLower, own(this));
  }

  // Parts

  /** Up to `count` characters from `first`; empty if that is past the end. C++'s `()`. */
  Mid(first: Integer, count: Integer = npos): wxString {
    return wrap(call(wx.Mid, own(this), size(first, "Mid: first"), size(count, "Mid: count")));
  }

  /**
   * The first `count` characters, or all of them.
   * @example
   * new wxString("abc").Left(-1); // => wxString('abc')
   */
  Left(count: Integer): wxString {
    return wrap(call(wx.Left, own(this), size(count, "Left: count")));
  }

  /** The last `count` characters, or all of them. */
  Right(count: Integer): wxString {
    return wrap(call(wx.Right, own(this), size(count, "Right: count")));
  }

  /**
   * The characters from `from` to `to`, which is included.
   * @example
   * new wxString("abcd").SubString(1, 2); // => wxString('bc')
   */
  SubString(from: Integer, to: Integer): wxString {
    return wrap(call(wx.SubString, own(this), size(from, "SubString: from"), size(to, "SubString: to")));
  }

  /** The text after the first `ch`, or nothing when there is none. */
  AfterFirst(ch: Char): wxString {
    return wrap(call(wx.AfterFirst, own(this), char(ch, "AfterFirst: ch")));
  }

  /**
   * The text after the last `ch`, or the whole string when there is none.
   * @example
   * new wxString("abc").AfterLast(":"); // => wxString('abc')
   */
  AfterLast(ch: Char): wxString {
    return wrap(call(wx.AfterLast, own(this), char(ch, "AfterLast: ch")));
  }

  /** The text before the first `ch`, or the whole string when there is none. `rest` gets what `AfterFirst` gives. */
  BeforeFirst(ch: Char, rest?: wxString | null): wxString {
    return wrap(call(wx.BeforeFirst, own(this), char(ch, "BeforeFirst: ch"), optionalOut(rest, "BeforeFirst: rest")));
  }

  /**
   * The text before the last `ch`, or nothing when there is none. `rest` gets what `AfterLast` gives.
   * @example
   * new wxString("abc").BeforeLast(":"); // => wxString('')
   */
  BeforeLast(ch: Char, rest?: wxString | null): wxString {
    return wrap(call(wx.BeforeLast, own(this), char(ch, "BeforeLast: ch"), optionalOut(rest, "BeforeLast: rest")));
  }

  /** Whether it begins with `prefix`. Only then does `rest` get what follows. */
  StartsWith(prefix: TextSource, rest?: wxString | null): boolean {
    return call(wx.StartsWith, own(this), text(prefix, "StartsWith: prefix"), optionalOut(rest, "StartsWith: rest"));
  }

  /** Whether it ends with `suffix`. Only then does `rest` get what comes before. */
  EndsWith(suffix: TextSource, rest?: wxString | null): boolean {
    return call(wx.EndsWith, own(this), text(suffix, "EndsWith: suffix"), optionalOut(rest, "EndsWith: rest"));
  }

  // Search and compare

  /** The position of the first occurrence, or `wxNOT_FOUND`. */
  Find(text: TextSource): number;
  /** The position of the first `ch`, or with `fromEnd` of the last, or `wxNOT_FOUND`. */
  Find(ch: Char, fromEnd?: boolean): number;
  Find(what: unknown, fromEnd?: unknown): number {
    if (fromEnd === undefined && !isOnlyChar(what)) return call(wx.Find, own(this), source(what, "Find"));
    return call(
      wx.Find_Char,
      own(this),
      char(what, "Find: ch"),
      fromEnd !== undefined && flag(fromEnd, "Find: fromEnd"),
    );
  }

  /** The same as `Find` from the start. */
  First(what: TextSource | Char): number {
    if (isOnlyChar(what)) return call(wx.Find_Char, own(this), char(what, "First: ch"), false);
    return call(wx.Find, own(this), text(what, "First: text"));
  }

  /** As `First`, but text counts only up to its first NUL. */
  Index(what: TextSource | Char): number {
    if (isOnlyChar(what)) return call(wx.Find_Char, own(this), char(what, "Index: ch"), false);
    return call(wx.Index, own(this), text(what, "Index: text"));
  }

  /** Whether `str` occurs. The empty text always does. */
  Contains(str: TextSource): boolean {
    return call(wx.Contains, own(this), text(str, "Contains: str"));
  }

  /** How often `ch` occurs. */
  Freq(ch: Char): number {
    return call(wx.Freq, own(this), char(ch, "Freq: ch"));
  }

  /**
   * Whether it fits a mask with `*` and `?`. A `?` right after a `*` is ignored, and both texts end at a NUL.
   * @example
   * new wxString("a").Matches("a*?"); // => true
   */
  Matches(mask: TextSource): boolean {
    return call(wx.Matches, own(this), text(mask, "Matches: mask"));
  }

  /** Orders by storage unit, and gives -1, 0 or 1. C++'s `<` and `>`. */
  Cmp(other: TextSource): number {
    return call(wx.Cmp, own(this), source(other, "Cmp"));
  }

  /** `Cmp` after lowering each character by the locale. */
  CmpNoCase(other: TextSource): number {
    return call(wx.CmpNoCase, own(this), text(other, "CmpNoCase: other"));
  }

  /** `Cmp`, or with `wxString.ignoreCase` `CmpNoCase`, against `other` up to its first NUL. */
  CompareTo(other: TextSource, mode: Integer = wxString.exact): number {
    return call(wx.CompareTo, own(this), text(other, "CompareTo: other"), integerIn(mode, "CompareTo: mode", 0, 1));
  }

  /** Whether it is that text, or just that character. */
  IsSameAs(other: TextSource | Char, withCase = true): boolean {
    const exact = flag(withCase, "IsSameAs: withCase");
    if (isOnlyChar(other)) return call(wx.IsSameAs_Char, own(this), char(other, "IsSameAs: ch"), exact);
    return call(wx.IsSameAs, own(this), text(other, "IsSameAs: other"), exact);
  }

  /** Whether every character is ASCII. */
  IsAscii(): boolean {
    return call(wx.IsAscii, own(this));
  }

  /**
   * Whether it is digits after an optional sign. The empty string and a lone sign count.
   * @example
   * new wxString("-").IsNumber(); // => true
   * new wxString("1.5").IsNumber(); // => false
   */
  IsNumber(): boolean {
    return call(wx.IsNumber, own(this));
  }

  /** Whether every character is a letter in the locale. The empty string counts. */
  IsWord(): boolean {
    return call(wx.IsWord, own(this));
  }

  // Numbers

  /** Reads an `int`. `ok` needs all of the text to be used; `base` is 10 by default, 2 to 36, or 0 for C's prefixes. */
  ToInt(base?: Integer): Parsed<number>;
  ToInt(...args: unknown[]): Parsed<number> {
    return parsed("ToInt", this, args);
  }

  /** Reads an `unsigned int`. */
  ToUInt(base?: Integer): Parsed<number>;
  ToUInt(...args: unknown[]): Parsed<number> {
    return parsed("ToUInt", this, args);
  }

  /**
   * Reads a `long`, which has 32 bits on Windows.
   * @example
   * new wxString("12px").ToLong(); // => { ok: false, value: 12n }
   * new wxString(" 010").ToLong(0); // => { ok: true, value: 8n }
   */
  ToLong(base?: Integer): Parsed<bigint>;
  ToLong(...args: unknown[]): Parsed<bigint> {
    return parsed("ToLong", this, args);
  }

  /** Reads an `unsigned long`. A negative number wraps around and is `ok`. */
  ToULong(base?: Integer): Parsed<bigint>;
  ToULong(...args: unknown[]): Parsed<bigint> {
    return parsed("ToULong", this, args);
  }

  /** Reads a `long long`. */
  ToLongLong(base?: Integer): Parsed<bigint>;
  ToLongLong(...args: unknown[]): Parsed<bigint> {
    return parsed("ToLongLong", this, args);
  }

  /**
   * Reads an `unsigned long long`. A negative number wraps around and is `ok`.
   * @example
   * new wxString("-1").ToULongLong(); // => { ok: true, value: 18446744073709551615n }
   */
  ToULongLong(base?: Integer): Parsed<bigint>;
  ToULongLong(...args: unknown[]): Parsed<bigint> {
    return parsed("ToULongLong", this, args);
  }

  /**
   * Reads a `double` as `strtod` does, with the locale's decimal point.
   * @example
   * new wxString("0x10").ToDouble(); // => { ok: true, value: 16 }
   * new wxString("1 ").ToDouble(); // => { ok: false, value: 1 }
   */
  ToDouble(): Parsed<number>;
  ToDouble(...args: unknown[]): Parsed<number> {
    return parsed("ToDouble", this, args);
  }

  /** `ToLong` in the "C" locale. */
  ToCLong(base?: Integer): Parsed<bigint>;
  ToCLong(...args: unknown[]): Parsed<bigint> {
    return parsed("ToCLong", this, args);
  }

  /** `ToULong` in the "C" locale. */
  ToCULong(base?: Integer): Parsed<bigint>;
  ToCULong(...args: unknown[]): Parsed<bigint> {
    return parsed("ToCULong", this, args);
  }

  /** `ToDouble` in the "C" locale. */
  ToCDouble(): Parsed<number>;
  ToCDouble(...args: unknown[]): Parsed<number> {
    return parsed("ToCDouble", this, args);
  }

  // Out

  /**
   * The bytes in the locale's charset or a converter's; none at all, with no error, if any character is missing there.
   * @example
   * new wxString("25°C").mb_str().length; // => 0
   */
  mb_str(conv: wxMBConv = wxConvLibc): Buffer {
    return call(wx.mb_str, own(this), converter(conv, "mb_str: conv"));
  }

  /** The same as `mb_str`. */
  char_str(conv: wxMBConv = wxConvLibc): Buffer {
    return call(wx.mb_str, own(this), converter(conv, "char_str: conv"));
  }

  /** The same as `mb_str`. */
  ToStdString(conv: wxMBConv = wxConvLibc): Buffer {
    return call(wx.mb_str, own(this), converter(conv, "ToStdString: conv"));
  }

  /** The bytes in UTF-8. On Unix a lone surrogate becomes three bytes, not U+FFFD. */
  utf8_str(): Buffer {
    return call(wx.utf8_str, own(this));
  }

  /** The same as `utf8_str`. */
  utf8_string(): Buffer {
    return call(wx.utf8_str, own(this));
  }

  /** The same as `utf8_str`. */
  ToUTF8(): Buffer {
    return call(wx.utf8_str, own(this));
  }

  /**
   * The bytes up to the first NUL, with `replacement` for each character that is not ASCII.
   * @example
   * new wxString("25°C").ToAscii().toString(); // => '25_C'
   */
  ToAscii(replacement: Char = "_"): Buffer {
    return call(wx.ToAscii, own(this), byte(replacement, "ToAscii: replacement"));
  }

  /** One byte for each character; none at all if any is above U+00FF. */
  To8BitData(): Buffer {
    return call(wx.To8BitData, own(this));
  }

  /** All of the string as `wchar_t`s. */
  ToStdWstring(): WideArray {
    return call(wx.ToStdWstring, own(this));
  }

  /** The same as `ToStdWstring`. */
  wc_str(): WideArray {
    return call(wx.ToStdWstring, own(this));
  }

  /** The same as `ToStdWstring`. */
  t_str(): WideArray {
    return call(wx.ToStdWstring, own(this));
  }

  /** The same, but only up to the first NUL, except in the UTF-8 build. */
  wchar_str(): WideArray {
    return call(wx.wchar_str, own(this));
  }

  /** A copy of wx's own storage: `wchar_t`s, or bytes in the UTF-8 build. */
  wx_str(): WideArray | Buffer {
    return call(wx.wx_str, own(this));
  }

  /** The name that wx would hand to the file system: bytes on Unix, `wchar_t`s on Windows. */
  fn_str(): Buffer | WideArray {
    return call(wx.fn_str, own(this));
  }

  /** A view of the string, from which C strings can be had. */
  c_str(): wxCStrData {
    return new wxCStrData(own(this), this);
  }

  /** The same as `c_str`. */
  data(): wxCStrData {
    return new wxCStrData(own(this), this);
  }

  /** The same as `c_str`. */
  GetData(): wxCStrData {
    return new wxCStrData(own(this), this);
  }

  // As std::string

  /** Adds text, or its first `length` elements. */
  append(text: TextSource, length?: Integer): this;
  /** Adds part of some text. */
  append(text: TextSource, pos: Integer, count: Integer): this;
  /** Adds `count` copies of a character. */
  append(count: Integer, ch: Char): this;
  /** Adds the text between two iterators. */
  append(first: wxStringIterator, last: wxStringIterator): this;
  append(a: unknown, b?: unknown, c?: unknown): this {
    std.append(own(this), a, b, c);
    return this;
  }

  /** Adds one character. */
  push_back(ch: Char): void {
    call(wx.Append_Repeat, own(this), char(ch, "push_back: ch"), 1);
  }

  /** Becomes some text, or its first `length` elements. C++'s `=`. */
  assign(text: TextSource, length?: Integer): this;
  /** Becomes one character. */
  assign(ch: wxUniChar): this;
  /** Becomes part of some text. */
  assign(text: TextSource, pos: Integer, count: Integer): this;
  /** Becomes `count` copies of a character. */
  assign(count: Integer, ch: Char): this;
  /** Becomes bytes read by a converter. */
  assign(bytes: Narrow, conv: wxMBConv): this;
  /** Becomes the text between two iterators. */
  assign(first: wxStringIterator, last: wxStringIterator): this;
  assign(a: unknown, b?: unknown, c?: unknown): this {
    std.assign(own(this), a, b, c);
    return this;
  }

  /** Inserts text, or its first `length` elements, before `pos`. */
  insert(pos: Integer, text: TextSource, length?: Integer): this;
  /** Inserts part of some text. */
  insert(pos: Integer, text: TextSource, textPos: Integer, count: Integer): this;
  /** Inserts `count` copies of a character. */
  insert(pos: Integer, count: Integer, ch: Char): this;
  /** Inserts a character before an iterator, and gives one for it. */
  insert(it: wxStringIterator, ch: Char): wxStringIterator;
  /** Inserts `count` copies of a character before an iterator. */
  insert(it: wxStringIterator, count: Integer, ch: Char): void;
  /** Inserts the text between two iterators before another. */
  insert(it: wxStringIterator, first: wxStringIterator, last: wxStringIterator): void;
  insert(pos: unknown, a: unknown, b?: unknown, c?: unknown): this | wxStringIterator | undefined {
    if (isIterator(pos)) return insertAt(own(this), pos, a, b);
    std.insert(own(this), pos, a, b, c);
    return this;
  }

  /** Removes up to `count` characters from `pos`; by default, all. */
  erase(pos?: Integer, count?: Integer): this;
  /** Removes an iterator's character, or all up to `last`, and gives an iterator for what follows. */
  erase(first: wxStringIterator, last?: wxStringIterator): wxStringIterator;
  erase(pos: unknown = 0, count?: unknown): this | wxStringIterator {
    if (isIterator(pos)) return eraseAt(own(this), pos, count);
    call(wx.erase, own(this), size(pos, "erase: pos"), size(count === undefined ? npos : count, "erase: count"));
    return this;
  }

  /** Replaces up to `count` characters from `pos` by text, or its first `length` elements. It does not search: that is `Replace`. */
  replace(pos: Integer, count: Integer, text: TextSource, length?: Integer): this;
  /** Replaces them by part of some text. */
  replace(pos: Integer, count: Integer, text: TextSource, textPos: Integer, textCount: Integer): this;
  /** Replaces them by `repeat` copies of a character. */
  replace(pos: Integer, count: Integer, repeat: Integer, ch: Char): this;
  /** Replaces what is between two iterators by text, or its first `length` elements. */
  replace(first: wxStringIterator, last: wxStringIterator, text: TextSource, length?: Integer): this;
  /** Replaces it by `repeat` copies of a character. */
  replace(first: wxStringIterator, last: wxStringIterator, repeat: Integer, ch: Char): this;
  /** Replaces it by the text between two other iterators. */
  replace(first: wxStringIterator, last: wxStringIterator, first1: wxStringIterator, last1: wxStringIterator): this;
  replace(pos: unknown, count: unknown, a: unknown, b?: unknown, c?: unknown): this {
    if (isIterator(pos)) replaceAt(own(this), pos, count, a, b);
    else std.replace(own(this), pos, count, a, b, c);
    return this;
  }

  /** Exchanges values with `other`. */
  swap(other: wxString): void {
    const [mine, theirs] = [own(this), editable(other, "swap: other")];
    call(wx.swap, mine, theirs);
    [mine.reserved, theirs.reserved] = [theirs.reserved, mine.reserved];
  }

  /** As `Mid`, but `pos` must not be past the end. */
  substr(pos: Integer = 0, count: Integer = npos): wxString {
    return wrap(call(wx.substr, own(this), size(pos, "substr: pos"), size(count, "substr: count")));
  }

  /** The same as `Cmp`. */
  compare(text: TextSource): number;
  /** Compares part of the string with text, or its first `length` elements. */
  compare(pos: Integer, count: Integer, text: TextSource, length?: Integer): number;
  /** Compares part of the string with part of some text. */
  compare(pos: Integer, count: Integer, text: TextSource, textPos: Integer, textCount: Integer): number;
  compare(a: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown): number {
    return std.compare(own(this), a, b, c, d, e);
  }

  /** Whether it begins with `text`. */
  starts_with(text: TextSource): boolean {
    return call(wx.StartsWith, own(this), source(text, "starts_with"), null);
  }

  /** Whether it ends with `text`. */
  ends_with(text: TextSource): boolean {
    return call(wx.EndsWith, own(this), source(text, "ends_with"), null);
  }

  /** The first position from `pos` of a character, text, or its first `length` elements; or `npos`. */
  find(what: TextSource | Char, pos: Integer = 0, length?: Integer): number {
    return find(own(this), what, pos, length);
  }

  /** The last such position up to `pos`, or `npos`. */
  rfind(what: TextSource | Char, pos: Integer = npos, length?: Integer): number {
    return rfind(own(this), what, pos, length);
  }

  /** The first position from `pos` of any character of `set`, or of its first `length`; or `npos`. */
  find_first_of(set: TextSource | Char, pos: Integer = 0, length?: Integer): number {
    return findFirstOf(own(this), set, pos, length);
  }

  /** The last position up to `pos` of any character of `set`, or `npos`. */
  find_last_of(set: TextSource | Char, pos: Integer = npos, length?: Integer): number {
    return findLastOf(own(this), set, pos, length);
  }

  /** The first position from `pos` of a character that is not in `set`, or `npos`. */
  find_first_not_of(set: TextSource | Char, pos: Integer = 0, length?: Integer): number {
    return findFirstNotOf(own(this), set, pos, length);
  }

  /** The last position up to `pos` of a character that is not in `set`, or `npos`. */
  find_last_not_of(set: TextSource | Char, pos: Integer = npos, length?: Integer): number {
    return findLastNotOf(own(this), set, pos, length);
  }

  // Operators

  /** C++'s `==`. */
  equals(other: TextSource | wxUniChar): boolean {
    if (other instanceof wxUniChar) return call(wx.IsSameAs_Char, own(this), char(other, "equals: other"), true);
    return call(wx.IsSameAs, own(this), text(other, "equals: other"), true);
  }

  /** C++'s `+`: a new string. */
  concat(...texts: (TextSource | wxUniChar)[]): wxString {
    const parts = texts.map((part) => (part instanceof wxUniChar ? new wxString(part) : part));
    return wrap(call(wx.concat, own(this), textList(parts, "concat: text")));
  }

  /**
   * C++'s `<<`. A safe integer, bigint or boolean prints as an integer, and any other number as a `double` does, by
   * `%g`.
   * @example
   * new wxString().push(true, " ", 0.1 + 0.2); // => wxString('1 0.3')
   */
  push(...values: (TextSource | wxUniChar | number | bigint | boolean)[]): this {
    push(own(this), values);
    return this;
  }

  // Write buffers

  /** An array of `length` wide characters, which `UngetWriteBuf` makes the string's value. */
  GetWriteBuf(length: Integer): WideArray {
    const buffer = new WriteBuffer(own(this), length, "GetWriteBuf");
    openBuffers.set(own(this), buffer);
    return buffer.data;
  }

  /** Takes the array from `GetWriteBuf`: `length` characters of it, or by default up to the first NUL. */
  UngetWriteBuf(length?: Integer): void {
    const buffer = openBuffers.get(own(this));
    if (!buffer) throw new RangeError("UngetWriteBuf: there is no buffer; call GetWriteBuf first");
    buffer.commit(
      "UngetWriteBuf",
      length === undefined ? length : integerIn(length, "UngetWriteBuf: length", 0, buffer.size),
    );
    openBuffers.delete(own(this));
  }

  // In JavaScript

  /** The JavaScript string. A value above U+10FFFF, which wx can hold, becomes U+FFFD. */
  override toString(): string {
    return toJavaScript(own(this));
  }

  /** The same as `toString`. */
  toJSON(): string {
    return toJavaScript(own(this));
  }

  /** The characters that wx's iterators give. Later edits do not affect it. */
  [Symbol.iterator](): IterableIterator<wxUniChar> {
    return characters(call(wx.characters, own(this)));
  }

  /** The same from the last to the first. */
  reversed(): IterableIterator<wxUniChar> {
    return characters(call<Uint32Array>(wx.characters, own(this)).reverse());
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `wxString(${inspect(this.toString(), options)})`;
  }
}

function* characters(values: Uint32Array): IterableIterator<wxUniChar> {
  for (const value of values) yield new wxUniChar(value);
}

declare module "../values/types.js" {
  interface TextClasses {
    wxString: wxString;
  }
}
