// Which commit of the program a check has compared.
import { spawnSync } from "node:child_process";
import { basename, dirname } from "node:path";
import type { Check } from "./types.js";

/** It ends in "-dirty" where tracked files have changed since. There is none outside git. */
export function commitOf({ root, file }: NonNullable<Check["cpp"]>): string | undefined {
  if (root === undefined && file === undefined) return undefined;
  const [cwd, path] = root === undefined ? [dirname(file as string), basename(file as string)] : [root, "."];
  // In a git hook, these name the port's repository.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
  const git = (...args: string[]): string | undefined => {
    const options = ["--no-optional-locks", "--literal-pathspecs", "-c", "core.fsmonitor=false"];
    const { status, stdout } = spawnSync("git", [...options, ...args], { cwd, env, encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  };
  // Where the program is only a part of a repository, such as the port's own, other commits there say nothing about it.
  const isWhole = path === "." && git("rev-parse", "--show-prefix") === "";
  const commit = git("rev-list", "-1", "HEAD", "--", ...(isWhole ? [] : [path]));
  if (!commit) return undefined;
  return git("status", "--porcelain", "--untracked-files=no", "--", path) ? `${commit}-dirty` : commit;
}
