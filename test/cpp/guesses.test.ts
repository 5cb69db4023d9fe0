// A guess that could change what a call reaches makes a search inconclusive, and any other stays quiet.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { findDifferences, generateCases } from "wxstring/parity";
import { oneIn, slowTest } from "../support/extent.js";
import { cli, output, scratchFolder } from "../support/processes.js";
import { commandsOf, lastingTree, writeTree } from "./trees.js";

const scratch = scratchFolder();

/** The report on the function F of a tree, with itself as its port. */
function searched(files: Record<string, string>, options = {}) {
  const root = lastingTree(files);
  const f = cppFunction({ root, name: "F", ...options });
  const report = findDifferences(f, (...args) => f(...args), { seed: 1, runs: 60 });
  return { ...report, f, root };
}

function expectDoubt(files: Record<string, string>, words: RegExp | string, options = {}) {
  const report = searched(files, options);
  expect(report.verdict, report.summary).toBe("inconclusive");
  expect(report.summary).toContain("was compiled on a guess that could change its answers");
  expect(report.summary.replaceAll(report.root, "ROOT")).toMatch(words);
  return report;
}

function expectQuiet(files: Record<string, string>, options = {}) {
  const report = searched(files, options);
  expect(report.verdict, report.summary).toBe("agrees");
  return report;
}

const BYTE = "int F(unsigned char n)";

describe.runIf(process.platform === "linux")("a macro of the build", () => {
  const WIDE = {
    "CMakeLists.txt": "project(app)\nadd_compile_definitions(APP_WIDE)",
    "show.h": `inline int Show(double n) { return n * 2; }
      #ifdef APP_WIDE
      inline int Show(int n) { return n; }
      #endif`,
    "f.cpp": `#include "show.h"\n${BYTE} { return Show(n); }`,
  };

  test("that brings another overload is named, with its flag, which settles it", () => {
    const { assumptions } = expectDoubt(
      WIDE,
      /CMakeLists.txt:2 may set it, which changes Show\. Add -DAPP_WIDE or -UAPP_WIDE/,
    );
    expect(assumptions).toContainEqual(expect.stringContaining("the macro APP_WIDE"));
    expect(expectQuiet(WIDE, { flags: ["-DAPP_WIDE"] }).f(3)).toBe(3);
  });

  slowTest("is settled by -U too, and is named beside a difference", () => {
    expect(expectQuiet(WIDE, { flags: ["-UAPP_WIDE"] }).f(3)).toBe(6);
    const { summary } = findDifferences(searched(WIDE).f, (n) => n, { seed: 1, runs: 60 });
    expect(summary).toMatch(/^the port differs.*Add -DAPP_WIDE/s);
  });

  const under = (condition: string, text: string, other = "") =>
    `\n#if ${condition}\n${text}\n#else\n${other}\n#endif\n`;
  const built = (source: string, build = "add_definitions(-DA -DB)") => ({ "CMakeLists.txt": build, "f.cpp": source });

  test.each(
    oneIn(12, [
      ["a body", built(`${BYTE} { ${under("A", "n++;")} return n; }`), "-DA or"],
      [
        "a default value",
        built(`#ifndef N\n#define N 1\n#endif\n${BYTE} { return n + N; }`, "add_definitions(-DN=3)"),
        "-DN=3 or",
      ],
      [
        "a value that is compared",
        built(`${BYTE} { ${under("N == 2", "n++;")} return n; }`, `add_definitions(-DN=\${n})`),
        "-DN=… or",
      ],
      ["another macro", built(`${under("A", "#define M 2", "#define M 1")}${BYTE} { return n + M; }`), "-DA or"],
      [
        "an alias",
        built(
          `${under("A", "typedef char Small;", "typedef int Small;")}using Byte = Small;\n${BYTE} { return Byte(n); }`,
        ),
        "changes Small",
      ],
      ["a table", built(`const int T[] = { ${under("A", "5,")} 7 };\n${BYTE} { return n + T[0]; }`), "changes T"],
      ["an enum", built(`enum { ${under("A", "X,")} Y };\n${BYTE} { return n + Y; }`), "-DA or"],
      [
        "a default argument",
        built(`int G(int = ${under("A", "1", "2")});\nint G(int n) { return n; }\n${BYTE} { return n + G(); }`),
        "changes G",
      ],
      [
        "a struct's layout",
        built(`struct S { ${under("A", "int x;")} int y, z; };\n${BYTE} { S s = {n, 1}; return s.y; }`),
        "S::x",
      ],
      [
        "an operator",
        built(`enum E { X };${under("A", "int operator+(E, int) { return 0; }")}${BYTE} { return X + int(n); }`),
        "operator+",
      ],
      [
        "an override",
        built(
          `struct P { virtual int G() { return 1; } };\nstruct Q : P { ${under("A", "int G() { return 2; }")} };\n${BYTE} { Q q; P& p = q; return n + p.G(); }`,
        ),
        "Q::G",
      ],
      [
        "an initialiser",
        built(`int g;\nint Set() { return g = 4; }${under("A", "static int set = Set();")}${BYTE} { return n + g; }`),
        "changes set",
      ],
      [
        "what an initialiser calls",
        built(`int Make() { return ${under("A", "1", "2")}; }\nconst int g = Make();\n${BYTE} { return n + g; }`),
        "changes Make",
      ],
      ["code that another macro takes away", built(`${BYTE} { ${under("A && !B", "n++;")} return n; }`), "-DA or"],
      ["code that needs two", built(`${BYTE} { ${under("A && B", "n++;")} return n; }`), /-DA or.*-DB or/s],
      [
        "a name that is put together",
        built(`${BYTE} { ${under("USE_X", "n++;")} return n; }`, `add_definitions(-DUSE_\${name})`),
        "-DUSE_X or",
      ],
      [
        "a function of another file",
        {
          ...built(`int G(int);\n${BYTE} { return G(n); }`),
          "g.cpp": `int G(int n) { ${under("A", "n++;")} return n; }`,
        },
        "changes G",
      ],
      [
        "code, by automake",
        { "Makefile.am": "AM_CPPFLAGS = -DA", "f.cpp": `${BYTE} { ${under("A", "n++;")} return n; }` },
        "Makefile.am:1",
      ],
      [
        "code, by a header that is nowhere",
        { "f.cpp": `#include "made.h"\n${BYTE} { ${under("A", "n++;")} return n; }` },
        "made.h, which was not found, may set it",
      ],
      [
        "code, by another command",
        { ...commandsOf("cc -DA=0 f.cpp", "cc -DA=1 f.cpp"), "f.cpp": `${BYTE} { return n + A; }` },
        "Add -DA=0 or -DA=1",
      ],
      [
        "a file with no command",
        { ...commandsOf("cc a.cpp", "cc -DA sub/b.cpp"), "f.cpp": `${BYTE} { ${under("A", "n++;")} return n; }` },
        "Add -UA or -DA",
      ],
      [
        "what fills a table",
        built(
          `int t[256];\nbool Fill() { t[3] = ${under("A", "1", "2")}; return true; }\nbool done = Fill();\n${BYTE} { return n + t[n]; }`,
        ),
        "changes Fill",
      ],
      [
        "code, though a variable of make has its name",
        { Makefile: "FAST=0\nX += -DFAST", "f.cpp": `${BYTE} { ${under("FAST", "n++;")} return n; }` },
        "-DFAST or",
      ],
      [
        "code, by a named value",
        built(`#define TWO 2\n${BYTE} { ${under("N == TWO", "n++;")} return n; }`, "add_definitions(-DN=@n@)"),
        "-DN=… or",
      ],
      [
        "code, by Visual Studio",
        {
          "app.vcxproj": "<PreprocessorDefinitions>A",
          "vendor/z/CMakeLists.txt": "",
          "f.cpp": `${BYTE} { ${under("A", "n++;")} return n; }`,
        },
        "app.vcxproj:1",
      ],
      [
        "code, by another build",
        {
          "a/compile_commands.json": commandsOf("cc f.cpp")["compile_commands.json"],
          "b/compile_commands.json": commandsOf("cc -DA f.cpp")["compile_commands.json"],
          "f.cpp": `${BYTE} { ${under("A", "n++;")} return n; }`,
        },
        "Add -UA or -DA",
      ],
      [
        "a file that the commands lack",
        { ...commandsOf("cc a.cpp"), ...built(`${BYTE} { ${under("A", "n++;")} return n; }`) },
        "-DA or",
      ],
      [
        "code, by a name like wx's",
        built(`${BYTE} { ${under("wxUSE_MINE", "n++;")} return n; }`, "add_definitions(-DwxUSE_MINE=1)"),
        "-DwxUSE_MINE or",
      ],
      [
        "a limit with a name like a platform's",
        built(
          `#ifndef MAX_WINDOWS\n#define MAX_WINDOWS 1\n#endif\n${BYTE} { return n + MAX_WINDOWS; }`,
          "add_definitions(-DMAX_WINDOWS=3)",
        ),
        "-DMAX_WINDOWS=3 or",
      ],
      [
        "the packing",
        built(
          `${under("A", "#pragma pack(1)")}struct S { char c; int i; };\n#pragma pack()\n${BYTE} { return n + sizeof(S); }`,
        ),
        "#pragma pack",
      ],
      [
        "a specialisation",
        built(
          `template <class X> struct Is { enum { N = 1 }; };${under("A", "template <class Y> struct Is<Y*> { enum { N = 2 }; };")}${BYTE} { return n + Is<int*>::N; }`,
        ),
        "-DA or",
      ],
      [
        "code, by an older standard",
        built(`${BYTE} { ${under("__cplusplus < 201703L", "n++;")} return n; }`, "set(CMAKE_CXX_STANDARD 14)"),
        "Add -std=gnu++14 or",
      ],
      [
        "code, by a precompiled header",
        {
          ...built(`${BYTE} { ${under("P", "n++;")} return n; }`, "target_precompile_headers(app PRIVATE src/pch.h)"),
          "src/pch.h": "#define P 1",
        },
        "Add -include ROOT/src/pch.h",
      ],
      [
        "code, by one that has stayed behind",
        {
          ...commandsOf("cc -include /gone/cmake_pch.hxx f.cpp"),
          ...built(`${BYTE} { ${under("P", "n++;")} return n; }`, "target_precompile_headers(app PRIVATE pch.h)"),
          "pch.h": "#define P 1",
        },
        "Add -include ROOT/pch.h",
      ],
    ]),
  )("that changes %s is named", (_name, files, words) => void expectDoubt(files, words));

  test("that cannot change what the call reaches stays quiet", () => {
    const build = `project(app)\nadd_definitions(-DA -D_WIN32 -DOS_MAC)\n# add_definitions(-DOLD)
      if(WIN32)\nadd_definitions(-DREGISTRY)\nendif()\nif(UNIX)\nelse()\nadd_definitions(-DDLL)\nendif()`;
    const source = `#include <cassert>
      struct Other { ${under("A", "int size; int Twice(int);")} };
      struct Used { static int Twice(int n) { return 2 * n; } ${under("A", "static int More() { return 1; }")} };
      int Unused() { return ${under("A || NDEBUG", "1", "2")}; }
      ${BYTE} {
        assert(n < 256);
        ${under("_WIN32 || OS_MAC || __WXMSW__ || REGISTRY || DLL || OLD || NOWHERE", "n++;")}
        return Used::Twice(n);
      }`;
    expect(expectQuiet(built(source, build)).assumptions.join()).not.toContain("the macro");
  });
});

describe.runIf(process.platform === "linux")("a header that the flags do not lead to", () => {
  const CONFIGURED = {
    "cmake/config.h.in": '#define PACKAGE "app"\n#cmakedefine EXTRA\n#define LIMIT @LIMIT@\n',
    "libs/zip/config.h": '#define PACKAGE "zip"\n#define LIMIT 1',
    "src/f.cpp": `#include "config.h"
      int F(bool isFirst) { return PACKAGE[isFirst]; }
      int G(bool is) { return is + LIMIT; }`,
  };

  test("comes from the program's template, whose unknowns are named where they are used", () => {
    expect(expectQuiet(CONFIGURED).f(false)).toBe("a".charCodeAt(0));
    expectDoubt(CONFIGURED, /cmake\/config.h.in:3 leaves to the build, is made up, which changes G\. Add -DLIMIT=…/, {
      name: "G",
    });
  });

  slowTest("gives way to the flags in a template", () => {
    expect(expectQuiet(CONFIGURED, { name: "G", flags: ["-DLIMIT=7"] }).f(false)).toBe(7);
    expectDoubt(CONFIGURED, "the value of LIMIT", { name: "G", flags: ["-ULIMIT"] });
  });

  const twins = (other: string, folder = "two") => ({
    "one/value.h": "const int VALUE = 1;",
    [`${folder}/value.h`]: other,
    "f.cpp": `#include "value.h"\n${BYTE} { return n + VALUE; }`,
  });

  test("is named where another of its name would change the code", () => {
    const files = twins("const int VALUE = 2;");
    const { root } = expectDoubt(files, "Add -IROOT/one or -IROOT/two to the flags");
    expect(expectQuiet(files, { flags: [`-I${root}/two`] }).f(0)).toBe(2);
  });

  slowTest("is not where the other cannot be meant", () => {
    expectQuiet(twins("int Unrelated();"));
    expectQuiet(twins("const int VALUE = 2;", "msw"));
    expectQuiet(twins("const int VALUE = 1;\nconst int MORE = 2;"));
  });

  slowTest("is named where only the last of many differs, or only a header beside it", () => {
    const same = Object.fromEntries(
      ["a", "b", "c", "d"].map((name) => [`${name}/value.h`, `// ${name}\nconst int VALUE = 1;`]),
    );
    expectDoubt({ ...same, ...twins("const int VALUE = 2;") }, "may take two/value.h");
    const beside = { "one/value.h": '#include "d.h"', "one/d.h": "#define VALUE 1", "two/d.h": "#define VALUE 2" };
    expectDoubt({ ...twins('#include "d.h"'), ...beside }, "may take two/value.h");
  });

  slowTest("is missing where the code only asks for it", () => {
    const files = {
      "vendor/fancy.h": "",
      "f.cpp": `${BYTE} {\n#if __has_include(<fancy.h>)\nn++;\n#endif\nreturn n; }`,
    };
    expectDoubt(files, "fancy.h is taken to be missing, though the build may find vendor/fancy.h");
    expect(expectQuiet({ ...files, ...commandsOf("cc f.cpp") }).f(1)).toBe(1);
  });

  slowTest("is seen once it has been added, also under a macro", () => {
    const root = writeTree(join(scratch, "growing"), {
      "CMakeLists.txt": "add_definitions(-DA)",
      "f.cpp": `int Show(double) { return 1; }\n#ifdef A\n#include "extra.h"\n#endif\n${BYTE} { return n + Show(n); }`,
    });
    const assumed = () => cppFunction({ root, name: "F" }).assumptions.join();
    expect(assumed()).not.toContain("the macro A");
    writeTree(root, { "lib/extra.h": "inline int Show(int) { return 2; }" });
    expect(assumed()).toContain("the macro A");
  });

  slowTest("is named where the system has one too", () => {
    const files = {
      "vendor/zlib.h": "#define ZLIB_VERNUM 1",
      "f.cpp": `#include <zlib.h>\n${BYTE} { return n + ZLIB_VERNUM; }`,
    };
    expectDoubt(files, /zlib.h is taken to be \/usr\/.* Add -IROOT\/vendor to the flags/);
  });
});

describe.runIf(process.platform === "linux")("other guesses", () => {
  test("an operator that is left out is named where a call could have used it", () => {
    const source = `#include <lib/small.h>
      enum Id { NONE };
      Id Make() { return NONE; }
      int operator+(Id, lib::Small) { return 50; }
      ${BYTE} { return Make() + n; }
      int G(unsigned char n) { return Make() - n; }`;
    expectDoubt(
      { "f.cpp": source },
      /operator\+ is left out, as it does not compile.*lib\/small.h, which f.cpp includes, was not found/,
    );
    expectQuiet({ "f.cpp": source }, { name: "G" });
  });

  test("a function that two files define is named", () => {
    const files = {
      "f.cpp": `int G(int);\n${BYTE} { return G(n); }`,
      "fast/g.cpp": "int G(int n) { return n; }",
      "slow/g.cpp": "int G(int n) { return -n; }",
      "win32/g.cpp": "int G(int n) { return 0; }",
    };
    const { root } = expectDoubt(
      files,
      "G(int) is taken from fast/g.cpp, though it is also in slow/g.cpp. Add the right file",
    );
    expect(expectQuiet(files, { flags: [join(root, "slow/g.cpp")] }).f(3)).toBe(-3);
  });

  slowTest("so is one that the other file defines only with a macro of the build", () => {
    const files = { "f.cpp": `int G(int);\n${BYTE} { return G(n); }`, "CMakeLists.txt": "add_definitions(-DFAST)" };
    const others = {
      "a/g.cpp": "#ifdef FAST\nint G(int n) { return n; }\n#endif",
      "b/g.cpp": "int G(int n) { return -n; }",
    };
    expectDoubt({ ...files, ...others }, "is taken from b/g.cpp, though it is also in a/g.cpp");
  });

  test("no cases are stored while one is open", () => {
    const files = {
      "CMakeLists.txt": "add_definitions(-DA)",
      "f.cpp": `${BYTE} {\n#ifdef A\nn++;\n#endif\nreturn n; }`,
    };
    const root = lastingTree(files);
    expect(() => [...generateCases(cppFunction({ root, name: "F" }), { count: 5 })]).toThrow("Add -DA or -UA");
    const toml = `runs = 60\ncount = 5\n[[check]]\nfunction = "F"\nroot = ${JSON.stringify(root)}\nport = "p.mjs:f"`;
    const cwd = writeTree(join(scratch, "project"), { "wxstring.toml": toml, "p.mjs": "export const f = (n) => n" });
    expect(cli(["test", "--update"], { cwd }).stdout).toContain("no cases stored while a guess is open");
    expect(existsSync(join(cwd, "parity/F.jsonl"))).toBe(false);
  });

  const FUSED = "double F(double x) { return x * 10 - 1; }\ndouble G(double x) { return x + 1; }";

  test.runIf(process.arch === "x64")(
    "a build that fuses a product and a sum is named, without running its code",
    () => {
      const files = { ...commandsOf("g++ -O2 -march=haswell -c f.cpp"), "f.cpp": FUSED };
      expectDoubt(
        files,
        /rounds only once\. Add -O2 -march=haswell to the flags to compile it so, or -ffp-contract=off/,
      );
      expectQuiet(files, { name: "G" });
      expectQuiet(files, { flags: ["-ffp-contract=off"] });
    },
  );

  slowTest("with the flags that are named, the answer is that of the optimised program", () => {
    // The program of plain C++ tells whether this processor can run it.
    const [flags, main] = [
      process.arch === "x64" ? ["-march=native"] : [],
      '#include <cstdio>\n#include "f.cpp"\nint main() { volatile double x = 0.1; printf("%.17g", F(x)); }',
    ];
    const root = lastingTree({ ...commandsOf(`g++ -O2 ${flags} -c f.cpp`), "f.cpp": FUSED, "main.txt": main });
    output(process.env.CXX ?? "c++", [
      "-O2",
      ...flags,
      "-x",
      "c++",
      join(root, "main.txt"),
      "-o",
      join(scratch, "plain"),
    ]);
    expect(cppFunction({ root, name: "F", flags: ["-O2", ...flags] })(0.1)).toBe(
      Number(output(join(scratch, "plain"), [])),
    );
  });

  slowTest("so are other flags that the build has or may have", () => {
    const source = { "f.cpp": `${BYTE} { return char(n) + sizeof(long); }\ndouble G(double x) { return x / 3; }` };
    expectDoubt({ ...source, ...commandsOf("cc -c f.cpp", "cc -Ofast -c f.cpp") }, "-ffast-math", { name: "G" });
    expectDoubt({ ...source, ...commandsOf("cc -m32 -c f.cpp") }, "Add -m64");
    expectDoubt({ ...source, ...commandsOf("cc -Ofast -c f.cpp") }, "-O2 -ffast-math", { name: "G" });
    expectDoubt(
      { ...source, "CMakeLists.txt": "add_compile_options(-funsigned-char)" },
      "CMakeLists.txt:1 may set -funsigned-char",
    );
  });
});
