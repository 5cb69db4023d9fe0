// An array is a C string here, which ends at its first NUL.
import { call, wx } from "../bridge/call.js";
import { type Integer, size } from "../values/checks.js";
import { textOrPointer } from "../values/text.js";
import type { TextSource } from "../values/types.js";
import { type Char, char } from "../values/unichar.js";

/** Whether the text has no characters. */
export function wxIsEmpty(str: TextSource): boolean {
  return call(wx.wxIsEmpty, textOrPointer(str, "wxIsEmpty: str"));
}

/** The text's `length()`, which unlike `strlen` counts past a NUL; for an array, `strlen`. */
export function wxStrlen(str: TextSource): number {
  return call(wx.wxStrlen, textOrPointer(str, "wxStrlen: str"));
}

/** The length up to the first NUL, but at most `maxlen`. */
export function wxStrnlen(str: TextSource, maxlen: Integer): number {
  return call(wx.wxStrnlen, textOrPointer(str, "wxStrnlen: str"), size(maxlen, "wxStrnlen: maxlen"));
}

/** The same as `Cmp`; for two arrays of a kind, `strcmp`. */
export function wxStrcmp(first: TextSource, second: TextSource): number {
  return call(wx.wxStrcmp, textOrPointer(first, "wxStrcmp: first"), textOrPointer(second, "wxStrcmp: second"));
}

/** The same as `CmpNoCase`; for two arrays of a kind, `strcasecmp`. */
export function wxStricmp(first: TextSource, second: TextSource): number {
  return call(wx.wxStricmp, textOrPointer(first, "wxStricmp: first"), textOrPointer(second, "wxStricmp: second"));
}

/** `wxStrcmp` of the first `count` characters. */
export function wxStrncmp(first: TextSource, second: TextSource, count: Integer): number {
  return call(
    wx.wxStrncmp,
    textOrPointer(first, "wxStrncmp: first"),
    textOrPointer(second, "wxStrncmp: second"),
    size(count, "wxStrncmp: count"),
  );
}

/** `wxStricmp` of the first `count` characters. */
export function wxStrnicmp(first: TextSource, second: TextSource, count: Integer): number {
  return call(
    wx.wxStrnicmp,
    textOrPointer(first, "wxStrnicmp: first"),
    textOrPointer(second, "wxStrnicmp: second"),
    size(count, "wxStrnicmp: count"),
  );
}

/** Orders by the locale's `LC_COLLATE`, up to the first NUL. */
export function wxStrcoll(first: TextSource, second: TextSource): number {
  return call(wx.wxStrcoll, textOrPointer(first, "wxStrcoll: first"), textOrPointer(second, "wxStrcoll: second"));
}

/** How many characters at the start are in `set`. */
export function wxStrspn(str: TextSource, set: TextSource): number {
  return call(wx.wxStrspn, textOrPointer(str, "wxStrspn: str"), textOrPointer(set, "wxStrspn: set"));
}

/** How many characters at the start are not in `set`. */
export function wxStrcspn(str: TextSource, set: TextSource): number {
  return call(wx.wxStrcspn, textOrPointer(str, "wxStrcspn: str"), textOrPointer(set, "wxStrcspn: set"));
}

/** The position of the first `ch` up to and with the first NUL, or -1 for a null pointer. */
export function wxStrchr(str: TextSource, ch: Char): number {
  return call(wx.wxStrchr, textOrPointer(str, "wxStrchr: str"), char(ch, "wxStrchr: ch"));
}

/** The position of the last such `ch`, or -1. */
export function wxStrrchr(str: TextSource, ch: Char): number {
  return call(wx.wxStrrchr, textOrPointer(str, "wxStrrchr: str"), char(ch, "wxStrrchr: ch"));
}

/** The position of the first `needle` before any NUL, or -1. */
export function wxStrstr(str: TextSource, needle: TextSource): number {
  return call(wx.wxStrstr, textOrPointer(str, "wxStrstr: str"), textOrPointer(needle, "wxStrstr: needle"));
}

/** The position of the first character of `set` before any NUL, or -1. */
export function wxStrpbrk(str: TextSource, set: TextSource): number {
  return call(wx.wxStrpbrk, textOrPointer(str, "wxStrpbrk: str"), textOrPointer(set, "wxStrpbrk: set"));
}
