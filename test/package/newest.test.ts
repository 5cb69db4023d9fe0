// The newest Node, Python and CMake, each of which has changed something that this package rests on.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { aptDownload, debianMirror } from "../../lib/toolchain/apt.js";
import { condaPackages } from "../../lib/toolchain/conda.js";
import { CLI, cli, run, scratchFolder } from "../support/processes.js";
import { projectMaker } from "../support/projects.js";

const project = projectMaker();
const scratch = scratchFolder();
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

test("CMake 4 builds a wx that asks for an older one", async () => {
  const { mirror } = await debianMirror();
  await aptDownload(scratch, `deb-src [trusted=yes] ${mirror} bookworm main`, [
    "source",
    "--download-only",
    "wxwidgets3.2",
  ]);
  const env = {
    PATH: `${await condaPackages({ cmake: "4.4.4" })}/bin:${process.env.PATH}`,
    WXSTRING_WX_SOURCE: join(
      scratch,
      readdirSync(scratch).find((name) => name.includes(".orig.tar")),
    ),
    WXSTRING_CACHE: join(scratch, "cache"),
  };
  expect(cli(["cpp", "wxRELEASE_NUMBER"], { env })).toMatchObject({ status: 0, stdout: "2\n" });
});
