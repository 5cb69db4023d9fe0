import type { Build, Wx } from "./builds.js";
import type { Case } from "./case.js";
import { malformed } from "./values.js";

/** What decides which cases are made. */
export interface GenerationOptions {
  /** The same seed gives the same cases. By default it is random. */
  seed?: number;
  /** "wchar" by default. */
  build?: Build;
  /** "C" by default. */
  locale?: string;
  /** Keeps the calls on which wx asserts or which the package refuses. A port must then throw on them. */
  includeErrors?: boolean;
  /** Leaves out text with lone surrogates, which some languages' strings cannot hold. */
  wellFormed?: boolean;
}

export function wholeNumber(value: unknown, label: string, lowest: number): number {
  const fits = Number.isSafeInteger(value) && (value as number) >= lowest;
  return fits
    ? (value as number)
    : malformed(label, lowest > Number.MIN_SAFE_INTEGER ? `an integer from ${lowest}` : "an integer", value);
}

export function seedOf({ seed = Math.floor(Math.random() * 2 ** 31) }: GenerationOptions): number {
  return wholeNumber(seed, "seed", Number.MIN_SAFE_INTEGER);
}

/** Throws `ERR_WX_LOCALE` at once, rather than making it the answer to every case. */
export function requireLocale(wx: Wx, { locale }: GenerationOptions): void {
  if (locale !== undefined) wx.withLocale(locale, () => undefined);
}

/** A failed conversion is wx's own answer, so it always counts. */
export function isWanted(answered: Case, { includeErrors, wellFormed }: GenerationOptions): boolean {
  if (answered.error && answered.error.code !== "ERR_WX_CONVERSION" && !includeErrors) return false;
  return !wellFormed || !JSON.stringify(answered).includes('{"units":[');
}
