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

test("the workflow has a job for each step of .ci/release, and some step runs each file here", () => {
  const [script, workflow] = [".ci/release", ".github/workflows/release-checks.yml"].map((path) =>
    readFileSync(path, "utf8"),
  );
  const wordsAfter = (start: RegExp, text: string) =>
    [...text.matchAll(new RegExp(`${start.source}([\\w. ,-]+)`, "g"))]
      .flatMap(([, list]) => list.match(/[\w.-]+/g))
      .sort();
  expect(wordsAfter(/(?:step: \[|bash .ci\/release )/, workflow)).toEqual(wordsAfter(/STEPS=\(/, script));
  const files = readdirSync("test/package").flatMap((name) => /(.*)\.test\.ts$/.exec(name)?.[1] ?? []);
  expect(wordsAfter(/&& package_tests /, script)).toEqual(files.sort());
});
