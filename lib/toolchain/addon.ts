// Builds the addon with cmake-js.
import { copyFileSync, existsSync, readFileSync, renameSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { type Advance, step } from "../io/status-line.js";
import { keyOf, keyOfFiles } from "./cache.js";
import { run, together } from "./commands.js";
import { toolchainFor } from "./prebuild-toolchains.js";
import { whenStale } from "./stamp.js";
import { HOST, ROOT, STORAGES, sharedFlags, type Variant } from "./targets.js";
import { npmTools } from "./tools.js";
import { wxLibrary } from "./wx-library.js";
import { wxSource } from "./wx-source.js";

const BUILD_TOOLS = ["cmake-js", "node-addon-api", "node-api-headers"];

/** @returns a key for everything in this package that decides a binary's contents */
export function nativeSourceKey(): string {
  const toolchainCode = existsSync(join(ROOT, "lib")) ? "lib/toolchain" : "dist/toolchain.js";
  return keyOfFiles(ROOT, ["CMakeLists.txt", "native", toolchainCode]);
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
  const key = keyOf([nativeSourceKey(), wx.folder]);
  const build = async (advance: Advance) => {
    const { generator, definitions, linkerFlags } = await toolchainFor(variant);
    const tools = await buildTools();
    const settings = Object.entries({
      ...definitions,
      CMAKE_CXX_FLAGS_RELEASE: sharedFlags(variant).join(" "),
      // Even an empty one would take the place of the user's LDFLAGS.
      ...(linkerFlags.length > 0 ? { CMAKE_MODULE_LINKER_FLAGS: linkerFlags.join(" ") } : {}),
      CMAKE_EXPORT_COMPILE_COMMANDS: "ON",
      WX_LIBRARY_DIR: wx.folder,
      WX_SOURCE_DIR: wx.source.folder,
      NODE_ADDON_API_DIR: tools("node-addon-api"),
      NODE_API_HEADERS_DIR: tools("node-api-headers"),
    }).map(([name, value]) => `--CD${name}=${value}`);
    const work = join(dirname(binary), `${storage}-${keyOf([wx.folder, ROOT, generator])}`);
    const cmakeJs = join(tools("cmake-js"), "bin/cmake-js");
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
 * @returns gives a tool's folder
 */
async function buildTools(): Promise<(name: string) => string> {
  let modules = join(ROOT, "node_modules");
  if (!BUILD_TOOLS.every((name) => existsSync(join(modules, name)))) {
    const { devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    modules = await npmTools(Object.fromEntries(BUILD_TOOLS.map((name) => [name, devDependencies[name]])));
  }
  return (name) => join(modules, name);
}
