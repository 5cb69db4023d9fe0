// The set-up's choices, made with the facts of machines that this one is not.
import { expect, test } from "vitest";
import { optionsFor } from "../../lib/toolchain/wx-library.js";
import { originsFor } from "../../lib/toolchain/wx-source.js";
import { localeOrigin, requireInstalled, testLocales } from "../../scripts/release/locales.mjs";

const MACHINES = {
  Debian: { system: "linux", libc: "glibc", isDebian: true },
  Fedora: { system: "linux", libc: "glibc", isDebian: false },
  Alpine: { system: "linux", libc: "musl", isDebian: false },
  macOS: { system: "darwin" },
  Windows: { system: "win32" },
};

test.each(["Fedora", "Alpine", "macOS", "Windows"])("%s takes wx's own release, and never asks apt", (name) => {
  expect(originsFor(MACHINES[name]).map((origin) => origin.name)).toEqual([expect.stringMatching(/\.tar\.bz2$/)]);
});

test("Debian tries its source package before wx's own release", () => {
  const [first, ...others] = originsFor(MACHINES.Debian);
  expect([first.name, others]).toEqual(["Debian's source package", originsFor(MACHINES.Fedora)]);
});

test("only on musl is wxUSE_XLOCALE off, and only on macOS are other iconv libraries hidden", () => {
  expect(optionsFor(MACHINES.Alpine)).toEqual({ wxUSE_XLOCALE: "OFF" });
  expect(optionsFor(MACHINES.macOS)).toEqual({
    CMAKE_OSX_DEPLOYMENT_TARGET: "11.0",
    CMAKE_IGNORE_PATH: expect.stringContaining("/opt/homebrew/include"),
  });
  expect([optionsFor(MACHINES.Debian), optionsFor(MACHINES.Fedora)]).toEqual([{}, {}]);
});

test.each([
  { name: "Debian", hasLocaledef: true, hasSources: true, origin: "sources" },
  { name: "Debian", hasLocaledef: true, hasSources: false, origin: "debian" },
  { name: "Fedora", hasLocaledef: true, hasSources: true, origin: "sources" },
  { name: "Fedora", hasLocaledef: true, hasSources: false, origin: "installed" },
  { name: "Fedora", hasLocaledef: false, hasSources: true, origin: "installed" },
  { name: "macOS", hasLocaledef: true, hasSources: true, origin: "installed" },
  { name: "Alpine", hasLocaledef: false, hasSources: false, origin: "installed" },
])("the locales on $name (localedef $hasLocaledef, sources $hasSources) are $origin", ({ name, origin, ...found }) => {
  expect(localeOrigin(MACHINES[name], found)).toBe(origin);
});

test("the system's own locales need no setting", async () => {
  expect([await testLocales(MACHINES.Alpine), await testLocales(MACHINES.Windows)]).toEqual([{}, {}]);
});

test("installed locales count in the spelling of macOS or of glibc, and a missing one is named", () => {
  expect(() => requireInstalled("C\nC.UTF-8\nde_DE.UTF-8\nru_RU.CP1251\ntr_TR.UTF-8\n")).not.toThrow();
  expect(() => requireInstalled("C\nC.utf8\nde_DE.utf8\nru_RU.cp1251\ntr_TR.utf8\n")).not.toThrow();
  expect(() => requireInstalled("C\nC.utf8\nde_DE.utf8\nru_RU.utf8\ntr_TR.utf8\n")).toThrow(
    "the tests need the locales ru_RU.CP1251, which",
  );
});
