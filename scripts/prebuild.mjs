// `npm run prebuild [-- TARGET...]`: fills prebuilds/ with both builds for each target.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { say } from "../lib/io/status-line.ts";
import { buildBoth } from "../lib/toolchain/addon.ts";
import { unpackDebianPackage } from "../lib/toolchain/apt.ts";
import { cached } from "../lib/toolchain/cache.ts";
import { main } from "../lib/toolchain/commands.ts";
import { toolchainFor } from "../lib/toolchain/prebuild-toolchains.ts";
import { RELEASE_TARGETS, ROOT, STORAGES } from "../lib/toolchain/targets.ts";
import { libcOf, PREBUILDS, recordPrebuild } from "./release/prebuilds.mjs";

/** Parts of MinGW-w64 are linked in, and their licences ask to be passed on. conda-forge has only the main one. */
async function mingwNotices() {
  const folder = await cached("mingw-notices", "downloading MinGW-w64's licences", async (draft, scratch) => {
    await unpackDebianPackage("mingw-w64-common", join(scratch, "package"), scratch);
    copyFileSync(join(scratch, "package/usr/share/doc/mingw-w64-common/copyright"), join(draft, "copyright"));
  });
  return join(folder, "copyright");
}

await main(async () => {
  // They would go into the binaries, whose record could not tell.
  for (const name of ["CFLAGS", "CXXFLAGS", "LDFLAGS"]) delete process.env[name];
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
    if (platform === "win32") copyFileSync(await mingwNotices(), join(PREBUILDS, target, "LICENSE-mingw-w64.txt"));
    await recordPrebuild(target);
    say(`prebuilds/${target} is ready`);
  }
  return 0;
});
