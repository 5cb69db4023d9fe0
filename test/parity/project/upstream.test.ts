// `wxstring test` against a program that moves.

import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { slowTest } from "../../support/extent.js";
import { cli, output } from "../../support/processes.js";
import { jsonLines, projectMaker } from "../../support/projects.js";

const project = projectMaker();
const source = (dash: string) => `#include <wx/string.h>
#include "generated.h"
wxString Dashed(wxString text) {
  if (text.StartsWith("#"))
    return text;
  text.Replace(" ", "${dash}");
  return text;
}
int Size(const wxString& text) { return text.length(); }
int Locked(const wxString& text) {
  if (text.Upper().length() != text.length())
    return -1;
  return text.length();
}
`;
const PORT = 'size = len\ndef dashed(text): return text if text.startswith("#") else text.replace(" ", "-")\n';
const TOML = `root = "program"\nruns = 1000\ncount = 30\ntimeout = 500\nalphabet = "ascii"
[[check]]\nfunction = "Dashed"\nport = "port.py:dashed"
[[check]]\nfunction = "Size"\nport = "port.py:size"\n`;

const { cwd, write, read, run, test: results } = project({});
const git = (...args: string[]) =>
  output("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
    cwd: join(cwd, "program"),
    env: { GIT_CONFIG_GLOBAL: "/dev/null" },
  }).trim();
const commits: string[] = [];
let stored: Record<string, string>;

/** The project as it was when its cases were stored, with the program at one of its commits. */
function reset(commit: number, files = {}) {
  git("checkout", "--quiet", "--force", commits[commit]);
  rmSync(join(cwd, ".wxstring"), { recursive: true, force: true });
  write({ "wxstring.toml": TOML, "port.py": PORT, ...stored, ...files });
}

beforeAll(() => {
  for (const dash of ["-", "_"]) {
    write({ "program/text.cpp": source(dash) });
    for (const args of [["init"], ["add", "."], ["commit", "-m", "Text"]]) git(...args);
    commits.push(git("rev-parse", "HEAD"));
  }
  reset(0);
  expect(results("--update").status).toBe(0);
  stored = Object.fromEntries(["parity/Dashed.jsonl", "parity/Size.jsonl"].map((path) => [path, read(path)]));
});

test("the header records the commit and the assumptions, and check --file still opens the file", () => {
  reset(0);
  expect(jsonLines(read("parity/Dashed.jsonl"))[0]).toMatchObject({
    wxstring: 3,
    commit: commits[0],
    assumptions: expect.arrayContaining([expect.stringContaining("generated.h")]),
  });
  expect(run("check", "--file", "parity/Dashed.jsonl", "--port", "port.py:dashed").status).toBe(0);
});

test("after an upgrade, a function that answers differently is told from a port that broke", () => {
  reset(1, { "port.py": `${PORT}size = lambda text: len(text.strip())` });
  const { status, stdout } = run("test");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /^changed +Dashed +the C\+\+ now answers \d+ of 30 stored cases differently.*\ndiffers +Size /,
  );
  expect(stdout).toMatch(/input +stored +now\n +".* .*" +".*-.*" +".*_.*"\n/);
  expect(stdout).not.toContain("cases of parity/Dashed.jsonl");
  expect(stdout).toContain(
    `stored at commit ${commits[0].slice(0, 10)}, and the program is now at ${commits[1].slice(0, 10)}`,
  );
  expect(stdout).toContain("the reference answers differently now: Dashed\nthe port differs: Size\n");
});

slowTest("a changed function stays changed in the next run, unless its port gives a third answer", () => {
  reset(1);
  const verdict = () => results("Dashed").results[0].verdict;
  expect([verdict(), verdict()]).toEqual(["changed", "changed"]);
  write({ "port.py": PORT.replace('"-"', '"+"') });
  expect(verdict()).toBe("differs");
});

slowTest("--update makes cases exact again once the check no longer compares signs", () => {
  const signsWith = (more: string) => {
    write({ "wxstring.toml": TOML + more });
    run("test", "Size", "--update");
    return [...new Set(jsonLines(read("parity/Size.jsonl")).map(({ compare }) => compare))];
  };
  reset(0);
  expect([signsWith('result = "sign"'), signsWith("")]).toEqual([[undefined, "sign"], [undefined]]);
});

slowTest("a replay takes -0 for an integer's 0, as the search does, and an empty dict for an empty map", () => {
  const source =
    "#include <map>\\nstd::pair<int, std::map<int, int>> Pair(const wxString& text) { return {text.length(), {}}; }";
  const { test: own } = project({
    "wxstring.toml": `[[check]]\nfunction = "Pair"\nsource = "${source}"\nport = "port.py:pair"\nruns = 500\ntimeout = 500\nalphabet = "ascii"\nexamples = [[""]]\nfixed = [""]`,
    "port.py": "def pair(text): return len(text) or -0.0, {}",
  });
  expect([own("--update"), own(), own("--stored")].map(({ status }) => status)).toEqual([0, 0, 0]);
});

slowTest("--update then changes the header and the lines whose answers have changed, and no other", () => {
  reset(1, { "port.py": PORT.replace('"-"', '"_"') });
  expect(results("--update").status).toBe(0);
  const expected = jsonLines(stored["parity/Dashed.jsonl"]).map((line) => {
    if (line.wxstring) return { ...line, commit: commits[1] };
    return line.args[0].startsWith("#") ? line : { ...line, result: line.args[0].replaceAll(" ", "_") };
  });
  expect(jsonLines(read("parity/Dashed.jsonl"))).toEqual(expected);
});

slowTest("a check that passes shows its warnings and its assumptions", () => {
  const source = "int Next(int n) { return n + 1; }";
  reset(0, {
    "wxstring.toml": `${TOML}[[check]]\nfunction = "Next"\nsource = "${source}"\nport = "port.py:after"`,
    "port.py": `${PORT}def after(n): return n + 1`,
  });
  const { status, stdout } = run("test");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/\n--- Next\n\nNext itself fails in 1 way.*overflow/s)]);
  expect(stdout).toMatch(/this was assumed:\n.*generated\.h.* \(Dashed, Size\)\n/s);
});

slowTest("Python is held to whether the C++ gives two surrogates or one character", () => {
  const source =
    "wxString Pair(bool isPair) { return isPair ? wxString(wxUniChar(0xd83d)) + wxUniChar(0xde00) : wxString(wxUniChar(0x1f600)); }";
  const own = project({
    "wxstring.toml": `[[check]]\nfunction = "Pair"\nsource = "${source}"\nport = "port.py:pair"\ntimeout = 500`,
  });
  const statusWith = (texts: string, ...args: string[]) => {
    own.write({
      "port.py": `PAIR, ONE = "\\ud83d\\ude00", "\\U0001f600"\ndef pair(is_pair): return [${texts}][is_pair]`,
    });
    return own.test(...args).status;
  };
  expect([statusWith("ONE, ONE"), statusWith("PAIR, PAIR"), statusWith("ONE, PAIR", "--update")]).toEqual([1, 1, 0]);
  expect(["ONE, ONE", "PAIR, PAIR", "ONE, PAIR"].map((texts) => statusWith(texts, "--stored"))).toEqual([1, 1, 0]);
});

test("--stored needs neither the program nor a compiler", () => {
  const without = project({ "wxstring.toml": TOML, "port.py": PORT, ...stored });
  expect(cli(["test", "--stored"], { cwd: without.cwd, env: { CXX: "false" } })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("30 stored cases, and no search"),
  });
});

slowTest("a function that does not compile stops no other, and --lcov has the lines of the others", () => {
  const broken = '[[check]]\nfunction = "Broken"\nsource = "int Broken(int n) { return m; }"\nport = "port.py:size"\n';
  reset(0, { "wxstring.toml": TOML.replace("[[check]]", `${broken}[[check]]`) });
  const { status, results: all } = results("--lcov", "reach.info");
  expect([status, all.map(({ verdict }) => verdict)]).toEqual([2, ["error", "agrees", "agrees"]]);
  expect(read("reach.info")).toMatch(/^SF:.*text\.cpp\n(FN.*\n)+(DA:\d+,\d+\n)+LF:\d+\nLH:\d+\nend_of_record\n$/);
  expect(read("reach.info")).toMatch(/DA:6,[1-9].*DA:9,[1-9]/s);
});

slowTest("a line that was not reached fails the check, until the file names it or gives up strict", () => {
  const statusWith = (more: string) => {
    reset(0, { "wxstring.toml": `${TOML}[[check]]\nfunction = "Locked"\nport = "port.py:size"\n${more}` });
    return run("test", "Locked").status;
  };
  expect(["", 'unreachable = ["return -1"]', "strict = false"].map(statusWith)).toEqual([3, 0, 0]);
  statusWith("");
  expect(run("test", "Locked", "--no-strict").status).toBe(0);
});

test.each([
  ["format-1", 'call = "wxString.GetChar"', "def f(text, at): return text[at]"],
  [
    "format-2",
    'function = "EscapeName"\nroot = "."',
    "import re\ndef f(name): return re.sub('(?<![$~])[{]', '{brace}', name).replace('/', '{slash}')",
  ],
])("cases of the %s fixture are replayed", (format, reference, port) => {
  const [header, ...lines] = readFileSync(`test/fixtures/${format}.jsonl`, "utf8").trimEnd().split("\n");
  const cases = lines.filter((line) => reference.includes(`"${JSON.parse(line).call}"`));
  const old = project({
    "wxstring.toml": `[[check]]\nname = "old"\n${reference}\nport = "port.py:f"\ntimeout = 500`,
    "parity/old.jsonl": [header, ...cases].join("\n"),
    "port.py": port,
  });
  expect(old.test("--stored")).toMatchObject({ status: 0, results: [{ stored: cases.length }] });
});
