// The platforms that can be built for, and the tools that each needs.
import { basename, dirname } from "node:path";
import { hasCommand, requireCommand, SetupError } from "./commands.js";

const HERE = import.meta.dirname;
/** The package's folder. Users run this code from dist, and maintainers' scripts from lib/toolchain. */
export const ROOT: string = dirname(basename(HERE) === "dist" ? HERE : dirname(HERE));
export const HOST = `${process.platform}-${process.arch}`;

export type Storage = "wchar" | "utf8";
export interface Variant {
  target: string;
  storage: Storage;
  sanitize?: boolean;
  /** Made to ship, and so not with this machine's own compiler where prebuild-toolchains.ts has one. */
  prebuild?: boolean;
}

export const STORAGES: Storage[] = ["wchar", "utf8"];

/** The targets that a release must carry. */
export const RELEASE_TARGETS = ["linux-x64", "linux-arm64", "win32-x64"];

/** The oldest macOS that Node 20 runs on, on both processors. */
export const MACOS_VERSION = "11.0";

/** Not a platform but this machine with macOS's compiler and C++ library, to test with. */
export const CLANG = "clang";

export interface Toolchain {
  compiler: string;
  strip: string;
  generator: string;
  /** For CMake. */
  definitions: Record<string, string>;
  linkerFlags: string[];
}

/** @throws when there is none */
export function hostCompiler(): string {
  const compiler = process.env.CXX || "c++";
  requireCommand(
    compiler,
    "Install a C++17 compiler (Debian: apt-get install g++ cmake make; Fedora: dnf install gcc-c++ cmake make; " +
      "macOS: xcode-select --install), or set CXX to one.",
  );
  return compiler;
}

/** @throws when a tool is missing */
export function cmakeGenerator(): string {
  requireCommand("cmake", "Install CMake 3.16 or later (Debian: apt-get install cmake; macOS: brew install cmake).");
  if (hasCommand("ninja")) return "Ninja";
  requireCommand("make", "Install Ninja or make (Debian: apt-get install ninja-build).");
  return "Unix Makefiles";
}

/**
 * The tools that are installed on this machine.
 * @throws when one is missing
 */
export function machineToolchain(target: string = HOST): Toolchain {
  if (target === HOST) {
    const definitions: Record<string, string> =
      process.platform === "darwin" ? { CMAKE_OSX_DEPLOYMENT_TARGET: MACOS_VERSION } : {};
    return { compiler: hostCompiler(), strip: "strip", generator: cmakeGenerator(), definitions, linkerFlags: [] };
  }
  if (target !== CLANG) {
    const others = RELEASE_TARGETS.filter((each) => each !== HOST).join(", ");
    throw new SetupError(`TARGET must be ${HOST}, or on x64 Linux with glibc one of ${others}, got ${target}.`);
  }
  const compiler = hasCommand("clang++-19") ? "clang++-19" : "clang++";
  requireCommand(compiler, "Install it (Debian: apt-get install clang-19 libc++-19-dev libc++abi-19-dev).");
  const definitions = { CMAKE_C_COMPILER: compiler.replace("++", ""), CMAKE_CXX_COMPILER: compiler };
  // Node has loaded libstdc++, whose exception functions would take the place of those of a shared libc++.
  return { compiler, strip: "strip", generator: cmakeGenerator(), definitions, linkerFlags: ["-static-libstdc++"] };
}

/** @returns the compiler flags without which code cannot be linked with that target's wx */
export function abiFlags(target: string): string[] {
  if (target === CLANG) return ["-stdlib=libc++"];
  // As in MSVC, and so in Microsoft's runtime.
  return target.startsWith("win32") ? ["-mlong-double-64"] : [];
}

/** @returns compiler flags that wx and everything linked with it share */
export function sharedFlags({ target, sanitize }: Variant): string[] {
  // These two builds are never shipped, and are made sooner without optimisation.
  if (sanitize)
    return ["-O0", "-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-fno-omit-frame-pointer"];
  if (target === CLANG) return ["-O0", ...abiFlags(target)];
  return ["-O2", "-ffunction-sections", "-fdata-sections", ...abiFlags(target)];
}
