// Samples in the stored cases of a project.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { slowTest } from "../../support/extent.js";
import { run } from "../../support/processes.js";
import { jsonLines, projectMaker } from "../../support/projects.js";

const project = projectMaker();
const lines = (count: number) => Array.from({ length: count }, (_, at) => `line ${at}\n`).join("");

slowTest(
  "stored cases name the samples in the repository, stay small, and still hold a port to all of an answer",
  () => {
    const {
      cwd,
      read,
      write,
      test: check,
    } = project({
      "wxstring.toml": `[[check]]
      function = "Lines"
      source = 'wxArrayString Lines(const wxString& text) { return wxSplit(text + "$", 10, 0); }'
      port = "port.mjs:lines"
      samples = ["data", "ignored"]
      alphabet = "unicode"
      runs = 500
      count = 20`,
      "port.mjs": 'export const lines = (text) => (text + "$").split("\\n");',
      ".gitignore": "ignored\n",
      "data/large.txt": lines(20_000),
      "data/small.txt": lines(2),
      "ignored/large.txt": lines(9000),
      "ignored/small.txt": lines(3),
    });
    run("git", ["init", "-q"], { cwd });
    const [updated] = check("--update").results;
    expect(updated).toMatchObject({
      verdict: "agrees",
      warnings: [expect.stringContaining('1 sample not stored, such as "ignored/large.txt"')],
    });
    const stored = read("parity/Lines.jsonl");
    const [, ...cases] = jsonLines(stored);
    expect(cases.slice(0, 3).map(({ args }) => args[0]["sample file"]?.path ?? args[0])).toEqual([
      "data/large.txt",
      "data/small.txt",
      lines(3),
    ]);
    expect([cases.length, stored.length < 20_000]).toEqual([23, true]);
    expect([check("--update").status, read("parity/Lines.jsonl") === stored, check("--stored").status]).toEqual([
      0,
      true,
      0,
    ]);

    const right = read("port.mjs");
    write({ "port.mjs": right.replace('"$")', '"$").replace("line 12345", "")') });
    expect(check("--stored").results[0].summary).toMatch(/fails 1 case .*the sample data\/large.txt/s);

    write({ "port.mjs": right, "data/small.txt": lines(4) });
    expect(check("--stored").results[0].summary).toContain(
      'the sample "data/small.txt" has changed since it was stored',
    );
    rmSync(join(cwd, "data/small.txt"));
    expect(check().results[0].summary).toContain('the sample "data/small.txt" is missing');
    expect(check("--update").results[0].summary).toContain("1 case removed");
    expect(check("--stored").status).toBe(0);
  },
);

test("a sample that the C++ has no answer for makes the check inconclusive", () => {
  const { run: wxstring } = project({
    "f.cpp": "int Size(const wxString& text) { if (text.length() == 5890) abort(); return text.length(); }",
    "port.mjs": "export const size = (text) => [...text].length;",
    "a.txt": "a".repeat(5890),
  });
  const { status, stdout } = wxstring(
    "check",
    "--cpp",
    "f.cpp",
    "Size",
    "--samples",
    "*.txt",
    "--runs",
    "300",
    "--port",
    "port.mjs:size",
  );
  expect([status, stdout]).toEqual([
    3,
    expect.stringMatching(/Size has no answer for 1 sample.*a\.txt +the C\+\+ crashed/s),
  ]);
  expect(wxstring("vectors", "--cpp", "f.cpp", "Size", "--samples", "a.txt", "f.cpp").stderr).toContain(
    "put the glob of --samples in quotes",
  );
});
