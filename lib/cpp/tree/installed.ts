// The libraries of the system's that a program uses: what to install for a header, and what to link for a symbol.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { wordsIn } from "../../toolchain/compiler.js";
import { isFile } from "../source/text.js";
import { entriesOf } from "./files.js";
import { perPath } from "./memo.js";

export interface KnownLibrary {
  name: string;
  headers: RegExp;
  /** Its package in Debian. */
  package: string;
  /** How its shared libraries' names begin, if not as its headers'. */
  stem?: string;
  /** Its name for pkg-config, where the compiler does not find its headers by itself. */
  module?: string;
}

const KNOWN: readonly KnownLibrary[] = [
  { name: "Boost", headers: /^boost\//, package: "libboost-dev" },
  { name: "ICU", headers: /^unicode\//, package: "libicu-dev", stem: "icu" },
  { name: "zlib", headers: /^zlib\.h$/, package: "zlib1g-dev", stem: "z." },
  { name: "bzip2", headers: /^bzlib\.h$/, package: "libbz2-dev", stem: "bz2" },
  { name: "OpenSSL", headers: /^openssl\//, package: "libssl-dev", stem: "crypto." },
  { name: "Crypto++", headers: /^crypto(pp|\+\+)\//, package: "libcrypto++-dev" },
  { name: "curl", headers: /^curl\//, package: "libcurl4-openssl-dev" },
  { name: "SQLite", headers: /^sqlite3\.h$/, package: "libsqlite3-dev" },
  { name: "Expat", headers: /^expat\.h$/, package: "libexpat1-dev" },
  { name: "libxml2", headers: /^libxml\//, package: "libxml2-dev", module: "libxml-2.0" },
  { name: "pugixml", headers: /^pugixml\.hpp$/, package: "libpugixml-dev" },
  { name: "TinyXML", headers: /^tinyxml\.h$/, package: "libtinyxml-dev" },
  { name: "TinyXML-2", headers: /^tinyxml2\.h$/, package: "libtinyxml2-dev" },
  { name: "nlohmann's JSON", headers: /^nlohmann\//, package: "nlohmann-json3-dev" },
  { name: "RapidJSON", headers: /^rapidjson\//, package: "rapidjson-dev" },
  { name: "yaml-cpp", headers: /^yaml-cpp\//, package: "libyaml-cpp-dev" },
  { name: "fmt", headers: /^fmt\//, package: "libfmt-dev" },
  { name: "GLM", headers: /^glm\//, package: "libglm-dev" },
  { name: "Eigen", headers: /^Eigen\//, package: "libeigen3-dev", module: "eigen3" },
  { name: "libsigc++", headers: /^sigc\+\+\//, package: "libsigc++-2.0-dev", module: "sigc++-2.0" },
  { name: "OpenGL", headers: /^GL\/glu?\.h$/, package: "libglu1-mesa-dev" },
  { name: "GLEW", headers: /^GL\/glew\.h$/, package: "libglew-dev" },
  { name: "libpng", headers: /^png\.h$/, package: "libpng-dev" },
  { name: "libtiff", headers: /^tiff(io)?\.h$/, package: "libtiff-dev" },
  { name: "GTK", headers: /^g[dt]k\//, package: "libgtk-3-dev", module: "gtk+-3.0" },
  { name: "GLib", headers: /^(glib\.h$|glib\/|gio\/)/, package: "libglib2.0-dev", module: "glib-2.0" },
  { name: "cairo", headers: /^cairo\.h$/, package: "libcairo2-dev", module: "cairo" },
  { name: "Python", headers: /^Python\.h$/, package: "libpython3-dev", module: "python3" },
];

export const libraryOf = (header: string): KnownLibrary | undefined =>
  KNOWN.find(({ headers }) => headers.test(header));

/** What to do about a header that is nowhere. */
export function remedyForHeader(header: string, hasTree = true): string {
  const known = libraryOf(header);
  const folders =
    known?.module && !hasTree ? `, and add to the flags what \`pkg-config --cflags ${known.module}\` prints` : "";
  if (known) return `Install ${known.name} (Debian: apt-get install ${known.package})${folders}`;
  const [, folder] = /^(?:lib)?([a-z][\w+-]*)\//i.exec(header) ?? [];
  const usual = folder ? ` (in Debian mostly lib${folder.toLowerCase()}-dev)` : "";
  return `Install the library that has it${usual}, or if the build makes it, give its folder with -I`;
}

const subfoldersOf = perPath((folder) => entriesOf(folder).flatMap((entry) => (entry.isDirectory() ? entry.name : [])));

export const FOLDERS: readonly string[] = [
  "/usr/local/lib",
  "/usr/lib64",
  `/usr/lib/${process.arch === "x64" ? "x86_64" : "aarch64"}-linux-gnu`,
  "/usr/lib",
];

/** An installed library whose headers lie in a folder of their own, as Eigen's do. */
export function libraryWith(
  header: string,
  systemFolders: readonly string[],
): { installed: string; folders: string[] } | undefined {
  const known = libraryOf(header)?.module;
  // A bare name such as config.h is in many of those folders.
  if (!known && !/^\w[^/]*\//.test(header)) return undefined;
  const below = systemFolders.flatMap((folder) => subfoldersOf(folder).map((name) => `${folder}/${name}`));
  const holding = below.filter((folder) => isFile(`${folder}/${header}`));
  const module = known ?? (holding.length === 1 ? basename(`${holding[0]}`) : undefined);
  if (holding.length === 0 || module === undefined) return undefined;
  const { stdout } = spawnSync("pkg-config", ["--cflags-only-I", module], { encoding: "utf8" });
  const told = wordsIn(stdout ?? "").map((flag) => flag.slice("-I".length));
  const folders = told.length === 0 && known && holding.length === 1 ? holding : told;
  const installed = folders.map((folder) => `${folder}/${header}`).find(isFile);
  return installed ? { installed, folders } : undefined;
}

function symbolsOf(...libraries: string[]): Set<string> {
  const { stdout } = spawnSync("nm", ["--dynamic", "--defined-only", ...libraries], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return new Set(stdout?.match(/(?<=^\w+ \w )[^@\n]+/gm));
}

/** The headers of C and of POSIX, and those of the C++ library. */
export const STANDARD: RegExp =
  /^((alloca|assert|ctype|dirent|dlfcn|endian|errno|fcntl|float|fnmatch|getopt|glob|iconv|inttypes|langinfo|libintl|limits|locale|malloc|math|memory|netdb|poll|pthread|pwd|regex|signal|std\w+|strings?|termios|time|unistd|utime|wchar|wctype)\.h|(sys|arpa|netinet)\/.*|\w+)$/;

let ofC: Set<string> | undefined;

/** Whether a macro such as HAVE_UNISTD_H or HAVE_STRDUP asks for what the C library has. Any build would find that here. */
export function isInC(macro: string, systemFolders: readonly string[]): boolean {
  const [, name] = /^HAVE_(\w+)$/.exec(macro) ?? [];
  if (name === undefined) return false;
  const header = name
    .toLowerCase()
    .replace(/^(sys|arpa|netinet)_/, "$1/")
    .replace(/_h$/, ".h");
  if (header.endsWith(".h"))
    return STANDARD.test(header) && systemFolders.some((folder) => isFile(`${folder}/${header}`));
  ofC ??= symbolsOf(...new Set(readFileSync("/proc/self/maps", "utf8").match(/\/\S*\/(lib[cm][.-]|ld-musl)\S*/g)));
  return ofC.has(name.toLowerCase());
}

/**
 * For each of the symbols, the shared library that has it, among those that are named like one of the headers.
 * @param headers the system's that the program includes, as it spells them
 */
export function librariesDefining(symbols: readonly string[], headers: readonly string[]): Map<string, string> {
  const stems = headers.map((name) => libraryOf(name)?.stem ?? name.replace(/^lib|\W.*/g, "").toLowerCase());
  const isNamed = (name: string): boolean =>
    /^lib(?!wx).*\.so$/.test(name) && stems.some((stem) => stem.length > 1 && name.toLowerCase().startsWith(stem, 3));
  const all = FOLDERS.flatMap((folder) =>
    entriesOf(folder).flatMap(({ name }) => (isNamed(name) ? `${folder}/${name}` : [])),
  );
  const found = new Map<string, string>();
  for (const library of all.sort((a, b) => basename(b).length - basename(a).length)) {
    const defined = symbolsOf(library);
    for (const symbol of symbols) if (defined.has(symbol)) found.set(symbol, library);
  }
  return found;
}
