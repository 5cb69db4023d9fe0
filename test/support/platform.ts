// Which binary the tests are about, and how to compile and run things for it.
import { execFile } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { keyOf } from "../../lib/toolchain/cache.js";
import { thisMachine } from "../../lib/toolchain/machine.js";
import { CLANG, HOST, ROOT } from "../../lib/toolchain/targets.js";
import { againstOurWx, againstWxConfig } from "../../lib/toolchain/wx-flags.js";
import { emulation, NATIVE } from "../../scripts/release/platforms.mjs";

export { ROOT };
export type Storage = "wchar" | "utf8";

/** A prebuild's platform, "sanitize", or "system" to compare the host's build with the system's shared wxBase. */
export const TARGET = process.env.WXSTRING_TEST_TARGET ?? HOST;
export const SANITIZED = TARGET === "sanitize";
/** For a Node process that is to run the binaries under test. */
export const PRELOAD = { LD_PRELOAD: process.env.WXSTRING_TEST_PRELOAD ?? "" };
export const WINDOWS = TARGET.startsWith("win32");
export const GLIBC = !WINDOWS && thisMachine().libc === "glibc";
export const STORAGES: Storage[] = TARGET === "system" ? ["wchar"] : ["wchar", "utf8"];
export const LOCALES = WINDOWS
  ? ["C", "German_Germany.1252", "Turkish_Turkey.1254", "Russian_Russia.1251"]
  : ["C", "C.UTF-8", "de_DE.UTF-8", "tr_TR.UTF-8", "ru_RU.CP1251"];
export const GERMAN = WINDOWS ? "German_Germany.1252" : "de_DE.UTF-8";

const PROGRAMS = join(ROOT, "build/programs");
/** So that what wx leaves uninitialised reads as the binding gives it. */
const ZEROED_MEMORY = {
  GLIBC_TUNABLES: ["glibc.malloc.tcache_count=0", "glibc.malloc.perturb=255", process.env.GLIBC_TUNABLES]
    .filter(Boolean)
    .join(":"),
};

const platform = SANITIZED || TARGET === "system" ? HOST : TARGET;
const prebuild = process.env.WXSTRING_TEST_TARGET === platform && platform !== CLANG;
const run = promisify(execFile);
let emulated: ReturnType<typeof emulation> | undefined;

/** How the target's programs run here. */
export function host() {
  emulated ??= prebuild ? emulation(platform) : Promise.resolve(NATIVE);
  return emulated;
}

/** Puts the runtime's DLL where the programs find it. */
async function supplyDll(): Promise<void> {
  const { dll } = await host();
  if (!dll) return;
  const [place, draft] = [join(PROGRAMS, basename(dll)), join(PROGRAMS, crypto.randomUUID())];
  if (existsSync(place) && readFileSync(place).equals(readFileSync(dll))) return;
  copyFileSync(dll, draft);
  renameSync(draft, place);
}

/** Compiles a program against wx, or finds it compiled. */
export async function compile(storage: Storage, source: string, { sanitize = false } = {}): Promise<string> {
  const { compiler, flags, libraries } =
    TARGET === "system"
      ? againstWxConfig("wx-config")
      : await againstOurWx({ target: platform, storage, sanitize, prebuild });
  const headers = join(ROOT, "test/oracle");
  const key = keyOf([
    compiler,
    flags,
    libraries,
    source,
    ...readdirSync(headers)
      .filter((name) => name.endsWith(".h"))
      .map((name) => readFileSync(join(headers, name), "utf8")),
  ]);
  const program = join(PROGRAMS, `${key}.exe`);
  mkdirSync(PROGRAMS, { recursive: true });
  await supplyDll();
  if (existsSync(program)) return program;
  const draft = `${program}.${crypto.randomUUID()}`;
  writeFileSync(`${draft}.cpp`, source);
  const extra = ["-O0", "-w", "-I", headers, ...(WINDOWS ? ["-Wa,-mbig-obj"] : [])];
  await run(compiler, [...flags, ...extra, `${draft}.cpp`, "-o", `${draft}.exe`, ...libraries]).catch((error) => {
    throw new Error(`${draft}.cpp does not compile:\n${error.stderr}`);
  });
  // Another worker may have been quicker, and Windows cannot replace a program that is running.
  if (existsSync(program)) rmSync(`${draft}.exe`);
  else renameSync(`${draft}.exe`, program);
  rmSync(`${draft}.cpp`);
  return program;
}

export async function subjectNode(): Promise<string> {
  return (await host()).node;
}

/** How to start a program of the target's. */
export async function commandFor(program: string, args: string[]) {
  const { launcher, env } = await host();
  const [command, ...rest] = [...launcher, program, ...args];
  const binaries = process.env.WXSTRING_TEST_BINARIES ? { WXSTRING_BINARIES: process.env.WXSTRING_TEST_BINARIES } : {};
  const own = program.startsWith(PROGRAMS) ? ZEROED_MEMORY : PRELOAD;
  return { command, args: rest, env: { ...process.env, ...env, ...binaries, ...own } };
}

/** Runs one, and gives its output. */
export async function launch(program: string, words: string[] = []): Promise<string> {
  const { command, args, env } = await commandFor(program, words);
  const { stdout, stderr } = await run(command, args, { env, maxBuffer: 2 ** 28 });
  if (stderr !== "" && !WINDOWS) throw new Error(`${program} wrote to stderr:\n${stderr}`);
  return stdout;
}
