// npm runs this before `npm pack` and `npm publish`.
import { existsSync, readdirSync } from "node:fs";
import { main, SetupError } from "./native/commands.mjs";
import { RELEASE_TARGETS } from "./native/targets.mjs";
import { copyWxLicence, PREBUILDS, stateOf } from "./release/prebuilds.mjs";
import { installDependencies } from "./release/setup.mjs";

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
  await installDependencies();
  await copyWxLicence();
  return 0;
});
