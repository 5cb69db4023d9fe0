// Installs and builds whatever a checkout is missing. It uses nothing but Node until npm has run.
import { join } from "node:path";
import { bundle } from "./bundle.mjs";
import { buildBoth } from "../native/addon.mjs";
import { keyOfFiles } from "../native/cache.mjs";
import { npm, progress } from "../native/commands.mjs";
import { whenStale } from "../native/stamp.mjs";
import { HOST, ROOT, toolchain } from "../native/targets.mjs";

export async function installDependencies() {
  const state = {
    stamp: join(ROOT, "build/dependencies.stamp"),
    key: keyOfFiles(ROOT, ["package-lock.json"]),
    outputs: [join(ROOT, "node_modules/.package-lock.json")],
  };
  await whenStale(state, () => {
    progress("installing npm packages");
    return npm(["install", "--no-save", "--include=dev", "--ignore-scripts"], ROOT);
  });
}

export async function setUp() {
  // A missing compiler should be the first thing reported, not the last.
  toolchain(HOST);
  await installDependencies();
  await bundle();
  await buildBoth();
}
