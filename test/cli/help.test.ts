import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cli, output, scratchFolder } from "../support/processes.js";

const cwd = scratchFolder();
symlinkSync(CLI, join(cwd, "wxstring"));

const COMMANDS = /only (.*)/.exec(cli(["none"]).stderr)[1].split(", ");

test("--help lists every command", () => {
  expect(COMMANDS).toContain("repl");
  const { stdout } = cli(["--help"]);
  for (const name of COMMANDS) expect(stdout).toContain(`\nwxstring ${name}`);
});

test.each(COMMANDS)("%s has a help of its own, with an example that runs", (name) => {
  const help = cli([name, "--help"]).stdout;
  expect(help).toMatch(new RegExp(`^wxstring ${name}`));
  const [, example] = /^Example:\n +(.*)/m.exec(help);
  expect(example).toContain(`wxstring ${name}`);
  output("sh", ["-c", example.replace("npx ", "")], { cwd, env: { PATH: `${cwd}:${process.env.PATH}` } });
});

test("a command's help explains only the terms that it uses", () => {
  expect(cli(["check", "--help"]).stdout).toMatch(/^BUILD is .*\nCALL is /m);
  expect(cli(["cpp", "--help"]).stdout).not.toMatch(/BUILD|CALL/);
});
