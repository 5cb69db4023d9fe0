// wxRegEx and its PCRE for the pinned wxBase. They are a library of their own, as only a user's C++ needs them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cached, keyOf } from "./cache.js";
import { inParallel, run } from "./commands.js";
import type { WxLibrary } from "./wx-library.js";

/** @returns a folder with `libwxregex.a`, and a `wx/setup.h` that has it turned on */
export function wxRegex(compiler: string, { folder, source }: WxLibrary, definitions: string[]): Promise<string> {
  const flags = ["-O1", "-w", "-fPIC", ...definitions];
  const flagsForC = ["-D__WX__", "-DHAVE_CONFIG_H", "-x", "c"];
  return cached(
    `regex-${keyOf([basename(folder), flags, flagsForC])}`,
    "building wxRegEx, once",
    async (draft, scratch) => {
      const setup = readFileSync(join(folder, "wx/setup.h"), "utf8");
      mkdirSync(join(draft, "wx"));
      writeFileSync(join(draft, "wx/setup.h"), setup.replace("#define wxUSE_REGEX 0", "#define wxUSE_REGEX 1"));

      const pcre = join(source.folder, "3rdparty/pcre/src");
      const includes = [draft, join(source.folder, "include"), join(pcre, "wx")].map((path) => `-I${path}`);
      const compile = (args: string[]) => run(compiler, [...flags, ...includes, "-c", ...args], { cwd: scratch });
      const listed = readFileSync(join(source.folder, "build/cmake/lib/regex.cmake"), "utf8").match(/pcre2_\w+\.c\b/g);
      const inC = (listed ?? []).map((name) => [...flagsForC, join(pcre, name)]);
      await inParallel([[join(source.folder, "src/common/regex.cpp")], ...inC], compile);
      await run("ar", ["rcs", join(draft, "libwxregex.a"), ...readdirSync(scratch)], { cwd: scratch });
    },
  );
}
