import { call, wx } from "../bridge/call.js";
import { text } from "../values/text.js";
import type { TextSource } from "../values/types.js";

/** Fits `Array.prototype.sort`. It gives -1, 0 or 1. */
export type Comparator = (first: TextSource, second: TextSource) => number;

function comparator(name: string): Comparator {
  const [operation, firstLabel, secondLabel] = [wx[name], `${name}: first`, `${name}: second`];
  return (first, second) => call(operation, text(first, firstLabel), text(second, secondLabel));
}

/** Orders runs of digits as numbers. It is the system's on Windows and macOS, and `wxCmpNaturalGeneric` elsewhere. */
export const wxCmpNatural: Comparator = comparator("wxCmpNatural");
/** wx's own natural order: punctuation, then numbers, then letters in the locale's order whatever their case. */
export const wxCmpNaturalGeneric: Comparator = comparator("wxCmpNaturalGeneric");
/** The order of `Cmp`. */
export const wxStringSortAscending: Comparator = comparator("wxStringSortAscending");
/** The reverse of `wxStringSortAscending`. */
export const wxStringSortDescending: Comparator = comparator("wxStringSortDescending");
/** The order of `CmpNoCase`, with ties broken by `Cmp`. */
export const wxDictionaryStringSortAscending: Comparator = comparator("wxDictionaryStringSortAscending");
/** The reverse of `wxDictionaryStringSortAscending`. */
export const wxDictionaryStringSortDescending: Comparator = comparator("wxDictionaryStringSortDescending");
/** The order of `wxCmpNatural`. */
export const wxNaturalStringSortAscending: Comparator = comparator("wxNaturalStringSortAscending");
/** The reverse of `wxNaturalStringSortAscending`. */
export const wxNaturalStringSortDescending: Comparator = comparator("wxNaturalStringSortDescending");
