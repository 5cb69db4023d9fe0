import { call, wx } from "../bridge/call.js";
import { WxError } from "../bridge/errors.js";
import { addon } from "../bridge/load.js";
import { describe, type Integer, int, wrong } from "../values/checks.js";
import { onlyText, toJavaScript } from "../values/text.js";
import type { Text } from "../values/types.js";

/** Every category. */
export const LC_ALL: number = addon.categories.LC_ALL;
/** The order of letters, for `wxCmpNatural`. */
export const LC_COLLATE: number = addon.categories.LC_COLLATE;
/** The charset, letter case and what counts as a letter. */
export const LC_CTYPE: number = addon.categories.LC_CTYPE;
/** The language of the C library's messages. Windows lacks it. */
export const LC_MESSAGES: number = addon.categories.LC_MESSAGES;
/** Currency. Nothing in this package depends on it. */
export const LC_MONETARY: number = addon.categories.LC_MONETARY;
/** The decimal point and digit groups. */
export const LC_NUMERIC: number = addon.categories.LC_NUMERIC;
/** Dates. Nothing in this package depends on it. */
export const LC_TIME: number = addon.categories.LC_TIME;

/** C would read a name only up to a NUL, and none is this long. */
export function isPossibleName(name: string): boolean {
  return name.length < 4096 && !name.includes("\0");
}

/** A language tag with a code page of 16 bytes or more, such as `ks_IN.UTF-8@devanagari`. */
const LONG_CODE_PAGE = /^[a-z]{2,3}([-_][a-z\d]{2,4}){0,2}\..{16}/is;
const LONGEST_WINDOWS_NAME = 130;

/**
 * The runtime reads a name's UTF-8 bytes in the current locale's charset. In another charset they spell no locale, and
 * may not be text at all.
 */
function mayNotConvert(name: string): boolean {
  if (/^\p{ASCII}*$/u.test(name)) return false;
  return !name.isWellFormed() || !/^C$|\.(utf-?8|65001)$/i.test(wxSetlocale(LC_CTYPE) ?? "");
}

/** Microsoft's runtime ends the process on these, and has no such locale. */
function isFatalOnWindows(category: number, name: string): boolean {
  // It reads bytes, and a name may be a list such as "LC_CTYPE=C;LC_NUMERIC=de-DE".
  const bytes = Buffer.from(name).toString("latin1");
  const names = bytes.startsWith("LC_") ? bytes.split(";").map((part) => part.slice(part.indexOf("=") + 1)) : [bytes];
  const isFatal = (each: string) => each.length > LONGEST_WINDOWS_NAME || LONG_CODE_PAGE.test(each);
  return category < LC_ALL || category > LC_TIME || names.some(isFatal) || mayNotConvert(name);
}

/**
 * Sets the locale of this thread and entry, and gives its name, or `null` if there is no such locale.
 * `""` takes it from the environment, and `null` only asks. The host process's locale never changes.
 */
export function wxSetlocale(category: Integer, name: Text | null = null): string | null {
  const id = int(category, "wxSetlocale: category");
  const wanted = name === null ? null : toJavaScript(onlyText(name, "wxSetlocale: name"));
  if (process.platform === "win32" && isFatalOnWindows(id, wanted ?? "")) return null;
  return wanted === null || isPossibleName(wanted) ? call(wx.wxSetlocale, id, wanted) : null;
}

/**
 * Runs `fn` in a locale, and restores the old one when it returns or throws. It does not wait for a promise.
 * @example
 * withLocale("de_DE.UTF-8", () => wxString.Format("%.1f", 1.5)); // => wxString('1,5')
 */
export function withLocale<T>(name: Text, fn: () => T): T {
  const wanted = toJavaScript(onlyText(name, "withLocale: name"));
  if (typeof fn !== "function") wrong("withLocale: fn", "a function", fn);
  const old = wxSetlocale(LC_ALL, null);
  if (wxSetlocale(LC_ALL, wanted) === null) {
    const remedy =
      process.platform === "win32"
        ? 'Windows names look like "German_Germany.1252".'
        : '"locale -a" lists those that are. To add one, use "locale-gen" or "localedef -i de_DE -f UTF-8 de_DE.UTF-8".';
    throw new WxError("ERR_WX_LOCALE", `the locale ${describe(wanted)} is not installed. ${remedy}`);
  }
  try {
    return fn();
  } finally {
    wxSetlocale(LC_ALL, old);
  }
}
