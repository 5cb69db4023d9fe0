// Running other programs.
import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants, existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { say } from "./progress.mjs";

/** A failure that the user can mend, shown without a stack. */
export class SetupError extends Error {}

/**
 * @param {string} name
 * @returns {boolean}
 */
export function hasCommand(name) {
  const folders = isAbsolute(name) ? [""] : (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" && !name.endsWith(".exe") ? ".exe" : "";
  return folders.some((folder) => {
    try {
      accessSync(join(folder, name + suffix), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * @param {string} name
 * @param {string} remedy
 */
export function requireCommand(name, remedy) {
  if (!hasCommand(name)) throw new SetupError(`${name} was not found. ${remedy}`);
}

/**
 * Runs a program quietly. Only one that fails shows its last lines.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnOptions & { watch?: (output: string) => void }} [options]
 * @returns {Promise<string>} what it printed
 */
export function run(command, args, { watch, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (chunk) => {
        output += chunk;
        watch?.(chunk);
      });
    }
    child.on("error", (error) => reject(new SetupError(`could not run ${command}: ${error.message}`)));
    child.on("close", (status) => {
      const tail = output.trimEnd().split("\n").slice(-60).join("\n");
      if (status === 0) resolve(output);
      else reject(new SetupError(`${command} ${args.join(" ").slice(0, 200)} failed:\n${tail}`));
    });
  });
}

/**
 * `Promise.all` that fails only once all have ended, so that none is still writing when the caller cleans up.
 * @template {unknown[]} T
 * @param {T} promises
 */
export async function together(promises) {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

/** @param {(() => Promise<unknown>)[]} tasks are run on all cores */
export async function inParallel(tasks) {
  const waiting = tasks.values();
  await together(
    Array.from({ length: availableParallelism() }, async () => {
      for (const task of waiting) await task();
    }),
  );
}

/**
 * Runs npm without a shell, which Windows would need for `npm.cmd`.
 * @param {string[]} args
 * @param {string} cwd
 */
export function npm(args, cwd) {
  const besideNode = join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  // An enclosing npm passes on settings such as --global and --dry-run, which are not meant for this run.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(global|dry_run|omit|.*prefix)$/i.test(name)),
  );
  const all = [...args, "--no-audit", "--no-fund"];
  return existsSync(besideNode)
    ? run(process.execPath, [besideNode, ...all], { cwd, env })
    : run("npm", all, { cwd, env });
}

/**
 * Hands the terminal to a Node script.
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {number} its exit status
 */
export function runNode(args, options = {}) {
  return spawnSync(process.execPath, args, { stdio: "inherit", ...options }).status ?? 1;
}

/** @param {() => Promise<number | undefined>} script resolves to the exit status */
export async function main(script) {
  try {
    process.exitCode = (await script()) ?? 0;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 2;
  }
}
