// The kit's side of the table. test/package/languages.test.ts has pytest's and cargo's.
import { test } from "vitest";
import { cli } from "../support/processes.js";
import { jsonLines, projectMaker } from "../support/projects.js";
import { expectVerdicts, filesFor, portIn } from "./equality.js";

const project = projectMaker();

test.each([
  ["py", "port.py"],
  ["js", "port.mjs"],
] as const)("the kit judges each pair as the table says, for a port in %s", (language, file) => {
  const { cwd } = project({ [file]: portIn(language) });
  const input = Object.values(filesFor(language)).join("");
  const { stdout } = cli(["check", "--file", "-", "--json", "--timeout", "500", "--port", `${file}:port`], {
    cwd,
    input,
  });
  expectVerdicts(
    language,
    jsonLines(stdout).flatMap((line) => line.case?.id ?? []),
  );
});
