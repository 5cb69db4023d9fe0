// Small source trees for the tests.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { keyOf } from "../../lib/toolchain/cache.js";
import { ROOT } from "../support/platform.js";

/** For trees that stay between runs, so that a second run finds their objects in the cache. */
export const LASTING = join(ROOT, "build/test-trees");

/** Writes the files below `root`, and gives `root`. */
export function writeTree(root: string, files: Record<string, string | Buffer>): string {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const path = join(root, name);
    if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(text))) writeFileSync(path, text);
  }
  return root;
}

/** A tree that stays between runs. In its texts, ROOT stands for its folder. */
export function lastingTree(files: Record<string, string>): string {
  const root = join(LASTING, `tree-${keyOf(files)}`);
  return writeTree(
    root,
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll("ROOT", root)])),
  );
}

/** A compile_commands.json with these commands, each of which ends in its file. */
export const commandsOf = (...commands: string[]) => ({
  "compile_commands.json": JSON.stringify(
    commands.map((command) => ({ directory: "ROOT", command, file: command.split(" ").at(-1) })),
  ),
});

/** The wrapper at the end of an error's message. */
export const wrapperIn = ({ message }: Error): string => /\n {2}(\[\]\(.*)$/.exec(message)[1];
