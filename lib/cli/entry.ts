import { createRequire } from "node:module";
import type * as Entry from "../index.js";
import type { Build } from "../parity/index.js";

export type Wx = typeof Entry;

/** Loads an entry when a command needs it, so that only its binary is. */
export function entryFor(build: Build = "wchar"): Wx {
  return createRequire(__filename)(build === "utf8" ? "./utf8.js" : "./index.js") as Wx;
}
