// Right ports on the newest Node and Python, each of which has changed what the servers and the replay rest on.
import { join } from "node:path";
import { expect, test } from "vitest";
import { condaPackages } from "../../lib/toolchain/conda.js";
import { CLI, cli, run } from "../support/processes.js";
import { projectMaker } from "../support/projects.js";

const project = projectMaker();
const TOP =
  'runs = 500\ncount = 30\ntimeout = 500\n[[check]]\ncall = "wxString.length"\nexamples = [["a\\u2028b\\u2029"]]\n';

test("on Node 24, a port gets the characters at which readline splits", async () => {
  const node = join(await condaPackages({ nodejs: "24.16.0" }), "bin/node");
  const { cwd } = project({
    "wxstring.toml": `${TOP}port = "port.mjs:count"`,
    "port.mjs": "export const count = (text) => [...text].length",
  });
  expect(run(node, [CLI, "test"], { cwd })).toMatchObject({ status: 0, stdout: expect.stringMatching(/^agrees/) });
});

test("on Python 3.14, an annotation may name what is imported only for a type checker", async () => {
  const VIRTUAL_ENV = await condaPackages({ python: "3.14.8", pytest: "9.1.1" });
  const port =
    "from typing import TYPE_CHECKING\nif TYPE_CHECKING: from collections.abc import Sized\ndef count(text: Sized): return len(text)";
  const { cwd } = project({ "wxstring.toml": `${TOP}port = "port.py:count"`, "port.py": port });
  for (const args of [
    ["init", "python"],
    ["test", "--update"],
  ])
    expect(cli(args, { cwd, env: { VIRTUAL_ENV } })).toMatchObject({ status: 0 });
  expect(run(join(VIRTUAL_ENV, "bin/python"), ["-m", "pytest"], { cwd }).stdout).toContain(" 2 passed");
});
