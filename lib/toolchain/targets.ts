// The platforms that can be built for, and the tools that each needs.
import { basename, dirname, join } from "node:path";
import { hasCommand, requireCommand, SetupError } from "./commands.js";

const HERE = import.meta.dirname;
/** The package's folder. Users run this code from dist, and maintainers' scripts from lib/toolchain. */
export const ROOT: string = dirname(basename(HERE) === "dist" ? HERE : dirname(HERE));
export const HOST = `${process.platform}-${process.arch}`;

export type Storage = "wchar" | "utf8";
export type Variant = { target: string; storage: Storage; sanitize?: boolean };

export const STORAGES: Storage[] = ["wchar", "utf8"];

/** The targets that a release must carry. */
export const RELEASE_TARGETS = ["linux-x64", "linux-arm64", "win32-x64"];

/** The oldest macOS that Node 20 runs on, on both processors. */
export const MACOS_VERSION = "11.0";

/** Not a platform but this machine with macOS's compiler and C++ library, to test with. */
export const CLANG = "clang";

const CROSS: Record<string, { prefix: string; suffix: string; debianPackage: string }> = {
  "linux-arm64": { prefix: "aarch64-linux-gnu-", suffix: "", debianPackage: "g++-aarch64-linux-gnu" },
  "win32-x64": { prefix: "x86_64-w64-mingw32-", suffix: "-posix", debianPackage: "g++-mingw-w64-x86-64-posix" },
};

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
export function toolchain(target: string): {
  compiler: string;
  strip: string;
  generator: string;
  definitions: Record<string, string>;
} {
  const host = target === HOST && hostCompiler();
  requireCommand("cmake", "Install CMake 3.16 or later (Debian: apt-get install cmake; macOS: brew install cmake).");
  const generator = hasCommand("ninja") ? "Ninja" : "Unix Makefiles";
  if (generator !== "Ninja") requireCommand("make", "Install Ninja or make (Debian: apt-get install ninja-build).");
  if (host) {
    const definitions: Record<string, string> =
      process.platform === "darwin" ? { CMAKE_OSX_DEPLOYMENT_TARGET: MACOS_VERSION } : {};
    return { compiler: host, strip: "strip", generator, definitions };
  }
  if (target === CLANG) {
    const compiler = hasCommand("clang++-19") ? "clang++-19" : "clang++";
    requireCommand(compiler, "Install it (Debian: apt-get install clang-19 libc++-19-dev libc++abi-19-dev).");
    // Node has loaded libstdc++, whose exception functions would take the place of those of a shared libc++.
    const definitions = {
      CMAKE_C_COMPILER: compiler.replace("++", ""),
      CMAKE_CXX_COMPILER: compiler,
      CMAKE_MODULE_LINKER_FLAGS: "-static-libstdc++",
    };
    return { compiler, strip: "strip", generator, definitions };
  }
  const cross = CROSS[target];
  if (!cross) {
    const known = new Set([HOST, ...Object.keys(CROSS)]);
    throw new SetupError(`TARGET must be one of ${[...known].join(", ")}, got ${target}.`);
  }
  const compiler = `${cross.prefix}g++${cross.suffix}`;
  requireCommand(compiler, `Install it to build for ${target} (Debian: apt-get install ${cross.debianPackage}).`);
  const definitions = { CMAKE_TOOLCHAIN_FILE: join(ROOT, "native/cmake", `${target}.cmake`) };
  return { compiler, strip: `${cross.prefix}strip`, generator, definitions };
}

/** @returns compiler flags that wx and everything linked with it share */
export function sharedFlags({ target, sanitize }: Variant): string[] {
  if (sanitize)
    return ["-O1", "-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-fno-omit-frame-pointer"];
  // That build is never shipped, and is made sooner without optimisation.
  if (target === CLANG) return ["-O0", "-stdlib=libc++"];
  return ["-O2", "-ffunction-sections", "-fdata-sections"];
}
