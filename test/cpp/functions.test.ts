// How values cross, and what is said where they cannot.

import { describe, expect, test } from "vitest";
import { WxError, wxString } from "wxstring";
import { cppFunction } from "wxstring/cpp";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";

const from = (source: string, options = {}) => cppFunction({ source, name: "F", ...options });
const AWKWARD = "a\0é😀\ud800 \udc00\uffff";

describe("every type of value", () => {
  const echo = from(`enum class Mode : short { slow = -3, quick = 700 };
    auto F(const wxString& text, wxUniChar ch, char narrow, bool flag, int small, unsigned long long large, Mode mode,
           double real, std::string utf8, wxArrayString names, const std::vector<std::vector<float>>& rows, const wxChar* wide) {
      return std::make_tuple(text, text.length(), ch, narrow, flag, small, large, mode, real, utf8, utf8.size(), names, rows,
                             wide ? std::optional<wxString>(wide) : std::nullopt);
    }`);
  const values = [AWKWARD, "😀", "\xff", true, -(2 ** 31), 2n ** 64n - 1n, 700, -0, "é\0", ["", "a"], [[0.5], []], "é"];

  test("comes back as it went", () => {
    expect(echo(...values)).toEqual([AWKWARD, 8, ...values.slice(1, 9), 3, ...values.slice(9)]);
  });

  test("a wxString is its text, null is a null pointer, and an integer is a number while that is exact", () => {
    const result = echo(...values.with(0, new wxString("a")).with(5, 5n).with(11, null));
    expect([result[0], result[6], result.at(-1)]).toEqual(["a", 5, null]);
  });

  test.each([
    [0, 1, TypeError, "F: text must be a string, got 1"],
    [1, "ab", TypeError, 'F: ch must be one character, got "ab"'],
    [2, "Ω", RangeError, "F: narrow must be a character up to U+00FF"],
    [3, 1, TypeError, "F: flag must be a boolean"],
    [4, 2 ** 31, RangeError, "F: small must be from -2147483648 to 2147483647"],
    [4, 0.5, TypeError, "F: small must be a safe integer"],
    [5, -1, RangeError, "F: large must be from 0 to 18446744073709551615"],
    [7, undefined, TypeError, "F: real must be a number, got undefined"],
    [8, "\ud800", RangeError, "F: utf8 must be well-formed"],
    [9, ["a", 1], TypeError, "F: names, item 2, must be a string"],
    [11, "a\0", RangeError, "F: wide must be without NUL"],
    [12, 1, TypeError, "F takes 12 arguments, got 13"],
  ])("argument %d cannot be %o", (at, value, kind, message) => {
    const call = () => echo(...Object.assign([...values], { [at]: value }));
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });
});

test("out-parameters come back in `after`, and start empty unless they are given; defaults hold", () => {
  const cut = from(`static bool F(wxString& text, wxString* rest, size_t* count, wxUniChar at = ':') {
    text = text.BeforeFirst(at, rest); ++*count; return !text.empty(); }`);
  expect(cut("a:b=c")).toEqual({ result: true, after: ["a", "b=c", 1] });
  expect(cut("=b", null, 7, "=")).toEqual({ result: false, after: ["", null, 8] });
});

test("after a default argument that is left out, an out-parameter has its own default", () => {
  const parse = from(
    "bool F(wxString text, int base = 10, long* value = nullptr) { return value && text.ToLong(value, base); }",
  );
  expect([parse("12"), parse("12", 16)]).toEqual([false, { result: true, after: [18] }]);
});

test("a std::string is bytes where that is asked for, or where it is not UTF-8", () => {
  const source = "std::string F(const char* text) { return std::string(text, 1); }";
  const [asText, asBytes] = [from(source), from(source, { bytes: true })];
  expect([asText("ab"), asText("é"), asBytes(Buffer.from("ab"))]).toEqual(["a", Buffer.of(0xc3), Buffer.of(0x61)]);
  expect(() => asBytes("ab")).toThrow("must be a Uint8Array");
});

test("a private static member of a whole program is reached, whatever else that program lacks", () => {
  const source = `void Missing();
    namespace app { class Names { static void Edit(wxString& name) noexcept { name.MakeUpper(); } }; }
    int main() { Missing(); }`;
  expect(cppFunction({ source, name: "app::Names::Edit" })("a")).toEqual({ after: ["A"] });
});

test("locale decides wx's side, whatever an earlier call has set", () => {
  const source = `auto F() { auto text = wxString::FromDouble(1.5); setlocale(LC_ALL, "C"); return text; }`;
  const german = from(source, { locale: "de_DE.UTF-8" });
  expect([german(), german(), from(source)()]).toEqual(["1,5", "1,5", "1.5"]);
  expect(thrown(() => from(source, { locale: "xx" })).code).toBe("ERR_WX_LOCALE");
});

test.each([
  [
    "an enum as its type, and a name in a branch that is not compiled",
    "#ifdef _WIN32\nenum { R_OK = 4 };\n#endif\nenum Unit { IN, MM }; enum Unit F(const char* s) { return strtol(s, NULL, 10) ? IN : MM; }",
  ],
  ["a macro as its name", "#define F Real\nint Real(const char* text) { return 1; }"],
  [
    "macros with the names of ours",
    "#include <wx/string.h>\n#define value 1\n#define out 2\n#define min(a) a\nint F(wxString) { return value; }",
  ],
])("a function works with %s", (_name, source) => {
  expect(from(source)("x")).toBe(1);
});

test.runIf(process.platform === "linux").each([
  ["an initialiser that needs missing code", "wxString Gone(); static wxString t = Gone();"],
  [
    "an application",
    "#include <wx/app.h>\nstruct App : wxAppConsole { App() { abort(); } };\nwxIMPLEMENT_APP_CONSOLE(App);",
  ],
])("a function works beside %s", (_name, start) => {
  expect(from(`${start}\nint F() { return 1; }`)()).toBe(1);
});

test.runIf(process.platform === "linux").each([
  ["int G(); int F() { return G(); }", /reached G\(\), which is not linked. Name the file/],
  ["extern int table[]; int F() { return table[9]; }", /reached table/],
  [
    "int Gone(); static int count; static int t = (Gone(), ++count); int F() { return count; }",
    /reached count.*were skipped/,
  ],
])("%s gives no answer", (source, message) => {
  expect(thrown(from(source))).toMatchObject({ code: "ERR_WX_UNLINKED", message: expect.stringMatching(message) });
});

test("the generated call keeps to C++11", () => {
  const source =
    "struct P { wxString a; }; enum E { x }; P F(const P& given, E = x) { P p = {given.a + wxString() << __cplusplus}; return p; }";
  expect(from(source, { flags: ["-std=c++11"] })({ a: "in " })).toEqual({ a: "in 201103" });
});

test.each([
  ["namespace app { int F() { return 0; } }", "F", /has no function F: name it as app::F/],
  ['void Show() { wxMessageBox("x"); }', "Show", /belongs to wx's GUI, in <wx\/msgdlg.h>. Give `root`/],
  [
    "struct A { A() = default; A(A&&) = delete; }; int F(A) { return 0; }",
    "F",
    /parameter 1 of F has the type A, which/,
  ],
  ["int F() {\n  return nope;\n}", "F", /does not compile:\n(.*\n)?source:2:10: error: .*nope/],
])("%s is refused, with what to do", (source, name, message) => {
  const error = thrown(() => cppFunction({ source, name }));
  expect(error).toBeInstanceOf(WxError);
  expect([error.code, error.message]).toEqual(["ERR_WX_COMPILE", expect.stringMatching(message)]);
});

test.each([
  [{ name: 'F); system("x"' }, "name must be a function's name"],
  [{ fields: [] }, "fields must be an array of at least one item"],
  [{ wrapper: 1 }, "wrapper must be a text"],
  [{ file: "a.cpp" }, "either file or source"],
  [{ source: undefined, file: "no such.cpp" }, 'got "no such.cpp": no such file'],
  [{ source: undefined, file: "/dev/zero" }, "not a plain file"],
  [{ flags: "-O2" }, "flags must be an array in which each item is a text"],
  [{ timeOut: 1 }, "the nearest is timeout"],
  [{ timeout: 0 }, "timeout must be a number of seconds"],
  [{ locale: "../x" }, "locale must be the name of a locale"],
  [{ wx: "wx-config", build: "utf8" }, "cannot be used with wx"],
])("the options %j are a TypeError", (options, message) => {
  expect(() => from("", options)).toThrow(TypeError);
  expect(() => from("", options)).toThrow(message);
});

slowTest("build decides the storage of wx", () => {
  const storageIn = (build) => cppFunction({ source: "int F() { return wxUSE_UNICODE_UTF8; }", name: "F", build })();
  expect(["wchar", "utf8"].map(storageIn)).toEqual([0, 1]);
});

slowTest("a function works with a literal of 12 MB", () => {
  const source = `int F(const char* text) { return sizeof "${"a".repeat(12e6)}" > 1; }`;
  expect(cppFunction({ source, name: "F" })("x")).toBe(1);
});
