// `npm run test:memory [-- VITEST ARGS]`: long loops and large files, judged by the memory that they take.
import { main } from "../lib/toolchain/commands.ts";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  return vitest(["--project=memory", ...process.argv.slice(2)]);
});
