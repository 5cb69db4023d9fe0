import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { reference } from "../../scripts/release/reference-text.mjs";
import { cataloguePaths } from "../support/catalogues.js";
import { PAGES, testExamples } from "../support/examples.js";
import { output, run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

// test/package/windows.test.ts runs the others.
testExamples((example) => !example.needsPackages);

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const targets = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([\w./-]+)(?:#.*?)?\)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test("the API reference is current, and every public member has a doc comment", () => {
  const { text, undocumented } = reference();
  expect(undocumented).toEqual([]);
  expect(text === readFileSync("docs/api.md", "utf8"), "run: npm run docs").toBe(true);
});

test("the catalogue example finds, in a real catalogue, the lines that the iconv program cannot convert", async () => {
  const path = (await cataloguePaths()).find((each) => each.endsWith("/fr.po"));
  const report = (file: string) => output(process.execPath, ["examples/lost-in-translation.mjs", file, "ISO-8859-1"]);
  const source = readFileSync(path, "utf8");
  const entries = [...source.matchAll(/^msgstr(?:\[\d\])? (?:".*"\n)+/gm)].slice(1);
  const dropped = run("iconv", ["-c", "-f", "UTF-8", "-t", "ISO-8859-1"], { input: entries.join("\0") })
    .bytes.toString("latin1")
    .split("\0");
  const lost = entries
    .filter(([entry], index) => entry !== dropped[index])
    .map(({ index }) => source.slice(0, index).split("\n").length);
  expect(lost.length).toBeGreaterThan(0);
  expect([...report(path).matchAll(/^line +(\d+)/gm)].map(([, line]) => Number(line))).toEqual(lost);

  writeFileSync(join(folder, "saved.po"), `\ufeff${source.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(report(join(folder, "saved.po"))).toBe(report(path));
});
