import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as wchar from "wxstring";
import * as utf8 from "wxstring/utf8";
import { HOST } from "../../lib/toolchain/targets.js";
import { prebuiltBinaries } from "../../scripts/release/prebuilds.mjs";
import { ROOT } from "../support/platform.js";
import { inProcess, output, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

test("the entries have the same exports, and their own storage", () => {
  expect(Object.keys(utf8)).toEqual(Object.keys(wchar));
  expect([wchar.buildInfo.storage, utf8.buildInfo.storage]).toEqual(["wchar", "utf8"]);
});

test.each([
  ["wxstring", "wchar"],
  ["wxstring/utf8", "utf8"],
])("%s loads only its own binary, and not fast-check", (entry, storage) => {
  const loaded = inProcess(() => [...process.report.getReport().sharedObjects, ...Object.keys(require.cache)], {
    entry,
  });
  expect(loaded.filter((path) => /\.node$|fast-check/.test(path))).toEqual([expect.stringContaining(`/${storage}.`)]);
});

test("an object from the other entry is refused by name", () => {
  expect(() => new wchar.wxString("a").Append(new utf8.wxString("b"))).toThrow("got a wxString from another entry");
  expect(() => new utf8.wxString("a").mb_str(wchar.wxConvUTF8)).toThrow("got a wxMBConvStrictUTF8 from another entry");
  expect(() => new utf8.wxString("a").Freq(new wchar.wxUniChar("a"))).toThrow("got a wxUniChar from another entry");
  expect(() => new utf8.wxStringTokenizer().assign(new wchar.wxStringTokenizer())).toThrow("from another entry");
});

test("each entry has its own locale and fallback encoding", () => {
  wchar.withLocale("de_DE.UTF-8", () => {
    expect([`${wchar.wxString.FromDouble(1.5)}`, `${utf8.wxString.FromDouble(1.5)}`]).toEqual(["1,5", "1.5"]);
  });
  utf8.wxConvAuto.DisableFallbackEncoding();
  expect(wchar.wxConvAuto.GetFallbackEncoding()).toBe(wchar.wxFONTENCODING_ISO8859_1);
});

function loadCopy(name: string, files: Record<string, string>): string {
  const root = join(folder, name);
  cpSync(join(ROOT, "dist/index.js"), join(root, "dist/index.js"));
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(join(root, path, ".."), { recursive: true });
    if (source === "") writeFileSync(join(root, path), "not a binary");
    else cpSync(source, join(root, path));
  }
  const script =
    "try { console.log(require('./dist').buildInfo.storage) } catch (error) { console.log(error.code, error.message) }";
  return output(process.execPath, ["-e", script], { cwd: root, env: { WXSTRING_BINARIES: "" } }).trim();
}

test("the loader takes the checkout's build, then the prebuild, and otherwise says what to do", () => {
  const [own, prebuilt] = [`build/${HOST}/wchar.node`, prebuiltBinaries(HOST, "prebuilds")[0]];
  // The two binaries differ in their storage, which shows which one was taken.
  const [first, second] = [join(ROOT, own), join(ROOT, `build/${HOST}/utf8.node`)];
  expect(loadCopy("both", { [own]: first, [prebuilt]: second })).toBe("wchar");
  expect(loadCopy("own broken", { [own]: "", [prebuilt]: second })).toBe("utf8");
  expect(loadCopy("other libc", { [`prebuilds/${HOST}/wchar.other.node`]: first })).toMatch(
    new RegExp(`^ERR_WX_LOAD .* for ${HOST}.*: the package has no prebuild .*"npx wxstring build"`),
  );
  expect(loadCopy("broken", { [prebuilt]: "" })).toMatch(/^ERR_WX_LOAD .*wchar\..*node.*"npx wxstring build"/);
});

test("a copy outside the package, as in a bundle, says what to mark as external", () => {
  expect(loadCopy("bundled", {})).toMatch(/^ERR_WX_LOAD .*mark "wxstring" as external/);
});
