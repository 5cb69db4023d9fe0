// Which commit of the program a check has compared.
import { basename, dirname } from "node:path";
import { commitNamed } from "../../cpp/tree/revision.js";
import { gitIn } from "../../io/git.js";
import type { Check } from "./types.js";

/** It ends in "-dirty" where tracked files have changed since. There is none outside git. */
export function commitOf({ root, file, commit: revision }: NonNullable<Check["cpp"]>): string | undefined {
  if (root !== undefined && revision !== undefined) return commitNamed(root, revision);
  if (root === undefined && file === undefined) return undefined;
  const [cwd, path] = root === undefined ? [dirname(file as string), basename(file as string)] : [root, "."];
  const git = (...args: string[]): string | undefined => gitIn(cwd, ...args);
  // Where the program is only a part of a repository, such as the port's own, other commits there say nothing about it.
  const isWhole = path === "." && git("rev-parse", "--show-prefix") === "";
  const commit = git("rev-list", "-1", "HEAD", "--", ...(isWhole ? [] : [path]));
  if (!commit) return undefined;
  return git("status", "--porcelain", "--untracked-files=no", "--", path) ? `${commit}-dirty` : commit;
}
