// Reading wxstring.toml, and writing the first one.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/processes.js";
import { projectMaker } from "../../support/projects.js";

const project = projectMaker();
const CLASS = '[[check]]\nclass = "Stack"\nfile = "a.cpp"\nport = "port.py:Stack"\n';
const CHECK = '[[check]]\ncall = "wxString.length"\nport = "port.py:count"\n';

test.each([
  [`alfabet = "ascii"\n${CHECK}`, 'line 1: there is no key "alfabet"; the nearest is alphabet'],
  [`${CHECK}\n${CHECK}exmaples = []`, 'line 8, in check 2: there is no key "exmaples"; the nearest is examples'],
  [`${CHECK}ignore = 1`, "the nearest is accept"],
  [`${CHECK}alphabet = "asci"`, /line 4, in check 1: alphabet must be one of .*, got "asci"; the nearest is "ascii"/],
  [`${CHECK}runs = "many"`, 'runs must be an integer from 0, got "many"'],
  [`${CHECK}examples = ["a"]`, "examples must be an array in which each item is an array of arguments"],
  [`${CHECK}accept = [{ input = "a" }]`, "accept needs a why"],
  [`${CHECK}accept = [{ input = "a", why = " " }]`, "why must be a text that is not blank"],
  [`${CHECK}accept = [{ input = "(", why = "b" }]`, "input must be a regular expression"],
  [`${CHECK}accept = [{ input = "\\d", why = "b" }]`, /line 4: .*in 'single quotes' a backslash stands for itself/],
  [`${CHECK}timezone = "Asia/Kyoto"`, 'timezone must be "UTC", or a zone that this machine\'s tzdata has'],
  [`${CHECK}command = ["a"]`, "give port or command, not both"],
  [`${CHECK}wrapper = "a"`, "wrapper is for a function of the C++"],
  [`${CHECK}methods = ["a"]`, "methods is for a class of the C++"],
  [`${CLASS}wrapper = "a"`, "wrapper is for a function of the C++, and not for a class"],
  [`${CLASS}function = "a"`, "give function or class, not both"],
  [`${CLASS}names = ["a"]`, "names must be a table of methods"],
  [`${CLASS}methods = []`, "methods must be an array of at least one item"],
  [CHECK.replace("length", "lenght"), 'the nearest is "wxString.length"'],
  [CHECK.replace("call", "function"), "a function needs the root of its program, or its file"],
  [CHECK.replace(/port.*/, ""), "a check needs a port"],
  [CHECK.replace(":count", ""), "port must be FILE:FUNCTION"],
  [CHECK.replace("[[check]]", "[check]"), "in two pairs of brackets"],
  [CHECK.replace("[[check]]", "[[checks]]"), 'there is no key "checks"; the nearest is check'],
  [CHECK.replace("[[check]]", ""), "line 2: call must stand below a line [[check]]"],
  [CHECK + CHECK, "line 4, in check 2: it would share its file of cases with wxString.length"],
  ["", "has no [[check]] yet"],
  [Buffer.from(`${CHECK}# caf\xe9`, "latin1"), "line 4: the line is not valid UTF-8"],
])("the mistake in %j is named", (text, message) => {
  const { status, stdout, stderr } = project({ "wxstring.toml": text }).run("test");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

test.each([
  [["wxString.lenght"], 'the nearest is "wxString.length"'],
  [["--shard", "3/2"], '--shard must be K/N, with K from 1 to N, got "3/2"'],
  [["--jobs", "0"], "--jobs"],
  [["--stored", "--update"], "--update needs the C++"],
])("test %j is refused", (args, message) => {
  const { status, stderr } = project({ "wxstring.toml": CHECK }).run("test", ...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.each(["utf8", "utf16le"] as const)(
  "a file in %s with a BOM and CRLF is read, also from a folder below",
  (encoding) => {
    const text = `runs = 500\ntimeout = 500\nalphabet = "ascii"\n\n${CHECK}`;
    const { cwd, run, write } = project({ "wxstring.toml": text, "port.py": "count = len" });
    const clean = run("test");
    write({ "wxstring.toml": Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, encoding) });
    mkdirSync(join(cwd, "below"));
    expect(cli(["test"], { cwd: join(cwd, "below") })).toMatchObject({ status: 0, stdout: clean.stdout });
  },
);

test.each([
  ["python", "pyproject.toml", ["tests/test_parity.py"]],
  ["rust", "Cargo.toml", ["examples/parity/main.rs", "examples/parity/wxstring.rs", "tests/parity.rs"]],
  ["typescript", "tsconfig.json", []],
])("init knows a project in %s, and overwrites nothing", (language, marker, files) => {
  const { run, read, write } = project({ [marker]: "", "package.json": "{}" });
  const all = ["wxstring.toml", ...files];
  expect(run("init").stdout.match(/(?<=^wrote ).*/gm)).toEqual(all);
  expect(run("test").stderr).toContain("has no [[check]] yet");
  write(Object.fromEntries(all.map((path) => [path, "mine"])));
  expect(run("init", language)).toMatchObject({ status: 0, stdout: expect.not.stringContaining("wrote") });
  expect(all.map(read)).toEqual(all.map(() => "mine"));
});

test("init names the nearest language", () => {
  expect(project({}).run("init", "pyhton")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the nearest is python"),
  });
});
