// `npm test [-- VITEST ARGS]`: the suite, on this machine's two builds.
import { main } from "../lib/toolchain/commands.ts";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  // Nothing is downloaded from here on, and reading a proxy's certificates triples the start of each Node in the tests.
  const offline = { NODE_EXTRA_CA_CERTS: "" };
  return vitest(["--project=host", "--project=threads", "--project=vmThreads", ...process.argv.slice(2)], offline);
});
