import { describe, expect, test } from "vitest";
import { Repairs } from "../../../lib/cpp/build/repairs.js";
import { declarationsIn } from "../../../lib/cpp/source/declarations.js";
import { parse } from "../../../lib/cpp/source/parser.js";
import { Preprocessed } from "../../../lib/cpp/source/preprocessed.js";
import { problemsIn } from "../../../lib/toolchain/compiler.js";
import { recorded } from "../../recorded/recorded.js";

async function repairsOf(preprocessed: string) {
  const text = new Preprocessed(preprocessed, (file) => file === "/app/errors.cpp");
  return new Repairs(text, declarationsIn(await parse(text.own)));
}

describe.each(["gcc", "clang"])("after the errors of %s", async (compiler) => {
  let repairs = (await repairsOf(recorded("errors.ii"))).after(problemsIn(recorded(`${compiler}-errors.txt`)));
  const lineNow = (line: number) =>
    repairs.text
      .edited(repairs.edits(false))
      .split('# 2 "/app/errors.cpp" 2\n')[1]
      .split("\n")
      [line - 2].replace(/wxstringBroken[\da-f]+/g, "TRAP");
  const TRAPS = "{ TRAP(); __builtin_unreachable(); }";

  test.each([
    ["a function that compiles stays", 2, "int Fine() { return 1; }"],
    ["one that does not traps", 3, `int Misspelt() ${TRAPS}`],
    ["so does one that a library's template fails for", 4, `int Instantiates() ${TRAPS}`],
    ["a data member keeps its place", 9, "  struct {} id;"],
    ["a variable's initialiser still fails at the start", 12, "static int TRAPResult = TRAP();"],
  ])("%s", (_name, line, text) => expect(lineNow(line)).toBe(text));

  test("a function whose head fails again goes, and its caller cannot take another overload", () => {
    repairs = repairs.after(problemsIn(recorded(`${compiler}-errors.txt`)).filter(({ line }) => line === 6));
    expect([5, 6, 7].map(lineNow)).toEqual(["static int Pick(long) { return 1; }", "", `int Picks() ${TRAPS}`]);
  });
});

test.each([
  [
    "a member that hides another",
    "struct Base { int Get() { return 1; } };\nstruct Derived : Base {\nUnknown Get() { return 2; }\n};",
    "return Derived().Get();",
  ],
  [
    "a function that hides another",
    "int Pick(int);\nnamespace inner {\nUnknown Pick(int) { return 2; }\n}",
    "return inner::Pick(0);",
  ],
  [
    "a specialisation",
    "template <class T>\nint Size(T) { return 1; }\ntemplate <> int Size<int>(Unknown) { return 2; }",
    "return Size(0);",
  ],
  [
    "an operator",
    "struct Sum {\noperator int() const { return 1; } };\nUnknown operator+(Sum, int) { return 50; }",
    "return Sum() + 1;",
  ],
])("where %s is left out, its user traps, with that error", async (_name, declarations, body) => {
  const source = `${declarations}\nint User() { ${body} }\nint Other() { return 0; }\n`;
  let repairs = await repairsOf(`# 1 "/app/errors.cpp"\n${source}`);
  const problem = { file: "/app/errors.cpp", line: 3, message: "unknown", uses: [] };
  for (const _round of [1, 2]) repairs = repairs.after([problem]);
  const repairOf = (name: string) => repairs.of(repairs.declarations.find((each) => each.name === name));
  expect([repairOf("User"), repairOf("Other")]).toMatchObject([{ problem, isRemoved: false }, undefined]);
});

test("nothing can be done about an error in a library alone", async () => {
  const repairs = await repairsOf(recorded("errors.ii"));
  expect(repairs.after([{ file: "/app/library.h", line: 4, message: "", uses: [] }])).toBeUndefined();
});
