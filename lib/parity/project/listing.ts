// For `wxstring list`: what some files define, and which of that a project checks.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { list } from "../../cpp/build/client.js";
import type { Listed, ListRequest } from "../../cpp/build/request.js";
import type { CppFunctionOptions } from "../../cpp/index.js";
import { settingsFor } from "../../cpp/options.js";
import { areSpelledAlike, nameIn } from "../../cpp/source/names.js";
import { endsWithPath, isConstructorPath, lastPartOf, withoutTemplateArguments } from "../../cpp/source/paths.js";
import { excluded, filesUnder, HEADER, isInside, SOURCE } from "../../cpp/tree/files.js";
import { quoted } from "../../io/show.js";
import { UserError } from "../../io/user-error.js";
import { inParallel } from "../../toolchain/commands.js";
import { methodNameOf } from "../cases/sequences.js";
import type { Check, Project } from "./types.js";

export type Status = "checked" | "ready" | "blocked";

export interface ListedFile {
  /** An absolute path. */
  file: string;
  functions: (Listed & { status: Status })[];
  /** Why nothing can be said of it. */
  problem?: string;
}

export interface ListListener {
  started(count: number): void;
  /** Is called in the order of the files. */
  listed(file: ListedFile): void;
  /** Gets the builder's lines about what it makes only once. */
  progressed(text: string): void;
}

function filesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`there is no file or folder ${quoted(path)}`);
  if (!stats.isDirectory()) return [path];
  // CMake puts sources of its own there, and C has no functions of a wx program.
  const isListed = (file: string): boolean =>
    (SOURCE.test(file) || HEADER.test(file)) && !/\/CMakeFiles\/|\.c$/.test(file);
  return filesUnder(path).filter(isListed);
}

function isNamedBy(
  { call, isClass, cpp }: Check,
  folder: string,
  file: string,
  { name, owner, isOfClassCheck }: Listed,
): boolean {
  const [own, wanted] = [nameIn(name), nameIn(call)];
  if (!cpp || cpp.source !== undefined || cpp.wrapper !== undefined || !wanted) return false;
  const path = withoutTemplateArguments(wanted.path);
  const root = resolve(folder, cpp.root ?? ".");
  const home = cpp.file === undefined ? undefined : resolve(root, cpp.file);
  if (isClass) {
    const method = lastPartOf(own?.path ?? name);
    const isNamed =
      !cpp.methods ||
      !isOfClassCheck ||
      isConstructorPath(`${own?.path}`) ||
      method[0] === "~" ||
      cpp.methods.some((each) => methodNameOf(each) === method);
    return (
      owner !== undefined && endsWithPath(owner, path) && (cpp.root === undefined || isInside(root, file)) && isNamed
    );
  }
  const isInFile = home === undefined ? isInside(root, file) : home === file || HEADER.test(file);
  const isOverload = !own?.parameters || !wanted.parameters || areSpelledAlike(own.parameters, wanted.parameters);
  return own !== undefined && endsWithPath(withoutTemplateArguments(own.path), path) && isInFile && isOverload;
}

/** `options` have absolute paths, or those from the current folder. A file that fails does not stop the others. */
export async function listedFiles(
  paths: readonly string[],
  options: Omit<CppFunctionOptions, "name">,
  project: Project | undefined,
  listener: ListListener,
): Promise<void> {
  const { root, compileCommands, commit, exclude, includes } = options;
  for (const folder of exclude ?? []) excluded.add(resolve(root ?? ".", folder));
  const files = [...new Set(paths.flatMap((path) => filesAt(resolve(path))))];
  const { flags, wx, build: storage } = settingsFor(options);
  const checksOf = (file: string, each: Listed): Check[] =>
    project?.checks.filter((check) => isNamedBy(check, project.folder, file, each)) ?? [];
  const done: (ListedFile | undefined)[] = [];
  let next = 0;
  listener.started(files.length);
  await inParallel([...files.entries()], async ([at, file]) => {
    const request: ListRequest = {
      listed: { file, root, compileCommands, commit, exclude, includes },
      flags,
      wx,
      storage,
    };
    const outcome = await list(request, listener.progressed);
    // A check of a class leaves out the methods that are blocked.
    const statusOf = (each: Listed): Status => {
      const checks = checksOf(file, each).filter(({ isClass }) => !isClass || each.why === undefined);
      return checks.length > 0 ? "checked" : each.why === undefined ? "ready" : "blocked";
    };
    done[at] = Array.isArray(outcome)
      ? { file, functions: outcome.map((each) => ({ ...each, status: statusOf(each) })) }
      : { file, functions: [], problem: outcome.problem };
    for (let first = done[next]; first; first = done[++next]) listener.listed(first);
  });
}
