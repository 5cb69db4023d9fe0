// The parts that every program of a user's C++ shares, built once for each compiler and wx: the runner's objects and a
// precompiled header.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached, keyOf, keyOfFiles } from "./cache.mjs";
import { inParallel, run } from "./commands.mjs";
import { say } from "./progress.mjs";
import { ROOT } from "./targets.mjs";

/**
 * @typedef {object} Runner
 * @property {string} key
 * @property {string[]} flags for compiling and for linking
 * @property {string[]} linking objects and more flags, which go before wx's libraries
 * @property {string} prelude
 * @property {boolean} isSanitized
 */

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
const COMMON = ["-O0", "-g1", "-w", "-ffunction-sections", "-fdata-sections", ...BOUNDS];
/** What the function does not need may call what is not there. A fixed address also suits older sanitizers. */
const LINKING = LINUX ? ["-Wl,--gc-sections", "-no-pie"] : ["-Wl,-dead_strip"];

/**
 * @param {string} compiler
 * @param {string} folder
 * @param {string[][]} choices
 * @returns {string[]} the first flags with which a program can be built and run here, or none
 */
function firstThatWorks(compiler, folder, choices) {
  const [source, program] = [join(folder, "probe.cpp"), join(folder, "probe")];
  writeFileSync(source, "int main(int count, char**) { return count - 1; }\n");
  const options = { timeout: 60_000, env: { ...process.env, ASAN_OPTIONS: "detect_leaks=0:verify_asan_link_order=0" } };
  const works = (/** @type {string[]} */ flags) =>
    spawnSync(compiler, [...flags, ...LINKING, source, "-o", program]).status === 0 &&
    spawnSync(program, options).status === 0;
  return choices.find(works) ?? [];
}

/**
 * An index past the end of a wxString is the commonest undefined behaviour in code on wx. It mostly stays inside the
 * string's own memory, where no sanitizer sees it. So the program gets a copy of wx's header in which `at` checks.
 * @param {string[]} flags wx's own
 * @param {string} folder
 */
function checkIndexes(flags, folder) {
  const header = flags.map((flag) => join(flag, "wx/string.h")).find(existsSync);
  if (!header) return;
  const checked = readFileSync(header, "latin1").replace(
    / at\(size_t n\)( const)?\s*\{/g,
    "$& wxstringCheck(n, length());",
  );
  mkdirSync(join(folder, "checked/wx"), { recursive: true });
  const declaration = "#include <cstddef>\nvoid wxstringCheck(std::size_t index, std::size_t length);\n#line 1\n";
  writeFileSync(join(folder, "checked/wx/string.h"), declaration + checked, "latin1");
}

/**
 * @param {import("./wx-flags.mjs").Compilation} wx
 * @returns {Promise<Runner>}
 */
export async function runnerFor(wx) {
  const { compiler } = wx;
  const sources = keyOfFiles(ROOT, ["native/runner", "scripts/native/runner.mjs"]);
  const key = keyOf([wx, sources, await run(compiler, ["--version"])]);
  const label = `building the program that runs C++ on wx ${wx.version}, once`;
  const folder = await cached(`runner-${key}`, label, async (draft, scratch) => {
    cpSync(join(ROOT, "native/runner"), draft, { recursive: true });
    const sanitizers = firstThatWorks(compiler, scratch, [["-fsanitize=address", ...UNDEFINED], UNDEFINED]);
    if (sanitizers.length === 0) say(`${compiler} has no sanitizers, so undefined behaviour will go unseen`);
    checkIndexes(wx.flags, draft);
    const linker = firstThatWorks(compiler, scratch, [["-fuse-ld=lld"], ["-fuse-ld=gold"]]);
    writeFileSync(join(draft, "found.json"), JSON.stringify({ sanitizers, linker }));
    const units = readdirSync(draft).filter((name) => name.endsWith(".cpp"));
    await inParallel(units.map((name) => () => run(compiler, [...wx.flags, "-O2", "-w", "-c", name], { cwd: draft })));
  });
  const { sanitizers, linker } = JSON.parse(readFileSync(join(folder, "found.json"), "utf8"));
  const objects = readdirSync(folder).filter((name) => name.endsWith(".o"));
  const wrapped = OVERFLOWS.map((name) => `-Wl,--wrap=__ubsan_handle_${name}_overflow`);
  return {
    key,
    flags: ["-isystem", join(folder, "checked"), ...wx.flags, ...COMMON, ...sanitizers],
    linking: [...objects.map((name) => join(folder, name)), ...LINKING, ...linker, ...wrapped],
    prelude: join(folder, "prelude.h"),
    isSanitized: sanitizers.length > 0,
  };
}

/**
 * @param {string} compiler
 * @param {Runner} runner
 * @returns {Promise<string>} a header that stands for the prelude, and has a precompiled one beside it
 */
export async function precompiledPrelude(compiler, { key, flags, prelude }) {
  const folder = await cached(`prelude-${key}`, "precompiling wx's headers, once", async (draft) => {
    writeFileSync(join(draft, "prelude.h"), `#include "../runner-${key}/prelude.h"\n`);
    await run(compiler, [...flags, "-x", "c++-header", prelude, "-o", join(draft, "prelude.h.gch")]);
  });
  return join(folder, "prelude.h");
}
