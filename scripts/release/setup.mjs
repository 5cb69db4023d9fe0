import { buildBoth } from "../../lib/toolchain/addon.ts";
import { together } from "../../lib/toolchain/commands.ts";
import { machineToolchain } from "../../lib/toolchain/targets.ts";
import { wxSource } from "../../lib/toolchain/wx-source.ts";
import { bundle, declarations } from "./bundle.mjs";

/** All of dist/. */
export async function compileTypeScript() {
  await together([bundle(), declarations()]);
}

export async function setUp() {
  // A missing compiler should be the first thing reported, not the last.
  machineToolchain();
  await together([compileTypeScript(), wxSource()]);
  await buildBoth();
}
