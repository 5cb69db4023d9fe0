// What is found in a tree by reading it.
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { nameIn } from "../../../lib/cpp/source/names.js";
import { textsPassedTo } from "../../../lib/cpp/tree/callers.js";
import { filesDefiningName, filesDefiningSymbol } from "../../../lib/cpp/tree/definitions.js";
import { filesUnder } from "../../../lib/cpp/tree/files.js";
import { exportMacrosIn, NO_GUESSES, withHeaders } from "../../../lib/cpp/tree/headers.js";
import { scratchFolder } from "../../support/processes.js";
import { writeTree } from "../trees.js";

const root = writeTree(scratchFolder(), {
  "include/app/url.h": "class APP_API Url { int Inline() { return 1; } int Size(); };\nextern int g_count;",
  "include/config.h": "",
  "src/url.cpp": "int g_count = 1;\nUrl::Url() {}\nint Url::Size() { return Cut(1); }\nint Cut(int n) { return n; }",
  "src/wide.cpp": Buffer.from("\ufeffint Wide() { return 0; }\r\n", "utf16le"),
  "src/dialog.cpp": 'int Show() { return Rank(wxT("from a " "caller"), 1); }',
  "tools/config.h": "",
  "tools/cut.cpp": "static int Cut(int n, int m) { return n; }",
  "qa/test_rank.cpp": 'const char* CASES[] = {"from a test"};\nTEST(Ranks) { for (auto each : CASES) Rank(each, 1); }',
  ".hidden/url.cpp": "int Url::Size() { return 0; }",
});
const below = (files: string[]) => files.map((file) => relative(root, file));

test.each([
  ["Url::Size", ["src/url.cpp"]],
  ["Url::Inline", ["include/app/url.h"]],
  ["Wide", ["src/wide.cpp"]],
  ["Cut", ["src/url.cpp", "tools/cut.cpp"]],
  ["Cut(int, int)", ["tools/cut.cpp"]],
  ["Rank", []],
])("the function %s is defined in %j", async (name, files) => {
  expect(below(await filesDefiningName(root, nameIn(name)))).toEqual(files);
});

test.each(["Url::Size()", "g_count", "vtable for Url", "Cut(int)"])("the symbol %s is found", async (symbol) => {
  expect(below(await filesDefiningSymbol(root, symbol))).toEqual(["src/url.cpp"]);
});

test("a missing header is the nearest of its name, or else empty", () => {
  expect(withHeaders(NO_GUESSES, ["config.h", "app/url.h", "gone.h"], join(root, "tools/cut.cpp"), root)).toEqual({
    folders: [join(root, "tools"), join(root, "include")],
    empty: ["gone.h"],
    macros: [],
    choices: ["config.h is taken to be tools/config.h, one of 2 in the tree"],
  });
});

test("an export macro is known by its name and its place", () => {
  expect(exportMacrosIn('class APP_API A; CORE_EXPORT int F(); int n = MAX_API + 1; auto s = "NO_API x";')).toEqual([
    "APP_API",
    "CORE_EXPORT",
  ]);
});

test("the texts that tests and callers pass are found, those of tests first", async () => {
  const texts = await textsPassedTo("Rank", "", root, filesUnder(root));
  expect(texts).toEqual([["from a test"], ["from a caller", null]]);
});
