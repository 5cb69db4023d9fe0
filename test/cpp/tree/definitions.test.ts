// What is found in a tree by reading it.
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { withoutExportMacros } from "../../../lib/cpp/source/export-macros.js";
import { nameIn } from "../../../lib/cpp/source/names.js";
import { textsPassedTo } from "../../../lib/cpp/tree/callers.js";
import { filesDefiningName, filesDefiningSymbol } from "../../../lib/cpp/tree/definitions.js";
import { filesUnder } from "../../../lib/cpp/tree/files.js";
import { guessHeaders } from "../../../lib/cpp/tree/headers.js";
import { scratchFolder } from "../../support/processes.js";
import { writeTree } from "../trees.js";

const root = writeTree(scratchFolder(), {
  "include/app/url.h": "class APP_API Url { int Inline() { return 1; } int Size(); };\nextern int g_count;",
  "include/config.h": "#define A",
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
  const text = ["config.h", "app/url.h", "gone.h"].map((name) => `#include <${name}>\n`).join("");
  const search = { folders: [], systemFolders: [], isConfigured: false };
  expect(guessHeaders(join(root, "tools/cut.cpp"), text, root, search, [])).toEqual([
    { name: "config.h", path: join(root, "tools/config.h"), rivals: [join(root, "include/config.h")] },
    { name: "app/url.h", path: join(root, "include/app/url.h"), rivals: [] },
    { name: "gone.h", rivals: [] },
  ]);
});

test("an export macro is known by its name and its place", () => {
  const code = 'class APP_API A; CORE_EXPORT int F(); class SHOWN B {}; int n = MAX_API + 1; auto s = "APP_API x";';
  expect(withoutExportMacros(`# 1 "a.cpp"\n${code}`, () => true)).toEqual({
    text: '# 1 "a.cpp"\nclass  A;  int F(); class  B {}; int n = MAX_API + 1; auto s = "APP_API x";',
    macros: ["APP_API", "CORE_EXPORT", "SHOWN"],
  });
});

test("a type or a constant with such a name stays", () => {
  const text = '# 1 "a.cpp"\ntypedef char BYTE_DECL; BYTE_DECL v; enum { MODE_EXPORT }; bool b = MODE_EXPORT or 1;';
  expect(withoutExportMacros(text, () => true)).toEqual({ text, macros: [] });
});

test("the texts that tests and callers pass are found, those of tests first", async () => {
  const texts = await textsPassedTo("Rank", "", root, filesUnder(root));
  expect(texts).toEqual([["from a test"], ["from a caller", null]]);
});
