// Small repositories of a port, for `wxstring test`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeTree } from "../cpp/trees.js";
import { cli, numberedFolder, scratchFolder } from "./processes.js";

export const jsonLines = (text: string) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Gives a function that makes a new folder with these files. */
export function projectMaker() {
  const parent = scratchFolder();
  return (files: Record<string, string | Buffer>) => {
    const cwd = writeTree(numberedFolder(join(parent, "port ")), files);
    return {
      cwd,
      write: (more: Record<string, string | Buffer>) => writeTree(cwd, more),
      read: (path: string) => readFileSync(join(cwd, path), "utf8"),
      run: (...args: string[]) => cli(args, { cwd }),
      /** The status of `wxstring test`, and the result of each check. */
      test(...args: string[]) {
        const { status, stdout, stderr } = cli(["test", "--json", ...args], { cwd });
        return { status, stderr, results: jsonLines(stdout) };
      },
    };
  };
}
