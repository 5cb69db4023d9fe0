import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildBoth } from "../../lib/toolchain/addon.js";
import { prebuildToolchain } from "../../lib/toolchain/prebuild-toolchains.js";
import { STORAGES } from "../../lib/toolchain/targets.js";
import { wxLibrary } from "../../lib/toolchain/wx-library.js";
import { emulation } from "../../scripts/release/platforms.mjs";
import { prebuiltBinaries } from "../../scripts/release/prebuilds.mjs";
import { output, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const ENTRY_POINTS = ["napi_register_module_v1", "node_api_module_get_api_version_v1"];
const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);
const readElf = (binary: string) => output("readelf", ["--wide", "--dynamic", "--dyn-syms", "--sections", binary]);

/** The newest symbol versions of the oldest system that Node 20 runs on: glibc 2.28, and GCC 8's libgcc_s. */
const FLOOR: Record<string, string> = { GLIBC: "2.28", GCC: "7.0.0" };

/** What would keep a binary from loading there, or have it look in the builder's folders. */
function obstaclesIn(elf: string): string[] {
  const isNewer = (version: string) => {
    const [family, number] = version.split(/_(?=\d)/);
    return !(family in FLOOR) || number.localeCompare(FLOOR[family], "en", { numeric: true }) > 0;
  };
  return [
    ...new Set(all(elf, /@+(\w[\w.]+)/g).filter(isNewer)),
    ...all(elf, /\((RPATH|RUNPATH|RELR)\)/g),
    ...all(elf, /NEEDED.*\[(.*)\]/g).filter((name) => !/^(lib(c|m|dl|pthread|gcc_s)|ld-linux-[\w-]+)\.so/.test(name)),
  ];
}

test.each(["linux-x64", "linux-arm64"])(
  "%s is stripped, exports only Node-API's entry points, has no RPATH, and needs no more than Node does",
  (target) => {
    for (const binary of prebuiltBinaries(target)) {
      const elf = readElf(binary);
      expect(elf).not.toMatch(/\.symtab|\.debug_/);
      expect(all(elf, / (?:GLOBAL|WEAK|UNIQUE) +\w+ +\d+ (\S+)/g).sort()).toEqual(ENTRY_POINTS);
      expect(obstaclesIn(elf)).toEqual([]);
      // wx's calls must reach our own setlocale, never the process's.
      expect(elf).not.toMatch(/ setlocale/);
    }
  },
);

test("a newer symbol version, an RPATH and a shared libstdc++ would be found", () => {
  const [source, binary] = [join(folder, "newer.cpp"), join(folder, "newer.so")];
  // gettid came with glibc 2.30.
  writeFileSync(source, "#include <unistd.h>\nint* id() { return new int(gettid()); }");
  output("c++", ["-shared", "-fPIC", source, "-o", binary, "-Wl,-rpath,/opt/lib"]);
  expect(obstaclesIn(readElf(binary))).toEqual(
    expect.arrayContaining(["GLIBC_2.30", "GLIBCXX_3.4", expect.stringMatching(/^R(UN)?PATH$/), "libstdc++.so.6"]),
  );
});

const { compiler } = await prebuildToolchain("win32-x64");
const mingw = (tool: string, ...args: string[]) => output(compiler.replace(/g\+\+$/, tool), args);
const exportsOf = (image: string) =>
  all(image.split("[Ordinal/Name Pointer] Table")[1].split("\n\n")[0], /^\t\[ *\d+\].* (\w+)$/gm);

test("win32-x64 is stripped, exports only Node-API's entry points, and needs only Windows' own DLLs", () => {
  for (const binary of prebuiltBinaries("win32-x64")) {
    const image = mingw("objdump", "--private-headers", "--syms", binary);
    expect(image).toContain("no symbols");
    expect(exportsOf(image).sort()).toEqual(ENTRY_POINTS);
    // Node-API is looked up in whichever program is the host. A delay-load stub, which can lose a `double`, names one.
    expect(readFileSync(binary, "latin1")).not.toMatch(/node\.exe/i);
    for (const library of all(image, /DLL Name: (.*)/g)) {
      expect(library).toMatch(
        /^(api-ms-win-crt-[\w-]+|kernel32|user32|advapi32|shell32|shlwapi|ole32|oleaut32|version|ws2_32)\.dll$/i,
      );
    }
  }
});

test("on win32-x64, neither wx nor the addon calls MinGW's code for a function of Microsoft's runtime", async () => {
  const variant = { target: "win32-x64", prebuild: true };
  const ofRuntime = new Set(exportsOf(mingw("objdump", "--private-headers", (await emulation("win32-x64")).dll)));
  const unstripped = await buildBoth(variant);
  for (const [index, storage] of STORAGES.entries()) {
    const library = join((await wxLibrary({ ...variant, storage })).folder, "libwxbase.a");
    const [{ directory }] = JSON.parse(readFileSync(unstripped[index].replace(/node$/, "commands.json"), "utf8"));
    const objects = readdirSync(directory, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".obj"))
      .map((name) => join(directory, name));
    expect(objects.length).toBeGreaterThan(0);
    const called = new Set(all(mingw("nm", "--undefined-only", library, ...objects), / U (\w+)$/gm));
    const symbols = mingw("nm", "--defined-only", unstripped[index]);
    const imported = new Set(all(symbols, / __imp_(\w+)$/gm));
    // libstdc++ brings some along for its streams.
    const standIns = all(symbols, / T (\w+)$/gm).filter(
      (name) => (ofRuntime.has(name) && !imported.has(name)) || /^__(mingw_|strto)/.test(name),
    );
    expect(standIns).toContain("__mingw_vsnprintf");
    expect(standIns.filter((name) => called.has(name))).toEqual([]);
    for (const name of ["__stdio_common_vswprintf_p", "wcstod", "_wcstoi64", "_wcsicmp", "iswalpha", "towupper"])
      expect(imported).toContain(name);
  }
});
