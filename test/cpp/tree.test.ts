// A function in a program's source tree, with and without its compile commands.
import { existsSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { findDifferences } from "wxstring/parity";
import { keyOf } from "../../lib/toolchain/cache.js";
import { thrown } from "../support/entries.js";
import { cli, scratchFolder } from "../support/processes.js";
import { LASTING, writeTree } from "./trees.js";

const scratch = scratchFolder();
const LINUX = process.platform === "linux";

const PROGRAM = {
  "include/app/names.h": `#include <wx/string.h>
    #include "generated.h"
    class APP_API Quoter { public: virtual ~Quoter(); virtual wxString Quote(const wxString& text) const; };
    wxString Trimmed(const wxString& text);
    extern const wxString SUFFIX;
    extern int g_missing;
    extern "C" int twice(int n);`,
  "src/names.cpp": `#include "app/names.h"
    #include <other/library.h>
    static wxString Local(const wxString& text) { return Trimmed(text) + SUFFIX << twice(2); }
    wxString Quoted(const wxString& text) { Quoter quoter; const Quoter* any = &quoter; return any->Quote(text); }
    int Missing(const wxString& text) { return text.empty() ? g_missing : 1; }
    int Broken(const wxString& text) { return other::Size(text); }
    int CallsBroken(const wxString& text) { return text.empty() ? Broken(text) : 1; }
    static int Pick(long) { return 1; }
    static int Pick(other::Small) { return 2; }
    int Picks(const wxString& text) { return Pick(3); }
    wxString Twin(const wxString& text) { return text; }
    int Registered(const wxString& text) { static int count; return count; }
    int main() {}`,
  "src/util/trim.cpp": `#include "app/names.h"
    const wxString SUFFIX = "!";
    wxString Trimmed(const wxString& text) { return wxString(text).Trim(); }
    Quoter::~Quoter() {}
    int main() {}`,
  "src/util/quote.cpp": `#include "app/names.h"
    wxString Escaped(const wxString& text);
    wxString Quoter::Quote(const wxString& text) const { return "'" + text + "'"; }`,
  "src/util/twice.c": "int twice(int new) { return sizeof('a') / 2 * new; }",
  "tools/twin.cpp": "#include <wx/string.h>\nstatic wxString Twin(const wxString& text) { return text; }",
  "src/frame.cpp": `#include <wx/app.h>
    #include <wx/frame.h>
    #include <wx/msgdlg.h>
    class App : public wxApp { public: wxString name = "app"; bool OnInit() override { return true; } };
    wxIMPLEMENT_APP(App);
    static const wxColour RED(255, 0, 0);
    static const wxString PREFIX = "> ";
    static const char* const MARK = "*";
    class Frame : public wxFrame {
      wxString Mark(const wxString& text) { return MARK + text + wxString(__WXGTK__ ? "gtk" : ""); }
      wxString Title(const wxString& text) { return title + text; }
      wxString title;
    };
    wxString Prefixed(const wxString& text) { return PREFIX + text; }
    wxString AppName(const wxString& text) { return wxGetApp().name; }
    bool Warn(const wxString& text) { return text.empty() && wxMessageBox(text); }`,
};

const stateOf = (root: string) =>
  readdirSync(root, { recursive: true }).map((name) => `${name} ${statSync(join(root, name)).mtimeMs}`);

describe.runIf(LINUX)("a bare checkout", () => {
  const root = writeTree(join(LASTING, `checkout ${keyOf(PROGRAM)}`), PROGRAM);
  const before = stateOf(root);
  function named(name: string, options = {}) {
    return cppFunction({ root, name, timeout: 500, ...options });
  }

  test("the file is found by the name, and so are its headers and the code and data that it needs", () => {
    const local = named("Local");
    expect(local("a ")).toBe("a!4");
    expect(local.assumptions).toEqual(
      expect.arrayContaining([
        expect.stringContaining("there is no compile_commands.json"),
        "headers that were not found are looked for in include",
        "generated.h, which include/app/names.h includes, was not found, and is taken as empty",
        "the macro APP_API is taken as empty",
        expect.stringContaining("for src/names.cpp, what does not compile is left out: Broken"),
      ]),
    );
  });

  test("a variable that the program's start-up could have set is named", () => {
    expect(named("Registered").assumptions).toContainEqual(
      expect.stringMatching(/first values: Registered\(.*\)::count$/),
    );
  });

  test("a virtual function is linked once a call reaches it", () => {
    expect(named("Quoted")("a")).toBe("'a'");
  });

  test.each([
    ["Missing", /reached g_missing, which is not linked. No file of the tree/],
    ["CallsBroken", /reached Broken, which is not linked. It does not compile here \(src\/names.cpp:6: /],
    ["Warn", /reached wxMessageBox.*only wxBase is linked/],
  ])("%s answers until it reaches what is not linked", (name, message) => {
    const call = named(name);
    expect(thrown(() => call(""))).toMatchObject({ code: "ERR_WX_UNLINKED", message: expect.stringMatching(message) });
    expect(Number(call("a"))).toBe(name === "Warn" ? 0 : 1);
  });

  test.each([
    ["Prefixed", /reached PREFIX.*initialisers of src\/frame.cpp would set it, and they were skipped/],
    ["AppName", /reached wxGetApp\(\).*application object is not made/],
    ["Frame::Title", /uses its object, and none could be made, as its class is a window/],
  ])("%s gives no answer, as what it uses was never made", (name, message) => {
    expect(thrown(() => named(name)("a"))).toMatchObject({
      code: "ERR_WX_UNLINKED",
      message: expect.stringMatching(message),
    });
  });

  test("a window's member that does not touch its object works, as on wxGTK", () => {
    const mark = named("Frame::Mark");
    expect(mark("a")).toBe("*agtk");
    const { assumptions, summary } = findDifferences(mark, (text) => `*${text}gtk`, { seed: 1, runs: 100 });
    expect(assumptions).toContainEqual(
      expect.stringMatching(/initialisers of src\/frame.cpp are skipped, as they reach /),
    );
    expect(summary).toContain(`this was assumed:\n  - ${assumptions[0]}`);
  });

  test.each([
    ["Broken", /names.cpp:6: error: .*other[\s\S]*other\/library.h, which src\/names.cpp includes, was not found/],
    ["Picks", /names.cpp:9: error/],
    [
      "Twin",
      /several files define Twin. Give one of them as `file` \(--cpp\):\n {2}src\/names.cpp\n {2}tools\/twin.cpp$/,
    ],
    ["Nowhere", /no file in .* seems to define Nowhere/],
  ])("%s is refused, with the cause", (name, message) => {
    expect(thrown(() => named(name))).toMatchObject({
      code: "ERR_WX_COMPILE",
      message: expect.stringMatching(message),
    });
  });

  test("the command prints the assumptions, and nothing is written into the tree", () => {
    const input = '{"call":"Twin","cpp":true,"args":["a"],"result":"a"}';
    expect(cli(["check", "--file", "-", "--root", root, "--cpp", "src/names.cpp", "Twin"], { input })).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("wxstring: assumed for Twin: "),
    });
    expect(stateOf(root)).toEqual(before);
  });
});

describe.runIf(LINUX)("what does not compile", () => {
  const files = {
    "names.cpp": `int Cascade() {
        Unknown first;
        return first;
      }
      struct Row {
        Unknown id;
        int low, high;
      };
      int Shifted() { Row row = {7, 5}; return row.low; }`,
    "filled.cpp": `static int table[2];
      static bool Fill() { table[0] = 5; table[1] = UNKNOWN; return true; }
      static bool isFilled = Fill();
      int Filled() { return table[0]; }`,
    "counted.cpp": `static int count;
      struct Counter { Counter(int) { ++count; } };
      static Counter counter{UNKNOWN};
      int Counted() { return count; }`,
    "virtual.cpp": `void Gone();
      static int mode;
      struct Setter { virtual void Set() { mode = 1; } } setter, *any = &setter;
      static bool isSet = (Gone(), any->Set(), true);
      int Mode() { return mode; }`,
  };
  const root = writeTree(join(LASTING, `broken ${keyOf(files)}`), files);

  test("leaves no gap in a struct, which the next member's initialiser would fill", () => {
    expect(() => cppFunction({ root, name: "Shifted" })).toThrow(/names.cpp does not compile/);
  });

  test("is shown by its first error", () => {
    expect(() => cppFunction({ root, name: "Cascade" })).toThrow(/names.cpp:2: .*Unknown/);
  });

  test.each(["Filled", "Counted", "Mode"])("leaves %s no variable that an initialiser would have set", (name) => {
    expect(cppFunction({ root, name })).toThrow(/reached (table|count|mode), which is not linked. The initialisers/);
  });
});

describe.runIf(LINUX)("compile commands", () => {
  const mark = join(scratch, "mark");
  const root = writeTree(join(scratch, "configured"), {
    "a.cpp":
      '#include "value.h"\nint Other();\nint F() { return VALUE + FORCED + sizeof TEXT + (char(200) > 0) * 1000 + Other(); }',
    "lib/b.cpp": "int Other() { return OTHER; }",
    "test/mock.cpp": "int Other() { return -1; }",
    "one/value.h": "#define VALUE 10",
    "two words/value.h": "#define VALUE 20",
    "build/pch.h": "#define FORCED 100",
    "build/pch.h.gch": "not ours",
    "build/more.rsp": '\ufeff"-I../two words"\r\n-funsigned-char',
    "build/cc": `#!/bin/sh\ntouch ${mark}`,
  });
  const dangers = `-fplugin=${mark}.so -B. -wrapper ./cc -specs=x -MF ${mark} -o ${mark} -save-temps -Xclang -load -Xclang x.so $(touch ${mark})`;
  const commands = (folder: string) => [
    {
      directory: `${folder}/build`,
      file: "../a.cpp",
      command: `./cc @more.rsp -Wp,-DTEXT=\\"a\\ b\\" -Winvalid-pch -include pch.h ${dangers} -include@${mark}.rsp -D_WIN32 -c ../a.cpp`,
    },
    { directory: `${folder}/build`, file: `${folder}/a.cpp`, command: "cc -I../one -c ../a.cpp" },
    { directory: folder, file: "lib/b.cpp", arguments: ["cl.exe", "/DOTHER=10000", "/c", "lib/b.cpp"] },
  ];
  const ANSWER = 20 + 100 + 4 + 1000 + 10_000;
  const path = join(root, "build/compile_commands.json");

  test("are found below the root, give each file its flags, and are never run", () => {
    writeFileSync(path, `\ufeff${JSON.stringify(commands(root), null, 1).replaceAll("\n", "\r\n")}`);
    const call = cppFunction({ root, name: "F" });
    expect([call(), existsSync(mark)]).toEqual([ANSWER, false]);
    expect(call.assumptions).toEqual([
      "a.cpp has 2 compile commands that differ, and got the first",
      `these flags of the build are left out: -include @${mark}.rsp -D_WIN32`,
      "a.cpp got the first of its compile commands, though another finds other headers, which changes F",
    ]);
  });

  test("may be from where the tree was before, and lie elsewhere", () => {
    writeFileSync(path, JSON.stringify(commands("/old")));
    renameSync(path, join(scratch, "compile_commands.json"));
    const call = cppFunction({ root, compileCommands: scratch, name: "F" });
    expect([call(), call.assumptions[0]]).toEqual([
      ANSWER,
      "the compile commands were made in /old, which is taken to be this tree",
    ]);
  });

  test("that cannot be read are a TypeError", () => {
    writeFileSync(path, "[");
    expect(thrown(() => cppFunction({ root, name: "F" }))).toEqual(expect.any(TypeError));
  });
});

test("root is refused where it is no folder, and on a system whose linker cannot stub", () => {
  const expected = LINUX ? "root must be a folder" : "root and compileCommands need Linux";
  expect(() => cppFunction({ root: join(scratch, "none"), name: "F" })).toThrow(expected);
});
