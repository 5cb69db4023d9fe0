import { addon } from "../bridge/load.js";
import { wrong } from "../values/checks.js";

function literalFor<T>(macro: string, literal: T): T {
  return typeof literal === "string" ? literal : wrong(`${macro}: literal`, "a string", literal);
}

/** Gives its argument back, so that `wxT("text")` can stay in ported code. */
export function wxT<T extends string>(literal: T): T {
  return literalFor("wxT", literal);
}

/** The same as `wxT`. */
export function wxS<T extends string>(literal: T): T {
  return literalFor("wxS", literal);
}

/** The same as `wxT`. */
export function _T<T extends string>(literal: T): T {
  return literalFor("_T", literal);
}

/** Always 1. */
export const wxUSE_UNICODE = 1;
/** 1 in `wxstring`, and 0 in `wxstring/utf8`. */
export const wxUSE_UNICODE_WCHAR: number = Number(addon.storage === "wchar");
/** 1 in `wxstring/utf8`, and 0 in `wxstring`. */
export const wxUSE_UNICODE_UTF8: number = Number(addon.storage === "utf8");
