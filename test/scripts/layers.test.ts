// Biome must hold the order of lib's folders that docs/architecture.md gives.
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { writeTree } from "../cpp/trees.js";
import { ROOT } from "../support/platform.js";
import { run, scratchFolder } from "../support/processes.js";

/** The folders of each row. In "`lib/wx/text`, `files`" the second is beside the first. */
const ROWS = Array.from(readFileSync("docs/architecture.md", "utf8").matchAll(/^\| (`lib\/.*?) +\|/gm), ([, cell]) => {
  const [first, ...others] = cell.match(/[\w/]+/g);
  return [first, ...others.map((name) => join(first, "..", name))];
});

/** Gives the files that Biome refuses under a rule. Each file is given as what it imports. */
function refused(rule: string, imports: Record<string, string>): string[] {
  const files = Object.entries(imports).map(([file, target]) => {
    const path = relative(join(file, ".."), target).replace(/^(?!\.)/, "./");
    return [file, `export * from "${path}";\n`];
  });
  const cwd = writeTree(scratchFolder(), { ...Object.fromEntries(files), "biome.json": readFileSync("biome.json") });
  const flags = ["--vcs-enabled=false", "--reporter=github", "--max-diagnostics=none"];
  const { stdout } = run(join(ROOT, "node_modules/.bin/biome"), ["lint", ...flags], { cwd });
  return Array.from(stdout.matchAll(new RegExp(`/${rule},file=[^,]*?(lib/[^,]*)`, "g")), ([, file]) => file).sort();
}

const folders = ROWS.flatMap((row, rank) => row.map((folder) => ({ folder, rank })));
const pairs = folders.flatMap((from) =>
  folders
    .filter((to) => to !== from)
    .map((to) => {
      // Directly in these two lie their entries.
      const name = /^lib\/(cpp|parity)$/.test(to.folder) ? "index.js" : "any.js";
      const file = `${from.folder}/to ${to.folder.replaceAll("/", " ")}.ts`;
      return { from, to, file, target: `${to.folder}/${name}` };
    }),
);
const refusedPairs = refused("noRestrictedImports", {
  ...Object.fromEntries(pairs.map(({ file, target }) => [file, target])),
  "lib/cli/commands/entry.ts": "lib/parity/project/index.js",
  "lib/cli/commands/inside.ts": "lib/cpp/expression.js",
});
const inCircles = refused("noImportCycles", {
  "lib/cpp/build/a.ts": "lib/cpp/build/b.js",
  "lib/cpp/build/b.ts": "lib/cpp/build/a.js",
  "lib/parity/search/a.ts": "lib/parity/search/b.js",
  "lib/parity/search/b.ts": "lib/parity/search/a.js",
});

test("a folder may import from the rows above its own, and from no other", () => {
  const below = pairs.filter(({ from }) => from.folder !== "lib/cli").filter(({ from, to }) => to.rank >= from.rank);
  expect(below.length).toBeGreaterThan(100);
  expect(refusedPairs.filter((file) => !file.startsWith("lib/cli/"))).toEqual(below.map(({ file }) => file).sort());
});

test("the command may import only lib/io, lib/options and the entries", () => {
  const allowed = pairs.filter(({ from, file }) => from.folder === "lib/cli" && !refusedPairs.includes(file));
  expect(allowed.map(({ target }) => target)).toEqual([
    "lib/io/any.js",
    "lib/options/any.js",
    "lib/cpp/index.js",
    "lib/parity/index.js",
  ]);
  expect(refusedPairs.filter((file) => file.startsWith("lib/cli/commands/"))).toEqual(["lib/cli/commands/inside.ts"]);
});

test("no files of the builder or of the kit may import each other in a circle", () => {
  expect(inCircles).toHaveLength(4);
});
