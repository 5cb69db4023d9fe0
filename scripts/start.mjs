// `npm start -- ARGS`: the command `wxstring`, from a checkout. A binary is built when the command comes to load it.
import { join } from "node:path";
import { buildAddon } from "../lib/toolchain/addon.ts";
import { main, runNode, together } from "../lib/toolchain/commands.ts";
import { HOST, machineToolchain, ROOT } from "../lib/toolchain/targets.ts";
import { wxSource } from "../lib/toolchain/wx-source.ts";
import { bundle } from "./release/bundle.mjs";

const args = process.argv.slice(2);
const needsWx = args.length > 0 && !args.some((word) => /^(help|--help|-h|--version)$/.test(word));

await main(async () => {
  // A missing compiler should be the first thing reported, not the last.
  if (needsWx) machineToolchain();
  await together([bundle(), needsWx && wxSource()]);
  // A port may load it too, and would be blamed for the time that the build takes.
  if (needsWx && args[0] === "check" && args.includes("--")) await buildAddon({ target: HOST, storage: "wchar" });
  const env = { ...process.env, WXSTRING_CHECKOUT: join(ROOT, "dist") };
  return runNode([join(ROOT, "dist/cli.js"), ...args], { cwd: process.env.INIT_CWD, env });
});
