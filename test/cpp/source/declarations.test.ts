import { expect, test } from "vitest";
import { declarationsIn } from "../../../lib/cpp/source/declarations.js";
import { contentsOf } from "../../../lib/cpp/source/outline.js";
import { parse } from "../../../lib/cpp/source/parser.js";
import { partsOf } from "../../../lib/cpp/source/statements.js";

const declared = async (source: string) => declarationsIn(await parse(source));

test.each([
  [
    "namespace a::b { namespace { static int F(const char* text, int = 1) { return 0; } } }",
    {
      ...{ kind: "function", path: "a::b::F", namespaces: ["a", "b", ""], isStatic: true },
      parameters: [
        { name: "text", type: "const char*", hasDefault: false },
        { name: "", type: "int", hasDefault: true },
      ],
    },
  ],
  ["enum Unit F(void) __attribute__((pure));", { kind: "function", name: "F", parameters: [], bodyStart: undefined }],
  ["int (*F)(int);", { kind: "variable", name: "F" }],
  ["extern int F;", { kind: "variable", isExtern: true }],
  ["struct A { unsigned F : 1; };", { kind: "variable", path: "A::F", form: "bits" }],
  ["struct A { int& F; };", { kind: "variable", form: "reference" }],
  ["struct A { void F() = delete; };", { kind: "function", isDeleted: true }],
  ["template <class T> struct A { T F() const; };", { kind: "function", isTemplate: true, isConst: true }],
  ["class F : public a::Base, List<int> {};", { kind: "class", bases: ["a::Base", "List<int>"] }],
  ['extern "C" { typedef struct { int x; } F; }', { kind: "class", members: [{ name: "x" }] }],
  ["enum class F : short { slow = -3, quick };", { kind: "enum", enumerators: ["slow", "quick"] }],
])("%s is read", async (source, expected) => {
  expect((await declared(source)).find(({ name }) => name === "F")).toMatchObject(expected);
});

test("the literals of a function are its own, and those of the tables and functions that it names", async () => {
  const all = await declared(String.raw`const char* const UNITS[] = {R"x(fur"long)x"};
    int Unused() { return "elsewhere"[0]; }
    static bool IsUnit(Text text) { return text == *UNITS || text == "\xE2\x84\xA6"; }
    int F(Text text /* "not this" */) { wxOnAssert("noise"); return IsUnit(text) + (text == L"\x2192\t") + 0x2'01 + 010 + 'c'; }`);
  expect(contentsOf([all.at(-1).node], all).literals).toEqual(["→\t", 513, 8, "c", "\u2126", 'fur"long']);
});

test.each([
  ["a + 1", "", "a + 1"],
  ['Text s("a;b"); s.Replace(";", "}"); s; // the value', "", "s"],
  [
    "#include <set>\nint Twice(int n) { return 2 * n; }\nint n = 1; return Twice(n);",
    "#include <set>\nint Twice(int n) { return 2 * n; }",
    "Twice(n)",
  ],
  ["-Parse(7) + [] { return 1; }()", "", "-Parse(7) + [] { return 1; }()"],
  ["for (int n : {1, 2}) Print(n);", "", undefined],
])("the code %j has %j before its statements, and the value %j", async (code, outside, expression) => {
  const { statementsStart, value } = await partsOf(code, "CODE");
  expect([code.slice(0, statementsStart), value && code.slice(value.start, value.end).trim()]).toEqual([
    outside,
    expression,
  ]);
});

test.each([
  ["// nothing", "it is empty"],
  ["int main() { return 0; }", "not a program with main"],
])("the code %j is refused", (code, message) => expect(partsOf(code, "CODE")).rejects.toThrow(message));
