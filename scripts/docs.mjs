// `npm run docs`: writes docs/api.md.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { main } from "./native/commands.mjs";
import { ROOT } from "./native/targets.mjs";
import { compileTypeScript } from "./release/setup.mjs";

await main(async () => {
  await compileTypeScript();
  const { reference } = await import("./release/reference-text.mjs");
  writeFileSync(join(ROOT, "docs/api.md"), reference().text);
  return 0;
});
