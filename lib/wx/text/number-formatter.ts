import { call, wx } from "../bridge/call.js";
import { planForOne } from "../printf/arguments.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { double, type Integer, int, integer64, integerIn, wrong } from "../values/checks.js";
import { text } from "../values/text.js";
import type { Parsed, TextSource } from "../values/types.js";
import { wxUniChar } from "../values/unichar.js";

const READERS = new Map<unknown, string>([
  ["double", "FromString_Double"],
  ["long", "FromString_Long"],
  ["long long", "FromString_LongLong"],
  ["unsigned long long", "FromString_ULongLong"],
]);

function styleOf(style: unknown = wxNumberFormatter.Style_WithThousandsSep): number {
  return integerIn(style, "ToString: style", 0, 3);
}

/** Writes and reads numbers with the separators of the UI locale, which `wxUILocale` sets. */
export class wxNumberFormatter {
  /** No thousands separators, and all decimals. */
  static readonly Style_None = 0;
  /** A separator before every third digit, whatever the locale's own grouping is. */
  static readonly Style_WithThousandsSep = 1;
  /** No zeros at the end of the decimals. wx asserts on it for an integer. */
  static readonly Style_NoTrailingZeroes = 2;

  private constructor() {
    throw new TypeError("wxNumberFormatter has only static members");
  }

  /**
   * A `double` with `precision` decimals, or with -1 as `%g`. The style is `Style_WithThousandsSep` by default.
   * @example
   * wxNumberFormatter.ToString(1234, 1); // => wxString('1234.0')
   * wxNumberFormatter.ToString(1234n, 1); // => wxString('1234')
   */
  static ToString(value: number, precision: Integer, style?: Integer): wxString;
  /** An integer. To give a style, pass it as a `bigint`. */
  static ToString(value: number): wxString;
  /** An integer. */
  static ToString(value: bigint, style?: Integer): wxString;
  static ToString(value: unknown, second?: unknown, third?: unknown): wxString {
    if (typeof value === "number" && (second !== undefined || !Number.isInteger(value)))
      return wrap(call(wx.ToString_Double, value, int(second, "ToString: precision"), styleOf(third)));
    if (third !== undefined) wrong("ToString: value", "a number, as a precision and a style follow", value);
    const integer = integer64(value, "ToString: value");
    return wrap(call(integer < 0n ? wx.ToString_Signed : wx.ToString_Unsigned, integer, styleOf(second)));
  }

  /** `wxString.Format` of one `double`, with the first period or comma made the decimal separator. */
  static Format(format: TextSource, value: number): wxString {
    const number = double(value, "Format: value");
    const plan = planForOne("Format", format, "double");
    return wrap(call(wx.Format_Number, plan.id, number, plan));
  }

  /** Reads a `double`. Thousands separators are dropped wherever they stand. */
  static FromString(str: TextSource, type?: "double"): Parsed<number>;
  /** Reads an integer. `type` is that of C++'s out-parameter. */
  static FromString(str: TextSource, type: "long" | "long long" | "unsigned long long"): Parsed<bigint>;
  static FromString(str: unknown, type: unknown = "double"): Parsed<number | bigint> {
    const reader = READERS.get(type) ?? wrong("FromString: type", `one of "${[...READERS.keys()].join('", "')}"`, type);
    const [ok, value] = call<[boolean, number | bigint | null]>(wx[reader], text(str, "FromString: str"));
    return { ok, value: value ?? undefined } as Parsed<number | bigint>;
  }

  /** The UI locale's, or a period if that is not one character. */
  static GetDecimalSeparator(): wxUniChar {
    return new wxUniChar(call<number>(wx.GetDecimalSeparator));
  }

  /** The UI locale's, if it is one character. */
  static GetThousandsSeparatorIfUsed(): Parsed<wxUniChar> {
    const value = call<number | null>(wx.GetThousandsSeparatorIfUsed);
    return value === null ? { ok: false, value: undefined } : { ok: true, value: new wxUniChar(value) };
  }
}
