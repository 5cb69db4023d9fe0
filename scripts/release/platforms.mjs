// What it takes to run a target's programs, and Node there, from this machine.
import { spawnSync } from "node:child_process";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { unpackDebianPackage } from "../../lib/toolchain/apt.ts";
import { cached, cacheFolder } from "../../lib/toolchain/cache.ts";
import { requireCommand, run } from "../../lib/toolchain/commands.ts";
import { CLANG, HOST } from "../../lib/toolchain/targets.ts";
import { condaPackage } from "./conda.mjs";

/** @typedef {{ launcher: string[], node: string, env: Record<string, string> }} Emulation */

/** @returns {Promise<string>} a root folder with Debian 13's Node and its libraries. Debian 12's Node is too old. */
function arm64Root() {
  return cached("arm64-root", "downloading Node for arm64", async (draft, scratch) => {
    await unpackDebianPackage("nodejs", draft, scratch, { suite: "trixie", architecture: "arm64", dependencies: true });
    symlinkSync("usr/lib", join(draft, "lib"));
  });
}

/**
 * @param {string} target
 * @returns {Promise<Emulation>}
 */
export async function emulation(target) {
  if (target === HOST || target === CLANG) return { launcher: [], node: process.execPath, env: {} };
  if (target === "linux-arm64") {
    requireCommand("qemu-aarch64", "Install it to test arm64 (Debian: apt-get install qemu-user).");
    const root = await arm64Root();
    return {
      // A processor without pointer authentication, which Debian 13 uses in every call and qemu emulates slowly.
      launcher: ["qemu-aarch64", "-cpu", "cortex-a72", "-L", root],
      node: join(root, "usr/bin/node"),
      env: { GCONV_PATH: join(root, "usr/lib/aarch64-linux-gnu/gconv") },
    };
  }
  requireCommand("wine", "Install it to test Windows (Debian: apt-get install wine wine64).");
  const env = { WINEPREFIX: join(cacheFolder(), "wine"), WINEDEBUG: "-all", NODE_SKIP_PLATFORM_CHECK: "1" };
  if (!existsSync(join(env.WINEPREFIX, "system.reg")))
    await run("wine", ["wineboot", "--init"], { env: { ...process.env, ...env } });
  // Wine's services inherit the pipes of the program that starts them, and whoever reads those waits until they end.
  const detached = /** @type {const} */ ({ env: { ...process.env, ...env }, stdio: "ignore" });
  spawnSync("wineserver", ["--persistent=120"], detached);
  spawnSync("wine", ["cmd", "/c", "exit"], detached);
  return { launcher: ["wine"], node: join(await condaPackage("nodejs", "20.20.0", "win-64"), "node.exe"), env };
}
