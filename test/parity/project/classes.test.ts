// A class in a project: its search, its stored sequences, and ports in Python, C++ and any other language.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, STACK_CHECK, STACK_FAULTS, STACK_IN_PYTHON } from "../../cpp/classes.js";
import { slowTest } from "../../support/extent.js";
import { ROOT } from "../../support/platform.js";
import { cli } from "../../support/processes.js";
import { jsonLines, projectMaker } from "../../support/projects.js";

const project = projectMaker();
const made = project({
  "wxstring.toml": `${STACK_CHECK}port = "stack.py:Stack"\nnames = { "Push(const wxString&)" = "push_digits" }`,
  "stack.py": STACK_IN_PYTHON,
});
const FILE = "parity/app.Stack.jsonl";

test("a Python class agrees with no glue, and its sequences are stored", () => {
  const { status, results } = made.test("--update");
  expect([status, results[0].verdict], results[0].summary).toEqual([0, "agrees"]);
  const labels = jsonLines(made.read(FILE)).flatMap(({ calls = [] }) => calls.map(({ call }) => call));
  expect(labels).toEqual(
    expect.arrayContaining(["Count", "Push(short)", "operator==", "Limit", "isNew=", "app::Stack"]),
  );
  expect(
    made.run("check", "--file", FILE, "--root", root, "--class", "app::Stack", "--errors", "Empty=Empty,size"),
  ).toMatchObject({ status: 0 });
});

test.each(STACK_FAULTS.map(({ name, python }) => [name, python] as const))(
  "the stored sequences show a port with %s",
  (_, [right, wrong]) => {
    made.write({ "stack.py": STACK_IN_PYTHON.replace(right, wrong) });
    const { status, results } = made.test("--stored");
    expect([status, results[0].summary]).toEqual([1, expect.stringMatching(/stack = app::Stack\(\d+\)/)]);
  },
);

test("a method that the port has lost fails its stored sequences", () => {
  made.write({ "stack.py": STACK_IN_PYTHON.replace("def hidden", "def other") });
  expect(made.test("--stored").results[0]).toMatchObject({
    verdict: "differs",
    summary: expect.stringContaining("no Hidden"),
  });
});

const RECENT = ["--root", join(ROOT, "examples/partlist"), "--class", "Recent"];

slowTest("a program of your own answers a whole sequence in one line", () => {
  const { cwd } = project({
    "port.mjs": `import { createInterface } from "node:readline";
      for await (const line of createInterface(process.stdin)) {
        const { args: [most], calls } = JSON.parse(line);
        const names = new Set();
        const answer = ({ call, args, probe }) => {
          if (call !== "Add" && call !== "GetCount") return { error: { code: "ERR_PORT_LACKS" } };
          if (!probe && call === "Add") names.add(JSON.stringify(args));
          return call === "Add" ? {} : { result: Math.min(names.size, most) };
        };
        console.log(JSON.stringify(most ? { answers: calls.map(answer) } : { error: { code: "Empty" } }));
      }`,
  });
  const { status, stdout } = cli(["check", ...RECENT, "--runs", "1000", "--", process.execPath, "port.mjs"], { cwd });
  expect([status, stdout]).toEqual([3, expect.stringContaining('methods = ["Add", "GetCount"]')]);
});

slowTest("stored sequences replay on a port in C++", () => {
  const { run, write, read } = project({});
  write({ "cases.jsonl": run("vectors", ...RECENT, "--alphabet", "unicode").stdout });
  const check = () => run("check", "--file", "cases.jsonl", "--port", "recent.h:Recent");
  write({ "recent.h": readFileSync(join(ROOT, "examples/cpp/recent.h")) });
  expect(check()).toMatchObject({ status: 0, stdout: "100 cases, 0 different\n" });
  write({ "recent.h": read("recent.h").replace('names_.empty() ? "" : ', "") });
  expect(check()).toMatchObject({ status: 1, stdout: expect.stringContaining("undefined behaviour") });
});
