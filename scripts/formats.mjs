// `npm run formats [-- SET --only PATTERN --trials a,b --seed S --runs N]`: measures the parity kit on readers of documents
// and of bytes, and on numeric functions, each with wrong ports. docs/search.md has the method.
import { join } from "node:path";
import { main, runNode } from "../lib/toolchain/commands.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { setUp } from "./release/setup.mjs";

await main(async () => {
  await setUp();
  return runNode([join(ROOT, "test/formats/measure.mjs"), ...process.argv.slice(2)]);
});
