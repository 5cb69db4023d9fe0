// Runs this same command with Windows' Node under Wine, where it loads the Windows prebuild.
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { entryFor } from "../builds.js";
import { Program } from "../parity/index.js";
import { CommandError } from "./options.js";

export interface Launch {
  command: string;
  args: string[];
  env: NodeJS.ProcessEnv;
}

const GETTING_BOTH = `This gets node.exe with that DLL beside it, by micromamba (https://mamba.readthedocs.io):
  micromamba create -y -p ./windows --platform win-64 -c conda-forge nodejs=20 ucrt
  export WXSTRING_WINDOWS_NODE="$PWD/windows/node.exe"`;

/** Tells the command under Wine that it stands for a Windows program. */
const UNDER_WINE = "WXSTRING_UNDER_WINE";

/**
 * Wine's imitation of the C runtime gives answers that no Windows program does. Wine falls back to it without a word
 * where the DLL does not load, so only the process under Wine can tell.
 */
export function refuseWinesRuntime(): void {
  if (process.env[UNDER_WINE] && !entryFor().buildInfo.runtime.startsWith("Microsoft"))
    throw new CommandError(
      `--build windows needs Microsoft's ucrtbase.dll for x64, but the one beside node.exe is not that.\n${GETTING_BOTH}`,
    );
}

/** Windows' limits, in UTF-16 units. Wine goes past them without a word, or goes on in another folder. */
const LONGEST_FOLDER = 258;
const LONGEST_COMMAND = 32_766;

/** The drive is named, as Node would take that of the current folder. */
const onWindows = (path: string): string => `Z:${resolve(path)}`;

/** The most that a word takes of Windows' command line. It is put in quotes, and a space follows it. */
function roomFor(word: string): number {
  // A quote needs an escape, as does each backslash before a quote or at the end.
  const escaped = [...word.matchAll(/\\+"?|"/g)].filter(
    ({ 0: run, index }) => run.endsWith('"') || index + run.length === word.length,
  );
  return word.length + escaped.join("").length + 3;
}

/** Wine takes the shell's name for it, with its links. */
function currentFolder(): string {
  const { PWD } = process.env;
  return PWD && existsSync(PWD) && realpathSync(PWD) === process.cwd() ? PWD : process.cwd();
}

function requireRoomFor(words: string[]): void {
  const folder = onWindows(currentFolder()).length;
  if (folder > LONGEST_FOLDER) {
    throw new CommandError(
      `--build windows needs a current folder of at most ${LONGEST_FOLDER} characters with its drive, but this has ${folder}`,
    );
  }
  const command = words.reduce((sum, word) => sum + roomFor(word), 0);
  if (command > LONGEST_COMMAND) {
    throw new CommandError(
      `--build windows takes a command line of at most ${LONGEST_COMMAND} characters, but this may need ${command}; repl reads longer expressions from its input`,
    );
  }
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;

/** Whether it has the header of a binary for Windows on x64. Wine ends without a word at a DLL that is none. */
function isWindowsBinary(path: string): boolean {
  const bytes = isFile(path) ? readFileSync(path) : Buffer.alloc(0);
  const header = bytes.length >= 64 ? bytes.readUInt32LE(60) : 0;
  return bytes.toString("latin1", header, header + 6) === "PE\0\0\x64\x86";
}

/** How to run `wxstring ARGS` on Windows. */
export function underWine(args: string[]): Launch {
  const node = process.env.WXSTRING_WINDOWS_NODE || undefined;
  const hasNode = node !== undefined && isFile(node);
  const hasRuntime = hasNode && isWindowsBinary(join(dirname(node), "ucrtbase.dll"));
  const missing = [
    !(process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, "wine"))) &&
      "Wine (Debian: apt-get install wine wine64)",
    !existsSync(join(__dirname, "../prebuilds/win32-x64/wchar.node")) &&
      "the Windows prebuild (in a checkout: npm run prebuild -- win32-x64)",
    !hasNode && `Node for Windows${node ? ` (${node} is not a file)` : ""}`,
    !hasRuntime && `Microsoft's ucrtbase.dll for x64 beside ${hasNode ? node : "it"}`,
  ].filter(Boolean);
  if (!hasNode || missing.length > 0)
    throw new CommandError(`--build windows needs ${missing.join(", and ")}${hasRuntime ? "" : `.\n${GETTING_BOTH}`}`);
  const words = [onWindows(node), onWindows(join(__dirname, "cli.js")), ...args];
  requireRoomFor(words);
  return {
    command: "wine",
    args: words,
    env: {
      WINEDEBUG: "-all",
      ...process.env,
      // Wine reads arguments in this charset, and takes the code page from the language: 1252 here.
      LC_ALL: "C.UTF-8",
      // Wine calls itself Windows 7 unless it is configured, which Node would refuse.
      NODE_SKIP_PLATFORM_CHECK: "1",
      WXSTRING_BINARIES: "",
      [UNDER_WINE]: "1",
      // Or Wine would take its own, even with Microsoft's beside the program.
      WINEDLLOVERRIDES: [process.env.WINEDLLOVERRIDES, "ucrtbase=n,b"].filter(Boolean).join(";"),
    },
  };
}

export function endOf({ error, status, signal }: SpawnSyncReturns<unknown>): string {
  if (error) return `Wine could not be run: ${error.message}`;
  return `Node for Windows ended under Wine with ${signal ?? `status ${status}`}`;
}

export function runUnderWine(args: string[]): number {
  const launch = underWine(args);
  const ended = spawnSync(launch.command, launch.args, { env: launch.env, stdio: "inherit" });
  // The command's own statuses go up to 3.
  if (ended.status === null || ended.status > 3) throw new CommandError(endOf(ended));
  return ended.status;
}

/** Wine's first start sets up a whole Windows folder. */
const TIMEOUT_SECONDS = 300;

/** The Windows build, to put questions to. */
export function windowsWx(): Program {
  const { command, args, env } = underWine(["batch"]);
  return new Program(command, args, { name: "the Windows build under Wine", timeout: TIMEOUT_SECONDS, env });
}
