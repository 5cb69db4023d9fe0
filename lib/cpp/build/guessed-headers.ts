// Gives the compiler the headers that were guessed. Each is a small file under the name that the source spells, so a
// guess that the preprocessor does not come to changes nothing.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { asBytes } from "../source/text.js";
import { folderOf, type HeaderGuess } from "../tree/headers.js";
import { isInC } from "../tree/installed.js";
import { filledTemplate, TEMPLATE } from "../tree/templates.js";
import { type BuildContext, shown, some } from "./context.js";

/** What a preprocessed text calls their folder. */
export const GUESSED = "wxstring-guessed";

/** A guess that the preprocessor has come to. */
export interface UsedHeader extends HeaderGuess {
  includer: string;
}

export const isEmpty = ({ path, installed, isAbsent }: HeaderGuess): boolean => !path && !installed && !isAbsent;
export const isTemplate = ({ path = "" }: HeaderGuess): boolean => TEMPLATE.test(path);

/** It lies deep, as a name may begin with "../". */
const folderFor = (isBeforeSystem: boolean): string => `${GUESSED}/${isBeforeSystem ? "first" : "last"}/a/b/c/d`;

function contentOf({ runtime }: BuildContext, { path }: HeaderGuess, filler: string): string {
  if (path === undefined) return "";
  if (TEMPLATE.test(path)) return filledTemplate(path, filler, (macro) => isInC(macro, runtime.systemFolders));
  return `#include ${path.includes('"') ? `<${asBytes(path)}>` : `"${asBytes(path)}"`}\n`;
}

/** Writes them, and gives the flags that lead there. `filler` stands for the unknowns of templates. */
export function flagsForHeaders(
  context: BuildContext,
  guesses: readonly HeaderGuess[],
  scratch: string,
  filler = "0",
): string[] {
  if (guesses.length === 0) return [];
  const base = mkdtempSync(join(scratch, "headers-"));
  const [first, last] = [true, false].map((each) => join(base, folderFor(each))) as [string, string];
  for (const folder of [first, last]) mkdirSync(folder, { recursive: true });
  const names = guesses.map(({ name }) => name);
  for (const guess of guesses) {
    const { name, path, installed } = guess;
    const isFolder = !name.includes(".") && names.some((other) => other.startsWith(`${name}/`));
    if (
      (!path && !isEmpty(guess)) ||
      isFolder ||
      /(^|\/)\.*$/.test(name) ||
      !/^(\.\.\/){0,4}(?!\/)(?!.*\.\.\/)/.test(name)
    )
      continue;
    const file = join(installed ? first : last, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contentOf(context, guess, filler), "latin1");
  }
  const ofLibraries = [...new Set(guesses.flatMap(({ folders = [] }) => folders))];
  return ["-I", first, ...[...ofLibraries, last].flatMap((folder) => ["-idirafter", folder])];
}

/** With these flags, NDEBUG leaves `assert` as it is. To take an assertion out changes no answer that is compared. */
export function flagsKeepingAssertions(scratch: string): string[] {
  const folder = join(mkdtempSync(join(scratch, "headers-")), GUESSED);
  const lines = [
    '#pragma push_macro("NDEBUG")',
    "#undef NDEBUG",
    "#include_next <assert.h>",
    '#pragma pop_macro("NDEBUG")',
  ];
  mkdirSync(folder);
  writeFileSync(join(folder, "assert.h"), `${lines.join("\n")}\n`);
  return ["-I", folder];
}

/** `includers` has, for each file that the preprocessor read, the one that included it. */
export function usedAmong(guesses: readonly HeaderGuess[], includers: ReadonlyMap<string, string>): UsedHeader[] {
  return guesses.flatMap((guess) => {
    const { name, path, installed } = guess;
    const includer = includers.get(installed && !path ? installed : `${folderFor(Boolean(installed))}/${name}`);
    if (guess.isAbsent) return { ...guess, includer: "" };
    return includer === undefined ? [] : { ...guess, includer };
  });
}

export function foldersAssumed(context: BuildContext, used: readonly UsedHeader[]): string[] {
  const folders = used.flatMap((each) => (each.path && !isTemplate(each) ? folderOf(each.name, each.path) : []));
  const names = [...new Set(folders)].map((folder) => shown(context, `${folder}/`) || ".");
  return names.length > 0 ? [`headers that were not found are looked for in ${some(names, 12)}`] : [];
}

export function headersAssumed(context: BuildContext, used: readonly UsedHeader[]): string[] {
  return used.flatMap((each) => {
    const { name, path = "", includer } = each;
    if (isEmpty(each))
      return `${name}, which ${shown(context, includer)} includes, was not found, and is taken as empty`;
    return isTemplate(each)
      ? `${name} is made from ${shown(context, path)}, with only the C library's features turned on`
      : [];
  });
}
