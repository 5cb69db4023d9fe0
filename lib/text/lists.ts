import { call, wx } from "../bridge/call.js";
import type { Stored } from "../bridge/cell.js";
import { wrong } from "../bridge/checks.js";
import { WxError } from "../bridge/errors.js";
import { isText, snapshot, text } from "../bridge/text.js";
import type { Text } from "../string/types.js";
import { type Char, char } from "../string/unichar.js";
import { wrap, type wxString } from "../string/wxstring.js";

/** As in native/text/items.h. It also ends an iterable that never would. */
const MAX_ITEMS = 2 ** 24;

/** Splits at each `separator` that `escapeChar` does not precede. A doubled escape becomes one; NUL turns escaping off. */
export function wxSplit(str: Text, separator: Char, escapeChar: Char = "\\"): string[] {
  return call(wx.wxSplit, text(str, "wxSplit: str"), char(separator, "wxSplit: separator"), char(escapeChar, "wxSplit: escapeChar"));
}

/** Joins, with `escapeChar` before each separator in an item; NUL turns escaping off. `wxSplit` does not always undo it. */
export function wxJoin(items: Iterable<Text>, separator: Char, escapeChar: Char = "\\"): wxString {
  const characters = [char(separator, "wxJoin: separator"), char(escapeChar, "wxJoin: escapeChar")];
  if (isText(items) || typeof items?.[Symbol.iterator] !== "function") wrong("wxJoin: items", "an iterable of texts", items);
  const values: Stored[] = [];
  for (const item of items) {
    if (values.length === MAX_ITEMS) throw new WxError("ERR_WX_LIMIT", `wxJoin: items may hold ${MAX_ITEMS} strings, got more`);
    values.push(snapshot(text(item, isText(item) ? "wxJoin: an item" : `wxJoin: item ${values.length + 1}`)));
  }
  return wrap(call(wx.wxJoin, values, ...characters));
}
