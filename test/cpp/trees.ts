// Small source trees for the tests.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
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

/** The wrapper at the end of an error's message. */
export const wrapperIn = ({ message }: Error): string => /\n {2}(\[\]\(.*)$/.exec(message)[1];
