// A plain function in Python, TypeScript or JavaScript as the port.
import { join } from "node:path";
import { expect, test } from "vitest";
import { agrees, startPort } from "wxstring/parity";
import { cli, output } from "../support/processes.js";
import { projectMaker } from "../support/projects.js";

const project = projectMaker();
const QUICK = ["--seed", "1", "--runs", "1000", "--timeout", "500"];

function check(files: Record<string, string | Buffer>, port: string, call = "wxString.length") {
  return project(files).run("check", call, ...QUICK, "--alphabet", "ascii", "--port", port);
}

const COUNT = "def count(text): return len(text)\n";

test.each([
  ["a file of its own", "port.py:count", { "port.py": COUNT }],
  ["a file that has a library's name", "string.py:count", { "string.py": COUNT }],
  ["a file with a BOM and CRLF", "port.py:count", { "port.py": "\ufeffdef count(text):\r\n  return len(text)\r\n" }],
  [
    "a package with relative imports",
    "src/pkg/sub/port.py:count",
    {
      "src/pkg/__init__.py": "",
      "src/pkg/base.py": COUNT,
      "src/pkg/sub/__init__.py": "",
      "src/pkg/sub/port.py": "from ..base import count",
    },
  ],
  [
    "a package without __init__.py",
    "pkg/port.py:count",
    { "pkg/base.py": COUNT, "pkg/port.py": "from .base import *" },
  ],
  ["a class", "port.py:Text.count", { "port.py": `class Text:\n  @staticmethod\n  ${COUNT}` }],
  [
    "a file that prints and reads",
    "port.py:count",
    {
      "port.py": `import os, sys\nprint(sys.stdin.read(), end="x")\ndef count(text):\n  if text == "a": os.write(1, b'{"result":9}\\n')\n  return len(text)`,
    },
  ],
  [
    "TypeScript with enums, paths and imports without an extension",
    "src/port.ts:count",
    {
      "tsconfig.json": '{ /* a comment */ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "src/zero.ts": "export enum Start { Zero }",
      "src/base.ts": 'import { Start } from "./zero.js"; export const size = (t: string) => Start.Zero + t.length;',
      "src/port.ts":
        'import { size } from "@/base"; export function count(text: string): number { return size(text); }',
    },
  ],
  [
    "TypeScript beside what an old build has left of it",
    "port.ts:count",
    {
      "size.ts": "export const size = (t: string) => t.length;",
      "size.js": "export const size = () => -1;",
      "zero/index.ts": "export const zero = 0;",
      "zero/index.js": "exports.zero = 1;",
      "port.ts":
        'import { size } from "./size.js"; import { zero } from "./zero"; export const count = (t) => size(t) + zero;',
    },
  ],
  [
    "an async function that prints",
    "port.mts:default",
    { "port.mts": 'export default async (text: string) => { text || console.log("{}"); return text.length; }' },
  ],
  [
    "CommonJS that leaves a timer",
    "port.js:count",
    { "port.js": "setInterval(Date, 99); exports.count = (t) => t.length" },
  ],
])("--port calls a function in %s", (_, port, files) => {
  expect(check(files, port)).toMatchObject({ status: 0, stdout: expect.stringContaining("agrees") });
});

test("a Python port runs in the active virtual environment", () => {
  const { cwd, write } = project({ "port.py": "from installed import count" });
  output("python3", ["-m", "venv", "--without-pip", "env"], { cwd });
  const site = output(join(cwd, "env/bin/python"), [
    "-c",
    "import site; print(site.getsitepackages()[0][len(site.PREFIXES[0]):])",
  ]);
  write({ [join("env", site.trim(), "installed.py")]: COUNT });
  const statusIn = (VIRTUAL_ENV: string) =>
    cli(["check", "wxString.length", ...QUICK, "--alphabet", "ascii", "--port", "port.py:count"], {
      cwd,
      env: { VIRTUAL_ENV },
    }).status;
  expect([statusIn(join(cwd, "env")), statusIn("")]).toEqual([0, 2]);
});

test.each([
  [
    "port.py",
    'def count(text):\n  if "b" in text: raise KeyError("no b")\n  return len(text)',
    /KeyError.*\n.*port\.py", line 2, in count/,
  ],
  [
    "port.ts",
    'type Text = string;\nexport function count(text: Text) {\n  if (text.includes("b")) throw new RangeError("no b");\n  return text.length;\n}',
    /RangeError: no b\n +at .*port\.ts:3:/,
  ],
])("an exception in %s is a difference, with its traceback", (file, code, traceback) => {
  const { status, stdout } = check({ [file]: code }, `${file}:count`);
  expect([status, stdout]).toEqual([1, expect.stringMatching(traceback)]);
  expect(stdout).toMatch(/\n {2}"b" +1 /);
});

test("Python is held to a wx call's two surrogates", () => {
  const statusWith = (body: string) =>
    project({ "port.py": `def f(text, at, count): return ${body}` }).run(
      ...[
        "check",
        "wxString.Remove",
        "--runs",
        "0",
        "--example",
        '[{"units":[55357,97,56832]}, 1, 1]',
        "--port",
        "port.py:f",
      ],
    ).status;
  expect(["text[0] + text[2:]", '"😀"'].map(statusWith)).toEqual([0, 1]);
});

test("an input on which the function ends its process is a difference", () => {
  const code = 'import os\ndef count(text): return os._exit(7) if text == "ab" else len(text)';
  expect(check({ "port.py": code }, "port.py:count").stdout).toMatch(/"ab" +2 +exited with status 7/);
});

test.each([
  ["port.py:cuont", COUNT, "has no function cuont; the nearest is count"],
  ["port.py:count", "import nothing_of_that_name", "No module named 'nothing_of_that_name'"],
  ["port.py:count", "def count(a, b): pass", "needs 2 arguments, but wxString.length has 1"],
  ["port.py:count", "def count(a): return len", "returned a builtin_function_or_method"],
  ["port.ts:cuont", "export const count = () => 0", "exports no function cuont; the nearest is count"],
  ["port.ts:count", "export const = ", "cannot be imported"],
  ["other/port.py:count", "", "there is no file"],
  ["port.py", "", "must be FILE:FUNCTION"],
  ["lib.rs:count", "", "wxstring init rust"],
])("--port %s with %j is an error", (port, code, message) => {
  const { status, stdout, stderr } = check({ "port.py": code, "port.ts": code }, port);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
});

async function answersOf(file: string, code: string, values: unknown[]) {
  const port = startPort(`${join(project({ [file]: code }).cwd, file)}:f`, { timeout: 500 });
  try {
    return await port.ask(values.map((value) => ({ call: "F", cpp: true, args: [value] })));
  } finally {
    await port.close();
  }
}

test.each([
  ["port.py", "def f(value): return value"],
  ["port.mjs", "export const f = (value) => value"],
])("every kind of value comes back from %s as it went", async (file, code) => {
  const values = [
    ...["", "é😀\0\n\u2028", { units: [97, 0xd83d] }, { hex: "00ff" }, { int: "18446744073709551615" }],
    ...[0.1, 1e300, { float: "nan" }, { float: "-inf" }, { float: "-0" }, true, null, [[1, "a"]], { a: { b: [] } }],
  ];
  const answers = await answersOf(file, code, values);
  const isRight = (at: number, other: number) =>
    agrees({ call: "F", cpp: true, args: [], result: values[at] }, answers[other]);
  expect(values.map((_, at) => values.flatMap((_, other) => (isRight(at, other) ? [other] : [])))).toEqual(
    values.map((_, at) => [at]),
  );
});

test("tuples, dataclasses and named tuples compare as arrays and objects do", async () => {
  const code = `import collections, dataclasses
Named, Data = collections.namedtuple("Named", "a b"), dataclasses.make_dataclass("Data", ["a", "b"])
def f(kind): return [(1, "x"), Named(1, "x"), Data(1, "x"), {"a": 1, "b": "x"}, Named(1, "y")][kind]`;
  const answers = await answersOf("port.py", code, [0, 1, 2, 3, 4]);
  const agreeing = (result) => answers.map((answer) => agrees({ call: "F", cpp: true, args: [], result }, answer));
  expect(agreeing([1, "x"])).toEqual([true, true, false, false, false]);
  expect(agreeing({ a: 1, b: "x" })).toEqual([false, true, true, true, false]);
});
