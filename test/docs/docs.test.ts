import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { reference } from "../../scripts/release/reference-text.mjs";
import { cataloguePaths } from "../support/catalogues.js";
import { PAGES, testExamples } from "../support/examples.js";
import { output, run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

// The tests in test/package run the others.
testExamples((example) => !example.needsPackages);

/** As GitHub makes them from headings. */
function anchorsIn(page: string): string[] {
  const headings = readFileSync(page, "utf8").match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const links = [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([\w./-]*)(?:#([\w-]+))?\)/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file === "" ? page : join(dirname(page), file);
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the API reference is current, and every public member has a doc comment", () => {
  const { pages, undocumented } = reference();
  expect(undocumented).toEqual([]);
  expect(PAGES.filter((page) => /^docs\/(api|options)/.test(page)).sort()).toEqual(Object.keys(pages).sort());
  const stale = Object.keys(pages).filter((page) => pages[page] !== readFileSync(page, "utf8"));
  expect(stale, "run: npm run docs").toEqual([]);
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
