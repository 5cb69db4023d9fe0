// What is in prebuilds/, and whether it is current.
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addonKey } from "../../lib/toolchain/addon.ts";
import { keyOf, sha256 } from "../../lib/toolchain/cache.ts";
import { runNode, SetupError } from "../../lib/toolchain/commands.ts";
import { thisMachine } from "../../lib/toolchain/machine.ts";
import { pinnedToolchain } from "../../lib/toolchain/prebuild-toolchains.ts";
import { HOST, ROOT, STORAGES } from "../../lib/toolchain/targets.ts";
import { WX_VERSION, wxSource } from "../../lib/toolchain/wx-source.ts";

export const PREBUILDS = join(ROOT, "prebuilds");

/**
 * @param {string} target
 * @returns {string | undefined} the C library in a Linux binary's name
 */
export function libcOf(target) {
  if (!target.startsWith("linux")) return undefined;
  return target === HOST ? thisMachine().libc : "glibc";
}

/**
 * @param {string} target
 * @param {string} [folder]
 * @returns {string[]} its binaries, in the order of `STORAGES`
 */
export function prebuiltBinaries(target, folder = PREBUILDS) {
  const tag = libcOf(target);
  return STORAGES.map((storage) => join(folder, target, tag ? `${storage}.${tag}.node` : `${storage}.node`));
}

/**
 * The same on every machine, as a prebuild is made on one and packed on another.
 * @param {string} target
 * @returns {string}
 */
function sourceKey(target) {
  const pinned = pinnedToolchain(target);
  const flags = pinned ?? { definitions: {}, linkerFlags: [] };
  return keyOf([WX_VERSION, pinned, ...STORAGES.map((storage) => addonKey({ target, storage }, flags))]);
}

/**
 * @param {string} target
 * @param {string} wx the key of wx's source
 * @param {string} folder
 * @returns {string} what the target's binaries are, and were made from
 */
function recordOf(target, wx, folder) {
  const binaries = prebuiltBinaries(target, folder).map((path) => sha256(readFileSync(path)));
  return `${JSON.stringify({ source: sourceKey(target), wx, binaries }, null, 2)}\n`;
}

/** @param {string} target */
export async function recordPrebuild(target) {
  writeFileSync(join(PREBUILDS, target, "made-from.json"), recordOf(target, (await wxSource()).key, PREBUILDS));
}

/**
 * @param {string} target
 * @param {string} [folder]
 * @returns {"missing" | "stale" | "current"} current means made from this source and the pinned wx
 */
export function stateOf(target, folder = PREBUILDS) {
  if (!prebuiltBinaries(target, folder).every(existsSync)) return "missing";
  const record = join(folder, target, "made-from.json");
  return existsSync(record) && readFileSync(record, "utf8") === recordOf(target, "pinned", folder)
    ? "current"
    : "stale";
}

/**
 * Makes those that are not current.
 * @param {string[]} targets
 */
export function requirePrebuilds(targets) {
  const unfit = targets.filter((target) => stateOf(target) !== "current");
  const script = ["--import", "./scripts/bootstrap.mjs", "scripts/prebuild.mjs"];
  if (unfit.length > 0 && runNode([...script, ...unfit], { cwd: ROOT }) !== 0)
    throw new SetupError(`there is no prebuild for ${unfit.join(", ")} to test`);
}

/** wx's licence is an exception to the LGPL, so both texts go with the binaries. */
export async function copyWxLicence() {
  const { folder } = await wxSource();
  mkdirSync(PREBUILDS, { recursive: true });
  copyFileSync(join(folder, "docs/licence.txt"), join(PREBUILDS, "LICENSE-wxWidgets.txt"));
  copyFileSync(join(folder, "docs/lgpl.txt"), join(PREBUILDS, "LICENSE-LGPL.txt"));
}
