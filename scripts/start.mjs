// `npm start -- ARGS`: the command `wxstring`, from a checkout.
import { join } from "node:path";
import { main, runNode } from "./native/commands.mjs";
import { ROOT } from "./native/targets.mjs";
import { setUp } from "./release/setup.mjs";

await main(async () => {
  await setUp();
  return runNode([join(ROOT, "dist/cli.js"), ...process.argv.slice(2)], { cwd: process.env.INIT_CWD });
});
