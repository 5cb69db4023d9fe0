// `wxstring test`, with wx calls as the references.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { slowTest } from "../../support/extent.js";
import { CLI, onTerminal, output } from "../../support/processes.js";
import { jsonLines, projectMaker } from "../../support/projects.js";

const project = projectMaker();
const TOP = 'runs = 1000\ncount = 30\ntimeout = 500\nalphabet = "ascii"\n';
const PORTS = `right = len
def wrong(text): return len(text.replace("\\t", ""))
def rare(text): return len(text) + ("ponytail" in text)
`;
const check = (name: string, port: string, more = "") =>
  `[[check]]\nname = ${JSON.stringify(name)}\ncall = "wxString.length"\nport = "port.py:${port}"\n${more}\n`;
const projectOf = (...checks: string[]) => project({ "wxstring.toml": TOP + checks.join(""), "port.py": PORTS });
const inputsIn = (text: string) => jsonLines(text).flatMap(({ self }) => self ?? []);

test("each check gets a line in the file's order, and one that cannot run stops no other", () => {
  const { run } = projectOf(check("a", "missing"), check("bb", "wrong"), check("c", "right"));
  const { status, stdout } = run("test");
  expect([status, stdout.split("\n").slice(0, 3)]).toEqual([
    2,
    [
      expect.stringMatching(/^error +a {3}the port port.py:missing has no function missing/),
      "differs       bb  the search found 1 difference",
      "agrees        c   no stored and 1,000 new cases",
    ],
  ]);
  expect(stdout).toMatch(/--- bb\n\nthe port differs.*\n\n.*\n {2}"\\t" +1 +0\n/);
  expect(stdout).not.toContain("--- c");
  expect(stdout).toMatch(/the port differs: bb\ncould not run: a\n1 of 3 checks passed\n$/);
  expect([run("test", "bb", "c").status, run("test", "c").status]).toEqual([1, 0]);
});

slowTest("the shards hold each check once, and the number of jobs changes nothing", () => {
  const { test: results } = projectOf(check("a", "right"), check("b", "wrong"), check("c", "right"));
  const whole = results("--jobs", "3").results;
  const shards = ["1/2", "2/2", "4/4"].map((shard) => results("--shard", shard, "--jobs", "1").results);
  expect(shards.map((each) => each.map(({ name }) => name))).toEqual([["a", "c"], ["b"], []]);
  expect(shards.flat().map(({ search }) => search)).toEqual([0, 2, 1].map((at) => whole[at].search));
});

test("a terminal shows what is running", () => {
  const { cwd } = projectOf(check("slow one", "right"));
  expect(onTerminal(["sh", "-c", 'cd "$0" && exec "$1" "$2" test', cwd, process.execPath, CLI])).toMatch(
    /0 of 1 done, \d+ s: slow one/,
  );
});

test("a difference is replayed the next time, and --update stores it", () => {
  const { test: results, write, read, cwd } = projectOf(check("a", "rare", 'dictionary = ["ponytail"]'));
  expect(results().results[0].search.differences).toHaveLength(1);
  write({ "wxstring.toml": TOP + check("a", "rare") });
  const [again] = results().results;
  expect([again.verdict, again.search.differences, again.failures[0].case.self]).toEqual(["differs", [], "ponytail"]);

  write({ "port.py": "rare = len" });
  expect(results("--update").status).toBe(0);
  expect(inputsIn(read("parity/a.jsonl"))).toContain("ponytail");
  expect(existsSync(join(cwd, ".wxstring/a.jsonl"))).toBe(false);
  write({ "port.py": PORTS });
  expect(results("--stored")).toMatchObject({ status: 1, results: [{ failures: [{ case: { self: "ponytail" } }] }] });
});

slowTest("--update keeps the cases, their order and their spelling, and mends only a wrong answer", () => {
  const { test: results, write, read, cwd } = projectOf(check("a", "right"));
  results("--update");
  const first = read("parity/a.jsonl");
  expect([inputsIn(first).length, results("--update").status, read("parity/a.jsonl")]).toEqual([30, 0, first]);

  const [header, ...cases] = first.trimEnd().split("\n");
  const own = '{ "id": "mine", "call": "wxString.length", "self": "by hand", "result": 7 }';
  const wrong = '{"call":"wxString.length","self":"four","args":[],"result":5}';
  const edited = [header, own, wrong, ...cases.toReversed(), ""].join("\n");
  write({ "parity/a.jsonl": `\ufeff${edited.replaceAll("\n", "\r\n\r\n")}` });
  expect(results()).toMatchObject({ status: 1, results: [{ verdict: "changed", changes: [{ now: { result: 4 } }] }] });
  expect(results("--update").status).toBe(0);
  expect(read("parity/a.jsonl")).toBe(edited.replace('"four","args":[],"result":5', '"four","args":[],"result":4'));
  expect(readdirSync(join(cwd, "parity"))).toEqual(["a.jsonl"]);
});

test.each([
  ["a bad line", '{"call":', /a\.jsonl, line 1: /],
  ["a later format", '{"wxstring":99}', /format 99.*upgrade/],
  ["another call's case", '{"call":"wxString.Upper","self":"","result":""}', /the case is for "wxString.Upper"/],
])("a file with %s is an error, and stays as it is", (_, text, message) => {
  const { test: results, write, read } = projectOf(check("a", "right"));
  write({ "parity/a.jsonl": text });
  expect(results("--update")).toMatchObject({ status: 2, results: [{ summary: expect.stringMatching(message) }] });
  expect(read("parity/a.jsonl")).toBe(text);
});

test("--stored does not pass without cases", () => {
  expect(projectOf(check("a", "right")).run("test", "--stored")).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("run: wxstring test --update"),
  });
});

test("an accepted difference is counted with its reason, and flagged once it is gone", () => {
  const {
    run,
    write,
    test: results,
  } = projectOf(check("a", "wrong", `accept = [{ input = '\\t', why = "No tabs." }]`));
  const [{ verdict, accepted, summary }] = results().results;
  expect([verdict, accepted[0].count > 0]).toEqual(["agrees", true]);
  expect(summary).toMatch(
    new RegExp(`${accepted[0].count} differences accepted.*${accepted[0].count} +'\\\\t' +No tabs`, "s"),
  );
  write({ "port.py": "wrong = len" });
  expect(run("test").stdout).toContain(
    "an accepted difference no longer occurs, so remove its accept: '\\t' (No tabs.)",
  );
});

test("check --file judges a file as test --stored does, with what is accepted", () => {
  const { run, write } = projectOf(check("a", "right", `accept = [{ input = 'b', why = "No b." }]`));
  run("test", "--update");
  const statusesWith = (body: string) => {
    write({ "port.py": `def right(text): return ${body}` });
    const file = ["--file", "parity/a.jsonl", "--port", "port.py:right", "--timeout", "500"];
    return [run("test", "--stored").status, run("check", ...file).status];
  };
  expect(statusesWith('len(text.replace("b", "")) or -0.0')).toEqual([0, 0]);
  expect(statusesWith('len(text.replace("a", ""))')).toEqual([1, 1]);
});

slowTest("accept matches bytes, and is not called stale while the port differs", () => {
  const { run, write } = project({
    "port.py": "import base64\ndef f(data): return base64.b64encode(data.strip(b'\\xff')).decode()",
  });
  const outputWith = (input: string) => {
    const accept = `accept = [{ input = '${input}', why = "Padding." }]`;
    write({ "wxstring.toml": `${TOP}[[check]]\ncall = "wxBase64Encode"\nport = "port.py:f"\n${accept}` });
    return run("test").stdout;
  };
  expect(outputWith("nothing")).toMatch(/^differs (?!.*no longer occurs)/s);
  expect(outputWith("^\\xff|\\xff$")).toMatch(/^agrees .* differences accepted\n/);
});

slowTest("the cases of a check that was renamed are named", () => {
  const { run, write } = projectOf(check("old", "right"));
  run("test", "--update");
  write({ "wxstring.toml": TOP + check("new", "right"), "parity/other.jsonl": '{"wxstring":1}\n' });
  expect(run("test").stdout.match(/.*which is no check/g)).toEqual([
    'parity/old.jsonl has the cases of "old", which is no check',
  ]);
});

slowTest("no mark that turns text round reaches the terminal", () => {
  const { run, write } = projectOf(check("a\u202e", "wrong"));
  write({ "port.py": 'def wrong(text):\n  print("\\u202e")\n  raise ValueError("\\u202e")' });
  for (const args of [[], ["--json"]]) expect(run("test", ...args).stdout).toMatch(/^[^\u202e]*\\u202e[^\u202e]*$/);
});

slowTest("an accept at the top is flagged only where no check needs it", () => {
  const accept = `accept = [{ input = '\\t', why = "No tabs." }]\n`;
  const flags = (...checks: string[]) =>
    projectOf(accept, ...checks)
      .run("test")
      .stdout.includes("no longer occurs");
  expect([flags(check("a", "right"), check("b", "wrong")), flags(check("a", "right"))]).toEqual([false, true]);
});

slowTest("an accept that takes every case passes nothing", () => {
  const { run, write } = projectOf(check("a", "right", `accept = [{ input = '^', why = "All." }]`));
  write({ "port.py": "right = str" });
  expect([run("test", "--update").status, run("test", "--stored").status]).toEqual([3, 3]);
});

slowTest("cases that were stored under another accept are flagged, until --update", () => {
  const { run, write } = projectOf(check("a", "right", `accept = [{ input = 'a', why = "Once." }]`));
  run("test", "--update");
  write({ "wxstring.toml": TOP + check("a", "right") });
  const flags = (...args: string[]) => run("test", ...args).stdout.includes("accept has changed");
  expect([flags(), flags("--stored"), flags("--update"), flags()]).toEqual([true, true, false, false]);
});

slowTest("after one accepted death, a replay leaves out the other accepted cases", () => {
  const { run, write } = projectOf(check("a", "right", `accept = [{ input = 'a', why = "It dies." }]`));
  run("test", "--update");
  write({ "port.py": 'import os\ndef right(text): return os._exit(1) if "a" in text else len(text)' });
  expect(run("test", "--stored").stdout).toMatch(/^agrees .*; 1 difference accepted\n/);
});

test("a named check shows what its port prints, and other output of a job does no harm", () => {
  const { cwd, write } = projectOf(check("a", "right"));
  write({ "port.py": `print("hello")\n${PORTS}`, "noise.cjs": 'console.log("noise")' });
  const env = { NODE_OPTIONS: "--require ./noise.cjs" };
  expect(output(process.execPath, [CLI, "test", "a"], { cwd, env })).toMatch(/It printed:\n\n +hello\n\n1 of 1/);
});

test("an overload answers to its name without the parameters", () => {
  const { test: results } = projectOf(check("Cut(wxString&, int)", "right"), check("Cutter", "right"));
  expect(results("Cut").results.map(({ name }) => name)).toEqual(["Cut(wxString&, int)"]);
});

slowTest("text in the JUnit file stays text", () => {
  const name = `<a href="x">&'\u0001]]>\n/..`;
  const { run, write, cwd } = projectOf(check(name, "wrong"), check("b", "right"), check("c", "missing"));
  write({ "port.py": `${PORTS}def wrong(text): raise ValueError("</failure>\\x00\\ud800\\uffff")` });
  run("test", "--junit", "out/junit.xml");
  const script = `import json, xml.etree.ElementTree as x
root = x.parse("out/junit.xml").getroot()
print(json.dumps([root.attrib, [[case.get("name"), case[0].tag, case[0].text] for case in root.iter("testcase")]]))`;
  expect(JSON.parse(output("python3", ["-c", script], { cwd }))).toMatchObject([
    { tests: "3", failures: "1", errors: "1" },
    [
      [name.replace("\u0001", "\\u0001"), "failure", expect.stringContaining("</failure>")],
      ["b", "system-out", expect.stringContaining("agrees")],
      ["c", "error", expect.stringContaining("has no function missing")],
    ],
  ]);
});
