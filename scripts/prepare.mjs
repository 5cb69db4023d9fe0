// npm runs this after `npm install` in a checkout, and when it installs from a git URL. It then packs what `files`
// lists, which is why the host's binaries also go into prebuilds/.
import { copyFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { buildBoth } from "../lib/toolchain/addon.ts";
import { main, together } from "../lib/toolchain/commands.ts";
import { HOST } from "../lib/toolchain/targets.ts";
import { bundle, declarations } from "./release/bundle.mjs";
import { copyWxLicence, prebuiltBinaries } from "./release/prebuilds.mjs";

await main(async () => {
  await together([bundle(), declarations()]);
  const prebuilt = prebuiltBinaries(HOST);
  if (prebuilt.every(existsSync)) return 0;
  const built = await buildBoth();
  prebuilt.forEach((path, index) => {
    mkdirSync(dirname(path), { recursive: true });
    copyFileSync(/** @type {string} */ (built[index]), path);
  });
  await copyWxLicence();
  return 0;
});
