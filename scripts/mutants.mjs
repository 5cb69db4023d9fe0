// `npm run mutants [-- PORT... --seeds 1,2 --runs N --hidden --cpp --vectors N --equivalent]`: measures the parity kit by the mutants
// that it kills. docs/search.md has the method.
import { join } from "node:path";
import { main, runNode } from "../lib/toolchain/commands.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { setUp } from "./release/setup.mjs";

await main(async () => {
  await setUp();
  return runNode([join(ROOT, "test/mutation/measure.mjs"), ...process.argv.slice(2)]);
});
