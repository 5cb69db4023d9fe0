import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { npmTools } from "../../scripts/native/tools.mjs";
import { run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

test.each(readdirSync(".github/workflows"))("the linter passes %s, but not with a key misspelt", async (name) => {
  const tools = await npmTools({ "@action-validator/cli": "0.6.0", "@action-validator/core": "0.6.0" });
  const lint = (text: string) => {
    writeFileSync(join(folder, name), text);
    return run(join(tools, ".bin/action-validator"), [join(folder, name)]);
  };
  const workflow = readFileSync(join(".github/workflows", name), "utf8");
  expect(lint(workflow)).toMatchObject({ status: 0 });
  expect(lint(workflow.replace("runs-on", "run-on"))).toMatchObject({ status: 1 });
});
