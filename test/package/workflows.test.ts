import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { condaPackages } from "../../lib/toolchain/conda.js";
import { run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

test.each(readdirSync(".github/workflows"))("the linter passes %s, but not with a key misspelt", async (name) => {
  const actionlint = join(await condaPackages({ actionlint: "1.7.12" }), "bin/actionlint");
  const lint = (text: string) => {
    writeFileSync(join(folder, name), text);
    return run(actionlint, ["-shellcheck=", "-pyflakes=", join(folder, name)]);
  };
  const workflow = readFileSync(join(".github/workflows", name), "utf8");
  expect(lint(workflow)).toMatchObject({ status: 0 });
  expect(lint(workflow.replace("runs-on", "run-on"))).toMatchObject({ status: 1 });
});
