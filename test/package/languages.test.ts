// What `wxstring init` writes, in the real pytest and cargo. Both must judge a stored case as the kit does.
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { STACK_CHECK, STACK_FAULTS, STACK_IN_PYTHON, STACK_IN_RUST } from "../cpp/classes.js";
import { expectVerdicts, filesFor, portIn } from "../parity/equality.js";
import { cli, run, scratchFolder } from "../support/processes.js";
import { jsonLines, projectMaker } from "../support/projects.js";
import { CRATE, cargoEnv } from "./cargo.js";

const project = projectMaker();
const env = { ...cargoEnv(scratchFolder()), PYTHONDONTWRITEBYTECODE: "1" };

const CPP = `#include <wx/string.h>
#include <cstdint>
#include <stdexcept>
#include <vector>
struct Parts { wxString first; std::vector<wxString> both; };
double Halve(double number) { return number / 2; }
uint64_t Flip(uint64_t number) { return ~number; }
Parts Twice(const wxString& text) { return {text, {text, text}}; }
bool Cut(const wxString& text, wxString* rest) { *rest = text.AfterFirst(':'); return !rest->empty(); }
int Size(const wxString& text) { if (text.empty()) throw std::runtime_error("empty"); return text.length(); }
int Order(int a, int b) { return a < b ? -7 : a > b ? 7 : 0; }
`;
const NAMES = ["Halve", "Flip", "Twice", "Cut", "Size", "Order"];

const PYTHON = `from typing import NamedTuple
class Parts(NamedTuple):
    first: str
    both: tuple
def Halve(number): return number / 2
def Flip(number): return 2**64 - 1 - number % 2**64
def Twice(text): return Parts(text, (text, text))
def Cut(text):
    rest = text.partition(":")[2]
    return {"result": rest != "", "after": [rest]}
def Size(text):
    assert text, "empty"
    return len(text)
def Order(a, b): return a - b
`;

const RUST = `"Halve" => call.to(|number: f64| number / 2.0),
"Flip" => call.to(|number: i128| !(number as u64)),
"Twice" => call.to(|text: &str| -> std::collections::BTreeMap<_, _> {
    [("first", serde_json::json!(text)), ("both", serde_json::json!([text, text]))].into()
}),
"Cut" => call.to(|text: &str| {
    println!("cutting");
    let rest = text.split_once(':').map_or("", |(_, rest)| rest).to_owned();
    wxstring::Outs(rest != "", (rest,))
}),
"Size" => call.to(|text: &str| { assert!(text != "", "empty"); text.chars().count() }),
"Order" => call.to(|a: i64, b: i64| a - b),
`;

const LANGUAGES = [
  {
    language: "python",
    files: { "port/__init__.py": "" },
    file: "port/texts.py",
    port: (name: string) => `port = "port/texts.py:${name}"`,
    code: () => PYTHON,
    replay: ["/usr/bin/python3", "-m", "pytest"],
    faults: [
      ["number / 2", "number / 2 + 0"],
      ["2**64 - 1 - number % 2**64", "float(2**64 - 1 - number)"],
      ["(text, text)", "(text,)"],
      ['rest != ""', 'int(rest != "")'],
      ['text, "empty"', 'text != "a", "no a"'],
      ["a - b", "b - a"],
    ],
    traceback: /AssertionError: no a\n.*texts\.py", line \d+, in Size/,
  },
  {
    language: "rust",
    files: CRATE,
    file: "examples/parity/main.rs",
    port: () => "",
    code: (read) => read("examples/parity/main.rs").replace("_ => call", `${RUST}_ => call`),
    replay: ["cargo", "test"],
    faults: [
      ["number / 2.0", "number / 2.0 + 0.0"],
      ["!(number as u64)", "!(number as u64) as f64"],
      ["[text, text]", "[text]"],
      ['rest != ""', '(rest != "") as i32'],
      ['text != "", "empty"', 'text != "a", "no a"'],
      ["a - b", "b - a"],
    ],
    traceback: /panic: no a\n +at examples\/parity\/main\.rs:\d+/,
  },
];

describe.each(LANGUAGES)("in $language", ({ language, files, file, port, code, replay, faults, traceback }) => {
  const { cwd, read, write } = project({ ...files, "program/texts.cpp": CPP });
  const wxstring = (...args: string[]) => cli(args, { cwd, env });
  let source: string;
  const replayed = () => run(replay[0], replay.slice(1), { cwd, env });

  test("the replay fails without cases, and passes with those of a right port", () => {
    wxstring("init", language);
    const checks = NAMES.map((name) => `[[check]]\nfunction = "${name}"\n${port(name)}\n`).join("");
    const top = `runs = 2000\ncount = 300\ntimeout = 500\n${read("wxstring.toml").replace("../program", "program")}`;
    const more = 'result = "sign"\n';
    source = code(read);
    write({
      "wxstring.toml": top + checks.replace('"Size"\n', '"Size"\nexamples = [["a"]]\n') + more,
      [file]: source,
    });
    expect(replayed().stdout).toContain("run: wxstring test --update");
    expect(wxstring("test", "--update").stdout).toContain("6 of 6 checks passed");
    expect(replayed().status).toBe(0);
  });

  test("it fails on as many cases as the kit, and names their inputs", () => {
    write({ [file]: faults.reduce((text, [right, wrong]) => text.replace(right, wrong), read(file)) });
    const results = jsonLines(wxstring("test", "--stored", "--json").stdout);
    const { status, stdout } = replayed();
    expect([status === 0, results.map(({ verdict }) => verdict)]).toEqual([false, NAMES.map(() => "differs")]);
    const counts = NAMES.map((name) => Number(stdout.match(new RegExp(`^${name}: (\\d+) of `, "m"))?.[1]));
    expect(counts).toEqual(results.map(({ failures }) => failures.length));
    expect(stdout).toMatch(/^Size\(["']a["']\) must give 1, but /m);
    expect(results[4].summary).toMatch(traceback);
  });

  test("it passes and counts the cases whose difference is accepted", () => {
    const right = source.replace(faults[4][0], faults[4][1]);
    const accept = `"Size"\naccept = [{ input = '^a?$', why = "Too short." }]\n`;
    write({ [file]: right, "wxstring.toml": read("wxstring.toml").replace('"Size"\n', () => accept) });
    expect([replayed().status === 0, wxstring("test", "--update").status, replayed().status]).toEqual([false, 0, 0]);
    const { stdout, stderr } = replayed();
    expect(stdout + stderr).toMatch(/Size: 2 of \d+ cases differ, and are accepted/);
  });

  test("it fails where one check has no cases, unless they all rest on the machine", () => {
    const [header] = jsonLines(read("parity/Twice.jsonl"));
    const missing = () => {
      const { status, stdout } = replayed();
      return [status === 0, stdout.match(/\w+(?= has no stored cases)/)?.[0]];
    };
    write({ "parity/Twice.jsonl": JSON.stringify({ ...header, unportable: 2 }) });
    expect(missing()).toEqual([true, undefined]);
    write({ "parity/Twice.jsonl": JSON.stringify(header) });
    expect(missing()).toEqual([false, "Twice"]);
    rmSync(join(cwd, "parity/Twice.jsonl"));
    expect(missing()).toEqual([false, "Twice"]);
  });
});

describe.each([
  { language: "python", file: "partlist/files.py", replay: ["/usr/bin/python3", "-m", "pytest"] },
  { language: "rust", file: "src/files.rs", replay: ["cargo", "test"] },
])("the example's reader and writer in $language", ({ language, file, replay }) => {
  const copy = scratchFolder();
  cpSync("examples", copy, { recursive: true });
  const cwd = join(copy, language);

  /** The checks that fail in the language's own runner, and in the kit, while a file is changed. */
  function failingWith(path: string, right: string | RegExp, wrong: string): string[][] {
    const saved = readFileSync(join(cwd, path), "utf8");
    writeFileSync(join(cwd, path), saved.replace(right, wrong));
    const { stdout } = run(replay[0], replay.slice(1), { cwd, env });
    const results = jsonLines(cli(["test", "LoadParts", "ExportCsv", "--stored", "--json"], { cwd, env }).stdout);
    writeFileSync(join(cwd, path), saved);
    return [
      (stdout.match(/^\w+(?=: \d+ of \d+ cases differ(?!, and are accepted))/gm) ?? []).sort(),
      results.flatMap(({ name, passed }) => (passed ? [] : [name])).sort(),
    ];
  }

  test.each([
    ["nothing", "", "", []],
    ["the line of an error", /, 1\):|index \+ 1/, language === "rust" ? "index" : "):", ["LoadParts"]],
    ["the bytes that are written", "\\r\\n", "\\n", ["ExportCsv"]],
  ])("are held to their cases, where %s is wrong", (_, right, wrong, names) => {
    expect(failingWith(file, right, wrong)).toEqual([names, names]);
  });

  test("fail where a sample has changed, and name it", () => {
    appendFileSync(join(copy, "partlist/samples/blinker.parts"), "\n");
    const { status, stdout } = run(replay[0], replay.slice(1), { cwd, env });
    expect([status === 0, stdout]).toEqual([false, expect.stringMatching(/blinker\.parts.* has changed/)]);
  });
});

describe.each([
  {
    language: "python",
    file: "stack.py",
    keys: 'port = "stack.py:Stack"\nnames = { "Push(const wxString&)" = "push_digits" }',
    code: () => STACK_IN_PYTHON,
    replay: ["/usr/bin/python3", "-m", "pytest"],
  },
  {
    language: "rust",
    file: "examples/parity/main.rs",
    keys: 'command = ["cargo", "run", "--quiet", "--example", "parity"]',
    code: (read) =>
      read("examples/parity/main.rs").replace(
        "_ => call",
        '"app::Stack" => call.class(|call| call.try_make(Stack::new), stack),\n_ => call',
      ) + STACK_IN_RUST,
    replay: ["cargo", "test"],
  },
])("a class in $language", ({ language, file, keys, code, replay }) => {
  const { cwd, read, write } = project(language === "rust" ? CRATE : {});
  const wxstring = (...args: string[]) => cli(args, { cwd, env });
  const replayed = () => run(replay[0], replay.slice(1), { cwd, env });
  let source: string;

  test("agrees, and its stored sequences replay", () => {
    wxstring("init", language);
    source = code(read);
    write({ "wxstring.toml": `timeout = 500\n${STACK_CHECK}${keys}`, [file]: source });
    expect(wxstring("test", "--update").stdout).toContain("1 of 1 checks passed");
    expect(replayed().status).toBe(0);
  });

  test.each(STACK_FAULTS)("fails on as many of them as in the kit, with $name", (fault) => {
    write({ [file]: source.replace(fault[language][0], fault[language][1]) });
    const [{ failures }] = jsonLines(wxstring("test", "--stored", "--json").stdout);
    expect(failures.length).toBeGreaterThan(0);
    expect(replayed().stdout).toContain(`app::Stack: ${failures.length} of `);
  });
});

test("a crate that does not build says so, with the compiler's error", () => {
  const { cwd } = project({
    "Cargo.toml": '[package]\nname = "broken"\nversion = "0.1.0"',
    "src/main.rs": "fn main() { missing() }",
    "wxstring.toml": 'check = [{ call = "wxSplit", command = ["cargo", "run", "--quiet"] }]',
  });
  expect(cli(["test"], { cwd, env }).stdout).toMatch(/^error +wxSplit +the port does not build\n.*`missing`/s);
});

/** A project in Rust, whose `match` has these arms. */
function crateWith(arms: string, files: Record<string, string>) {
  const made = project({ ...CRATE, ...files });
  made.run("init", "rust");
  made.write({
    "examples/parity/main.rs": made.read("examples/parity/main.rs").replace("_ => call", () => `${arms}_ => call`),
  });
  return made;
}
const CARGO_RUN = ["cargo", "run", "--quiet", "--example", "parity"];

describe("each pair of the table of equality is judged as it says", () => {
  test("by pytest", () => {
    const { cwd, run: wxstring } = project({ "port.py": portIn("py"), ...filesFor("py", "port.py:port") });
    wxstring("init", "python");
    const { stdout } = run("/usr/bin/python3", ["-m", "pytest", "-rf"], { cwd, env });
    expectVerdicts("py", stdout.match(/(?<=^FAILED .*\[)\w+/gm));
  });

  test("by cargo, and by the kit for a port in Rust", () => {
    const { cwd } = crateWith(portIn("rs"), filesFor("rs"));
    expectVerdicts("rs", run("cargo", ["test"], { cwd, env }).stdout.match(/^\w+(?=: 1 of 1 cases differ)/gm));
    const input = Object.values(filesFor("rs")).join("");
    const { stdout } = cli(["check", "--file", "-", "--json", "--", ...CARGO_RUN], { cwd, env, input });
    expectVerdicts(
      "rs",
      jsonLines(stdout).flatMap((line) => line.case?.id ?? []),
    );
  });
});

test("a panic stands for an exception also in a crate whose panics abort", () => {
  const manifest = `${CRATE["Cargo.toml"]}[profile.dev]\npanic = "abort"\n`;
  const { cwd } = crateWith('"F" => call.to(|n: i32| { assert!(n > 0); n }),\n', { "Cargo.toml": manifest });
  const input = JSON.stringify({ call: "F", cpp: true, args: [0], error: { code: "ERR_WX_EXCEPTION", message: "" } });
  const check = (...command: string[]) => cli(["check", "--file", "-", "--", ...command], { cwd, env, input });
  expect(check(...CARGO_RUN)).toMatchObject({ status: 0, stdout: "1 cases, 0 different\n" });
  // Behind another program, the kit cannot see that it is cargo.
  expect(check("env", ...CARGO_RUN)).toMatchObject({ status: 2, stderr: expect.stringContaining('panic = "abort"') });
});

test("pytest and cargo replay in the zone of the header, and replay a file of format 2", () => {
  const zoned = (timezone: string, port?: string) =>
    `${JSON.stringify({ wxstring: 3, check: timezone, timezone, projects: { "..": { port, checks: [timezone] } } })}
${JSON.stringify({ call: "Zone", cpp: true, args: [], result: timezone })}\n`;
  const [, ...all] = readFileSync("test/fixtures/format-2.jsonl", "utf8").split("\n");
  const old = [
    '{"wxstring":2,"check":"EscapeName"}',
    ...all.filter((line) => line.includes("EscapeName") && !line.includes("units")),
  ].join("\n");
  const filesWith = (port?: string) => ({
    "parity/a.jsonl": zoned("Japan", port),
    "parity/b.jsonl": zoned("UTC", port),
    "parity/c.jsonl": old,
  });
  const python = project({
    ...filesWith("port.py:zone"),
    "wxstring.toml": 'root = "."\n[[check]]\nfunction = "EscapeName"\nport = "port.py:escape"',
    "port.py": `import re, time\ndef zone(): return {0: "UTC", -32400: "Japan"}[time.timezone]
def escape(name): return re.sub("(?<![$~])[{]", "{brace}", name).replace("/", "{slash}")`,
  });
  python.run("init", "python");
  const inZone = { ...env, TZ: "America/New_York" };
  expect(run("/usr/bin/python3", ["-m", "pytest"], { cwd: python.cwd, env: inZone }).stdout).toContain(" 4 passed");
  const rust = crateWith(
    `"Zone" => call.to(|| std::env::var("TZ").unwrap()),
    "EscapeName" => call.to(|name: &str| name.replace('{', "{brace}").replace("\${brace}", "\${").replace("~{brace}", "~{").replace('/', "{slash}")),\n`,
    filesWith(),
  );
  expect(run("cargo", ["test"], { cwd: rust.cwd, env: inZone })).toMatchObject({ status: 0 });
});
