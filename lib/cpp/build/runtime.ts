// The parts that every program of a user's C++ shares, built once for each compiler and wx from native/runner.
import { readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { say } from "../../io/status-line.js";
import { cached, cacheFolder, keyOf, keyOfFiles } from "../../toolchain/cache.js";
import { attempt, inParallel, pathOfCommand, run, wordsOfCommand } from "../../toolchain/commands.js";
import { preprocess } from "../../toolchain/compiler.js";
import { withScratch } from "../../toolchain/scratch.js";
import { ROOT } from "../../toolchain/targets.js";
import type { Compilation } from "../../toolchain/wx-flags.js";
import { runnerHeaders } from "./runner-headers.js";

export interface Runtime {
  /** Stands for the compiler and wx. */
  toolsKey: string;
  /** The folder of the headers that a user's C++ is compiled with. */
  headers: string;
  /** They come before wx's flags, for compiling and for linking. */
  flags: string[];
  /** Objects and more flags, which go before wx's libraries. */
  linking: string[];
  /** The object of native/runner/mark.cpp. */
  mark: string;
  /** Where the compiler finds the system's headers. */
  systemFolders: string[];
  isSanitized: boolean;
  isClang: boolean;
}

const LINUX = process.platform === "linux";
/** Where the linker can lead them to native/runner/faults.cpp, a call goes on after an overflow. */
const OVERFLOWS = LINUX ? ["add", "sub", "mul", "negate", "divrem"] : [];
const UNDEFINED = [
  // To copy a struct is to load each of its members, also a bool or an enum that is never set and never used.
  ...["-fsanitize=undefined,float-cast-overflow", "-fno-sanitize=bool,enum", "-fno-sanitize-recover=all"],
  ...(LINUX ? ["-fsanitize-recover=signed-integer-overflow"] : []),
];
/** The library's own checks of an index. In its other modes, libc++ does not say which has failed. */
const BOUNDS = ["-D_GLIBCXX_ASSERTIONS", "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_DEBUG"];
/** Without optimisation, undefined behaviour stays where it was written, and the compiler is quickest. */
const COMMON = [
  "-O0",
  "-g1",
  "-w",
  "-ffunction-sections",
  "-fdata-sections",
  ...(LINUX ? ["-fno-pie"] : []),
  ...BOUNDS,
];
/** What the function does not need may call what is not there. Stubs need a program at a fixed address. */
const LINKING = LINUX ? ["-Wl,--gc-sections", "-no-pie"] : ["-Wl,-dead_strip"];
const SANITIZER_CHOICES = [["-fsanitize=address", ...UNDEFINED], UNDEFINED];
const LINKER_CHOICES = [["-fuse-ld=lld"], ["-fuse-ld=gold"]];
const RUNNER_FLAGS = ["-O2", "-w", "-c"];

/** The first flags with which a program can be built and run here, or none. */
async function firstThatWorks(compiler: string, folder: string, choices: string[][]): Promise<string[]> {
  const [source, program] = [join(folder, "probe.cpp"), join(folder, "probe")];
  writeFileSync(source, "int main(int count, char**) { return count - 1; }\n");
  const options = { timeout: 60_000, env: { ...process.env, ASAN_OPTIONS: "detect_leaks=0:verify_asan_link_order=0" } };
  for (const flags of choices) {
    const { ok } = await attempt(compiler, [...flags, ...LINKING, source, "-o", program]);
    if (ok && (await attempt(program, [], options)).ok) return flags;
  }
  return [];
}

const hasBoth = (sanitizers: readonly string[]): boolean => sanitizers.includes("-fsanitize=address");

/** Their libraries may have been installed since the probe that the cache has. */
async function sanitizersNow(compiler: string): Promise<string[]> {
  const found = await withScratch(cacheFolder(), (scratch) => firstThatWorks(compiler, scratch, SANITIZER_CHOICES));
  if (!hasBoth(found))
    say(
      `${compiler} has no ${found.length > 0 ? "AddressSanitizer" : "sanitizers"}, so undefined behaviour will go unseen. ` +
        "Install their libraries (Fedora: dnf install libasan libubsan, or for Clang compiler-rt; Debian, for Clang: apt-get install libclang-rt-dev).",
    );
  return found;
}

async function systemFoldersOf(compiler: string, scratch: string): Promise<string[]> {
  const { folders } = await preprocess(compiler, [join(scratch, "probe.cpp")], join(scratch, "probe.ii"));
  const users = `${process.env.CPATH}${delimiter}${process.env.CPLUS_INCLUDE_PATH}`.split(delimiter);
  return folders.filter((folder) => !users.includes(folder)).map((folder) => resolve(folder));
}

export async function runtimeFor(wx: Compilation): Promise<Runtime> {
  const { compiler } = wx;
  const version = await run(compiler, ["--version"]);
  const programs = wordsOfCommand(compiler).flatMap((word) => pathOfCommand(word) ?? []);
  const toolsKey = keyOf([wx, version, programs.map((path) => [realpathSync(path), statSync(path).mtimeMs])]);
  const sources = join(ROOT, "native/runner");
  const key = keyOf([toolsKey, keyOfFiles(sources, ["."]), RUNNER_FLAGS, SANITIZER_CHOICES, LINKER_CHOICES, LINKING]);
  const label = `building the program that runs C++ on wx ${wx.version}, once`;
  const folder = await cached(`runner-${key}`, label, async (draft, scratch) => {
    const sanitizers = await firstThatWorks(compiler, scratch, SANITIZER_CHOICES);
    const linker = await firstThatWorks(compiler, scratch, LINKER_CHOICES);
    const systemFolders = await systemFoldersOf(compiler, scratch);
    writeFileSync(join(draft, "found.json"), JSON.stringify({ sanitizers, linker, systemFolders }));
    const units = readdirSync(sources).filter((name) => name.endsWith(".cpp"));
    await inParallel(units, (name) =>
      run(compiler, [...wx.flags, ...RUNNER_FLAGS, name, "-o", join(draft, name.replace(/cpp$/, "o"))], {
        cwd: sources,
      }),
    );
  });
  const headers = await runnerHeaders(wx.flags);
  const { sanitizers: probed, linker, systemFolders } = JSON.parse(readFileSync(join(folder, "found.json"), "utf8"));
  const sanitizers = hasBoth(probed) ? probed : await sanitizersNow(compiler);
  const objects = readdirSync(folder).filter((name) => name.endsWith(".o") && name !== "mark.o");
  const wrapped = OVERFLOWS.map((name) => `-Wl,--wrap=__ubsan_handle_${name}_overflow`);
  return {
    toolsKey,
    headers,
    flags: ["-isystem", join(headers, "checked"), ...COMMON, ...sanitizers],
    linking: [...objects.map((name) => join(folder, name)), ...LINKING, ...linker, ...wrapped],
    mark: join(folder, "mark.o"),
    systemFolders,
    isSanitized: sanitizers.length > 0,
    isClang: /clang/i.test(version),
  };
}
