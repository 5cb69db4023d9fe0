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
export function optionsFor({ system, libc }: Machine): Record<string, string> {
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

export async function wxLibrary(variant: Variant): Promise<WxLibrary> {
  const { target, storage } = variant;
  const { compiler, generator, definitions } = await toolchainFor(variant);
  const source = await wxSource();
  const options = {
    CMAKE_BUILD_TYPE: "Release",
    CMAKE_CXX_FLAGS_RELEASE: sharedFlags(variant).join(" "),
    CMAKE_POSITION_INDEPENDENT_CODE: "ON",
    wxBUILD_SHARED: "OFF",
    wxUSE_UNICODE_UTF8: storage === "utf8" ? "ON" : "OFF",
    // wx's CMake turns this on along with UTF-8 storage, and wx then aborts in any other locale.
    wxUSE_UTF8_LOCALE_ONLY: "OFF",
    ...Object.fromEntries(UNUSED.map((name) => [`wxUSE_${name}`, "OFF"])),
    ...(target === HOST ? optionsFor(thisMachine()) : {}),
  };
  const additions = target.startsWith("win32") ? [readFileSync(join(ROOT, "native/windows/as_msvc.h"), "utf8")] : [];
  const key = keyOf([source.key, options, await run(compiler, ["--version"]), ...additions]);
  const name = `wxbase-${source.version}-${target}-${storage}-${key}`;
  const folder = await cached(
    name,
    `building wxBase (${target}, ${storage}), once`,
    async (draft, scratch, advance) => {
      // Assertions name their file, which would put the builder's home folder into the binaries.
      const prefixMap = `"-ffile-prefix-map=${source.folder}=wx"`;
      // wx's own probes of the C++ library see only these flags.
      const CMAKE_CXX_FLAGS = [prefixMap, ...abiFlags(target)].join(" ");
      const settings = Object.entries({ ...options, ...definitions, CMAKE_CXX_FLAGS }).map(
        ([name, value]) => `-D${name}=${value}`,
      );
      await run("cmake", ["-S", source.folder, "-B", scratch, "-G", generator, ...settings]);
      const setup = findBuilt(scratch, /wx[\\/]setup\.h$/);
      appendFileSync(setup, additions.join(""));
      await run("cmake", ["--build", scratch, "--target", "wxbase", "--parallel", `${availableParallelism()}`], {
        advance,
      });
      mkdirSync(join(draft, "wx"));
      copyFileSync(findBuilt(scratch, /wx_?base.*\.a$/), join(draft, "libwxbase.a"));
      copyFileSync(setup, join(draft, "wx/setup.h"));
    },
  );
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
