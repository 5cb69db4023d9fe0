// `npm run test:platforms [-- TARGET...]`: the oracle suite on each prebuild, and with "system" on the host's build
// against the system's shared wxBase.
import { join } from "node:path";
import { main, progress, runNode } from "./native/commands.mjs";
import { RELEASE_TARGETS, ROOT } from "./native/targets.mjs";
import { emulation } from "./release/platforms.mjs";
import { PREBUILDS, stateOf } from "./release/prebuilds.mjs";
import { setUp } from "./release/setup.mjs";
import { vitest } from "./release/vitest.mjs";

await main(async () => {
  await setUp();
  for (const target of process.argv.length > 2 ? process.argv.slice(2) : ["system", ...RELEASE_TARGETS]) {
    if (target !== "system") {
      if (stateOf(target) !== "current" && runNode([join(ROOT, "scripts/prebuild.mjs"), target]) !== 0) return 2;
      await emulation(target);
    }
    progress(`the oracle suite for ${target}`);
    const binaries = target === "system" ? "" : join(PREBUILDS, target);
    const status = await vitest(["--project=oracle"], {
      WXSTRING_TEST_TARGET: target,
      WXSTRING_TEST_BINARIES: binaries,
    });
    if (status !== 0) return status;
  }
  return 0;
});
