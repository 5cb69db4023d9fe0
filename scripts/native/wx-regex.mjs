// wxRegEx and its PCRE for the pinned wxBase. They are a library of their own, as only a user's C++ needs them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cached } from "./cache.mjs";
import { inParallel, run } from "./commands.mjs";

/**
 * @param {string} compiler
 * @param {import("./wx-library.mjs").WxLibrary} wx
 * @param {string[]} definitions
 * @returns {Promise<string>} a folder with `libwxregex.a`, and a `wx/setup.h` that has it turned on
 */
export function wxRegex(compiler, { folder, source }, definitions) {
  return cached(`regex-for-${basename(folder)}`, "building wxRegEx, once", async (draft, scratch) => {
    const setup = readFileSync(join(folder, "wx/setup.h"), "utf8");
    mkdirSync(join(draft, "wx"));
    writeFileSync(join(draft, "wx/setup.h"), setup.replace("#define wxUSE_REGEX 0", "#define wxUSE_REGEX 1"));

    const pcre = join(source.folder, "3rdparty/pcre/src");
    const includes = [draft, join(source.folder, "include"), join(pcre, "wx")].map((path) => `-I${path}`);
    const compile = (/** @type {string[]} */ ...args) =>
      run(compiler, ["-O1", "-w", "-fPIC", ...definitions, ...includes, "-c", ...args], { cwd: scratch });
    const listed = readFileSync(join(source.folder, "build/cmake/lib/regex.cmake"), "utf8").match(/pcre2_\w+\.c\b/g);
    await inParallel([
      () => compile(join(source.folder, "src/common/regex.cpp")),
      ...(listed ?? []).map((name) => () => compile("-D__WX__", "-DHAVE_CONFIG_H", "-x", "c", join(pcre, name))),
    ]);
    await run("ar", ["rcs", join(draft, "libwxregex.a"), ...readdirSync(scratch)], { cwd: scratch });
  });
}
