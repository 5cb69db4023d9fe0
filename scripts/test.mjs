// `npm test [-- VITEST ARGS]`: the suite, on this machine's two builds.
import { main } from "./native/commands.mjs";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  return vitest(["--project=host", "--project=threads", "--project=vmThreads", ...process.argv.slice(2)]);
});
