import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, expect } from "vitest";
import { PRELOAD, ROOT } from "./platform.js";

export const CLI = join(ROOT, "dist/cli.js");

/** An environment without what the enclosing npm run passes down, which would point at this checkout. */
export const OUTSIDE_NPM = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_|^INIT_CWD$/.test(name))
    .map((name) => [name, undefined]),
);

export function run(command: string, args: string[], options: SpawnSyncOptions = {}) {
  const env = {
    ...process.env,
    ...(command === process.execPath ? PRELOAD : { WXSTRING_BINARIES: "" }),
    ...options.env,
  };
  const { status, signal, stdout, stderr } = spawnSync(command, args, {
    cwd: ROOT,
    maxBuffer: 2 ** 30,
    timeout: 580_000,
    ...options,
    env,
  });
  return { status: status ?? signal, bytes: stdout as Buffer, stdout: `${stdout}`, stderr: `${stderr}` };
}

/** The output of a program that must succeed. */
export function output(command: string, args: string[], options?: SpawnSyncOptions): string {
  const { status, stdout, stderr } = run(command, args, options);
  expect(status, `${stderr}\n${stdout}`.slice(0, 5000)).toBe(0);
  return stdout;
}

export function cli(args: string[], options?: SpawnSyncOptions) {
  return run(process.execPath, [CLI, ...args], options);
}

/** What a program that must succeed writes on a terminal. `dialogue` has text to wait for, and the keys to type then. */
export function onTerminal(command: string[], { env = {}, dialogue = [] as [string, string][] } = {}): string {
  const options = { env: { TERM: "xterm", ...env }, input: JSON.stringify(dialogue) };
  return output("python3", [join(ROOT, "test/support/terminal.py"), ...command], options);
}

/** Runs `body(wx, data)` in a new Node process, and gives its result through JSON. It cannot see the test's variables. */
export function inProcess(body: (wx, data) => unknown, { entry = "wxstring", data = null, flags = [], env = {} } = {}) {
  const script = `Promise.resolve((${body})(require("${entry}"), ${JSON.stringify(data)})).then((value) => console.log(JSON.stringify(value)))`;
  return JSON.parse(output(process.execPath, [...flags, "-e", script], { env }));
}

/** Makes a folder with the first number that is free, so that each run has the same paths. */
export function numberedFolder(prefix: string): string {
  for (let number = 1; ; number++) {
    try {
      mkdirSync(`${prefix}${number}`, { mode: 0o700 });
      return `${prefix}${number}`;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
    }
  }
}

/**
 * An empty folder that is deleted after the file's tests. Compiled C++ is cached under its path, so a later run finds
 * it again, unless the folder is to be `unseen`.
 */
export function scratchFolder({ unseen = false } = {}): string {
  const name = unseen ? randomUUID() : basename(expect.getState().testPath, ".test.ts");
  const folder = numberedFolder(join(tmpdir(), `wxstring-test-${name}-`));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
