// Builds wxBase as a static library with wx's own CMake files.
import { appendFileSync, copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { cached, keyOf } from "./cache.js";
import { run, SetupError } from "./commands.js";
import { type Machine, thisMachine } from "./machine.js";
import { toolchainFor } from "./prebuild-toolchains.js";
import { abiFlags, HOST, MACOS_VERSION, ROOT, sharedFlags, type Variant } from "./targets.js";
import { type WxSource, wxSource } from "./wx-source.js";

const UNUSED = `GUI REGEX ZLIB EXPAT LIBLZMA SOCKETS WEBREQUEST SECRETSTORE XML ZIPSTREAM TARSTREAM ARCHIVE_STREAMS
  FS_ZIP FS_ARCHIVE FS_INET FILESYSTEM PROTOCOL URL IPC FSWATCHER LIBJPEG LIBPNG LIBTIFF NANOSVG`.split(/\s+/);

/** @returns what wx's CMake must be told there */
function optionsFor({ system, libc }: Machine): Record<string, string> {
  // wx's xlocale.h calls strtol_l and its kin, which musl lacks.
  if (libc === "musl") return { wxUSE_XLOCALE: "OFF" };
  if (system !== "darwin") return {};
  // The iconv.h of MacPorts or Homebrew names functions that Apple's library, which we link, does not have.
  return {
    CMAKE_OSX_DEPLOYMENT_TARGET: MACOS_VERSION,
    CMAKE_IGNORE_PATH: ["/opt/local", "/opt/homebrew", "/usr/local"]
      .flatMap((prefix) => [`${prefix}/include`, `${prefix}/lib`])
      .join(";"),
  };
}

export interface WxLibrary {
  /** Holds `libwxbase.a` and `wx/setup.h`. */
  folder: string;
  source: WxSource;
}

/** All that this package decides about a build of wx: what its CMake is told, and what is added to its `setup.h`. */
export function wxRecipe(variant: Variant, sourceFolder = ""): { options: Record<string, string>; additions: string } {
  const { target, storage } = variant;
  const options = {
    CMAKE_BUILD_TYPE: "Release",
    // Assertions name their file, which would put the builder's home folder into the binaries. wx's own probes of the
    // C++ library see only these flags.
    CMAKE_CXX_FLAGS: [`"-ffile-prefix-map=${sourceFolder}=wx"`, ...abiFlags(target)].join(" "),
    CMAKE_CXX_FLAGS_RELEASE: sharedFlags(variant).join(" "),
    CMAKE_POSITION_INDEPENDENT_CODE: "ON",
    wxBUILD_SHARED: "OFF",
    wxUSE_UNICODE_UTF8: storage === "utf8" ? "ON" : "OFF",
    // wx's CMake turns this on along with UTF-8 storage, and wx then aborts in any other locale.
    wxUSE_UTF8_LOCALE_ONLY: "OFF",
    ...Object.fromEntries(UNUSED.map((name) => [`wxUSE_${name}`, "OFF"])),
    ...optionsFor(target === HOST ? thisMachine() : { system: target.replace(/-.*/, "") }),
  };
  const isWindows = target.startsWith("win32");
  return { options, additions: isWindows ? readFileSync(join(ROOT, "native/windows/as_msvc.h"), "utf8") : "" };
}

export async function wxLibrary(variant: Variant): Promise<WxLibrary> {
  const { target, storage } = variant;
  const { compiler, generator, definitions } = await toolchainFor(variant);
  const source = await wxSource();
  const key = keyOf([source.key, wxRecipe(variant), definitions, await run(compiler, ["--version"])]);
  const name = `wxbase-${source.version}-${target}-${storage}-${key}`;
  const label = `building wxBase (${target}, ${storage}), once`;
  const folder = await cached(name, label, async (draft, scratch, advance) => {
    const { options, additions } = wxRecipe(variant, source.folder);
    const settings = Object.entries({ ...options, ...definitions }).map(([name, value]) => `-D${name}=${value}`);
    // CMake 4 refuses the old version that wx asks for up to 3.2.6.
    const policy = "-DCMAKE_POLICY_VERSION_MINIMUM=3.5";
    await run("cmake", ["-S", source.folder, "-B", scratch, "-G", generator, policy, ...settings]);
    const setup = findBuilt(scratch, /wx[\\/]setup\.h$/);
    appendFileSync(setup, additions);
    await run("cmake", ["--build", scratch, "--target", "wxbase", "--parallel", `${availableParallelism()}`], {
      advance,
    });
    mkdirSync(join(draft, "wx"));
    copyFileSync(findBuilt(scratch, /wx_?base.*\.a$/), join(draft, "libwxbase.a"));
    copyFileSync(setup, join(draft, "wx/setup.h"));
  });
  return { folder, source };
}

/** wx names its outputs differently on each platform. */
function findBuilt(build: string, pattern: RegExp): string {
  const found = readdirSync(join(build, "lib"), { recursive: true, encoding: "utf8" }).find((name) =>
    pattern.test(name),
  );
  if (!found) throw new SetupError(`wx's build made no file that matches ${pattern}. Use GCC or Clang.`);
  return join(build, "lib", found);
}
