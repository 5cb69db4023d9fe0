// Builds the addon with cmake-js.
import { copyFileSync, existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { type Advance, step } from "../io/status-line.js";
import { keyOf, keyOfFiles } from "./cache.js";
import { run, together } from "./commands.js";
import { toolchainFor } from "./prebuild-toolchains.js";
import { whenStale } from "./stamp.js";
import { HOST, ROOT, STORAGES, sharedFlags, type Toolchain, type Variant } from "./targets.js";
import { npmTools } from "./tools.js";
import { wxLibrary, wxRecipe } from "./wx-library.js";
import { wxSource } from "./wx-source.js";

const HEADERS = ["node-addon-api", "node-api-headers"];
const BUILD_TOOLS = ["cmake-js", ...HEADERS];

type Flags = Pick<Toolchain, "definitions" | "linkerFlags">;

/** What CMake is told, apart from where things are. */
function optionsFor(variant: Variant, { definitions, linkerFlags }: Flags): Record<string, string> {
  return {
    ...definitions,
    CMAKE_CXX_FLAGS_RELEASE: sharedFlags(variant).join(" "),
    // Even an empty one would take the place of the user's LDFLAGS.
    ...(linkerFlags.length > 0 ? { CMAKE_MODULE_LINKER_FLAGS: linkerFlags.join(" ") } : {}),
  };
}

/**
 * A key for all that this package puts into a binary. Whatever else comes to decide its contents belongs in
 * `optionsFor` or `wxRecipe`, and so in here.
 * @param modules the folder that has the build tools
 */
export function addonKey(variant: Variant, flags: Flags, modules: string = join(ROOT, "node_modules")): string {
  // The runner is the program around a user's C++.
  const native = readdirSync(join(ROOT, "native")).filter((name) => name !== "runner");
  return keyOf([
    keyOfFiles(ROOT, ["CMakeLists.txt", ...native.sort().map((name) => `native/${name}`)]),
    HEADERS.map((name) => JSON.parse(readFileSync(join(modules, name, "package.json"), "utf8")).version),
    optionsFor(variant, flags),
    wxRecipe(variant),
  ]);
}

function folderOf({ target, sanitize, prebuild }: Variant): string {
  if (sanitize) return "sanitize";
  return target === HOST && !prebuild ? target : `for-${target}`;
}

/** @returns the binary's path; for the host, the loader looks there first */
export async function buildAddon(variant: Variant): Promise<string> {
  const { target, storage } = variant;
  const wx = await wxLibrary(variant);
  const binary = join(ROOT, "build", folderOf(variant), `${storage}.node`);
  const [toolchain, modules] = [await toolchainFor(variant), await buildTools()];
  const { generator } = toolchain;
  // CMake reads these variables when it first configures a folder.
  const environment = [process.env.CXXFLAGS, process.env.LDFLAGS];
  const key = keyOf([addonKey(variant, toolchain, modules), wx.folder, environment]);
  const build = async (advance: Advance) => {
    const settings = Object.entries({
      ...optionsFor(variant, toolchain),
      CMAKE_EXPORT_COMPILE_COMMANDS: "ON",
      WX_LIBRARY_DIR: wx.folder,
      WX_SOURCE_DIR: wx.source.folder,
      NODE_ADDON_API_DIR: join(modules, "node-addon-api"),
      NODE_API_HEADERS_DIR: join(modules, "node-api-headers"),
    }).map(([name, value]) => `--CD${name}=${value}`);
    const work = join(dirname(binary), `${storage}-${keyOf([settings, environment, ROOT, generator])}`);
    const cmakeJs = join(modules, "cmake-js/bin/cmake-js");
    const common = ["--directory", ROOT, "--out", work, "--generator", generator, ...settings];
    await run(process.execPath, [cmakeJs, "configure", ...common]);
    await run(process.execPath, [cmakeJs, "build", "--parallel", `${availableParallelism()}`, ...common], { advance });
    copyFileSync(join(work, "compile_commands.json"), join(dirname(binary), `${storage}.commands.json`));
    // Writing into a binary that a process has loaded would crash that process; renaming over it does not.
    copyFileSync(join(work, "wxstring.node"), `${binary}.new`);
    renameSync(`${binary}.new`, binary);
  };
  await whenStale({ stamp: `${binary}.stamp`, key, outputs: [binary] }, () =>
    step(`building the addon (${target}, ${storage})`, build),
  );
  return binary;
}

/**
 * Builds both entries side by side, as much of CMake's work uses one core.
 * @param variant by default, for this machine
 * @returns the binaries, in the order of `STORAGES`
 */
export async function buildBoth(variant: Omit<Variant, "storage"> = { target: HOST }): Promise<string[]> {
  await toolchainFor(variant);
  await wxSource();
  return together(STORAGES.map((storage) => buildAddon({ ...variant, storage })));
}

/**
 * A checkout has the build tools; an installed package fetches them, so that nobody else has to carry them.
 * @returns their node_modules folder
 */
async function buildTools(): Promise<string> {
  const modules = join(ROOT, "node_modules");
  if (BUILD_TOOLS.every((name) => existsSync(join(modules, name)))) return modules;
  const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  return npmTools(Object.fromEntries(BUILD_TOOLS.map((name) => [name, devDependencies[name]])));
}
