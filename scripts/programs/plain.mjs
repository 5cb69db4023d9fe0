// The same files under plain g++: the program's own compile commands, the system's wx with its GUI, and no stubs.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { timed } from "./trial.mjs";

/** @type {(text: string) => string} */
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * Runs the command of `file`, without optimisation, on `source`.
 * @param {string} root
 * @param {string} file
 * @param {string} source
 * @param {string} object
 * @param {string} [more] flags
 * @returns {boolean} whether it compiled. It does not where it needs a header that only the build makes
 */
function compile(root, file, source, object, more = "") {
  /** @type {{ file: string, directory: string, command: string }[]} */
  const all = JSON.parse(readFileSync(join(root, "build/compile_commands.json"), "utf8"));
  const entry = all.find((each) => each.file === file);
  const command = `${entry?.command.replace(/ -o \S+ -c .*/, "")} -O0 -g0 -w ${more} -o ${quoted(object)} -c ${quoted(source)}`;
  return (
    entry !== undefined && spawnSync(command, { cwd: entry.directory, shell: true, stdio: "inherit" }).status === 0
  );
}

/**
 * @param {string} root
 * @param {string[]} files
 * @param {string} scratch
 * @param {string} [more] flags
 * @returns {number | undefined} the seconds that it takes to compile them one after the other
 */
export function secondsToCompile(root, files, scratch, more) {
  const [compiles, seconds] = timed(() =>
    files.every((file) => compile(root, file, file, join(scratch, "timed.o"), more)),
  );
  return compiles ? seconds : undefined;
}

/** @type {(file: string, call: string) => string} It reads and prints a line of code points for each text. */
const driver = (file, call) => `#define main programsMain
#include "${file}"
#undef main
#include <wx/init.h>
#include <wx/string.h>
#include <iostream>
#include <sstream>
static void show(const wxString& value) { for (wxUniChar ch : value) std::cout << ch.GetValue() << ' '; }
static void show(const std::string& value) { show(wxString::FromUTF8(value.data(), value.size())); }
static void show(long long value) { std::cout << value << ' '; }
int main() {
  wxInitializer wx;
  for (std::string line; std::getline(std::cin, line); std::cout << '\\n') {
    std::istringstream codes(line);
    std::wstring units;
    for (unsigned code; codes >> code;) units += wchar_t(code);
    const wxString text(units.data(), units.size());
    show(${call});
  }
}`;

/** @type {(value: unknown) => string} */
const codesOf = (value) =>
  typeof value === "string" ? Array.from(value, (ch) => `${ch.codePointAt(0)} `).join("") : `${Number(value)} `;

/**
 * @param {string} root
 * @param {string} call an expression of `text`
 * @param {import("./trial.mjs").Trial} trial
 * @param {string} scratch
 * @returns {number} on how many of the trial's cases the plain program answers otherwise
 */
export function differencesFromPlain(root, call, { files, answered }, scratch) {
  const [source, program] = [join(scratch, "driver.cpp"), join(scratch, "driver")];
  writeFileSync(source, driver(`${files[0]}`, call));
  const objects = files.map((file, at) => {
    const object = join(scratch, `${at}.o`);
    if (
      !compile(
        root,
        file,
        at === 0 ? source : file,
        object,
        "-ffunction-sections -fdata-sections -fno-access-control $(wx-config --cxxflags)",
      )
    )
      throw new Error(`g++ cannot compile ${file}`);
    return object;
  });
  const libraries = execFileSync("wx-config", ["--libs", "core,base"], { encoding: "utf8" }).trim().split(/ +/);
  // A virtual table may name functions of other files, which the call does not use.
  execFileSync("g++", [
    ...objects,
    "-no-pie",
    "-Wl,--gc-sections,--unresolved-symbols=ignore-in-object-files",
    ...libraries,
    "-o",
    program,
  ]);
  const input = answered.map(({ inputs: [text] }) => `${codesOf(text)}\n`).join("");
  const lines = execFileSync(program, { input, encoding: "utf8", maxBuffer: 2 ** 28 }).split("\n");
  return answered.filter(({ expected }, at) => lines[at] !== codesOf(expected)).length;
}
