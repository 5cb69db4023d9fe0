// The compilers that the prebuilds are made with. They are conda-forge's, which come with an old glibc to link
// against, and with a MinGW-w64 for the Universal C Runtime.
import { type CondaOptions, condaPackages } from "./conda.js";
import { thisMachine } from "./machine.js";
import { cmakeGenerator, HOST, machineToolchain, type Toolchain, type Variant } from "./targets.js";

const GCC = "14.3.0";
/** The oldest that Node 20 runs on. */
export const GLIBC_FLOOR = "2.28";

/** `subdir` is conda's name for the platform. */
const COMPILERS: Record<string, { subdir: string; triple: string; system: string; processor: string }> = {
  "linux-x64": { subdir: "linux-64", triple: "x86_64-conda-linux-gnu", system: "Linux", processor: "x86_64" },
  "linux-arm64": { subdir: "linux-aarch64", triple: "aarch64-conda-linux-gnu", system: "Linux", processor: "aarch64" },
  "win32-x64": { subdir: "win-64", triple: "x86_64-w64-mingw32", system: "Windows", processor: "AMD64" },
};

export interface PrebuildToolchain extends Toolchain {
  /** The target's headers and libraries. For Linux that is a whole glibc, on which programs can run. */
  sysroot: string;
}

/** conda's GCC would give each binary an RPATH into its own folder. */
const RPATH = String.raw`%\{!static:-rpath [^}]*\}`;

/** What a target's prebuild is compiled with, as it is once `packages` are installed in `folder`. */
export function pinnedToolchain(
  target: string,
  folder = "",
):
  | (Omit<PrebuildToolchain, "generator"> & Pick<CondaOptions, "cut"> & { packages: Record<string, string> })
  | undefined {
  const compiler = COMPILERS[target];
  if (!compiler) return undefined;
  const { subdir, triple, system, processor } = compiler;
  const tool = (name: string) => `${folder}/bin/${triple}-${name}`;
  const sysroot = `${folder}/${triple}/sysroot`;
  return {
    packages: { [`gxx_impl_${subdir}`]: GCC, ...(system === "Linux" ? { [`sysroot_${subdir}`]: GLIBC_FLOOR } : {}) },
    ...{ sysroot, compiler: tool("g++"), strip: tool("strip") },
    cut: system === "Linux" ? { file: `lib/gcc/${triple}/${GCC}/specs`, pattern: RPATH } : undefined,
    // The libstdc++ of a system with that glibc is too old for this GCC.
    linkerFlags: ["-static-libstdc++"],
    definitions: {
      CMAKE_SYSTEM_NAME: system,
      CMAKE_SYSTEM_PROCESSOR: processor,
      CMAKE_C_COMPILER: tool("gcc"),
      CMAKE_CXX_COMPILER: tool("g++"),
      ...(system === "Windows" ? { CMAKE_RC_COMPILER: tool("windres") } : {}),
      // These keep this machine's headers and libraries out.
      CMAKE_FIND_ROOT_PATH: sysroot,
      CMAKE_FIND_ROOT_PATH_MODE_PROGRAM: "NEVER",
      CMAKE_FIND_ROOT_PATH_MODE_LIBRARY: "ONLY",
      CMAKE_FIND_ROOT_PATH_MODE_INCLUDE: "ONLY",
      CMAKE_FIND_ROOT_PATH_MODE_PACKAGE: "ONLY",
    },
  };
}

/** @returns nothing where there is none for the target that runs on this machine */
export async function prebuildToolchain(target: string): Promise<PrebuildToolchain | undefined> {
  const pinned = pinnedToolchain(target);
  if (!pinned || HOST !== "linux-x64" || thisMachine().libc !== "glibc") return undefined;
  const generator = cmakeGenerator();
  const installed = pinnedToolchain(target, await condaPackages(pinned.packages, { cut: pinned.cut }));
  return installed && { ...installed, generator };
}

/** @throws when a tool is missing */
export async function toolchainFor({ target, prebuild }: Pick<Variant, "target" | "prebuild">): Promise<Toolchain> {
  return (prebuild && (await prebuildToolchain(target))) || machineToolchain(target);
}
