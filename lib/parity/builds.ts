import { createRequire } from "node:module";
import type * as Entry from "../index.js";

/** One of the package's two entries. */
export type Wx = typeof Entry;

/** `wxstring` or `wxstring/utf8`. */
export type Build = "wchar" | "utf8";

const loaded: Partial<Record<Build, Wx>> = {};

/** Loads an entry when it is first needed, so that only its binary is. */
export function entryFor(build: unknown = "wchar"): Wx {
  if (build !== "wchar" && build !== "utf8") {
    const hint = build === "windows" ? '; for Windows, store cases with "wxstring vectors --build windows"' : "";
    throw new TypeError(`build must be "wchar" or "utf8", got ${JSON.stringify(build)}${hint}`);
  }
  loaded[build] ??= createRequire(__filename)(build === "utf8" ? "./utf8.js" : "./index.js") as Wx;
  return loaded[build];
}
