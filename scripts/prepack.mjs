// npm runs this before `npm pack` and `npm publish`.
import { existsSync, readdirSync } from "node:fs";
import { main, SetupError } from "../lib/toolchain/commands.ts";
import { RELEASE_TARGETS } from "../lib/toolchain/targets.ts";
import { copyWxLicence, PREBUILDS, stateOf } from "./release/prebuilds.mjs";

await main(async () => {
  const present = existsSync(PREBUILDS) ? readdirSync(PREBUILDS, { withFileTypes: true }) : [];
  const targets = new Set([
    ...RELEASE_TARGETS,
    ...present.filter((entry) => entry.isDirectory()).map(({ name }) => name),
  ]);
  const unfit = [...targets].filter((target) => stateOf(target) !== "current");
  if (unfit.length > 0) {
    const list = unfit.map((target) => `${target} is ${stateOf(target)}`).join(", ");
    throw new SetupError(`cannot pack a release: ${list}. Run: npm run prebuild -- ${unfit.join(" ")}`);
  }
  await copyWxLicence();
  return 0;
});
