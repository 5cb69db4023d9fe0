// The cache of what is made from a user's C++. An entry is found by the hash of what it was made from. A result that
// rests on the user's files is remembered with those, as the compiler and the linker listed them.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { cacheFolders, sha256 } from "../../toolchain/cache.js";
import { isBuildFile } from "../tree/build-files.js";
import { entriesOf, filesUnder, HEADER, isInside, SOURCE } from "../tree/files.js";

const MOST_BYTES = 2 ** 32;
const HOUR = 60 * 60 * 1000;

let caches: string[] | undefined;
const allCaches = (): string[] => (caches ??= cacheFolders());

/** Where new entries go. */
export function storeFolder(): string {
  const folder = join(allCaches().at(-1) as string, "cpp");
  mkdirSync(folder, { recursive: true });
  return folder;
}

export const keyFor = (...parts: unknown[]): string => sha256(JSON.stringify(parts)).slice(0, 32);

/** Whether the entry is there. It then counts as used now. */
function use(path: string): boolean {
  try {
    utimesSync(path, new Date(), new Date());
    return true;
  } catch {
    return existsSync(path);
  }
}

export function stored(name: string): string | undefined {
  return allCaches()
    .map((cache) => join(cache, "cpp", name))
    .findLast(use);
}

/** Moves a finished file from a scratch folder of the store into its place. */
export function store(draft: string, name: string): string {
  renameSync(draft, join(storeFolder(), name));
  return join(storeFolder(), name);
}

export function storeText(name: string, data: string | Buffer, scratch: string): string {
  writeFileSync(join(scratch, name), data);
  return store(join(scratch, name), name);
}

export function storeByContent(data: Buffer, extension: string, scratch: string): string {
  const name = `${sha256(data).slice(0, 32)}.${extension}`;
  return stored(name) ?? storeText(name, data, scratch);
}

/** Removes the entries that were used longest ago. One of the last hour may be part of a build that is running. */
export function trimStore(): void {
  const entries = readdirSync(storeFolder()).flatMap((name) => {
    const path = join(storeFolder(), name);
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? [{ path, size: stats.size, used: stats.mtimeMs }] : [];
  });
  let total = 0;
  for (const { path, size, used } of entries.sort((a, b) => b.used - a.used)) {
    total += size;
    if (total > MOST_BYTES && Date.now() - used > HOUR) rmSync(path, { force: true });
  }
}

const KINDS = ["files", "folders", "trees", "entries"] as const;
type Listed = Record<(typeof KINDS)[number], Iterable<string>>;

/** What a result depends on. */
export class Inputs {
  /** Files that were read, or would have been if they existed. */
  readonly files: Set<string> = new Set();
  /** Folders in which a new header could hide one that was read. */
  readonly folders: Set<string> = new Set();
  /** Source trees that were searched. */
  readonly trees: Set<string> = new Set();
  /** Entries of the store that the result names. */
  readonly entries: Set<string> = new Set();

  add(other: Partial<Listed>): this {
    for (const kind of KINDS) for (const path of other[kind] ?? []) this[kind].add(path);
    return this;
  }

  toJSON(): unknown {
    return Object.fromEntries(KINDS.map((kind) => [kind, [...this[kind]]]));
  }
}

function stateOf(path: string): { text: string; changed: number } {
  try {
    const { size, ino, mtimeMs, ctimeMs } = statSync(path);
    // Some file systems count in steps of two seconds.
    return { text: `${size} ${ino} ${mtimeMs} ${ctimeMs}`, changed: ctimeMs % 1000 === 0 ? ctimeMs + 2000 : ctimeMs };
  } catch {
    return { text: "", changed: 0 };
  }
}

/** `changed` is when the last of the user's files was. */
function fingerprintOf({ files, folders, trees }: Inputs): { fingerprint: string; changed: number } {
  const inTrees = [...trees]
    .flatMap(filesUnder)
    .filter((path) => SOURCE.test(path) || HEADER.test(path) || isBuildFile(path));
  const all = [...files, ...inTrees].map((path) => ({ path, ...stateOf(path) }));
  // Only what could be a header counts, or no result would last that was made in a folder such as /tmp.
  const names = new Set([...files].flatMap((path) => path.split("/")));
  const listing = (folder: string, depth: number): unknown[] =>
    entriesOf(folder).flatMap((entry) => {
      if (entry.isFile()) return names.has(entry.name) || HEADER.test(entry.name) ? [entry.name] : [];
      return names.has(entry.name) && depth < 4 ? [entry.name, listing(`${folder}/${entry.name}`, depth + 1)] : [];
    });
  const users = all.filter(({ path }) => !isInside(join(allCaches().at(-1) as string), path));
  return {
    fingerprint: keyFor(
      all.map(({ path, text }) => path + text),
      [...folders].map((folder) => listing(folder, 0)),
    ),
    changed: users.reduce((last, { changed }) => Math.max(last, changed), 0),
  };
}

/** The file system's clock can be this far behind. */
const STARTED = Date.now() - 20;

/**
 * The result of `work`, which is done again once any of its inputs has changed.
 * @param outer gets those inputs too
 */
export async function remembered<T>(key: string, outer: Inputs, work: (inputs: Inputs) => Promise<T>): Promise<T> {
  const name = `${key}.json`;
  const known = stored(name);
  if (known) {
    const { inputs: listed, fingerprint, value } = JSON.parse(readFileSync(known, "utf8"));
    const inputs = new Inputs().add(listed);
    if ([...inputs.entries].every(use) && fingerprintOf(inputs).fingerprint === fingerprint) {
      outer.add(inputs);
      return value;
    }
  }
  const inputs = new Inputs();
  // An attempt that fails decides what is tried next, so its inputs count too.
  const value = await work(inputs).finally(() => outer.add(inputs));
  const { fingerprint, changed } = fingerprintOf(inputs);
  // A file that was saved meanwhile may not be what the compiler read.
  if (changed < STARTED) {
    const draft = join(storeFolder(), `${name}.${process.pid}`);
    writeFileSync(draft, JSON.stringify({ inputs, fingerprint, value }));
    store(draft, name);
  }
  return value;
}
