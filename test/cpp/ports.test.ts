// C++ as the port.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cppClass, cppFunction } from "wxstring/cpp";
import { findDifferences } from "wxstring/parity";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";
import { cli, output, scratchFolder } from "../support/processes.js";
import { root } from "./classes.js";
import { writeTree } from "./trees.js";

const source = `#include <string>
#include <vector>
#include <cstdio>
std::vector<std::string> Split(const std::string& text, char separator) {
  std::vector<std::string> parts(1);
  for (char ch : text) ch == separator ? parts.push_back("") : parts.back().push_back(ch);
  return parts;
}
int Checked(int number) { if (number > 2000000000) throw number; return number + 147483647; }
int Unchecked(int number) { const int sum = number + 147483647; return sum; }
size_t Length(const std::wstring& text) { return text.size(); }
size_t Secret(const std::wstring& text) {
  if (text.size() > 3 && text[0] == 0x71 && text[1] == 0x37 && text[2] == 0x5e && text[3] == 0x4b) return 0;
  return text.size();
}
class Number {
 public:
  Number() : real(0), isReal(true) {}
  Number(int given) : whole(given), isReal(false) {}
  Number(float given) : real(given), isReal(true) {}
  bool IsLarge() const { return isReal ? real > 9 : whole > 9; }
 private:
  union { int whole; float real; };
  bool isReal;
};
struct Plain { int whole; float real; bool isReal; };
bool IsLarge(const Number& number) { return number.IsLarge(); }
bool IsPlainLarge(const Plain& number) { return number.isReal ? number.real > 9 : number.whole > 9; }
size_t Dropping(const std::wstring& text) { std::remove("/nowhere/file"); return text.size(); }`;

const named = (name) => cppFunction({ source, name });
const search = { seed: 1, runs: 3000 };

test("a port without wx is held to a wx call", () => {
  const { differences } = findDifferences("wxSplit", named("Split"), {
    ...search,
    fixed: { separator: ",", escapeChar: "\0" },
  });
  expect(differences.map(({ inputs, expected, actual }) => [inputs[0], expected, actual])).toEqual([["", [], [""]]]);
});

test("undefined behaviour in the port is a difference, also where the original throws", () => {
  const { verdict, summary } = findDifferences(named("Checked"), named("Unchecked"), search);
  expect(verdict).toBe("differs");
  expect(summary).toMatch(/throws ERR_WX_EXCEPTION.* undefined behaviour at source:10/);
});

test("the port's own code guides the search", () => {
  const { differences } = findDifferences(named("Length"), named("Secret"), { seed: 1, runs: 20_000 });
  expect(differences[0].inputs).toEqual(["q7^K"]);
});

slowTest("an argument is made by the port's own constructor, or else from its data members", () => {
  const verdicts = ["IsLarge", "IsPlainLarge"].map(
    (name) => findDifferences(named("IsLarge"), named(name), search).verdict,
  );
  expect(verdicts).toEqual(["agrees", "agrees"]);
});

slowTest("a port goes on after an assertion, also where the original has stopped doing so", () => {
  const risky = cppFunction({
    source: "int Risky(unsigned char n) { wxASSERT(n == 0); if (n > 8) abort(); return n; }",
    name: "Risky",
  });
  expect(findDifferences(risky, risky, { ...search, runs: 256 }).differences).toEqual([]);
});

slowTest("the port is confined", () => {
  expect(thrown(() => findDifferences(named("Length"), named("Dropping"), search))).toMatchObject({
    code: "ERR_WX_EFFECT",
    message: expect.stringContaining("in the port"),
  });
});

slowTest("a class agrees with itself, unless `names` leads a call to another method", () => {
  const [Stack, options] = [cppClass({ root, name: "Stack" }), { ...search, unreachable: "wxCHECK_MSG" }];
  const report = findDifferences(Stack, cppClass({ root, name: "Stack" }), options);
  expect(report.verdict, report.summary).toBe("agrees");
  const swapped = findDifferences(Stack, Stack, { ...options, runs: 500, names: { Top: "Pop" } });
  expect(swapped.verdict).toBe("differs");
});

slowTest("a port is not linked with the original's version of a function", () => {
  const calling = "int Helper(unsigned char);\nint F(unsigned char n) { return Helper(n); }";
  const cwd = writeTree(scratchFolder(), {
    "old/f.cpp": calling,
    "old/helper.cpp": "int Helper(unsigned char n) { return n % 7; }",
    "src/f.cpp": calling,
    "lib/util/helper.cpp": "int Helper(unsigned char n) { return n % 8; }",
  });
  const check = (...args) => cli(["check", ...args, "F", "--port", "src/f.cpp:F", "--runs", "300"], { cwd });
  expect(check("--root", "old").status).toBe(1);
  expect(check("--root", ".", "--cpp", "old/f.cpp")).toMatchObject({
    status: 3,
    stdout: expect.stringContaining(
      "Helper(unsigned char) is taken from old/helper.cpp, though it is also in lib/util/helper.cpp",
    ),
  });
});

const gitIn =
  (cwd) =>
  (...args) =>
    output("git", ["-c", "user.name=a", "-c", "user.email=a@example.org", ...args], { cwd });

slowTest("`commit` has its own headers whoever names their folder, and the generated ones of the work tree", () => {
  const cwd = scratchFolder();
  writeTree(cwd, {
    "inc/k.h": "#define K 1\n",
    "src/f.cpp": "#include <k.h>\n#if __has_include(<n.h>)\n#include <n.h>\n#endif\nint F() { return 10 * N + K; }",
    "build/.keep": "",
  });
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["commit", "-qm", "First"],
  ])
    gitIn(cwd)(...args);
  const commands = [{ directory: join(cwd, "build"), file: "../src/other.cpp", command: "c++ -I../inc -I. -c" }];
  writeTree(cwd, {
    "inc/k.h": "#define K 2\n",
    "build/n.h": "#define N 5\n",
    "made/here/c.json": JSON.stringify(commands),
  });
  const answer = (options) => cppFunction({ root: cwd, name: "F", ...options })();
  const [flags, compileCommands] = [[`-I${cwd}/inc`, `-I${cwd}/build`], join(cwd, "made/here/c.json")];
  expect([{ flags }, { flags, commit: "HEAD" }, { compileCommands, commit: "HEAD" }].map(answer)).toEqual([52, 51, 51]);
});

slowTest("`commit` checks a function against its older self, and leaves the work tree alone", () => {
  const cwd = scratchFolder();
  const git = gitIn(cwd);
  const text = (limit) => `#include "limit.h"\nint Clamp(short n) { return n > ${limit} ? LIMIT : n; }\n`;
  git("init", "-q");
  writeTree(cwd, {
    "lib/src/clamp.cpp": text("LIMIT"),
    "lib/src/limit.h": "#define LIMIT 9\n",
    ".gitattributes": "*.h export-ignore\n",
  });
  git("add", ".");
  git("commit", "-qm", "First");
  git("tag", "v1");
  writeTree(cwd, { "lib/src/clamp.cpp": text("LIMIT + 1"), "lib/staged.txt": "" });
  git("add", "lib/staged.txt");
  const state = () => [git("status", "--porcelain"), readFileSync(join(cwd, "lib/src/clamp.cpp"), "utf8")];
  const before = state();
  const check = (commit) =>
    cli(
      [
        "check",
        "--root",
        "lib",
        "--commit",
        commit,
        "Clamp",
        "--port-root",
        "lib",
        "--port",
        "src/clamp.cpp:Clamp",
        "--runs",
        "2000",
      ],
      { cwd },
    );
  expect(check("v1")).toMatchObject({ status: 1, stdout: expect.stringMatching(/\n {2}10 +9 +10\n/) });
  expect(check("v2")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('commit must be a revision that the repository of lib has, got "v2"'),
  });
  expect([...state(), existsSync(join(cwd, "src"))]).toEqual([...before, false]);
});
