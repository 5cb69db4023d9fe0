// The flags that one file is compiled with: ours, those of its build as far as they are known, and the user's.
import { isAbsolute } from "node:path";
import { absolute, isFile, type Source } from "../source/text.js";
import { buildFilesOf } from "../tree/build-files.js";
import type { Command } from "../tree/compile-commands.js";
import { SOURCE } from "../tree/files.js";
import { valuesOf } from "../tree/flags.js";
import type { BuildContext } from "./context.js";

export interface FileFlags {
  /** Those that make it fit wx and the runner. */
  base: string[];
  /** Those of its build. The user's follow them. */
  build: string[];
  command: Command | undefined;
  /** Whether all flags of its build are known. */
  isConfigured: boolean;
  isC: boolean;
}

export const isStandard = (flag: string): boolean => flag.startsWith("-std=");

function without(flags: readonly string[], option: string, values: readonly string[]): string[] {
  const isOne = (at: number): boolean => flags[at] === option && values.includes(`${flags[at + 1]}`);
  return flags.filter((_, at) => !isOne(at) && !isOne(at - 1));
}

export function flagsFor(context: BuildContext, source: Source): FileFlags {
  const { wx, runtime, commands, root, inputs } = context;
  const [file, isC] = [absolute(source.name, source.folder), source.name.endsWith(".c")];
  if (root === undefined)
    return { base: [...runtime.flags, ...wx.flags], build: [], command: undefined, isConfigured: true, isC };
  const command = commands?.commandFor(file, root, (path) => inputs.files.add(path));
  // CMake's precompiled header is in a build folder, which may not have come along.
  const lost = valuesOf(/^-include$/, command?.flags ?? []).filter((path) => isAbsolute(path) && !isFile(path));
  inputs.add({ files: lost });
  const hasAll = lost.length === 0 && !command?.leftOut.some((flag) => flag[0] === "@");
  const isConfigured = command !== undefined && hasAll && (command.isListed || !SOURCE.test(file));
  if (!isConfigured) inputs.trees.add(root);
  // A command that names no standard means the compiler's own.
  const standard = isConfigured ? [] : [`-std=${buildFilesOf(root).standardFor(file) ?? "gnu++17"}`];
  // That check needs the type information of every base class, which for the GUI's is not linked.
  const unchecked = runtime.isSanitized ? ["-fno-sanitize=vptr"] : [];
  return {
    base: [...runtime.flags, ...wx.flags.filter((flag) => !isStandard(flag)), ...unchecked, ...standard],
    // A folder that the compiler searches anyway would come before its own headers, which it then cannot get past.
    build: without(without(command?.flags ?? [], "-include", lost), "-isystem", runtime.systemFolders),
    command,
    isConfigured,
    isC,
  };
}
