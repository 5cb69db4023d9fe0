// The parts of wx that only a user's C++ needs. Each is a library of its own, beside the pinned wxBase.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cached, keyOf } from "./cache.js";
import { inParallel, run, SetupError } from "./commands.js";
import { runCompiler } from "./compiler.js";
import type { WxLibrary } from "./wx-library.js";

/** None of these changes a class that wxBase has without them. */
const TURNED_ON =
  /(#define wxUSE_(?:REGEX|XML|ZLIB|ARCHIVE_STREAMS|ZIPSTREAM|TARSTREAM|FILESYSTEM|FS_ARCHIVE|FS_ZIP) +)0/g;
const FLAGS = ["-O1", "-w", "-fPIC", "-ffunction-sections"];

/** A part that is built once a program names one of its `classes`. It rests on a library of the system's. */
export interface Extra {
  name: string;
  classes: RegExp;
  sources: string[];
  /** What wx-config calls the library that has it. */
  library: string;
  needs: { header: string; flag: string; packages: string };
}

export const EXTRAS: readonly Extra[] = [
  {
    name: "zlib streams and archives",
    classes:
      /wx(Zlib|Gzip|Zip|Tar[CEIO]|Archive|FileSystem(?!Watcher)|\w*FSHandler|FSFile|FSInput|Backed|Backing|FilterClassFactory)/,
    sources: "zstream zipstrm tarstrm archive arcfind arcall filtfind filtall fileback filesys fs_arc fs_filter fs_mem"
      .split(" ")
      .map((name) => `common/${name}.cpp`),
    library: "base",
    needs: {
      header: "zlib.h",
      flag: "-lz",
      packages: "Debian: apt-get install zlib1g-dev; Fedora: dnf install zlib-devel",
    },
  },
  {
    name: "XML classes",
    classes: /wxXml(Document|Node|Attribute|Doctype)/,
    sources: ["xml/xml.cpp"],
    library: "xml",
    needs: {
      header: "expat.h",
      flag: "-lexpat",
      packages: "Debian: apt-get install libexpat1-dev; Fedora: dnf install expat-devel",
    },
  },
];

export class WxExtras {
  readonly #setup: string;

  constructor(
    readonly compiler: string,
    readonly wx: WxLibrary,
    readonly definitions: readonly string[],
  ) {
    this.#setup = readFileSync(join(wx.folder, "wx/setup.h"), "utf8").replace(TURNED_ON, (_, start) => `${start}1`);
  }

  /** A folder with the `wx/setup.h` that has all parts turned on, and with what `fill` makes of `compile`. */
  #built(
    name: string,
    recipe: unknown,
    fill: (compile: (args: string[]) => Promise<unknown>, draft: string, scratch: string) => Promise<unknown>,
  ): Promise<string> {
    const { folder, source } = this.wx;
    const flags = [...FLAGS, ...this.definitions];
    const key = keyOf([basename(folder), this.#setup, flags, recipe]);
    return cached(`wx-extra-${key}`, `building ${name}, once`, (draft, scratch) => {
      mkdirSync(join(draft, "wx"));
      writeFileSync(join(draft, "wx/setup.h"), this.#setup);
      const includes = [draft, join(source.folder, "include")].map((path) => `-I${path}`);
      return fill(
        (args) => run(this.compiler, [...flags, ...includes, "-c", ...args], { cwd: scratch }),
        draft,
        scratch,
      );
    });
  }

  /** @returns a folder with `libwxregex.a`, which has wx's own PCRE too, and the `wx/setup.h` */
  regex(): Promise<string> {
    const { folder } = this.wx.source;
    const flagsForC = ["-D__WX__", "-DHAVE_CONFIG_H", "-x", "c"];
    return this.#built("wxRegEx", flagsForC, async (compile, draft, scratch) => {
      const pcre = join(folder, "3rdparty/pcre/src");
      const listed = readFileSync(join(folder, "build/cmake/lib/regex.cmake"), "utf8").match(/pcre2_\w+\.c\b/g);
      const inC = (listed ?? []).map((name) => [...flagsForC, join(pcre, name)]);
      await inParallel([[join(folder, "src/common/regex.cpp")], ...inC], (args) => compile([`-I${pcre}/wx`, ...args]));
      await run("ar", ["rcs", join(draft, "libwxregex.a"), ...readdirSync(scratch)], { cwd: scratch });
    });
  }

  /** @returns the linker's arguments. They are objects, so that each kind of archive registers itself, as in a shared wx */
  async linking({ name, sources, needs }: Extra): Promise<string[]> {
    const objectOf = (source: string): string => basename(source).replace(/cpp$/, "o");
    const folder = await this.#built(`wx's ${name}`, sources, async (compile, draft) => {
      const { ok } = await runCompiler(this.compiler, ["-E", "-include", needs.header, "-x", "c++", "/dev/null"]);
      if (!ok) throw new SetupError(`wx's ${name} need <${needs.header}>. Install it (${needs.packages}).`);
      await inParallel(sources, (source) =>
        compile([join(this.wx.source.folder, "src", source), "-o", join(draft, objectOf(source))]),
      );
    });
    return [...sources.map((source) => join(folder, objectOf(source))), needs.flag];
  }
}
