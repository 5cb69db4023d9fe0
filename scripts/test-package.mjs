// `npm run test:package`: the package as users get it, and what else needs all the prebuilds.
import { join } from "node:path";
import { main, runNode } from "../lib/toolchain/commands.ts";
import { RELEASE_TARGETS, ROOT } from "../lib/toolchain/targets.ts";
import { stateOf } from "./release/prebuilds.mjs";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  const unfit = RELEASE_TARGETS.filter((target) => stateOf(target) !== "current");
  if (unfit.length > 0 && runNode([...process.execArgv, join(ROOT, "scripts/prebuild.mjs"), ...unfit]) !== 0) return 2;
  return vitest(["--project=package", ...process.argv.slice(2)]);
});
