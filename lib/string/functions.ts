import { call, wx } from "../bridge/call.js";
import { wrong } from "../values/checks.js";
import { text } from "../values/text.js";
import type { Text } from "../values/types.js";

/** Gives its argument back, so that `wxT("text")` can stay in ported code. */
export function wxT<T extends string>(literal: T): T {
  return typeof literal === "string" ? literal : wrong("wxT: literal", "a string", literal);
}

/** Whether the text has no characters. */
export function wxIsEmpty(str: Text): boolean {
  return call(wx.wxIsEmpty, text(str, "wxIsEmpty: str"));
}

/** The text's `length()`: unlike `strlen`, it counts past a NUL. */
export function wxStrlen(str: Text): number {
  return call(wx.wxStrlen, text(str, "wxStrlen: str"));
}

/** The same as `Cmp`. */
export function wxStrcmp(first: Text, second: Text): number {
  return call(wx.wxStrcmp, text(first, "wxStrcmp: first"), text(second, "wxStrcmp: second"));
}

/** The same as `CmpNoCase`. */
export function wxStricmp(first: Text, second: Text): number {
  return call(wx.wxStricmp, text(first, "wxStricmp: first"), text(second, "wxStricmp: second"));
}
