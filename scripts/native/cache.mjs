// The user's cache folder: sources, wx libraries and tools, each made once.
import { createHash } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { homedir } from "node:os";
import { join, relative, resolve } from "node:path";
import { step } from "./progress.mjs";
import { ROOT } from "./targets.mjs";

const DAY = 24 * 60 * 60 * 1000;

/** @returns {string} */
export function cacheFolder() {
  const { WXSTRING_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (WXSTRING_CACHE) return resolve(WXSTRING_CACHE);
  try {
    const folder = resolve(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "wxstring");
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    // A service account or a container's user may have no home folder to write in.
    return join(ROOT, "build/cache");
  }
}

/**
 * The folder `name` in the cache, filled by `fill` the first time. It appears by one rename,
 * so neither an interrupted run nor a concurrent one can leave it half made.
 * @param {string} name
 * @param {string} label says what `fill` is doing
 * @param {(folder: string, scratch: string, watch: (output: string) => void) => Promise<unknown>} fill `scratch` is
 * deleted afterwards
 * @returns {Promise<string>}
 */
export async function cached(name, label, fill) {
  const folder = join(cacheFolder(), name);
  if (existsSync(folder)) return folder;
  mkdirSync(cacheFolder(), { recursive: true });
  removeAbandoned();
  const work = mkdtempSync(join(cacheFolder(), "partial-"));
  try {
    const [draft, scratch] = [join(work, "draft"), join(work, "scratch")];
    mkdirSync(draft);
    mkdirSync(scratch);
    await step(label, (watch) => fill(draft, scratch, watch));
    try {
      renameSync(draft, folder);
    } catch (error) {
      if (!existsSync(folder)) throw error;
    }
    return folder;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

function removeAbandoned() {
  for (const name of readdirSync(cacheFolder()).filter((entry) => entry.startsWith("partial-"))) {
    const path = join(cacheFolder(), name);
    const changed = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > DAY) rmSync(path, { recursive: true, force: true });
  }
}

/**
 * @param {unknown} value anything JSON can hold
 * @returns {string} a short key for it
 */
export function keyOf(value) {
  return sha256(JSON.stringify(value)).slice(0, 12);
}

/**
 * @param {string | Uint8Array} data
 * @returns {string}
 */
export function sha256(data) {
  return createHash("sha256").update(data).digest("hex");
}

/**
 * @param {string} base
 * @param {string[]} paths files and folders below `base`
 * @returns {string} a key for their names and contents
 */
export function keyOfFiles(base, paths) {
  /** @type {(path: string) => string[]} */
  const filesOf = (path) =>
    statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .flatMap((name) => filesOf(join(path, name)))
      : [path];
  const files = paths.flatMap((path) => filesOf(join(base, path)));
  return keyOf(files.map((file) => [relative(base, file).replaceAll("\\", "/"), sha256(readFileSync(file))]));
}
