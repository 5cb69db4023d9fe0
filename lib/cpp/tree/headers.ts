// Guesses, for a file that does not find its headers, what the program's build would have told the compiler.
import { basename, posix, relative } from "node:path";
import { byNearness, filesUnder } from "./files.js";

export interface Guesses {
  /** Searched for headers, in this order. */
  folders: string[];
  /** Headers that are nowhere, as the source spells them. */
  empty: string[];
  /** Macros that are defined as nothing. */
  macros: string[];
  /** In words, each choice among several headers of one name. */
  choices: string[];
}

export const NO_GUESSES: Guesses = { folders: [], empty: [], macros: [], choices: [] };

/** The guesses with something for each header of `missing`. */
export function withHeaders(guesses: Guesses, missing: readonly string[], file: string, root: string): Guesses {
  const { folders, empty, choices } = structuredClone(guesses);
  for (const header of missing) {
    const end = `/${posix.normalize(header)}`;
    const name = basename(header);
    const matches = byNearness(
      file,
      filesUnder(root).filter((path) => path.endsWith(name) && path.endsWith(end)),
    );
    const [nearest] = matches;
    if (nearest === undefined) empty.push(header);
    else if (!matches.some((path) => folders.includes(path.slice(0, -end.length))))
      folders.push(nearest.slice(0, -end.length));
    const chosen = folders.map((folder) => folder + end).find((path) => matches.includes(path));
    if (chosen && matches.length > 1)
      choices.push(`${header} is taken to be ${relative(root, chosen)}, one of ${matches.length} in the tree`);
  }
  return { ...guesses, folders, empty, choices };
}

/** Macros such as MY_API that the preprocessor has left before a declaration. A build defines them to export it. */
export function exportMacrosIn(ownText: string): string[] {
  const code = ownText.replace(/"(?:[^"\\\n]|\\.){0,2000}"/g, "");
  return [...new Set(code.match(/\b[A-Z][A-Z0-9_]*_(API|EXPORT|DLL|DECL)\b(?=\s+[A-Za-z_~])/g))];
}
