#!/usr/bin/env node
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { entryFor } from "../parity/builds.js";
import { writeAll } from "../printf/output.js";
import { HELP } from "./help.js";
import { atMost, buildOption, CommandError, describeError, parse, TEXT } from "./options.js";
import { runUnderWine } from "./wine.js";

/** Takes the arguments after its name, and gives the exit status. */
type Command = (args: string[]) => number | Promise<number>;

const ROOT = join(__dirname, "..");

function version(): string {
  return JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;
}

function print(text: string): number {
  writeAll(1, text);
  return 0;
}

function info(args: string[]): number {
  const { values, positionals } = parse(args, { build: TEXT });
  atMost(0, positionals, "no argument");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["info", ...args]);
  return print(`${JSON.stringify({ version: version(), ...entryFor(build).buildInfo }, null, 2)}\n`);
}

function build(args: string[]): number {
  atMost(0, args, "no argument");
  return spawnSync(process.execPath, [join(ROOT, "scripts/native/build.mjs")], { stdio: "inherit" }).status ?? 2;
}

// Loaded on demand, so that only the commands that generate cases pay for fast-check.
const COMMANDS = new Map<string, Command>([
  ["eval", async (args) => (await import("./eval.js")).evaluate(args)],
  ["convert", async (args) => (await import("./convert.js")).convert(args)],
  ["batch", async (args) => (await import("./batch.js")).batch(args)],
  ["vectors", async (args) => (await import("./vectors.js")).vectors(args)],
  ["check", async (args) => (await import("./check.js")).check(args)],
  ["info", info],
  ["build", build],
]);

async function main([name, ...args]: string[]): Promise<number> {
  if (name === "--version") return print(`${version()}\n`);
  const own = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (name === "help" || [name, ...own].some((word) => word === "--help" || word === "-h")) return print(HELP);
  if (name === undefined) {
    writeAll(2, HELP);
    return 2;
  }
  const command = COMMANDS.get(name);
  if (command) return command(args);
  throw new CommandError(`there is no command ${JSON.stringify(name)}, only ${[...COMMANDS.keys()].join(", ")}`);
}

main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error) => {
    process.exitCode = error instanceof CommandError ? error.status : 2;
    // The reader has seen enough, as with `| head`.
    if (error?.code === "EPIPE") return;
    try {
      writeAll(2, `wxstring: ${describeError(error)}\n`);
    } catch {
      // Standard error is closed or full too, which leaves the status.
    }
  },
);
