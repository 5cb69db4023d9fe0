import { call, wx } from "../bridge/call.js";
import { type Integer, integerIn, isArray, isNumeric, wrong } from "../values/checks.js";
import { isText, text, toJavaScript } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { wxFONTENCODING_MAX, wxFONTENCODING_SYSTEM } from "./encodings.js";
import { converter, Recipe, wxMBConv } from "./mbconv.js";

export function fontEncoding(value: unknown, label: string): number {
  return integerIn(value, label, wxFONTENCODING_SYSTEM, wxFONTENCODING_MAX);
}

/** The C library's conversion for the current locale. In "C", that is ASCII. */
export class wxMBConvLibc extends wxMBConv {
  /** It follows the locale at the time of each call. */
  constructor() {
    super(new Recipe("wxMBConvLibc", wx.wxMBConvLibc));
  }
}

/** UTF-7, for characters up to U+FFFF. It stays shifted between calls, and holds back the bits that end a text. */
export class wxMBConvUTF7 extends wxMBConv {
  /** It starts unshifted. */
  constructor() {
    super(new Recipe("wxMBConvUTF7", wx.wxMBConvUTF7));
  }
}

/** UTF-8. Despite its name it accepts overlong forms and surrogates. */
export class wxMBConvStrictUTF8 extends wxMBConv {
  /** It has no options. */
  constructor();
  /** @internal */
  constructor(recipe: Recipe);
  constructor(recipe?: Recipe) {
    super(recipe instanceof Recipe ? recipe : new Recipe("wxMBConvStrictUTF8", wx.wxMBConvStrictUTF8));
  }
}

/** UTF-8 that can carry invalid bytes through a string and back. */
export class wxMBConvUTF8 extends wxMBConvStrictUTF8 {
  /** Invalid bytes fail the conversion. */
  static readonly MAP_INVALID_UTF8_NOT = 0;
  /** An invalid byte becomes U+100000 plus its value. */
  static readonly MAP_INVALID_UTF8_TO_PUA = 1;
  /** An invalid byte becomes a backslash and three octal digits, and backslashes are doubled. */
  static readonly MAP_INVALID_UTF8_TO_OCTAL = 2;

  /** `options` is one of the `MAP_INVALID_UTF8_` values. */
  constructor(options: Integer = wxMBConvUTF8.MAP_INVALID_UTF8_NOT) {
    const checked = integerIn(options, "wxMBConvUTF8: options", 0, 3);
    super(new Recipe(`wxMBConvUTF8(${checked})`, wx.wxMBConvUTF8, checked));
  }
}

/** Little-endian UTF-16. A BOM is a character like any other. */
export class wxMBConvUTF16LE extends wxMBConv {
  /** It has no options. */
  constructor() {
    super(new Recipe("wxMBConvUTF16LE", wx.wxMBConvUTF16LE));
  }
}

/** Big-endian UTF-16. A BOM is a character like any other. */
export class wxMBConvUTF16BE extends wxMBConv {
  /** It has no options. */
  constructor() {
    super(new Recipe("wxMBConvUTF16BE", wx.wxMBConvUTF16BE));
  }
}

/** Little-endian UTF-32. On Unix it accepts any 32-bit value. */
export class wxMBConvUTF32LE extends wxMBConv {
  /** It has no options. */
  constructor() {
    super(new Recipe("wxMBConvUTF32LE", wx.wxMBConvUTF32LE));
  }
}

/** Big-endian UTF-32. On Unix it accepts any 32-bit value. */
export class wxMBConvUTF32BE extends wxMBConv {
  /** It has no options. */
  constructor() {
    super(new Recipe("wxMBConvUTF32BE", wx.wxMBConvUTF32BE));
  }
}

/** Reads UTF-8, else the locale's charset, else Latin-1. Writes the locale's charset, else UTF-8. */
export class wxWhateverWorksConv extends wxMBConv {
  /** It follows the locale at the time of each call. */
  constructor() {
    super(new Recipe("wxWhateverWorksConv", wx.wxWhateverWorksConv));
  }
}

function charsetRecipe(charset: unknown): Recipe {
  const label = "wxCSConv: charset";
  if (isNumeric(charset)) return new Recipe(`wxCSConv(${charset})`, wx.wxCSConv_Encoding, fontEncoding(charset, label));
  if (!isText(charset) && !isArray(charset)) wrong(label, "a name or a wxFONTENCODING value", charset);
  const name = text(charset, label);
  const caseless = toJavaScript(name).replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  return new Recipe(`wxCSConv('${caseless}')`, wx.wxCSConv, name);
}

/**
 * Any charset that the system knows: through iconv on Linux, and code pages on Windows.
 * @example
 * new wxCSConv("no such charset").decode(Buffer.of(0xe9)); // => 'é'
 * new wxCSConv("no such charset").IsOk(); // => false
 */
export class wxCSConv extends wxMBConv {
  /** By name, or by `wxFONTENCODING_` value. An unknown name is no error: check `IsOk`. */
  constructor(charset: TextSource | Integer) {
    super(charsetRecipe(charset));
  }

  /** Whether the charset was found. If not, wx converts as Latin-1. */
  IsOk(): boolean {
    return call(wx.IsOk, converter(this, "IsOk: this"));
  }
}
