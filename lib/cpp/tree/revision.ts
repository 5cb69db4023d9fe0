// A program's tree as it was at one commit. It is written into the cache, so the user's work tree and index stay as they are.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { gitIn, gitWith } from "../../io/git.js";
import { cached, keyOf } from "../../toolchain/cache.js";
import { absolute, isFile } from "../source/text.js";
import { commandsFileAt, placesOfCommands } from "./compile-commands.js";
import { isInside } from "./files.js";

/** The hash for a revision such as "v2.1". */
export function commitNamed(root: string, revision: string): string {
  if (gitIn(root, "rev-parse", "--git-dir") === undefined)
    throw new TypeError(`commit needs git, and a root that is in a repository, got ${JSON.stringify(root)}`);
  const commit = gitIn(root, "rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`);
  if (commit) return commit;
  throw new TypeError(
    `commit must be a revision that the repository of ${root} has, got ${JSON.stringify(revision)}. A shallow clone may have to fetch it`,
  );
}

/** Writes what the commit has below `root` into `folder`, with the submodules that have been fetched. */
function checkOut(root: string, commit: string, folder: string, scratch: string): boolean {
  const variables = { GIT_INDEX_FILE: join(scratch, keyOf([root])), GIT_LFS_SKIP_SMUDGE: "1" };
  const repository = gitIn(root, "rev-parse", "--absolute-git-dir");
  const tree = gitIn(root, "rev-parse", "--verify", "--quiet", `${commit}:./`);
  if (!repository || !tree) return false;
  const options = ["core.sparseCheckout=false", "core.splitIndex=false", "core.hooksPath=/dev/null"];
  const git = (...args: string[]): string | undefined =>
    gitWith(
      variables,
      folder,
      ...options.flatMap((each) => ["-c", each]),
      `--git-dir=${repository}`,
      "--work-tree=.",
      ...args,
    );
  mkdirSync(folder, { recursive: true });
  if (git("read-tree", "--no-recurse-submodules", tree) === undefined || git("checkout-index", "--all") === undefined)
    return false;
  for (const [, hash = "", path = ""] of `${git("ls-files", "--stage", "-z")}`.matchAll(
    /(?:^|\0)160000 (\w+) 0\t([^\0]+)/g,
  ))
    if (existsSync(join(root, path, ".git"))) checkOut(join(root, path), hash, join(folder, path), scratch);
  return true;
}

/** The compile commands and the generated headers are still those of the work tree, as no commit has them. */
export async function treeAt(
  given: string,
  revision: string,
  compileCommands: string | undefined,
): Promise<{ root: string; compileCommands: string | undefined }> {
  const [today, commit] = [absolute(given), commitNamed(given, revision)];
  const name = `commit-${commit.slice(0, 10)}-${keyOf([commit, today])}`;
  const root = await cached(name, `writing out ${revision}, once`, async (draft, scratch) => {
    if (!checkOut(today, commit, draft, scratch))
      throw new TypeError(`commit: ${JSON.stringify(revision)} has no folder ${given}, or git cannot write it out`);
  });
  const commands =
    compileCommands === undefined ? placesOfCommands(today).find(isFile) : commandsFileAt(compileCommands);
  const build = commands && isInside(today, dirname(commands)) ? dirname(commands) : undefined;
  const link = build && join(root, relative(today, build));
  if (link && !existsSync(link)) {
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(build, link);
  }
  return { root, compileCommands: commands };
}
