import { call, wx } from "../bridge/call.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { wrong } from "../values/checks.js";
import { isText, text, textList } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { type Char, char } from "../values/unichar.js";

/**
 * Splits at each `separator` that `escapeChar` does not precede. A doubled escape becomes one; NUL turns escaping off.
 * @example
 * wxSplit("C:\\;D:\\", ";"); // => [ 'C:;D:\\' ]
 */
export function wxSplit(str: TextSource, separator: Char, escapeChar: Char = "\\"): string[] {
  return call(
    wx.wxSplit,
    text(str, "wxSplit: str"),
    char(separator, "wxSplit: separator"),
    char(escapeChar, "wxSplit: escapeChar"),
  );
}

/** Joins, with `escapeChar` before each separator in an item; NUL turns escaping off. `wxSplit` does not always undo it. */
export function wxJoin(items: Iterable<TextSource>, separator: Char, escapeChar: Char = "\\"): wxString {
  const characters = [char(separator, "wxJoin: separator"), char(escapeChar, "wxJoin: escapeChar")];
  if (isText(items) || typeof items?.[Symbol.iterator] !== "function")
    wrong("wxJoin: items", "an iterable of texts", items);
  return wrap(call(wx.wxJoin, textList(items, "wxJoin: item"), ...characters));
}
