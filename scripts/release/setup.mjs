// Installs and builds whatever a checkout is missing. It uses nothing but Node until npm has run.
import { join } from "node:path";
import { buildBoth } from "../native/addon.mjs";
import { keyOfFiles } from "../native/cache.mjs";
import { npm, together } from "../native/commands.mjs";
import { step } from "../native/progress.mjs";
import { whenStale } from "../native/stamp.mjs";
import { HOST, ROOT, toolchain } from "../native/targets.mjs";
import { wxSource } from "../native/wx-source.mjs";
import { bundle, declarations } from "./bundle.mjs";

export async function installDependencies() {
  const state = {
    stamp: join(ROOT, "build/dependencies.stamp"),
    key: keyOfFiles(ROOT, ["package-lock.json"]),
    outputs: [join(ROOT, "node_modules/.package-lock.json")],
  };
  await whenStale(state, () =>
    step("installing npm packages", () => npm(["install", "--no-save", "--include=dev", "--ignore-scripts"], ROOT)),
  );
}

/** All of dist/. */
export async function compileTypeScript() {
  await installDependencies();
  await together([bundle(), declarations()]);
}

export async function setUp() {
  // A missing compiler should be the first thing reported, not the last.
  toolchain(HOST);
  await together([compileTypeScript(), wxSource()]);
  await buildBoth();
}
