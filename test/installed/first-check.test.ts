// The README's first check, as a user runs it: from the packed package, outside the checkout.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOST } from "../../lib/toolchain/targets.js";
import { writeTree } from "../cpp/trees.js";
import { OUTSIDE_NPM, output, run, scratchFolder } from "../support/processes.js";

const cwd = writeTree(scratchFolder(), { "package.json": '{ "private": true }' });

test("the README's first check prints what it shows", () => {
  const env = OUTSIDE_NPM;
  // Its scripts would ask for every prebuild. test/package tries the tarball that has them.
  const packed = output("npm", ["pack", "--ignore-scripts", "--pack-destination", cwd], { env });
  output("npm", ["install", "--prefer-offline", `./${packed.trim().split("\n").at(-1)}`], { cwd, env });
  // This machine's binaries stand for its prebuild.
  for (const name of ["wchar.node", "utf8.node"])
    cpSync(join("build", HOST, name), join(cwd, "node_modules/wxstring/build", HOST, name));
  cpSync(join(cwd, "node_modules/wxstring/examples"), join(cwd, "examples"), { recursive: true });

  const [, command, shown] = /^\$ (wxstring check .*)\n([^`]+)/m.exec(readFileSync("README.md", "utf8"));
  const { stdout, stderr } = run("sh", ["-c", `npx --no ${command}`], { cwd, env });
  expect(stdout, stderr).toBe(shown);
  expect(output("npx", ["--no", "wxstring", "eval", 'wxString("a").Upper()'], { cwd, env })).toBe('"A"\n');
});
