// The package's two entries, for the kit and the command, which choose one at run time.
import { createRequire } from "node:module";
import type * as Entry from "./index.js";

/** One of the package's two entries. */
export type Wx = typeof Entry;

/** `wxstring` or `wxstring/utf8`. */
export type Build = "wchar" | "utf8";

const FILES = { wchar: "./index.js", utf8: "./utf8.js" };
const loaded: Partial<Record<Build, Wx>> = {};

/** Loads an entry when it is first needed, so that only its binary is. */
export function entryFor(build: unknown = "wchar"): Wx {
  if (build !== "wchar" && build !== "utf8")
    throw new TypeError(`build must be "wchar" or "utf8", got ${JSON.stringify(build)}`);
  loaded[build] ??= createRequire(__filename)(FILES[build]) as Wx;
  return loaded[build];
}

/** The entries that this program has loaded, any of which a function may be written on. */
export function entriesInUse(): Wx[] {
  const { cache, resolve } = createRequire(__filename);
  return (["wchar", "utf8"] as const).filter((build) => resolve(FILES[build]) in cache).map(entryFor);
}
