import * as wchar from "wxstring";
import * as utf8 from "wxstring/utf8";

export const ENTRIES = [
  ["wxstring", wchar],
  ["wxstring/utf8", utf8],
] as const;

/** What an action throws. */
export function thrown(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("it did not throw");
}
