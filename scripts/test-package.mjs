// `npm run test:package [-- VITEST ARGS]`: the package as users get it, and with other people's tools and programs.
import { main } from "../lib/toolchain/commands.ts";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  return vitest(["--project=package", "--project=prebuilt", ...process.argv.slice(2)]);
});
