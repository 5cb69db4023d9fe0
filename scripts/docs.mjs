// `npm run docs`: writes the API reference.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { main } from "../lib/toolchain/commands.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { compileTypeScript } from "./release/setup.mjs";

await main(async () => {
  await compileTypeScript();
  const { reference } = await import("./release/reference-text.mjs");
  mkdirSync(join(ROOT, "docs/api"), { recursive: true });
  for (const [path, text] of Object.entries(reference().pages)) writeFileSync(join(ROOT, path), text);
  return 0;
});
