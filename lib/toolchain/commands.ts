// Running other programs.
import { type ChildProcess, type SpawnOptions, type SpawnSyncOptions, spawn, spawnSync } from "node:child_process";
import { accessSync, constants, existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, dirname, isAbsolute, join } from "node:path";
import { type Advance, say } from "../io/status-line.js";

const MOST_OUTPUT = 2 ** 27;

/** A failure that the user can mend, shown without a stack. */
export class SetupError extends Error {}

export function pathOfCommand(name: string): string | undefined {
  const folders = isAbsolute(name) ? [""] : (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" && !name.endsWith(".exe") ? ".exe" : "";
  return folders
    .map((folder) => join(folder, name + suffix))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

export const hasCommand = (name: string): boolean => pathOfCommand(name) !== undefined;

/** The program and its first arguments. As make reads CXX, a command such as "ccache g++" has several words. */
export function wordsOfCommand(command: string): [string, ...string[]] {
  return /\s/.test(command) && !hasCommand(command) ? (command.trim().split(/\s+/) as [string]) : [command];
}

export function requireCommand(name: string, remedy: string): void {
  const [program] = wordsOfCommand(name);
  if (!hasCommand(program)) throw new SetupError(`${program} was not found. ${remedy}`);
}

const children = new Set<ChildProcess>();

export function killChildren(): void {
  for (const child of children) child.kill();
}

export interface RunOptions extends SpawnOptions {
  /** Gets the progress that Ninja or make prints. */
  advance?: Advance;
  /** An open file for its standard output. */
  stdout?: number;
}

/** As in "[3/12]" and "[ 25%]". */
const PROGRESS = /^\[ *(\d+)(?:\/(\d+)|%)\]/gm;

/** Runs a program quietly, and gives all that it printed. */
export function attempt(
  command: string,
  args: readonly string[],
  { advance, stdout, ...options }: RunOptions = {},
): Promise<{ ok: boolean; output: string }> {
  return new Promise((resolve, reject) => {
    const [program, ...first] = wordsOfCommand(command);
    const child = spawn(program, [...first, ...args], { ...options, stdio: ["ignore", stdout ?? "pipe", "pipe"] });
    children.add(child);
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding("utf8").on("data", (chunk) => {
        if (output.length < MOST_OUTPUT) output += chunk;
        if (!advance) return;
        for (const [, done, all = 100] of chunk.matchAll(PROGRESS)) advance(Math.floor((100 * done) / all));
      });
    }
    child.on("error", (error) => reject(new SetupError(`could not run ${command}: ${error.message}`)));
    child.on("close", (status) => {
      children.delete(child);
      resolve({ ok: status === 0, output });
    });
  });
}

/** The same for a program that has to succeed. One that fails shows its last lines. */
export async function run(command: string, args: readonly string[], options: RunOptions = {}): Promise<string> {
  const { ok, output } = await attempt(command, args, options);
  if (ok) return output;
  const tail = output.trimEnd().split("\n").slice(-60).join("\n");
  throw new SetupError(`${command} ${args.join(" ").slice(0, 200)} failed:\n${tail}`);
}

/** `Promise.all` that fails only once all have ended, so that none is still writing when the caller cleans up. */
export async function together<T extends unknown[] | []>(
  promises: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}

/** Works on the items on all cores, and gives the results in their order. */
export async function inParallel<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const waiting = items.entries();
  const results: R[] = [];
  await together(
    Array.from({ length: availableParallelism() }, async () => {
      for (const [index, item] of waiting) results[index] = await work(item);
    }),
  );
  return results;
}

/** Runs npm without a shell, which Windows would need for `npm.cmd`. */
export function npm(args: string[], cwd: string): Promise<string> {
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
 * @returns its exit status
 */
export function runNode(args: string[], options: SpawnSyncOptions = {}, node: string = process.execPath): number {
  return spawnSync(node, args, { stdio: "inherit", ...options }).status ?? 1;
}

/** @param script resolves to the exit status */
export async function main(script: () => Promise<number | undefined>): Promise<void> {
  try {
    process.exitCode = (await script()) ?? 0;
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    say(error.message);
    process.exitCode = 2;
  }
}
