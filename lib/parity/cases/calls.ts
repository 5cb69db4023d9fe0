// The calls that a case may name, and nothing else can be reached from one. Each has the signature that the generators
// make and that a port is typed by; a case may also use the call's other overloads.
import { nearest } from "../../io/nearest.js";

/** A converter, as a case names it. */
export interface ConverterValue {
  conv: string;
  args?: (string | number)[];
}

/** A format's argument, as a port gets it. */
export type FormatValue = string | number | bigint;

/** What a parameter is for, which decides how it is generated, and the plain type that a port gets. */
export interface Roles {
  text: string;
  /** Text that often occurs in the first text. */
  needle: string;
  mask: string;
  numeral: string;
  sortable: string;
  path: string;
  /** Text with line ends. */
  lines: string;
  base64: string;
  char: string;
  /** A character on its own, so that all can be tried. */
  anyChar: string;
  ascii: string;
  escape: string;
  position: number;
  /** A small count. */
  few: number;
  base: number;
  precision: number;
  side: number;
  caseMode: number;
  tokenMode: number;
  pathFormat: number;
  /** One of 0 to 3: flags or a mode. */
  option: number;
  base64Mode: number;
  /** Not negative. */
  amount: number;
  real: number;
  flag: boolean;
  bytes: Uint8Array;
  /** Bytes for the converter in the same call. */
  encoded: Uint8Array;
  /** The same, with line ends. */
  encodedLines: Uint8Array;
  /** The bytes of a `wxFileConfig`'s file. */
  settings: Uint8Array;
  /** A key with its path, which is often in that file. */
  settingKey: string;
  settingValue: string;
  /** A converter that such a file may have. */
  settingsConverter: ConverterValue;
  converter: ConverterValue;
  /** A converter that is often `wxConvAuto`. */
  textConverter: ConverterValue;
  list: string[];
  format: string;
  /** All of a format's arguments in one array. */
  formatArray: FormatValue[];
}

/** The plain type of each kind of result. */
export interface Results {
  text: string;
  char: string;
  integer: number;
  big: bigint;
  real: number;
  /** Only its sign is compared. */
  order: number;
  flag: boolean;
  bytes: Uint8Array;
  units: ArrayLike<number>;
  list: string[];
  entries: [path: string, value: string][];
  parsedInteger: { ok: boolean; value?: number | undefined };
  parsedBig: { ok: boolean; value?: bigint | undefined };
  parsedReal: { ok: boolean; value?: number | undefined };
  prefixBig: { value: bigint; end: number };
  prefixReal: { value: number; end: number };
  buffer: { result: number; text: string };
  none: null | undefined;
}

export type Role = keyof Roles;

export interface Signature<P extends readonly Role[] = readonly Role[], R = keyof Results, E = boolean> {
  /** Whether the first parameter is `self`. */
  hasSelf: boolean;
  parameters: P;
  result: R;
  /** Whether it changes `self`. */
  edits: E;
}

function define<E extends boolean>(hasSelf: boolean, edits: E) {
  return <const P extends readonly Role[], R extends keyof Results>(parameters: P, result: R): Signature<P, R, E> => ({
    hasSelf,
    parameters,
    result,
    edits,
  });
}

const member = define(true, false);
const edit = define(true, true);
const free = define(false, false);

/** Gives several calls of an owner one signature. */
function each<const Prefix extends string, const Names extends string, S>(prefix: Prefix, names: Names, signature: S) {
  const entries = names.split(" ").map((name) => [prefix + name, signature]);
  return Object.fromEntries(entries) as Record<`${Prefix}${Words<Names>}`, S>;
}

type Words<S extends string> = S extends `${infer First} ${infer Rest}` ? First | Words<Rest> : S;

const S = "wxString.";
/** `self` is a path, which is read and written in the format that comes last. */
const F = "wxFileName.";

export const CALLS = {
  ...each("", "wxString", free(["encoded", "converter"], "text")),
  ...each(S, "FromAscii From8BitData FromUTF8 FromUTF8Unchecked", free(["bytes"], "text")),
  ...each(S, "FromDouble FromCDouble", free(["real", "precision"], "text")),

  ...each(S, "length size Len Length max_size", member(["text"], "integer")),
  ...each(S, "IsEmpty IsNull empty IsAscii IsWord Shrink", member(["text"], "flag")),
  ...each(S, "IsNumber", member(["numeral"], "flag")),
  ...each(S, "Alloc", member(["text", "few"], "flag")),
  ...each(S, "GetChar at", member(["text", "position"], "char")),
  ...each(S, "Clone Upper Lower Capitalize", member(["text"], "text")),
  ...each(S, "Strip", member(["text", "side"], "text")),
  ...each(S, "Left Right", member(["text", "position"], "text")),
  ...each(S, "Mid SubString substr", member(["text", "position", "position"], "text")),
  ...each(S, "AfterFirst AfterLast BeforeFirst BeforeLast", member(["text", "char"], "text")),
  ...each(S, "concat", member(["text", "text"], "text")),

  ...each(S, "StartsWith EndsWith starts_with ends_with Contains equals", member(["text", "needle"], "flag")),
  ...each(S, "Find First Index", member(["text", "needle"], "integer")),
  ...each(S, "Last Freq", member(["text", "char"], "integer")),
  ...each(S, "find rfind find_first_of find_last_of", member(["text", "needle", "position"], "integer")),
  ...each(S, "find_first_not_of find_last_not_of", member(["text", "needle", "position"], "integer")),
  ...each(S, "Matches", member(["text", "mask"], "flag")),
  ...each(S, "Cmp CmpNoCase compare", member(["text", "needle"], "order")),
  ...each(S, "CompareTo", member(["text", "needle", "caseMode"], "order")),
  ...each(S, "IsSameAs", member(["text", "needle", "flag"], "flag")),

  ...each(S, "ToInt ToUInt", member(["numeral", "base"], "parsedInteger")),
  ...each(S, "ToLong ToULong ToLongLong ToULongLong ToCLong ToCULong", member(["numeral", "base"], "parsedBig")),
  ...each(S, "ToDouble ToCDouble", member(["numeral"], "parsedReal")),

  ...each(S, "mb_str char_str ToStdString", member(["text", "converter"], "bytes")),
  ...each(S, "utf8_str utf8_string ToUTF8 To8BitData", member(["text"], "bytes")),
  ...each(S, "ToAscii", member(["text", "ascii"], "bytes")),
  ...each(S, "ToStdWstring wc_str wchar_str wx_str t_str fn_str", member(["text"], "units")),

  ...each(S, "Empty Clear clear shrink_to_fit", edit(["text"], "none")),
  ...each(S, "MakeUpper MakeLower MakeCapitalized UpperCase LowerCase", edit(["text"], "none")),
  ...each(S, "Append Prepend append assign push", edit(["text", "text"], "none")),
  ...each(S, "Truncate RemoveLast", edit(["text", "position"], "none")),
  ...each(S, "Remove erase", edit(["text", "position", "position"], "none")),
  ...each(S, "reserve", edit(["text", "few"], "none")),
  ...each(S, "resize", edit(["text", "few", "char"], "none")),
  ...each(S, "push_back", edit(["text", "char"], "none")),
  ...each(S, "SetChar", edit(["text", "position", "char"], "none")),
  ...each(S, "Pad", edit(["text", "few", "char", "flag"], "none")),
  ...each(S, "Trim", edit(["text", "flag"], "none")),
  ...each(S, "insert", edit(["text", "position", "text"], "none")),
  ...each(S, "replace", edit(["text", "position", "position", "text"], "none")),
  ...each(S, "Replace", edit(["text", "needle", "needle", "flag"], "integer")),

  ...each(S, "Format", free(["format"], "text")),
  ...each(S, "FormatV", free(["format", "formatArray"], "text")),
  ...each(S, "Printf sprintf", edit(["text", "format"], "integer")),
  ...each(S, "PrintfV", edit(["text", "format", "formatArray"], "integer")),
  ...each("", "wxSnprintf", free(["few", "format"], "buffer")),

  ...each("wxMBConv.", "decode", member(["converter", "encoded"], "text")),
  ...each("wxMBConv.", "encode", member(["converter", "text"], "bytes")),

  ...each("", "wxSplit", free(["text", "char", "escape"], "list")),
  ...each("", "wxJoin", free(["list", "char", "escape"], "text")),
  ...each("", "wxStringTokenize", free(["text", "needle", "tokenMode"], "list")),
  ...each("", "wxCmpNatural wxCmpNaturalGeneric", free(["sortable", "sortable"], "order")),
  ...each("wxNaturalStringSort", "Ascending Descending", free(["sortable", "sortable"], "order")),
  ...each("wxDictionaryStringSort", "Ascending Descending", free(["text", "needle"], "order")),
  ...each("wxStringSort", "Ascending Descending", free(["text", "needle"], "order")),
  ...each("", "wxStrcmp wxStricmp", free(["text", "needle"], "order")),
  ...each("", "wxStrlen", free(["text"], "integer")),
  ...each("", "wxIsEmpty", free(["text"], "flag")),

  ...each(
    "wxIs",
    "alnum alpha ascii cntrl digit graph lower print punct space upper xdigit",
    free(["anyChar"], "flag"),
  ),
  ...each("", "wxTolower wxToupper", free(["anyChar"], "char")),
  ...each("", "wxAtoi", free(["numeral"], "integer")),
  ...each("", "wxAtol", free(["numeral"], "big")),
  ...each("", "wxAtof", free(["numeral"], "real")),
  ...each("", "wxStrtol wxStrtoul wxStrtoll wxStrtoull", free(["numeral", "base"], "prefixBig")),
  ...each("", "wxStrtod", free(["numeral"], "prefixReal")),
  ...each("", "wxStrncmp wxStrnicmp", free(["text", "needle", "position"], "order")),
  ...each("", "wxStrcoll", free(["text", "needle"], "order")),
  ...each("", "wxStrnlen", free(["text", "position"], "integer")),
  ...each("", "wxStrspn wxStrcspn wxStrstr wxStrpbrk", free(["text", "needle"], "integer")),
  ...each("", "wxStrchr wxStrrchr", free(["text", "char"], "integer")),
  ...each("", "wxBase64Encode", free(["bytes"], "text")),
  ...each("", "wxBase64Decode", free(["base64", "base64Mode"], "bytes")),
  ...each("wxNumberFormatter.", "ToString", free(["real", "precision", "option"], "text")),
  ...each("wxNumberFormatter.", "FromString", free(["numeral"], "parsedReal")),

  ...each("", "wxMatchWild", free(["mask", "text", "flag"], "flag")),
  ...each("", "wxIsWild", free(["mask"], "flag")),
  ...each(F, "IsOk IsDir IsAbsolute IsRelative HasVolume HasName HasExt", member(["path", "pathFormat"], "flag")),
  ...each(F, "GetVolume GetName GetExt GetFullName GetPathWithSep GetFullPath", member(["path", "pathFormat"], "text")),
  ...each(F, "GetPath", member(["path", "option", "pathFormat"], "text")),
  ...each(F, "GetDirCount", member(["path", "pathFormat"], "integer")),
  ...each(F, "GetDirs", member(["path", "pathFormat"], "list")),
  ...each(F, "ClearExt SetEmptyExt RemoveLastDir", edit(["path", "pathFormat"], "none")),
  ...each(F, "SetVolume SetName SetExt PrependDir", edit(["path", "text", "pathFormat"], "none")),
  ...each(F, "SetPath SetFullName", edit(["path", "path", "pathFormat"], "none")),
  ...each(F, "AppendDir", edit(["path", "text", "pathFormat"], "flag")),
  ...each(F, "InsertDir", edit(["path", "position", "text", "pathFormat"], "flag")),
  ...each(F, "RemoveDir", edit(["path", "position", "pathFormat"], "none")),
  ...each(F, "StripExtension", free(["path"], "text")),
  ...each(F, "GetHumanReadableSize", free(["amount"], "text")),

  ...each("wxTextBuffer.", "Translate", free(["lines", "option"], "text")),
  // These stand for a whole use of the class: all lines or words of the bytes, or the bytes for a text.
  ...each("", "wxTextFile", free(["encodedLines", "textConverter"], "list")),
  ...each("wxTextInputStream.", "ReadLine ReadWord", free(["encodedLines", "textConverter"], "list")),
  ...each("wxTextOutputStream.", "WriteString", free(["lines", "option", "textConverter"], "bytes")),
  // All entries of the bytes, and the bytes after one `Write`. Neither expands a variable.
  ...each("", "wxFileConfig", free(["settings", "settingsConverter"], "entries")),
  ...each("wxFileConfig.", "Write", free(["settings", "settingKey", "settingValue", "settingsConverter"], "bytes")),
};

/** The name of a call, such as `"wxString.Mid"` or `"wxSplit"`. */
export type CallName = keyof typeof CALLS;

type PlainValues<P extends readonly Role[]> = { -readonly [I in keyof P]: Roles[P[I]] };

/** What a port of a call is given: `self` first, for a member. */
export type PortParameters<C extends CallName> = (typeof CALLS)[C]["parameters"] extends infer P extends readonly Role[]
  ? P extends readonly [...Role[], "format"]
    ? [...PlainValues<P>, ...FormatValue[]]
    : PlainValues<P>
  : never;

/** What it returns: for an edit the new text, or `{ result, after }` where wx gives a value too. */
export type PortResult<C extends CallName> =
  (typeof CALLS)[C] extends Signature<readonly Role[], infer R extends keyof Results, infer Edits>
    ? Edits extends true
      ? R extends "none"
        ? string
        : { result: Results[R]; after: string }
      : Results[R]
    : never;

const SIGNATURES = new Map<unknown, Signature>(Object.entries(CALLS));

/** The last part of a call's name. */
export function memberName(call: string): string {
  return call.slice(call.indexOf(".") + 1);
}

export function signatureOf(call: unknown): Signature {
  const signature = SIGNATURES.get(call);
  if (signature) return signature;
  if (typeof call !== "string") throw new TypeError(`call must be a name such as "wxString.Mid", got ${typeof call}`);
  const names = nearest(call, Object.keys(CALLS), memberName).slice(0, 3).join(", ");
  throw new TypeError(`there is no call ${JSON.stringify(call.slice(0, 60))}; the nearest are ${names}`);
}
