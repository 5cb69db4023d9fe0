/** How to compile and run C++. */
export interface CppOptions {
  /** More compiler and linker arguments, one to an item, such as `"-Iinclude"` or another source file. */
  flags?: readonly string[];
  /** A `wx-config`, to use that wx, of any version 3.x, in place of the pinned one. */
  wx?: string;
  /** "C" by default. */
  locale?: string;
  /** A name such as "Asia/Tokyo". By default, a direct call has this process's zone. */
  timezone?: string;
  /** The storage of the pinned wx: "wchar" by default. */
  build?: "wchar" | "utf8";
  /** The seconds that one call may take: 5 by default. */
  timeout?: number;
  /** Takes and gives a `std::string` or `const char*` as bytes, rather than as UTF-8 text. */
  bytes?: boolean;
}

/** What a port's error must be for an exception of one class. */
export interface ErrorClass {
  /** The name of its class, or of a class that it is derived from. By default any error will do. */
  port?: string;
  /** Data members of the C++'s exception. The port's error has the same values, under names that may differ in case, underscores and `m_`. */
  fields?: readonly string[];
}

export type CppSettings = Required<Omit<CppOptions, "wx" | "timezone">> & Pick<CppOptions, "wx" | "timezone">;

/** For options that have been checked. */
export function settingsFor(options: CppOptions): CppSettings {
  const { flags = [], wx, locale = "C", timezone, build = "wchar", timeout = 5, bytes = false } = options;
  if (wx !== undefined && options.build !== undefined)
    throw new TypeError("build is for the pinned wx, and cannot be used with wx, which has its own");
  return { flags: [...flags], wx, locale, timezone, build, timeout, bytes };
}
