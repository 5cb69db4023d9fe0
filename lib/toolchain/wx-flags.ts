// What it takes to compile a program against a wx: the pinned one, or the one that a wx-config names.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "./commands.js";
import { toolchainFor } from "./prebuild-toolchains.js";
import { abiFlags, HOST, hostCompiler, sharedFlags, type Variant } from "./targets.js";
import { type Extra, WxExtras } from "./wx-extras.js";
import { guiSetup } from "./wx-gui.js";
import { wxLibrary } from "./wx-library.js";

export interface Compilation {
  compiler: string;
  flags: string[];
  libraries: string[];
  version: string;
  /** The linker's arguments for a part of wx that `libraries` may lack. */
  linkingFor(extra: Extra): Promise<string[]>;
  /** For the pinned wx, the folder of wxBase's sources. */
  sources?: string;
  /** Changes when that wx is rebuilt or upgraded in place, or a link leads to another. */
  stamp?: unknown;
}

const COMMON_DEFINITIONS = ["-D_FILE_OFFSET_BITS=64", "-D_UNICODE", "-DUNICODE"];
const DEFINITIONS = ["-D__WXBASE__", "-DwxUSE_GUI=0", ...COMMON_DEFINITIONS];

/** With `gui`, the GUI's headers compile too, as those of wxGTK. Only wxBase is ever linked. */
export async function againstOurWx(variant: Variant & { regex?: boolean; gui?: boolean }): Promise<Compilation> {
  const wx = await wxLibrary(variant);
  const { compiler, linkerFlags } = await toolchainFor(variant);
  const extras = new WxExtras(compiler, wx, DEFINITIONS);
  const regex = variant.regex ? await extras.regex() : undefined;
  const setup = variant.gui ? await guiSetup(regex ?? wx.folder) : (regex ?? wx.folder);
  const system = variant.target.startsWith("win32")
    ? ["-static", ...["shlwapi", "version", "ole32", "oleaut32", "uuid", "ws2_32"].map((name) => `-l${name}`)]
    : ["-pthread", "-ldl", ...linkerFlags, ...(HOST.startsWith("darwin") ? APPLE_LIBRARIES : [])];
  return {
    compiler,
    flags: [
      ...["-std=c++17", ...(variant.gui ? ["-D__WXGTK__", ...COMMON_DEFINITIONS] : DEFINITIONS)],
      ...(variant.sanitize ? sharedFlags(variant) : abiFlags(variant.target)),
      ...["-isystem", setup, "-isystem", join(wx.source.folder, "include")],
    ],
    libraries: [...(regex ? [join(regex, "libwxregex.a")] : []), join(wx.folder, "libwxbase.a"), ...system],
    linkingFor: (extra) => extras.linking(extra),
    version: wx.source.version,
    sources: join(wx.source.folder, "src/common"),
  };
}

const APPLE_LIBRARIES = [
  "-liconv",
  ...["CoreFoundation", "Carbon", "Cocoa", "IOKit", "Security"].flatMap((name) => ["-framework", name]),
];

/**
 * @param config the name or path of a wx-config
 * @param gui whether the GUI's headers are to compile too
 */
export function againstWxConfig(config: string, gui = false): Compilation {
  const words = (...args: string[]) => {
    const { status, error, stdout, stderr } = spawnSync(config, args, { encoding: "utf8", timeout: 60_000 });
    if (status === 0) return stdout.trim().split(/\s+/).filter(Boolean);
    const reason = error?.message ?? (stderr.trim() || `status ${status}`);
    throw new SetupError(`wx must be a wx-config that runs, got ${JSON.stringify(config)} (${reason})`);
  };
  const [version = ""] = words("--version");
  if (!/^3\.\d/.test(version))
    throw new SetupError(`wx must be the wx-config of a wxWidgets 3.x, but ${config} says ${JSON.stringify(version)}`);
  const [flags, libraries] = [words("--cxxflags", ...(gui ? [] : ["base"])), words("--libs", "base")];
  const after = (option: string, all: string[]) =>
    all.filter((word) => word.startsWith(option)).map((word) => word.slice(option.length));
  const files = [...after("-I", flags).map((folder) => join(folder, "wx/setup.h")), ...libraries];
  return {
    compiler: hostCompiler(),
    flags: ["-std=c++17", ...flags.flatMap((word) => (word.startsWith("-I") ? ["-isystem", word.slice(2)] : [word]))],
    // Or the program would load the system's library in place of one that is not installed.
    libraries: [...libraries, ...after("-L", libraries).map((folder) => `-Wl,-rpath,${folder}`)],
    linkingFor: async ({ library }) => words("--libs", library),
    version,
    stamp: files.filter(existsSync).map((path) => [realpathSync(path), statSync(path).mtimeMs]),
  };
}
