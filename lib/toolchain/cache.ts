// The user's cache folder: sources, wx libraries and tools, each made once.
import { createHash } from "node:crypto";
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { type Advance, step } from "../io/status-line.js";
import { SetupError } from "./commands.js";
import { withLock } from "./lock.js";
import { withScratch } from "./scratch.js";
import { ROOT } from "./targets.js";

function canWriteIn(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Programs are run from the cache, so a folder that another user has put in its place will not do. */
function temporaryCache(): string {
  const user = process.getuid?.() ?? 0;
  const folder = join(tmpdir(), `wxstring-cache-${user}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (lstatSync(folder).uid === user) return folder;
  throw new SetupError(`${folder} is another user's. Set WXSTRING_CACHE to a folder that you can write in.`);
}

/**
 * Where entries are looked for. New ones go into the last. There are two where the first is read-only, as in an image
 * that was filled beforehand, or for a service account with no home folder.
 */
export function cacheFolders(): string[] {
  const { WXSTRING_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = resolve(
    WXSTRING_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "wxstring"),
  );
  if (canWriteIn(usual)) return [usual];
  const inPackage = join(ROOT, "build/cache");
  return [usual, !WXSTRING_CACHE && canWriteIn(inPackage) ? inPackage : temporaryCache()];
}

export function cacheFolder(): string {
  return cacheFolders().at(-1) as string;
}

/**
 * The folder `name` in the cache, filled by `fill` the first time. It appears by one rename, so neither an interrupted
 * run nor a concurrent one can leave it half made.
 * @param label says what `fill` is doing
 * @param fill `scratch` is deleted afterwards
 */
export async function cached(
  name: string,
  label: string,
  fill: (folder: string, scratch: string, advance: Advance) => Promise<unknown>,
): Promise<string> {
  const known = cacheFolders()
    .map((each) => join(each, name))
    .find(existsSync);
  if (known) return known;
  const folder = join(cacheFolder(), name);
  await withLock(`${folder}.lock`, async () => {
    if (existsSync(folder)) return;
    await withScratch(cacheFolder(), async (work) => {
      const [draft, scratch] = [join(work, "draft"), join(work, "scratch")];
      mkdirSync(draft);
      mkdirSync(scratch);
      await step(label, (advance) => fill(draft, scratch, advance));
      publish(draft, folder);
    });
  });
  return folder;
}

/** Renames a finished folder into its place, unless a concurrent run has been quicker. */
function publish(draft: string, folder: string): void {
  try {
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  }
}

/** A short key for anything that JSON can hold. */
export function keyOf(value: unknown): string {
  return sha256(JSON.stringify(value)).slice(0, 12);
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/**
 * @param paths files and folders below `base`
 * @returns a key for their names and contents
 */
export function keyOfFiles(base: string, paths: string[]): string {
  const filesOf: (path: string) => string[] = (path) =>
    statSync(path).isDirectory()
      ? readdirSync(path)
          .sort()
          .flatMap((name) => filesOf(join(path, name)))
      : [path];
  const files = paths.flatMap((path) => filesOf(join(base, path)));
  return keyOf(files.map((file) => [relative(base, file).replaceAll("\\", "/"), sha256(readFileSync(file))]));
}
