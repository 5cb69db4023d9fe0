// Compilers as other machines have them.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { requireCommand, run } from "../../lib/toolchain/commands.js";
import { writeTree } from "../cpp/trees.js";
import { slowTest } from "../support/extent.js";
import { cli, scratchFolder } from "../support/processes.js";

const scratch = scratchFolder();
const compiler = process.env.CXX ?? "c++";

test("a command may begin with a launcher, or have a space in its path", async () => {
  const spaced = join(writeTree(scratch, { "two words": '#!/bin/sh\necho "$@"' }), "two words");
  chmodSync(spaced, 0o755);
  expect([await run("env echo a", ["b"]), await run(spaced, ["b"])]).toEqual(["a b\n", "b\n"]);
  expect(() => requireCommand("no-launcher g++", "Install it.")).toThrow("no-launcher was not found");
});

slowTest("a compiler behind a launcher has no sanitizers until their libraries are installed", () => {
  const [launcher, lacking] = [join(scratch, "launcher"), join(scratch, "lacking")];
  const script = `#!/bin/sh\ncase "$*" in *-fsanitize=[au]*) [ -e "${lacking}" ] && exit 1;; esac\nexec "$@"`;
  writeTree(scratch, { launcher: script, lacking: "" });
  chmodSync(launcher, 0o755);
  const overflow = () => cli(["cpp", "int* p = new int[1]; p[1] = 1; 0"], { env: { CXX: `${launcher} ${compiler}` } });
  expect(overflow()).toMatchObject({ status: 0, stderr: expect.stringContaining("dnf install libasan libubsan") });
  rmSync(lacking);
  expect(overflow()).toMatchObject({ status: 1, stderr: expect.stringContaining("heap-buffer-overflow") });
});
