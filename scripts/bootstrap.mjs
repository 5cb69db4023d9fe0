// Every npm script imports this first. It installs the npm packages with nothing but Node, as the rest of the set-up is
// TypeScript in lib/toolchain, and then lets Node load TypeScript.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

const inRoot = (/** @type {string} */ path) => new URL(`../${path}`, import.meta.url);
const [installed, turn] = [inRoot("node_modules/.installed-lock"), inRoot("build/installing")];
const wanted = readFileSync(inRoot("package-lock.json"));
const isCurrent = () => existsSync(installed) && readFileSync(installed).equals(wanted);
const LONGEST_INSTALL = 5 * 60 * 1000;

/** The two ends of a pipe may both be `npm start`. */
async function waitForTurn() {
  mkdirSync(inRoot("build"), { recursive: true });
  while (mkdirSync(turn, { recursive: true }) === undefined) {
    if (Date.now() - (statSync(turn, { throwIfNoEntry: false })?.mtimeMs ?? 0) > LONGEST_INSTALL) return;
    await setTimeout(200);
  }
}

function install() {
  process.stderr.write("wxstring: installing npm packages\n");
  // An enclosing npm passes on settings such as --global and --dry-run, which are not meant for this run.
  const settings = "--no-global --no-dry-run --include=dev --no-save --ignore-scripts --no-audit --no-fund";
  const { status, output } = spawnSync(`npm install ${settings}`, { cwd: inRoot("."), shell: true });
  if (status === 0) writeFileSync(installed, wanted);
  else process.stderr.write(`wxstring: npm install failed:\n${output.join("")}`);
}

if (!isCurrent()) {
  await waitForTurn();
  // Ctrl-C ends npm, and this process must then give up its turn.
  const carryOn = () => undefined;
  process.on("SIGINT", carryOn);
  if (!isCurrent()) install();
  rmSync(turn, { recursive: true, force: true });
  process.off("SIGINT", carryOn);
  if (!isCurrent()) process.exit(2);
}
(await import("tsx/esm/api")).register();
