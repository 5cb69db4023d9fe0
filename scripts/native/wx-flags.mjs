// What it takes to compile a program against a wx: the pinned one, or the one that a wx-config names.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "./commands.mjs";
import { CLANG, HOST, hostCompiler, sharedFlags, toolchain } from "./targets.mjs";
import { wxLibrary } from "./wx-library.mjs";
import { wxRegex } from "./wx-regex.mjs";

/**
 * @typedef {object} Compilation
 * @property {string} compiler
 * @property {string[]} flags
 * @property {string[]} libraries
 * @property {string} version
 * @property {unknown} [stamp] changes when that wx is rebuilt or upgraded in place
 */

const DEFINITIONS = ["-D__WXBASE__", "-DwxUSE_GUI=0", "-D_FILE_OFFSET_BITS=64", "-D_UNICODE", "-DUNICODE"];

/**
 * @param {import("./targets.mjs").Variant & { regex?: boolean }} variant
 * @returns {Promise<Compilation>}
 */
export async function againstOurWx(variant) {
  const wx = await wxLibrary(variant);
  const { compiler } = toolchain(variant.target);
  const regex = variant.regex ? await wxRegex(compiler, wx, DEFINITIONS) : undefined;
  const system = variant.target.startsWith("win32")
    ? ["-static", ...["shlwapi", "version", "ole32", "oleaut32", "uuid", "ws2_32"].map((name) => `-l${name}`)]
    : ["-pthread", "-ldl", ...(HOST.startsWith("darwin") ? APPLE_LIBRARIES : [])];
  return {
    compiler,
    flags: [
      ...["-std=c++17", ...DEFINITIONS],
      ...(variant.sanitize || variant.target === CLANG ? sharedFlags(variant) : []),
      ...["-isystem", regex ?? wx.folder, "-isystem", join(wx.source.folder, "include")],
    ],
    libraries: [...(regex ? [join(regex, "libwxregex.a")] : []), join(wx.folder, "libwxbase.a"), ...system],
    version: wx.source.version,
  };
}

const APPLE_LIBRARIES = [
  "-liconv",
  ...["CoreFoundation", "Carbon", "Cocoa", "IOKit", "Security"].flatMap((name) => ["-framework", name]),
];

/**
 * @param {string} config the name or path of a wx-config
 * @returns {Compilation}
 */
export function againstWxConfig(config) {
  const words = (/** @type {string[]} */ ...args) => {
    const { status, error, stdout, stderr } = spawnSync(config, args, { encoding: "utf8", timeout: 60_000 });
    if (status === 0) return stdout.trim().split(/\s+/).filter(Boolean);
    const reason = error?.message ?? (stderr.trim() || `status ${status}`);
    throw new SetupError(`wx must be a wx-config that runs, got ${JSON.stringify(config)} (${reason})`);
  };
  const [version = ""] = words("--version");
  if (!/^3\.\d/.test(version))
    throw new SetupError(`wx must be the wx-config of a wxWidgets 3.x, but ${config} says ${JSON.stringify(version)}`);
  const [flags, libraries] = [words("--cxxflags", "base"), words("--libs", "base")];
  const after = (/** @type {string} */ option, /** @type {string[]} */ all) =>
    all.filter((word) => word.startsWith(option)).map((word) => word.slice(option.length));
  const files = [...after("-I", flags).map((folder) => join(folder, "wx/setup.h")), ...libraries];
  return {
    compiler: hostCompiler(),
    flags: ["-std=c++17", ...flags.flatMap((word) => (word.startsWith("-I") ? ["-isystem", word.slice(2)] : [word]))],
    // Or the program would load the system's library in place of one that is not installed.
    libraries: [...libraries, ...after("-L", libraries).map((folder) => `-Wl,-rpath,${folder}`)],
    version,
    stamp: files.map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs),
  };
}
