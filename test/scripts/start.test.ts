import { cpSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/platform.js";
import { onTerminal, run, scratchFolder } from "../support/processes.js";

const folder = realpathSync(scratchFolder());

describe("progress", () => {
  const script = `import { run } from "./lib/toolchain/commands.ts";
    import { step } from "./lib/io/status-line.ts";
    await step("building", async (advance) => {
      await run("printf", ["[1/4] a.cpp\\\\nwarning: noise\\\\n"], { advance });
      await step("linking", async () => {});
    });
    console.log("answer");`;
  const command = ["--import=tsx", "--input-type=module", "-e", script];

  test("on a terminal is one line that moves, and is gone at the end", () => {
    const drawn = onTerminal([process.execPath, ...command]).split("\r\x1b[K");
    expect(drawn).toContainEqual(expect.stringMatching(/^wxstring: \d+ s: building 25%; linking$/));
    expect(drawn.filter((line) => /\n|noise/.test(line))).toEqual(["answer\r\n"]);
  });

  test("elsewhere is a plain line for each step", () => {
    expect(run(process.execPath, command)).toMatchObject({
      stdout: "answer\n",
      stderr: "wxstring: building\nwxstring: linking\n",
    });
  });
});

describe("npm start builds", () => {
  // A checkout whose build script only says what it is asked for.
  cpSync(join(ROOT, "dist"), join(folder, "dist"), { recursive: true });
  for (const name of ["build", "node_modules", "package.json"]) symlinkSync(join(ROOT, name), join(folder, name));
  writeFileSync(join(folder, "dist/toolchain.js"), "console.log(process.argv[2]);");

  test.each([
    { command: "eval 1", built: "wchar\n" },
    { command: "eval --build utf8 1", built: "utf8\n" },
    { command: "--help", built: "" },
    { command: "--version", built: "" },
  ])("only $built for $command", ({ command, built }) => {
    const env = { WXSTRING_CHECKOUT: join(folder, "dist") };
    const result = run(process.execPath, [join(folder, "dist/cli.js"), ...command.split(" ")], { env });
    expect(result).toMatchObject({ status: 0, stderr: built });
  });
});
