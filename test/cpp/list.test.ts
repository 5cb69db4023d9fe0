// `wxstring list`, and the functions in --lcov.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { slowTest } from "../support/extent.js";
import { cli, scratchFolder } from "../support/processes.js";
import { jsonLines } from "../support/projects.js";
import { LASTING, writeTree } from "./trees.js";

const cwd = writeTree(join(LASTING, "list"), {
  "app/text.cpp": `#include <wx/string.h>
#include "missing_config.h"
struct Owner;
class Tag {
 public:
  explicit Tag(const wxString& name) : name_(name) {}
  wxString Name() const { return name_; }
  bool operator<(const Tag& other) const { return Key() < other.Key(); }
  static int Most() { return 3; }
 private:
  wxString Key() const { return name_.Lower(); }
  wxString name_;
};
class Child {
 public:
  Child(Owner* owner) : owner_(owner) {}
  bool IsOrphan() const { return !owner_; }
 private:
  Owner* owner_;
};
wxString Cut(const wxString& text) { return text.Left(1); }
wxString Cut(const wxString& text, unsigned count) {
  if (count == 0) return text;
  return text.Left(count);
}
int Sum(const unsigned char* bytes, size_t length) { return length ? bytes[0] : 0; }
int Call(int (*callback)()) { return callback(); }
void* Raw() { return nullptr; }
int Broken() { return CONFIG_LIMIT; }
template <class T> T Same(T value) { return value; }
void Nothing(int) {}
`,
  "app/broken.cpp": "#nonsense\n",
  "port/cut.mjs":
    "export const cut = (text) => [...text][0] ?? '';\nexport const cutMany = (text, count) => count ? [...text].slice(0, count).join('') : text;\n",
  "port/wxstring.toml": `root = "../app"
runs = 500
[[check]]
function = "Cut(const wxString&)"
port = "cut.mjs:cut"
[[check]]
function = "Cut(const wxString&, unsigned)"
port = "cut.mjs:cutMany"
`,
});
const run = (...args) => cli(args, { cwd: join(cwd, "port") });

test("each function is checked, ready or blocked, and a file that does not compile does not stop the rest", () => {
  const { status, stdout, stderr } = run("list", "--json");
  expect([status, stderr]).toEqual([0, expect.stringMatching(/broken.cpp: it does not compile.*error.*directive/)]);
  const lines = jsonLines(stdout);
  expect(lines[0]).toEqual({ name: "Tag::Tag", file: "text.cpp", line: 6, status: "ready", why: null });
  expect(lines.map(({ name, status, why }) => `${name}: ${why ?? status}`)).toEqual([
    "Tag::Tag: ready",
    "Tag::Name: ready",
    "Tag::operator<: ready",
    "Tag::Most: ready",
    "Tag::Key: ready",
    "Child::Child: parameter owner has the type Owner*, which cannot be passed",
    "Child::IsOrphan: its object cannot be made, as Child has no public constructor whose arguments can be passed",
    "Cut(const wxString&): checked",
    "Cut(const wxString&, unsigned): checked",
    "Sum: ready",
    expect.stringMatching(/^Call: parameter callback has the type/),
    "Raw: its result has a type that cannot be passed",
    expect.stringMatching(/^Broken: it does not compile here \(text.cpp:29: .*CONFIG_LIMIT/),
    expect.stringMatching(/^Same: it is a template/),
    "Nothing: it gives nothing that could be compared",
  ]);
});

test("it gives the totals of a file, and with --toml a check for each that is ready", () => {
  expect(run("list", "text.cpp").stdout).toMatch(/^text.cpp: 15 functions: 2 checked, 6 ready, 7 blocked\n/);
  const keys = run("list", "text.cpp", "--toml").stdout.match(/^(class|function) = .*/gm);
  expect(keys).toEqual(['class = "Tag"', 'function = "Sum"']);
});

test("a path that is not there is refused", () => {
  expect(run("list", "none.cpp")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("there is no file or folder"),
  });
});

slowTest("each name that it calls ready can be a reference", () => {
  const ready = jsonLines(run("list", "text.cpp", "--json").stdout).filter(({ status }) => status === "ready");
  const { status, stderr } = run(
    "vectors",
    "--root",
    "../app",
    "--cpp",
    "text.cpp",
    "--count",
    "0",
    ...ready.map(({ name }) => name),
  );
  expect([ready.length, status], stderr).toEqual([6, 0]);
});

test("--lcov has all the functions of a file, once each", () => {
  const path = join(cwd, "port/.wxstring/lcov.info");
  expect(run("test", "--lcov", path).status).toBe(0);
  const lcov = readFileSync(path, "utf8");
  expect(lcov.match(/^SF:.*/gm)).toEqual([`SF:${join(cwd, "app/text.cpp")}`]);
  expect(lcov).toContain("FN:21,Cut\nFN:22,Cut (2)\nFN:26,Sum\n");
  expect(lcov).toMatch(/FNDA:500,Cut\nFNDA:500,Cut \(2\)\nFNDA:0,Sum\n.*FNF:15\nFNH:2\n.*DA:26,0\n.*LF:17\nLH:4\n/s);
});

slowTest("--toml gives checks that a project takes, whatever the names", () => {
  const own = writeTree(scratchFolder(), {
    "a.cpp": "static int Helper(int n) { return n; }\nint Größe(int n) { return Helper(n); }",
    "b.cpp": "static int Helper(int n) { return -n; }",
  });
  const { stdout } = cli(["list", "--root", ".", "--toml"], { cwd: own });
  expect(stdout).toMatch(/function = "Helper"\nname = "Helper 2"\n/s);
  writeTree(own, { "wxstring.toml": `root = "."\n${stdout}` });
  expect(cli(["list"], { cwd: own }).stdout).toMatch(/3 functions: 2 checked, 0 ready, 1 blocked/);
});
