import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { slowTest } from "../support/extent.js";
import { cli, run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const PATIENT = ["--timeout", "500"];
const cpp = (code: string, ...more: string[]) => cli(["cpp", code, ...PATIENT, ...more]);

test.each([
  ['wxFileName("a.tar.gz").GetExt()', '"gz"'],
  [
    'wxString s = L"é"; std::make_tuple(s[0], wxRegEx("a+").Matches("caab"), std::make_pair(wxString::npos, 0.5), wxSplit("a,", \',\'), wxCharBuffer(s.utf8_str()))',
    '["é" (U+00E9), true, [18446744073709551615n, 0.5], ["a", ""], <c3 a9>]',
  ],
  ['(wxString("temporary") + "!").c_str()', '"temporary!"'],
  [
    "#include <numeric>\nint Twice(int n) { return 2 * n; }\nint sum = 0; for (int n : {1, 2}) { sum += n; } return Twice(sum);",
    "6",
  ],
  ['std::cout << "a" << std::endl;', "a\nundefined"],
  ['for (int n : {1, 2}) wxPrintf("%d", n);', "12undefined"],
  [
    "struct Pair { int a; wxDateTime b; };\nPair Make() { return {1, wxDateTime(29, wxDateTime::Feb, 2024, 13, 5)}; }\nMake()",
    '{ a: 1, b: "2024-02-29T13:05:00.000" }',
  ],
  ['-wxAtoi("7") + [] { return 1; }()', "-6"],
])("cpp %s prints %s", (code, shown) => {
  expect(cpp(code)).toMatchObject({ status: 0, stdout: `${shown}\n` });
});

test("cpp reads standard input however it was saved, and takes a locale", () => {
  const input = Buffer.from('\ufeffwxString s = L"é";\r\ns.Upper() << 1.5\r\n', "utf16le");
  expect(cli(["cpp", "--locale", "de_DE.UTF-8", ...PATIENT], { input }).stdout).toBe('"É1,5"\n');
});

test.each([
  ['wxString::Format("%d", (size_t)3)', "format specifier doesn't match argument type"],
  ['int n = 1;\nwxString("a").Nope()', "CODE:2:15: error"],
  ['wxURI("a")', "a value of type wxURI cannot be shown"],
])("cpp %s has status 1", (code, message) => {
  expect(cpp(code)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(message) });
});

test.each([
  'wxString("a") << 1',
  'let s = wxString("1"); (s << 2) + 1',
  'wxString::Format("%d", 1)',
  'wxString(L"a")',
  'wxSplit("a,b", ",")[0] << 1',
  'wxSplit("a,b", ",") << "c"',
  'wxString("1").ToLong(&n)',
  "wxString s = 'a'; s",
])("eval of %s gives the cpp command, which a shell reads back whole", (code) => {
  const { status, stdout, stderr } = cli(["eval", code]);
  const [, quoted] = /this is C\+\+.* wxstring cpp (.*)\n$/.exec(stderr);
  expect([status, stdout, run("sh", ["-c", `printf %s ${quoted}`]).stdout]).toEqual([1, "", code]);
});

test.each([
  ['wxString("a::b &x").length() << 1', "14"],
  ['Number(wxString("12")) << 1', "24"],
  ['wxString("<<") + (1 << 2)', '"<<4"'],
])("eval of %s is still JavaScript", (code, shown) => expect(cli(["eval", code]).stdout).toBe(`${shown}\n`));

const FILE = "examples/partlist/parts.cpp";
const PORTS = { CompareRefs: "compare_refs", EscapeName: "escape_name", SplitValue: "split_value" };
const portOf = (name: string) => [...PATIENT, "--port", `examples/python/partlist/parts.py:${PORTS[name]}`];
const FIRST_TRY = [...PATIENT, "--port", "examples/first_try.py:escape_name"];
const check = (name: string, ...more: string[]) =>
  cli(["check", "--cpp", FILE, name, "--seed", "1", "--runs", "5000", "--alphabet", "ascii", ...more]);

slowTest("check --cpp finds the fault in a first try, and the C++'s own apart; the mended port passes", () => {
  const { status, stdout } = check("EscapeName", "--json", ...FIRST_TRY);
  expect([status, JSON.parse(stdout).differences[0].case.args]).toEqual([1, ["/"]]);
  expect(check("CompareRefs", "--result", "sign", ...portOf("CompareRefs"))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/CompareRefs itself fails.*parts.cpp:12: signed integer overflow/s),
  });
});

const FIXTURE = "test/fixtures/format-2.jsonl";

test("the format 2 fixture opens whole, for a port and for the C++", () => {
  const [header, ...lines] = readFileSync(FIXTURE, "utf8").trimEnd().split("\n");
  const passed = ({ length }: string[]) => ({ status: 0, stdout: `${length} cases, 0 different\n` });
  expect(cli(["check", "--file", FIXTURE, "--cpp", FILE, ...Object.keys(PORTS), ...PATIENT])).toMatchObject(
    passed(lines.filter((line) => line !== header)),
  );
  for (const name of Object.keys(PORTS)) {
    const own = lines.filter((line) => JSON.parse(line).call === name);
    const input = [header, ...own].join("\n");
    expect(cli(["check", "--file", "-", ...portOf(name)], { input })).toMatchObject(passed(own));
    expect(cli(["check", "--file", "-", ...FIRST_TRY], { input }).status).toBe(1);
  }
});

test("the format 3 fixture opens whole, with its zone, its assertions and its surrogates", () => {
  const port = join(folder, "stamp.py");
  writeFileSync(
    port,
    `import time
def stamp(text, hours):
    if not text: raise ValueError("empty")
    return text[::-1] + str(time.localtime(hours * 3600).tm_hour)
def joined(text, hours):
    return stamp(text, hours).encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
`,
  );
  const check = (name: string, ...more: string[]) =>
    cli(["check", "--file", "test/fixtures/format-3.jsonl", "--port", `${port}:${name}`, ...more]).stdout;
  expect(check("stamp")).toBe("16 cases, 0 different\n");
  expect(check("stamp", "--timezone", "UTC")).toContain("16 cases, 14 different");
  expect(check("joined")).toContain("16 cases, 5 different");
});

slowTest("vectors --cpp writes format 3, and a changed C++ file is seen to differ from it", () => {
  const { stdout } = cli(["vectors", "--cpp", FILE, "EscapeName", "--count", "300", ...PATIENT]);
  expect(JSON.parse(stdout.split("\n")[0])).toEqual({
    wxstring: 3,
    cpp: "parts.cpp",
    seed: 1,
    reals: false,
    timezone: "UTC",
  });
  const changed = join(folder, "changed.cpp");
  writeFileSync(changed, readFileSync(FILE, "utf8").replace("'~'", "'^'"));
  cpSync("examples/partlist/parts.h", join(folder, "parts.h"));
  expect(cli(["check", "--file", "-", "--cpp", changed, "EscapeName", ...PATIENT], { input: stdout }).status).toBe(1);
});

test.each([["batch"], ["check", "--file", "-"], ["check", "--file", "-", "--cpp", FILE, "EscapeName"]])(
  "%s %s runs nothing that a file names",
  (...args) => {
    const mark = join(folder, "mark");
    const lines = [
      { wxstring: 2, cpp: FILE },
      { call: "system", cpp: true, args: [`touch ${mark}`], result: 0 },
    ];
    const { stderr } = cli(args, { input: lines.map((line) => JSON.stringify(line)).join("\n") });
    expect(stderr).toMatch(/only a port or --cpp FILE FUNCTION|no cases that can be asked/);
    expect(() => readFileSync(mark)).toThrow("ENOENT");
  },
);

test("the hint for a class that is not bound is C++ that runs", () => {
  const [, code] = /run: wxstring cpp '(.*)'$/m.exec(cli(["eval", "wxDateTime.Now().IsValid()"]).stderr);
  expect(cli(["cpp", code])).toMatchObject({ status: 0, stdout: "true\n" });
});
