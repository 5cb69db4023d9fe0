// Guesses, for the headers that a file's flags do not lead to, what the program's build would have given the compiler.
// The includes are read without the preprocessor, so there are also guesses for those that it skips.
import { basename, dirname, isAbsolute, posix } from "node:path";
import { absolute, isFile } from "../source/text.js";
import { byNearness, filesUnder, isAlien, isInside, textOf } from "./files.js";
import { libraryWith, STANDARD } from "./installed.js";
import { perPath } from "./memo.js";
import { headerOfTemplate, TEMPLATE } from "./templates.js";

export interface HeaderGuess {
  /** As the source spells it. */
  name: string;
  /** A header or a template of the tree. None for a header that is taken as empty, or left to the system. */
  path?: string | undefined;
  /** The system's header of that name, if it has one. */
  installed?: string | undefined;
  /** Those that the system's header needs, as pkg-config tells. */
  folders?: string[];
  /** Set where the code only asks whether it is there, and the answer is no. */
  isAbsent?: true;
  /** The others that the build may take. */
  rivals: string[];
}

/** Where the compiler looks. */
export interface Search {
  /** Those of the flags, and wx's. */
  folders: readonly string[];
  systemFolders: readonly string[];
  /** Whether the build's flags are known. If not, its own folders would have come before the system's. */
  isConfigured: boolean;
}

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)/gm;
export const ASKING: RegExp = /__has_include\w*\s*\(\s*(["<])([^">\n]+)/g;
const MOST_RIVALS = 8;

const indexOf = perPath((root) => {
  const index = new Map<string, string[]>();
  for (const path of filesUnder(root)) {
    const key = (TEMPLATE.test(path) ? headerOfTemplate(path) : basename(path)).toLowerCase();
    index.set(key, [...(index.get(key) ?? []), path]);
  }
  return index;
});

/** The files of a tree that have this name or are templates for it, in any case of its letters, as on Windows. */
const filesNamed = (root: string, name: string): string[] => indexOf(root).get(name.toLowerCase()) ?? [];

/** The folder whose sources a header or a template is for. */
const homeOf = (path: string): string =>
  dirname(path).replace(/(\/(inc|includes?|src|config|build|(c?make|templates?)\w*|modules))+$/i, "");

/** How the path of a header ends that is included by this name. */
const endOf = (name: string): string => posix.normalize(name.replaceAll("\\", "/")).replace(/^(\.\.\/)+/, "");

/** What a name may stand for, from the likeliest. `folders` are those that other headers were found in. */
function candidatesFor(name: string, source: string, root: string, folders: ReadonlySet<string>): string[] {
  const end = `/${endOf(name)}`;
  const named = filesNamed(root, basename(end));
  const [exact, alike] = [end, end.toLowerCase()].map((wanted, at) =>
    named.filter((path) => (at === 0 ? path : path.toLowerCase()).endsWith(wanted)),
  ) as [string[], string[]];
  const files = exact.length > 0 ? exact : alike;
  const templates = named.filter(
    (path) => TEMPLATE.test(path) && !files.some((file) => dirname(file) === dirname(path)),
  );
  const governs = (path: string): boolean => isInside(homeOf(path), source);
  // A program's own template counts for more than a header that it would only see by chance.
  const isOwn = templates.some(governs);
  const all = byNearness(source, [...templates, ...files]).filter((path) => !isOwn || governs(path));
  const rankOf = (path: string): number =>
    governs(path) ? -homeOf(path).length - Number(TEMPLATE.test(path)) / 2 : Number(!folders.has(folderOf(name, path)));
  const native = all.filter((path) => !isAlien(path, source));
  return (native.length > 0 ? native : all).sort((a, b) => rankOf(a) - rankOf(b));
}

/** The folder that `-I` has to name for a guess. */
export const folderOf = (name: string, path: string): string =>
  path.split("/").slice(0, -endOf(name).split("/").length).join("/");

/**
 * @param text the source's, with what the compiler is given beside it
 * @param lacked names that the compiler has not found, though no guess was made for them
 */
export function guessHeaders(
  source: string,
  text: string,
  root: string,
  { folders, systemFolders, isConfigured }: Search,
  lacked: readonly string[],
): HeaderGuess[] {
  const guesses: HeaderGuess[] = [];
  const [seen, read, guessedFolders] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const foundIn = (all: readonly string[], name: string): string | undefined =>
    all.map((folder) => `${folder}/${name}`).find(isFile);

  function guess(name: string, isQuoted: boolean, isOnlyAsked: boolean, installed?: string): void {
    const all = candidatesFor(name, source, root, guessedFolders).filter(
      (path) => !installed || (!isAlien(path, source) && !TEMPLATE.test(path)),
    );
    const [first] = all;
    const library = first || installed ? undefined : libraryWith(name, systemFolders);
    if (library) return void guesses.push({ name, ...library, rivals: [] });
    // A header that the build makes is there, but one of the tree that no flag leads to need not be.
    const isAbsent = isOnlyAsked && !TEMPLATE.test(first ?? "");
    if (first === undefined ? installed || isOnlyAsked : isAbsent && isConfigured) return;
    const path = isAbsent || (installed && !isQuoted) ? undefined : first;
    // Two copies differ if the headers beside them do.
    const isCopy = (each: string): boolean =>
      textOf(each) === textOf(path ?? `${installed}`) && !textOf(each).includes('include "');
    const others = all.filter((each) => each !== path && (isAbsent || !isCopy(each)));
    guesses.push({ name, path, installed, rivals: others.slice(0, MOST_RIVALS), ...(isAbsent && { isAbsent }) });
    if (path === undefined) return;
    if (!TEMPLATE.test(path)) guessedFolders.add(folderOf(name, path));
    follow(path);
  }

  function follow(file: string, content: string = textOf(file)): void {
    if (read.has(file)) return;
    read.add(file);
    const asked = [...content.matchAll(ASKING)];
    for (const [, quote, name = ""] of [...asked, ...content.matchAll(INCLUDE)]) {
      const beside = quote === '"' || isAbsolute(name) ? absolute(name, dirname(file)) : undefined;
      if (beside && isFile(beside)) follow(beside);
      else if (!seen.has(name) && !isAbsolute(name)) {
        seen.add(name);
        const given = foundIn(folders, name);
        const installed = given ? undefined : foundIn(systemFolders, name);
        if (given && isInside(root, absolute(given))) follow(absolute(given));
        // A tree's header with a standard name stands in for one that another system lacks.
        else if (!given && (!installed || !(isConfigured || STANDARD.test(name))))
          guess(name, quote === '"', asked.some((each) => each[2] === name) && !lacked.includes(name), installed);
      }
    }
  }

  follow(source, text);
  for (const name of lacked) if (!guesses.some((each) => each.name === name)) guess(name, true, false);
  return guesses;
}
