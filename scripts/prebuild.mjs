// `npm run prebuild [-- TARGET...]`: fills prebuilds/ with both builds for each target.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { buildBoth } from "../lib/toolchain/addon.ts";
import { main } from "../lib/toolchain/commands.ts";
import { prebuildToolchain, toolchainFor } from "../lib/toolchain/prebuild-toolchains.ts";
import { say } from "../lib/toolchain/progress.ts";
import { RELEASE_TARGETS, ROOT, STORAGES } from "../lib/toolchain/targets.ts";
import { libcOf, PREBUILDS, recordPrebuild } from "./release/prebuilds.mjs";

/** MinGW-w64's start-up code is linked in, and its licence asks to be passed on. */
const MINGW_NOTICE = "licenses/mingw-w64-ucrt-x86_64-crt-git/COPYING";

await main(async () => {
  const targets = process.argv.length > 2 ? process.argv.slice(2) : RELEASE_TARGETS;
  for (const target of targets) await toolchainFor({ target, prebuild: true });
  // @ts-expect-error It has no types.
  const prebuildify = promisify((await import("prebuildify")).default);

  for (const target of targets) {
    // prebuildify makes one binary at a time; it will find both up to date.
    await buildBoth({ target, prebuild: true });
    const [platform, arch] = target.split("-");
    for (const storage of STORAGES) {
      process.env.WXSTRING_STORAGE = storage;
      await prebuildify({
        ...{ cwd: ROOT, name: storage, platform, arch, napi: true, tagLibc: libcOf(target) },
        ...{
          strip: true,
          stripBin: (await toolchainFor({ target, prebuild: true })).strip,
          nodeGyp: join(ROOT, "scripts/release/prebuild-adapter.mjs"),
        },
      });
    }
    const mingw = platform === "win32" && (await prebuildToolchain(target));
    if (mingw) copyFileSync(join(mingw.folder, MINGW_NOTICE), join(PREBUILDS, target, "LICENSE-mingw-w64.txt"));
    await recordPrebuild(target);
    say(`prebuilds/${target} is ready`);
  }
  return 0;
});
