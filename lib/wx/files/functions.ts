import { call, named, wx } from "../bridge/call.js";
import { wrap, type wxString } from "../string/wxstring.js";
import { flag } from "../values/checks.js";
import { text } from "../values/text.js";
import type { TextSource } from "../values/types.js";

/**
 * Whether `str` fits a pattern with `*`, `?` and `\` to escape. By default nothing fits a text that begins with a
 * period.
 * @example
 * wxMatchWild("*", ".profile"); // => false
 */
export function wxMatchWild(pattern: TextSource, str: TextSource, dotSpecial = true): boolean {
  const texts = [text(pattern, "wxMatchWild: pattern"), text(str, "wxMatchWild: str")];
  return call(wx.wxMatchWild, ...texts, flag(dotSpecial, "wxMatchWild: dotSpecial"));
}

/** Whether a pattern has an unescaped `*`, `?`, `[` or `{`. */
export function wxIsWild(pattern: TextSource): boolean {
  return call(wx.wxIsWild, text(pattern, "wxIsWild: pattern"));
}

/** The current folder. */
export function wxGetCwd(): wxString {
  return wrap(named("wxGetCwd", () => call(wx.GetCwd, "")));
}

/** The home folder. */
export function wxGetHomeDir(): wxString {
  return wrap(call(wx.GetHomeDir));
}

/** The home folder of a user, by default this one; empty if there is no such user. */
export function wxGetUserHome(user: TextSource = ""): wxString {
  return wrap(call(wx.wxGetUserHome, text(user, "wxGetUserHome: user")));
}
