import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { prebuiltBinaries } from "../../scripts/release/prebuilds.mjs";
import { output } from "../support/processes.js";

const ENTRY_POINTS = ["napi_register_module_v1", "node_api_module_get_api_version_v1"];
const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);
const newest = (versions: string[]) => versions.sort((a, b) => a.localeCompare(b, "en", { numeric: true })).at(-1);

test.each(["linux-x64", "linux-arm64"])(
  "%s is stripped, exports only Node-API's entry points, and has the documented floor",
  (target) => {
    const row = readFileSync("prebuilds/README.md", "utf8")
      .split("\n")
      .find((line) => line.startsWith(`| \`${target}\``));
    for (const binary of prebuiltBinaries(target)) {
      const elf = output("readelf", ["--wide", "--dynamic", "--dyn-syms", "--sections", binary]);
      expect(elf).not.toMatch(/\.symtab|\.debug_/);
      expect(all(elf, / (?:GLOBAL|WEAK|UNIQUE) +\w+ +\d+ (\S+)/g).sort()).toEqual(ENTRY_POINTS);
      for (const library of all(elf, /NEEDED.*\[(.*)\]/g))
        expect(library).toMatch(/^(libstdc\+\+|libm|libgcc_s|libc|ld-linux-[\w-]+)\.so/);
      expect(row).toContain(`glibc ${newest(all(elf, /@GLIBC_([\d.]+)/g))},`);
      expect(row).toContain(`GLIBCXX_${newest(all(elf, /@GLIBCXX_([\d.]+)/g))}`);
      // wx's calls must reach our own setlocale, never the process's.
      expect(elf).not.toMatch(/ setlocale/);
    }
  },
);

test("win32-x64 is stripped, exports only Node-API's entry points, and needs only Windows' own DLLs", () => {
  for (const binary of prebuiltBinaries("win32-x64")) {
    const image = output("x86_64-w64-mingw32-objdump", ["--private-headers", "--syms", binary]);
    expect(image).toContain("no symbols");
    expect(all(image.split("[Ordinal/Name Pointer] Table")[1].split("\n\n")[0], /\] (\w+)/g).sort()).toEqual(
      ENTRY_POINTS,
    );
    // Node-API is looked up in whichever program is the host. A delay-load stub, which can lose a `double`, names one.
    expect(readFileSync(binary, "latin1")).not.toMatch(/node\.exe/i);
    for (const library of all(image, /DLL Name: (.*)/g)) {
      expect(library).toMatch(
        /^(kernel32|msvcrt|user32|advapi32|shell32|shlwapi|ole32|oleaut32|version|ws2_32)\.dll$/i,
      );
    }
  }
});
