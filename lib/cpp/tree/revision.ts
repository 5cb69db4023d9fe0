// A program's tree as it was at one commit. It is written into the cache, so the user's work tree and index stay as they are.
import { existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gitIn, gitWith } from "../../io/git.js";
import { cached, keyOf } from "../../toolchain/cache.js";
import { absolute, isFile } from "../source/text.js";
import { commandsFileAt, placesOfCommands } from "./compile-commands.js";
import { isInside, SOURCE } from "./files.js";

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

/** Links what git does not track, such as generated headers, into the commit's tree. Sources stay out, as they may be newer work. */
function linkUntracked(today: string, root: string): void {
  const all = gitIn(today, "ls-files", "--others", "--directory", "-z")?.split("\0") ?? [];
  for (const path of all.filter((each) => each !== "" && !SOURCE.test(each))) {
    const parts = path.split("/").filter(Boolean);
    const kindAt = (at: number) => lstatSync(join(root, ...parts.slice(0, at + 1)), { throwIfNoEntry: false });
    // It never writes through a link, which could lead out of the cache.
    const end = parts.findIndex((_, at) => !kindAt(at)?.isDirectory());
    if (end < 0 || kindAt(end)) continue;
    const place = parts.slice(0, end + 1);
    try {
      symlinkSync(join(today, ...place), join(root, ...place));
    } catch (error) {
      if (Object(error).code !== "EEXIST") throw error;
    }
  }
}

/** The compile commands are still those of the work tree, as no commit has them. */
export async function treeAt(
  given: string,
  revision: string,
  compileCommands: string | undefined,
): Promise<{ root: string; workTree: string; compileCommands: string | undefined }> {
  const [workTree, commit] = [absolute(given), commitNamed(given, revision)];
  const name = `commit-${commit.slice(0, 10)}-${keyOf([commit, workTree])}`;
  const root = await cached(name, `writing out ${revision}, once`, async (draft, scratch) => {
    if (!checkOut(workTree, commit, draft, scratch))
      throw new TypeError(`commit: ${JSON.stringify(revision)} has no folder ${given}, or git cannot write it out`);
  });
  linkUntracked(workTree, root);
  const commands =
    compileCommands === undefined ? placesOfCommands(workTree).find(isFile) : commandsFileAt(compileCommands);
  return { root, workTree, compileCommands: commands };
}

/** Moves a path in the work tree to the commit's, and leaves any other word alone. */
export function mover(workTree: string | undefined, root: string | undefined): (path: string) => string {
  const places = workTree === undefined ? [] : [workTree, realpathSync(workTree)];
  return (path) => {
    const place = places.find((each) => isInside(each, `${path}/`));
    return place === undefined || isInside(`${root}`, `${path}/`) ? path : `${root}${path.slice(place.length)}`;
  };
}
