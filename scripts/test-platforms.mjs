// `npm run test:platforms [-- TARGET...]`: the oracle suite on each prebuild. Two more targets are this machine's:
// "system" compares its build with the system's shared wxBase, and "clang" builds all with Clang and libc++, and
// also tries a user's C++ with Clang.
import { dirname, join } from "node:path";
import { say } from "../lib/io/status-line.ts";
import { buildBoth } from "../lib/toolchain/addon.ts";
import { main } from "../lib/toolchain/commands.ts";
import { CLANG, HOST, machineToolchain, RELEASE_TARGETS, STORAGES } from "../lib/toolchain/targets.ts";
import { wxLibrary } from "../lib/toolchain/wx-library.ts";
import { emulation } from "./release/platforms.mjs";
import { PREBUILDS, requirePrebuilds } from "./release/prebuilds.mjs";
import { compileTypeScript, setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

/** qemu is slow, so only a whole run gives it more than settings, and what rests on the processor's conventions. */
const UNDER_QEMU =
  process.env.WXSTRING_TEST_WHOLE === "1" ? [] : ["test/string/", "test/printf/", "test/bridge/", "test/config/"];
const WITH_CLANG = [
  "test/cpp/arguments",
  "test/cpp/classes",
  "test/cpp/confinement",
  "test/cpp/guesses",
  "test/cpp/list",
  "test/cpp/members",
  "test/cpp/obstacles",
  "test/cpp/state",
  "test/cpp/reach",
  "test/cpp/tree.",
  "test/cpp/types",
  "test/toolchain/elf",
];

/**
 * @param {string} target
 * @returns {Promise<string>} the folder of its binaries, once they can be run; none for the host's own
 */
async function binariesOf(target) {
  if (target === "system") return "";
  if (target === CLANG) return dirname((await buildBoth({ target }))[0] ?? "");
  requirePrebuilds([target]);
  await emulation(target);
  return join(PREBUILDS, target);
}

await main(async () => {
  if (process.platform === "win32") {
    // The prebuild is made on Linux, so only the oracle's wx is built here.
    await compileTypeScript();
    for (const storage of STORAGES) await wxLibrary({ target: HOST, storage });
  } else await setUp();
  for (const target of process.argv.length > 2 ? process.argv.slice(2) : ["system", CLANG, ...RELEASE_TARGETS]) {
    const env = { WXSTRING_TEST_TARGET: target, WXSTRING_TEST_BINARIES: await binariesOf(target) };
    say(`the oracle suite for ${target}`);
    const files = target === "linux-arm64" && target !== HOST ? UNDER_QEMU : [];
    const more = target.startsWith("win32") ? ["--project=windows"] : [];
    const status = await vitest(["--project=oracle", ...more, ...files], env);
    if (status !== 0) return status;
    if (target !== CLANG) continue;
    say("a user's C++ with Clang");
    const cpp = await vitest(["--project=host", ...WITH_CLANG], { CXX: machineToolchain(CLANG).compiler });
    if (cpp !== 0) return cpp;
  }
  return 0;
});
