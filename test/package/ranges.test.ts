// For each type that docs/cpp.md lists, a port that is wrong on any tenth of its range fails: in a search, in pytest and
// in cargo test. The variable TENTH says on which tenth the ports are wrong.
import { describe, expect, test } from "vitest";
import { cli, run, scratchFolder } from "../support/processes.js";
import { jsonLines, projectMaker } from "../support/projects.js";
import { CRATE, cargoEnv } from "./cargo.js";

/** Where a value `v` lies in its range, from 0 to 1, in Python and in Rust. */
const between = (least: string, count: string) => [`(v - ${least}) / ${count}`, `(v as f64 - ${least}) / ${count}`];
const signed = (bits: number) => between(`-${2 ** (bits - 1)}.0`, `${2 ** bits}.0`);
const unsigned = (bits: number) => between("0.0", `${2 ** bits}.0`);
const real = (most: string) => [`v / ${most} / 2 + 0.5`, `v as f64 / ${most} / 2.0 + 0.5`];
const character = (count: number) => [`ord(v) / ${count}`, `v as u32 as f64 / ${count}.0`];
const TEXT = ["sum(map(ord, v)) % 10 / 10", "(v.chars().map(|c| c as u64).sum::<u64>() % 10) as f64 / 10.0"];
/** The same for an `int` inside the value. */
const within = (python: string, rust: string) => [
  `(${python} + 2**31) / 2**32`,
  `(${rust} as f64 + 2147483648.0) / 4294967296.0`,
];

/** The C++ type, the Rust one, and the place. `Same` gives its argument back, unless the row has another C++ function. */
const TYPES: Record<string, [cpp: string, rust: string, place: string[], definition?: string]> = {
  Text: ["wxString", "String", TEXT],
  Wide: ["std::wstring", "String", TEXT],
  WidePointer: ["const wxChar*", "String", TEXT],
  TextLike: ["Name", "String", TEXT],
  Narrow: ["std::string", "String", TEXT],
  View: ["std::string_view", "String", TEXT],
  Pointer: ["const char*", "String", TEXT],
  UniChar: ["wxUniChar", "char", character(0x110000)],
  WideChar: ["wxChar", "char", character(0x110000)],
  Char: ["char", "char", character(0x100)],
  Flag: [
    "bool",
    "bool",
    [
      "int(TENTH) / 10 if v == int(TENTH) % 2 else -1",
      "if v == (tenth() % 2 == 1) { tenth() as f64 / 10.0 } else { -1.0 }",
    ],
  ],
  Float: ["float", "f32", real("3.4028234663852886e38")],
  Double: ["double", "f64", real("1.7976931348623157e308")],
  Byte: ["unsigned char", "u8", unsigned(8)],
  Short: ["short", "i16", signed(16)],
  Int: ["int", "i32", signed(32)],
  Unsigned: ["unsigned", "u32", unsigned(32)],
  Long: ["long", "i64", signed(54)],
  Size: ["size_t", "u64", unsigned(53)],
  LongLong: ["long long", "i64", signed(64)],
  Unsigned64: ["uint64_t", "u64", unsigned(64)],
  Enum: ["Digit", "i32", between("0.0", "10.0")],
  Flags: ["Key", "i32", between("0.0", "32.0")],
  Strings: [
    "wxArrayString",
    "Vec<String>",
    ['sum(map(ord, "".join(v))) % 10 / 10', TEXT[1].replace("v.", "v.concat().")],
  ],
  Vector: ["std::vector<int>", "Vec<i32>", within("(v or [0])[0]", "*v.first().unwrap_or(&0)")],
  Set: [
    "std::set<int>",
    "Vec<i32>",
    within("max(v, default=0)", "*v.iter().max().unwrap_or(&0)"),
    "{ return int(v.size()); }",
  ],
  Pair: ["std::pair<wxString, int>", "(String, i32)", within("v[1]", "v.1")],
  Tuple: ["std::tuple<bool, int, double>", "(bool, i32, f64)", within("v[1]", "v.1")],
  Map: [
    "std::map<int, int>",
    "Vec<(i32, i32)>",
    within("(v or [[0, 0]])[0][1]", "v.first().map_or(0, |p| p.1)"),
    "{ return int(v.size()); }",
  ],
  Optional: ["std::optional<int>", "Option<i32>", within("(v or 0)", "v.unwrap_or(0)")],
  Smart: ["std::shared_ptr<int>", "Option<i32>", within("(v or 0)", "v.unwrap_or(0)")],
  Path: ["wxFileName", "String", TEXT, "{ return int(v.GetFullPath().Freq('a')); }"],
  Date: [
    "wxDateTime",
    "Option<String>",
    ['int((v or "0000")[:4]) / 10000', "v.as_ref().map_or(0.0, |d| d[..4].parse::<f64>().unwrap()) / 10000.0"],
  ],
  Struct: ["Part", "serde_json::Value", within('v["count"]', 'v["count"].as_i64().unwrap()')],
  Point: ["wxPoint", "serde_json::Value", within('v["y"]', 'v["y"].as_i64().unwrap()')],
  Rect: ["wxRect", "serde_json::Value", within('v["width"]', 'v["width"].as_i64().unwrap()')],
};
/** The right answers of the functions that do not give their argument back. */
const ANSWERS = {
  Set: ["len(v)", "v.len()"],
  Map: ["len(v)", "v.len()"],
  Path: ['v.count("a")', "v.matches('a').count()"],
};
const ROWS = Object.entries(TYPES);
const NAMES = Object.keys(TYPES);

const CPP = `${["wx/arrstr.h", "wx/datetime.h", "wx/filename.h", "wx/gdicmn.h", "map", "memory", "optional", "set", "tuple"].map((name) => `#include <${name}>\n`).join("")}
struct Name { Name(const wxString& given) : text(given) {} operator wxString() const { return text; } wxString text; };
struct Part { wxString name; int count; };
enum Digit { d0, d1, d2, d3, d4, d5, d6, d7, d8, d9 };
enum Key { k0 = 1, k1 = 2, k2 = 4, k3 = 8, k4 = 16 };
${ROWS.map(([name, [type, , , body = "{ return v; }"]]) => `auto Same${name}(${type} v) ${body}`).join("\n")}`;

const PYTHON = `import os
TENTH = os.environ["TENTH"]
def is_wrong(place): return int(TENTH) >= 0 and int(TENTH) <= 10 * place + 1e-9 < int(TENTH) + 1
${ROWS.map(([name, [, , [place]]]) => `def Same${name}(v): return "wrong" * 9 if is_wrong(${place}) else ${ANSWERS[name]?.[0] ?? "v"}`).join("\n")}`;

const RUST = `${ROWS.map(
  ([name, [, type, [, place]]]) =>
    `"Same${name}" => call.try_to(|v: ${type}| if is_wrong(${place}) { Err(()) } else { Ok(${ANSWERS[name]?.[1] ?? "v"}) }),`,
).join("\n")}
_ => call.unknown(), } }
fn tenth() -> i32 { std::env::var("TENTH").unwrap().parse().unwrap() }
fn is_wrong(place: f64) -> bool { tenth() >= 0 && (10.0 * place + 1e-9).floor() == tenth() as f64 }
fn main() { wxstring::serve(port); }
#[test] fn stored_cases() { wxstring::replay(port, "../parity"); }`;

const tomlWith = (top: string, portOf: (name: string) => string) =>
  `${top}\nruns = 10_000\ntimeout = 500\nalphabet = "unicode"\n${NAMES.map((name) => `[[check]]\nfunction = "Same${name}"\n${portOf(name)}\n`).join("")}`;

const {
  cwd,
  write,
  run: wxstring,
} = projectMaker()({
  "program/same.cpp": CPP,
  "port.py": PYTHON,
  "wxstring.toml": tomlWith('root = "program"', (name) => `port = "port.py:Same${name}"`),
  "rust/Cargo.toml": CRATE["Cargo.toml"],
  "rust/src/lib.rs": "",
});
wxstring("init", "python");
cli(["init", "rust"], { cwd: `${cwd}/rust` });
write({
  "rust/examples/parity/main.rs": `mod wxstring;\nfn port(call: &wxstring::Call) -> wxstring::Answer { match call.name {\n${RUST}`,
});
const base = { ...cargoEnv(scratchFolder()), PYTHONDONTWRITEBYTECODE: "1" };

/** The names of the types whose ports each fails. */
function failuresWith(tenth: number, ...args: string[]) {
  const env = { ...base, TENTH: `${tenth}` };
  // The search gets no help from the stored cases, nor from an earlier run.
  write({
    "search/port.py": PYTHON,
    "search/wxstring.toml": tomlWith(
      'root = "../program"',
      (name) => `port = "port.py:Same${name}"\nname = "${name} ${tenth}"`,
    ),
  });
  const results = jsonLines(
    cli(["test", "--json", ...args], { cwd: args.length > 0 ? cwd : `${cwd}/search`, env }).stdout,
  );
  const pytest = run("/usr/bin/python3", ["-m", "pytest", "-rf", "tests"], { cwd, env });
  const cargo = run("cargo", ["test"], { cwd: `${cwd}/rust`, env });
  // A search cannot tell that a text which comes back as it was is all that there is to see.
  const isWanted = ({ verdict, summary }) =>
    tenth >= 0 ? verdict === "differs" : verdict === "agrees" || /^inconclusive: .* gave its input back/m.test(summary);
  return {
    test: results.filter((each) => !isWanted(each)).map(({ summary }) => summary),
    checks: results.length,
    pytest: (pytest.stdout.match(/(?<=^FAILED .*\[Same)\w+/gm) ?? []).sort(),
    cargo: (cargo.stdout.match(/(?<=^Same)\w+(?=: \d+ of \d+ cases differ)/gm) ?? []).sort(),
    statuses: [pytest.status === 0, cargo.status === 0],
  };
}

describe("for each type", () => {
  test("the right ports pass", () => {
    expect(failuresWith(-1, "--update")).toEqual({
      test: [],
      checks: NAMES.length,
      pytest: [],
      cargo: [],
      statuses: [true, true],
    });
  });

  test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])("those that are wrong on tenth %d fail", (tenth) => {
    const all = NAMES.toSorted();
    expect(failuresWith(tenth)).toEqual({
      test: [],
      checks: NAMES.length,
      pytest: all,
      cargo: all,
      statuses: [false, false],
    });
  });
});
