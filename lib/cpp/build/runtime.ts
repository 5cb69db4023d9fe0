// The parts that every program of a user's C++ shares, built once for each compiler and wx from native/runner.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { say } from "../../io/status-line.js";
import { cached, keyOf, keyOfFiles } from "../../toolchain/cache.js";
import { inParallel, run } from "../../toolchain/commands.js";
import { preprocess } from "../../toolchain/compiler.js";
import { ROOT } from "../../toolchain/targets.js";
import type { Compilation } from "../../toolchain/wx-flags.js";

export interface Runtime {
  key: string;
  folder: string;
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
  ...["-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all"],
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

/** The first flags with which a program can be built and run here, or none. */
function firstThatWorks(compiler: string, folder: string, choices: string[][]): string[] {
  const [source, program] = [join(folder, "probe.cpp"), join(folder, "probe")];
  writeFileSync(source, "int main(int count, char**) { return count - 1; }\n");
  const options = { timeout: 60_000, env: { ...process.env, ASAN_OPTIONS: "detect_leaks=0:verify_asan_link_order=0" } };
  const works = (flags: string[]): boolean =>
    spawnSync(compiler, [...flags, ...LINKING, source, "-o", program]).status === 0 &&
    spawnSync(program, options).status === 0;
  return choices.find(works) ?? [];
}

/**
 * An index past the end of a wxString is the commonest undefined behaviour in code on wx. It mostly stays inside the
 * string's own memory, where no sanitizer sees it. So the program gets a copy of wx's header in which `at` checks.
 */
function checkIndexes(wxFlags: readonly string[], folder: string): void {
  const header = wxFlags.map((flag) => join(flag, "wx/string.h")).find(existsSync);
  if (!header) return;
  const checked = readFileSync(header, "latin1").replace(
    / at\(size_t n\)( const)?\s*\{/g,
    "$& wxstringCheck(n, length());",
  );
  mkdirSync(join(folder, "checked/wx"), { recursive: true });
  const declaration = "#include <cstddef>\nvoid wxstringCheck(std::size_t index, std::size_t length);\n#line 1\n";
  writeFileSync(join(folder, "checked/wx/string.h"), declaration + checked, "latin1");
}

/** Our headers come after the user's source, whose macros could have any of their names. A header around them hides those. */
function guardHeaders(folder: string): void {
  const headers = readdirSync(folder).filter((name) => name.endsWith(".h") && !/prelude|opening/.test(name));
  const code = headers
    .map((name) => readFileSync(join(folder, name), "utf8").replace(/\/\/.*|^#.*|".*?"/gm, ""))
    .join();
  const names = [...new Set(code.match(/\b(?!wx|WX)[A-Za-z]\w*/g)), "min", "max"];
  const lines = [
    ...names.map((name) => `#pragma push_macro("${name}")\n#undef ${name}`),
    '#include "../function.h"',
    ...names.map((name) => `#pragma pop_macro("${name}")`),
  ];
  mkdirSync(join(folder, "checked"), { recursive: true });
  writeFileSync(join(folder, "checked/wxstring-guarded.h"), `${lines.join("\n")}\n`);
}

async function systemFoldersOf(compiler: string, scratch: string): Promise<string[]> {
  const { folders } = await preprocess(compiler, [join(scratch, "probe.cpp")], join(scratch, "probe.ii"));
  const users = `${process.env.CPATH}${delimiter}${process.env.CPLUS_INCLUDE_PATH}`.split(delimiter);
  return folders.filter((folder) => !users.includes(folder)).map((folder) => resolve(folder));
}

export async function runtimeFor(wx: Compilation): Promise<Runtime> {
  const { compiler } = wx;
  const version = await run(compiler, ["--version"]);
  const key = keyOf([wx, version, keyOfFiles(ROOT, ["native/runner"]), `${checkIndexes}${guardHeaders}`, UNDEFINED]);
  const label = `building the program that runs C++ on wx ${wx.version}, once`;
  const folder = await cached(`runner-${key}`, label, async (draft, scratch) => {
    cpSync(join(ROOT, "native/runner"), draft, { recursive: true });
    const sanitizers = firstThatWorks(compiler, scratch, [["-fsanitize=address", ...UNDEFINED], UNDEFINED]);
    if (sanitizers.length === 0) say(`${compiler} has no sanitizers, so undefined behaviour will go unseen`);
    checkIndexes(wx.flags, draft);
    guardHeaders(draft);
    const linker = firstThatWorks(compiler, scratch, [["-fuse-ld=lld"], ["-fuse-ld=gold"]]);
    const systemFolders = await systemFoldersOf(compiler, scratch);
    writeFileSync(join(draft, "found.json"), JSON.stringify({ sanitizers, linker, systemFolders }));
    const units = readdirSync(draft).filter((name) => name.endsWith(".cpp"));
    await inParallel(units, (name) => run(compiler, [...wx.flags, "-O2", "-w", "-c", name], { cwd: draft }));
  });
  const { sanitizers, linker, systemFolders } = JSON.parse(readFileSync(join(folder, "found.json"), "utf8"));
  const objects = readdirSync(folder).filter((name) => name.endsWith(".o") && name !== "mark.o");
  const wrapped = OVERFLOWS.map((name) => `-Wl,--wrap=__ubsan_handle_${name}_overflow`);
  return {
    key,
    folder,
    flags: ["-isystem", join(folder, "checked"), ...COMMON, ...sanitizers],
    linking: [...objects.map((name) => join(folder, name)), ...LINKING, ...linker, ...wrapped],
    mark: join(folder, "mark.o"),
    systemFolders,
    isSanitized: sanitizers.length > 0,
    isClang: /clang/i.test(version),
  };
}

/** A folder with `prelude.h`, GCC's precompiled form of it, and its preprocessed text in `prelude.ii`. */
export function precompiledPrelude(compiler: string, { folder }: Runtime, flags: readonly string[]): Promise<string> {
  const prelude = join(folder, "prelude.h");
  return cached(`prelude-${keyOf([flags, folder])}`, "precompiling wx's headers, once", async (draft) => {
    writeFileSync(join(draft, "prelude.h"), `#include "${prelude}"\n`);
    await run(compiler, [...flags, "-x", "c++-header", prelude, "-o", join(draft, "prelude.h.gch")]);
    await run(compiler, [...flags, "-x", "c++", "-E", prelude, "-o", join(draft, "prelude.ii")]);
  });
}
