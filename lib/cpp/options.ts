import { display } from "../io/show.js";

/** How to compile and run C++. */
export interface CppOptions {
  /** More compiler and linker arguments, one to an item, such as `"-Iinclude"` or another source file. */
  flags?: readonly string[];
  /** A `wx-config`, to use that wx, of any version 3.x, in place of the pinned one. */
  wx?: string;
  /** "C" by default. */
  locale?: string;
  /** The storage of the pinned wx: "wchar" by default. */
  build?: "wchar" | "utf8";
  /** The seconds that one call may take: 5 by default. */
  timeout?: number;
  /** Takes and gives a `std::string` or `const char*` as bytes, rather than as UTF-8 text. */
  bytes?: boolean;
}

export const OPTION_NAMES: readonly string[] = ["flags", "wx", "locale", "build", "timeout", "bytes"];

export type CppSettings = Required<Omit<CppOptions, "wx">> & Pick<CppOptions, "wx">;

export function wrong(label: string, expected: string, value: unknown, kind: ErrorConstructor = TypeError): never {
  throw new kind(`${label} must be ${expected}, got ${display(value).slice(0, 60)}`);
}

/** Text that goes to the compiler. */
export function requireCode(label: string, value: unknown): string {
  if (typeof value !== "string") wrong(label, "a string", value);
  if (!value.isWellFormed()) throw new TypeError(`${label} must be well-formed text, but it has a lone surrogate`);
  return value;
}

export const isWord = (value: unknown): value is string => typeof value === "string" && /^[^\0]+$/.test(value);

/** With a slash, the C library would take the name for a path and read files there. */
export const isLocaleName = (value: unknown): boolean =>
  typeof value === "string" && /^[\w .,@()=;-]{1,400}$/.test(value);

export function settingsFor(options: CppOptions): CppSettings {
  const { flags = [], wx, locale = "C", build = "wchar", timeout = 5, bytes = false } = options;
  if (!Array.isArray(flags) || !Array.from(flags).every(isWord)) wrong("flags", "an array of strings", flags);
  if (wx !== undefined && !isWord(wx)) wrong("wx", "the name or path of a wx-config", wx);
  if (!isLocaleName(locale)) wrong("locale", "the name of a locale", locale);
  if (build !== "wchar" && build !== "utf8") wrong("build", '"wchar" or "utf8"', build);
  if (wx !== undefined && options.build !== undefined)
    throw new TypeError("build is for the pinned wx, and cannot be used with wx, which has its own");
  if (typeof timeout !== "number" || !(timeout > 0 && timeout <= 86_400))
    wrong("timeout", "a number of seconds up to 86400", timeout);
  if (typeof bytes !== "boolean") wrong("bytes", "a boolean", bytes);
  return { flags: [...flags], wx, locale, build, timeout, bytes };
}
