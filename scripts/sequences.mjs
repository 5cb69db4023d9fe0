// `npm run sequences [-- SET --only PATTERN --trials a,b --seed S --runs N]`: measures the parity kit on classes, each with
// wrong ports. docs/classes.md has the method.
import { join } from "node:path";
import { main, runNode } from "../lib/toolchain/commands.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { setUp } from "./release/setup.mjs";

await main(async () => {
  await setUp();
  return runNode([join(ROOT, "test/sequences/measure.mjs"), ...process.argv.slice(2)]);
});
