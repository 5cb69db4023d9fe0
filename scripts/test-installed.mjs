// `npm run test:installed`: the README's first check, from the package as it is installed.
import { main } from "../lib/toolchain/commands.ts";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  return vitest(["--project=installed"]);
});
