import { call, wx } from "../bridge/call.js";
import { WxError } from "../bridge/errors.js";
import { describe, wrong } from "../values/checks.js";
import { onlyText, toJavaScript } from "../values/text.js";
import type { Text } from "../values/types.js";
import { isPossibleName, LC_ALL, wxSetlocale } from "./locale.js";

/** The locale that `wxNumberFormatter` and `FromCDouble` follow. It starts as "C", and belongs to the thread and entry. */
export class wxUILocale {
  private constructor() {
    throw new TypeError("wxUILocale has only static members here");
  }

  /** Takes a name such as "de_DE" or "de-DE", and says whether there is such a locale. On Unix it also does `wxSetlocale`. */
  static UseLocaleName(name: Text): boolean {
    const wanted = toJavaScript(onlyText(name, "UseLocaleName: name"));
    return isPossibleName(wanted) && call(wx.UseLocaleName, wanted);
  }

  /** The same for the user's locale, as a wx application does when it starts. */
  static UseDefault(): boolean {
    return call(wx.UseDefault);
  }
}

/** Runs `fn` after `UseLocaleName`, and restores both locales when it returns or throws. It does not wait for a promise. */
export function withUILocale<T>(name: Text, fn: () => T): T {
  const wanted = toJavaScript(onlyText(name, "withUILocale: name"));
  if (typeof fn !== "function") wrong("withUILocale: fn", "a function", fn);
  const saved = { locale: wxSetlocale(LC_ALL, null), id: -1 };
  saved.id = call(wx.saveUiLocale, saved);
  try {
    if (wxUILocale.UseLocaleName(wanted)) return fn();
    throw new WxError("ERR_WX_LOCALE", `wxUILocale finds no locale ${describe(wanted)} that is installed`);
  } finally {
    call(wx.restoreUiLocale, saved.id);
    wxSetlocale(LC_ALL, saved.locale);
  }
}
