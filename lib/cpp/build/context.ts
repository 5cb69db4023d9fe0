// What holds for every file of one build: the compiler, wx, the user's flags and the program's tree.
import { relative, resolve } from "node:path";
import type { Problem } from "../../toolchain/compiler.js";
import type { Compilation } from "../../toolchain/wx-flags.js";
import type { CompileCommands } from "../tree/compile-commands.js";
import { isInside } from "../tree/files.js";
import { type UserFlags, valuesOf } from "../tree/flags.js";
import type { ThrownClass } from "./request.js";
import type { Runtime } from "./runtime.js";
import type { Inputs } from "./store.js";

export interface BuildContext {
  wx: Compilation;
  runtime: Runtime;
  user: UserFlags;
  root: string | undefined;
  commands: CompileCommands | undefined;
  /** These two are the target's, and count only for its own file. */
  includes: readonly string[];
  thrown: readonly ThrownClass[];
  /** Stands for the builder's own code, the runner, the compiler and the environment. */
  key: string;
  /** Those of the whole program. */
  inputs: Inputs;
  scratch: string;
  /** As slim.ts says. */
  mayBeSlim?: boolean;
}

export function wxFolders({ flags }: Compilation): string[] {
  return valuesOf(/^-isystem$/, flags);
}

/** Whether a file that the preprocessor has read is the program's, rather than wx's, the system's or ours. */
export function isOwnFile({ wx, runtime }: BuildContext, file: string): boolean {
  if (/^(<.*>$|wxstring-(\w+$|guessed\/))/.test(file)) return false;
  const libraries = [...wxFolders(wx), runtime.headers, ...runtime.systemFolders, "/usr/include", "/usr/lib"];
  return !libraries.some((folder) => isInside(folder, resolve(file)));
}

/** A path as a message shows it. */
export function shown({ root }: BuildContext, file: string): string {
  const base = root ?? process.cwd();
  return isInside(base, file) ? relative(base, file) : file;
}

export const problemText = (context: BuildContext, { file, line, message }: Problem): string =>
  `${shown(context, file)}:${line}: ${message}`;

/** The first few of many names. */
export function some(names: readonly string[], most = 6): string {
  return names.length > most + 1
    ? `${names.slice(0, most).join(", ")} and ${names.length - most} more`
    : names.join(", ");
}
