// Starts a port that is named by its file and function, or by a command.
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { nameIn } from "../../cpp/source/names.js";
import { printable, quoted } from "../../io/show.js";
import { Program, ProgramError, type ProgramOptions } from "./program.js";

const MOST_OF_CARGO = 3000;
const EXTENSIONS = [".py", ".ts", ".mts", ".cts", ".tsx", ".js", ".mjs", ".cjs"];
const IN_CPP = /^([^\0]+?\.(?:c|cc|cpp|cxx|c\+\+|C|h|hh|hpp|hxx)):(.+)$/;

/** The parts of `FILE:FUNCTION`, or the words for what it must be. */
export function portIn(text: string): { file: string; name: string } | string {
  const [, source, declared] = IN_CPP.exec(text) ?? [];
  if (source && declared)
    return nameIn(declared) ? { file: source, name: declared } : "FILE:NAME, as in src/text.cpp:ui::Split";
  const [, file = "", name = ""] = /^([^\0]+):([\p{ID_Continue}$.]+)$/u.exec(text) ?? [];
  if (name === "") return "FILE:FUNCTION, as in pkg/names.py:stem";
  if (extname(file) === ".rs") return "in Python, TypeScript, JavaScript or C++ (for Rust, run: wxstring init rust)";
  return EXTENSIONS.includes(extname(file))
    ? { file, name }
    : `in a file of C++, or in one that ends in ${EXTENSIONS.join(", ")}`;
}

export const isInPython = (port: string | readonly string[]): boolean =>
  typeof port === "string" && port.includes(".py:");

export const isInCpp = (port: string | readonly string[]): port is string =>
  typeof port === "string" && IN_CPP.test(port);

/** That of the active virtual environment, whatever comes first on the PATH. */
function python(): string {
  const isWindows = process.platform === "win32";
  const { VIRTUAL_ENV } = process.env;
  const own = VIRTUAL_ENV && join(VIRTUAL_ENV, isWindows ? "Scripts/python.exe" : "bin/python");
  return own && existsSync(own) ? own : isWindows ? "python" : "python3";
}

/** A panic stands for an exception of the C++, and the server can only catch one that unwinds. */
const UNWINDING = { CARGO_PROFILE_RELEASE_PANIC: "unwind", CARGO_PROFILE_DEV_PANIC: "unwind" };

const isCargoRun = (command: string, own: readonly string[]): boolean =>
  basename(command, ".exe") === "cargo" && own.includes("run");

/** `cargo run` may compile for longer than a port has for its answer. That cargo is missing shows when the port starts. */
function buildWithCargo(command: string, own: readonly string[], env: NodeJS.ProcessEnv): void {
  const options = {
    env,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: Infinity,
  } satisfies SpawnSyncOptions;
  const { status, stderr } = spawnSync(command, own.with(own.indexOf("run"), "build"), options);
  if (!status) return;
  const errors = stderr.slice(Math.max(stderr.search(/^error/m), 0)).trim();
  throw new ProgramError(`the port does not build\n\n${printable(errors.slice(0, MOST_OF_CARGO))}`);
}

/** Starts a port: a plain function or class in Python, TypeScript or JavaScript as `"FILE:FUNCTION"`, or a command with its arguments. */
export function startPort(port: string | readonly string[], options: ProgramOptions = {}): Program {
  if (typeof port !== "string") {
    const [command = "", ...args] = port;
    const own = args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
    if (!isCargoRun(command, own)) return new Program(command, args, options);
    const env = { ...(options.env ?? { ...process.env, TZ: undefined }), ...UNWINDING };
    buildWithCargo(command, own, env);
    return new Program(command, args, { ...options, env });
  }
  if (IN_CPP.test(port))
    throw new ProgramError(
      `a port in C++ is no program; give the kit what cppFunction or cppClass makes of ${quoted(port)}`,
    );
  const parts = portIn(port);
  if (typeof parts === "string") throw new ProgramError(`the port must be ${parts}, got ${quoted(port)}`);
  const { file, name } = parts;
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new ProgramError(`the port ${port} cannot be started, as there is no file ${resolve(file)}`);
  const [runner, server] = file.endsWith(".py") ? [python(), "serve.py"] : [process.execPath, "serve.js"];
  return new Program(runner, [join(__dirname, server), file, name], { name: `the port ${port}`, ...options });
}
