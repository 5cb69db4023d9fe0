// The files of a program's source tree.
import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isFile } from "../source/text.js";
import { perPath } from "./memo.js";

export const SOURCE: RegExp = /\.(c|cc|cp|cpp|cxx|c\+\+)$/i;
export const HEADER: RegExp = /\.(h|hh|hpp|hxx|h\+\+|inl|ipp|tcc|tpp|txx)$/i;

/** A folder or the end of a file's name that is for another system, as in `msw/path.cpp` and `path_osx.cpp`. */
const OF_OTHER_SYSTEM =
  /(^|[/_.-])(win(32|64|dows)?|msw|msvc\d*|mingw\d*|mac(os|osx)?|osx|darwin|cocoa|ios|android)(\/|\.\w+$)/i;
const OF_TESTS = /(^|\/)((unit_?)?tests?|qa|mocks?|stubs?|samples?|examples?)\//i;

const OF_OTHERS = /(^|\/)((third|3rd)[_-]?party|vendor|extern(al)?s?|deps|submodules)\//i;

/** The end of a path, from where it parts from that of `file`. */
function apartFrom(file: string, path: string): string {
  const [own, parts] = [file.split("/"), path.split("/")];
  return parts.slice(parts.findIndex((part, at) => part !== own[at])).join("/");
}

/** Whether the program that has `file` would not be built with `path` on Linux, as far as their names tell. */
export const isAlien = (path: string, file: string): boolean =>
  [OF_OTHER_SYSTEM, OF_TESTS].some((pattern) => pattern.test(apartFrom(file, path)));

/** Whether `path` is of a library that the program with `file` only carries along. */
export const isVendored = (path: string, file: string): boolean => OF_OTHERS.test(apartFrom(file, path));

const MOST_FILES = 500_000;

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** The absolute paths of folders that are no part of the tree. They hold for a process, as the builder makes one program. */
export const excluded: Set<string> = new Set();

/** Absolute paths, in order. Hidden folders, node_modules and links to folders are left out. */
export const filesUnder: (root: string) => string[] = perPath((root) => {
  const files: string[] = [];
  const walk = (folder: string): void => {
    for (const entry of entriesOf(folder)) {
      const path = `${folder}/${entry.name}`;
      if (entry.isFile() || (entry.isSymbolicLink() && isFile(path))) files.push(path);
      else if (entry.isDirectory() && !/^(\..*|node_modules)$/.test(entry.name) && !excluded.has(path)) walk(path);
    }
    if (files.length > MOST_FILES)
      throw new TypeError(`root must be one program's tree, but ${root} has over ${MOST_FILES} files`);
  };
  walk(root);
  return files;
});

/** As Latin-1, for searching. What cannot be read is empty. */
export const textOf: (file: string) => string = perPath((file) => {
  try {
    // Without its NULs, a name is found in a file of any encoding. Compiling that file then reads or refuses it.
    return readFileSync(file, "latin1")
      .replaceAll("\0", "")
      .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "");
  } catch {
    return "";
  }
});

/** Reads the sources and headers for later searches, a few at a time, so that it only fills the waits for the compiler. */
export async function readAhead(root: string): Promise<void> {
  await setImmediate();
  for (const [at, file] of filesUnder(root).entries()) {
    if (SOURCE.test(file) || HEADER.test(file)) textOf(file);
    if (at % 100 === 0) await setImmediate();
  }
}

/** Whether one of these absolute paths is a header that `#include` could have found by this name. */
export const hasHeader = (files: readonly string[], name: string): boolean =>
  files.some((file) => file.endsWith(`/${name}`));

export const isInside = (folder: string, path: string): boolean => path.startsWith(join(folder, sep));

/** The paths from the nearest to `file` to the furthest. */
export function byNearness(file: string, paths: readonly string[]): string[] {
  const own = file.split("/");
  const distances = new Map(
    paths.map((path) => {
      const parts = path.split("/");
      const shared = parts.findIndex((part, at) => part !== own[at]);
      return [path, shared < 0 ? Number.NEGATIVE_INFINITY : parts.length - 100 * shared];
    }),
  );
  return paths.toSorted((a, b) => (distances.get(a) as number) - (distances.get(b) as number));
}
