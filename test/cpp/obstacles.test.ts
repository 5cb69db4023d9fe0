// One small tree for each thing in a real program that could stop a build, or make its message mislead.

import { randomUUID } from "node:crypto";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { cppExpression, cppFunction } from "wxstring/cpp";
import { findDifferences, generateCases } from "wxstring/parity";
import { libraryWith } from "../../lib/cpp/tree/installed.js";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";
import { scratchFolder } from "../support/processes.js";
import { commandsOf, lastingTree, writeTree } from "./trees.js";

const scratch = scratchFolder();
const LINUX = process.platform === "linux";
const named = (files: Record<string, string>, name = "F", options = {}) =>
  cppFunction({ root: lastingTree(files), name, ...options });
const messageOf = (files: Record<string, string>) => thrown(() => named(files)).message;

describe.runIf(LINUX)("a function runs", () => {
  test("beside a window's class information, which is an error only once it is read", () => {
    const files = {
      "box.cpp": `#include <wx/panel.h>
        class Box : public wxPanel { wxDECLARE_DYNAMIC_CLASS(Box); };
        wxIMPLEMENT_DYNAMIC_CLASS(Box, wxPanel);
        static const wxString PREFIX = "> ";
        wxString F(const wxString& text) { return PREFIX + text; }
        bool IsBox(const wxString& name, bool asks) {
          wxClassInfo* info = wxClassInfo::FindClass(name);
          return info && (!asks || info->IsKindOf(wxCLASSINFO(wxObject)));
        }`,
    };
    const [f, isBox] = [named(files), named(files, "IsBox")];
    expect([f("a"), isBox("Box", false)]).toEqual(["> a", true]);
    expect(() => isBox("Box", true)).toThrow("reached wxPanel::ms_classInfo, which is not linked");
    // A constant is no variable that the program's start-up could have set.
    expect(f.assumptions.join()).not.toContain("first values");
  });

  slowTest("beside a module of wx that cannot start, whose symbol is named", () => {
    const f = named({
      "a.cpp": `#include <wx/module.h>
        void Gone();
        struct Module : wxModule { bool OnInit() override { Gone(); return true; } void OnExit() override {} wxDECLARE_DYNAMIC_CLASS(Module); };
        wxIMPLEMENT_DYNAMIC_CLASS(Module, wxModule);
        int F(int n) { return n; }`,
    });
    expect([f(1), f.assumptions.join()]).toEqual([1, expect.stringContaining("as they reach Gone()")]);
  });

  test("beside a thread's variable that no file defines", () => {
    const files = {
      "a.cpp": `extern __thread int depth;
        extern thread_local int found;
        struct Logger { virtual int Depth() { return depth; } Logger() {} } logger;
        int F(int n) { return n == 0 ? logger.Depth() : n + found; }`,
      "b.cpp": "thread_local int found = 5;",
    };
    const f = named(files);
    expect(f(1)).toBe(6);
    expect(() => f(0)).toThrow("reached depth, which is not linked");
  });

  test("in a file whose name ends in capitals, with the compiler's own standard where the command names none", () => {
    const files = {
      ...commandsOf("c++ -c A.CPP"),
      "Inc/Two.H": "typeof(2) two = 2;",
      "A.CPP": '#include "inc\\two.h"\nint F(int n) { return n * two; }',
    };
    expect(named(files)(4)).toBe(8);
  });

  slowTest("with the standard that its build or its errors ask for", () => {
    const newer = { "a.cpp": '#include <string>\nbool F(std::string text) { return text.starts_with("a"); }' };
    expect(named(newer)("ab")).toBe(true);
    expect(
      named({ "a.cpp": "long F() { return __cplusplus; }", "CMakeLists.txt": "set(CMAKE_CXX_STANDARD 20)" })(),
    ).toBeGreaterThan(201703);
    expect(named({ "a.cpp": "int F(int n) throw(int) { return n; }" })(2)).toBe(2);
    expect(named({ "a.cpp": "enum Family { ipv4, unix };\nint F() { return unix; }" })()).toBe(1);
  });

  test("that leaves its includes to a precompiled header", () => {
    const f = named({
      "a.cpp": '#include <wx/string.h>\nbool F(const wxString& text) { return wxRegEx("^a").Matches(text); }',
    });
    expect([f("ab"), f.assumptions]).toEqual([
      true,
      expect.arrayContaining(["a.cpp gets wx/regex.h, which it uses and does not include"]),
    ]);
  });

  slowTest("that needs the header which its build puts before it", () => {
    const files = {
      "app/Makefile": 'FLAGS = -include "lib/first.h"',
      "lib/first.h": "#define STEP 2",
      "lib/a.cpp": "int F(int n) { return n + STEP; }",
    };
    expect(named(files)(1)).toBe(3);
  });

  slowTest("past an #error, by a name without its namespace, with a header that a macro names", () => {
    const source =
      '#ifndef APP\n#error no application\n#endif\n#define NAME "one.h"\n#include NAME\nnamespace a { int F(int n) { return n + ONE; } }';
    expect(named({ "a.cpp": source, "inc/one.h": "#define ONE 1" })(1)).toBe(2);
  });

  test("with the other headers of the folder in which vcpkg has its wx", () => {
    const files = {
      ...commandsOf("c++ -IROOT/vcpkg/include -c a.cpp"),
      "vcpkg/include/wx/setup.h": "#error another wx",
      "vcpkg/include/zlib.h": "#define ZLIB_VERNUM 7",
      "a.cpp": "#include <wx/string.h>\n#include <zlib.h>\nint F() { return ZLIB_VERNUM; }",
    };
    expect(named(files)()).toBe(7);
  });

  slowTest("with a template that asks about the C library, and with one that cannot be filled", () => {
    const source = { "a.cpp": '#include "config.h"\n#include <wx/string.h>\nint F(int n) { return n; }' };
    const asking = "#cmakedefine HAVE_STRCASECMP\n#undef HAVE_SYS_STAT_H\n#cmakedefine HAVE_STRICMP";
    const tests = "#if !HAVE_STRCASECMP || !HAVE_SYS_STAT_H || HAVE_STRICMP\n#define n -1\n#endif";
    expect(named({ ...source, "config.h.in": `${asking}\n${tests}` }).assumptions.join()).toContain(
      "is made from config.h.in",
    );
    expect(named({ ...source, "config.h.in": "#define size_t @SIZE@" })(2)).toBe(2);
  });

  slowTest("with an installed library whose headers have a folder of their own", () => {
    const folder = writeTree(join(scratch, "system"), {
      "include/shapes-2/shapes/box.h": "#include <shapes_setup.h>",
      "setup/shapes_setup.h": "#define SIDES 4",
      "bin/pkg-config": `#!/bin/sh\n[ "$2" = shapes-2 ] && echo -I${scratch}/system/include/shapes-2 -I${scratch}/system/setup`,
    });
    chmodSync(join(folder, "bin/pkg-config"), 0o755);
    vi.stubEnv("PATH", `${folder}/bin:${process.env.PATH}`);
    const found = libraryWith("shapes/box.h", [join(folder, "include")]);
    vi.unstubAllEnvs();
    expect(found).toEqual({
      installed: `${folder}/include/shapes-2/shapes/box.h`,
      folders: [`${folder}/include/shapes-2`, `${folder}/setup`],
    });
  });

  slowTest("with an installed library", () => {
    const f = named({ "a.cpp": '#include <zlib.h>\nunsigned long F() { return crc32(0, (const Bytef*)"a", 1); }' });
    expect([f(), f.assumptions.join()]).toEqual([0xe8b7be43, expect.stringMatching(/libz\.so is linked/)]);
  });
});

describe.runIf(LINUX)("a search", () => {
  slowTest("is the same whether or not its function is the first that is asked of a file", () => {
    const source = `#include <wx/string.h>
      struct Rule { virtual int Of(wxChar ch) const; virtual int Elsewhere() const; };
      int Rule::Of(wxChar ch) const { return ch == 'k' ? 3 : 1; }
      static int Count(const wxString& text) { static int most; Rule rule, *any = &rule; int n = most; for (wxChar ch : text) n += any->Of(ch); return n; }
      extern "C" __attribute__((noinline)) int Odd(int n) { return n % 2; }
      int F(const wxString& text) { return text.StartsWith("key=") && Odd(Count(text)) ? Count(text) : -1; }
      int G(const wxString& text) { return 0; }`;
    const [first, later] = [["F"], ["G", "F"]].map((names) => {
      const root = writeTree(join(scratch, randomUUID()), { "a.cpp": source });
      const f = names.map((name) => cppFunction({ root, name })).at(-1);
      return { cases: [...generateCases(f, { seed: 1, count: 50, warn() {} })], assumptions: f.assumptions };
    });
    expect(first.cases.some(({ result }) => result > 0)).toBe(true);
    expect(later).toEqual(first);
  });

  test("need not reach the lines of a library, and shows those of generated code", () => {
    const f = named({
      ...commandsOf("c++ -isystem vendor -c a.cpp"),
      "vendor/clamp.h": "inline int Clamp(int n) {\nif (n > 1000) return 1000;\nreturn n; }",
      "a.cpp":
        '#include <clamp.h>\n#line 70 "gone/grammar.y"\nint F(unsigned char n) {\nif (Clamp(n) > 300)\nreturn -1;\nreturn n; }',
    });
    const { reach } = findDifferences(f, (n) => n, { seed: 1, runs: 100 });
    expect(reach.unreached).toMatchObject([{ line: 72, text: "return -1;" }]);
  });
});

describe.runIf(LINUX)("a message", () => {
  test("leads with the library that is missing", () => {
    const source = "#include <boost/not_there.hpp>\nint F(int n) { BOOST_EACH(L, n); return n; }";
    expect(messageOf({ "a.cpp": source }).split("\n")[1]).toBe(
      "boost/not_there.hpp, which a.cpp includes, was not found. Install Boost (Debian: apt-get install libboost-dev).",
    );
  });

  test("names the program's own header that is not included, and a macro of its build", () => {
    const message = messageOf({
      "CMakeLists.txt": "add_definitions(-DSTEP=4)",
      "inc/thing.h": "struct wxThing { int n; };",
      "a.cpp": "int F(int n) {\nwxThing thing;\nreturn n; }\nint G() { return STEP; }",
    });
    expect(message).toMatch(
      /wxThing is declared in inc\/thing.h, which a.cpp does not include. Add `-include \S+\/inc\/thing.h`/,
    );
    expect(message).toContain("STEP is a macro that CMakeLists.txt:1 sets. Add -DSTEP=4 to the flags.");
    expect(message).not.toContain("built without");
  });
});

test("a struct may be copied with a bool and an enum that were never set", () => {
  const source = `enum Mode { A, B };
    struct Row { wxString name; bool isUnused; Mode mode; Row() {} };
    wxString F(const wxString& name) { std::vector<Row> rows(1); rows[0].name = name; Row copy = rows[0]; return copy.name; }`;
  expect(cppFunction({ source, name: "F" })("a")).toBe("a");
});

test("a buffer ends at its NUL where nothing was written behind that, and keeps the NULs that were", () => {
  const source = `std::pair<wxCharBuffer, wxWCharBuffer> Sized(const wxString& text) {
      wxCharBuffer bytes(5000); wxWCharBuffer units(20);
      strcpy(bytes.data(), text.Left(9).utf8_str()); wcscpy(units.data(), text.Left(9).wc_str());
      return {bytes, units};
    }
    wxCharBuffer Binary(unsigned char last) { wxCharBuffer bytes(2); bytes.data()[0] = 0; bytes.data()[1] = last; return bytes; }
    wxCharBuffer Converted(const wxString& text) { return text.mb_str(wxMBConvUTF16BE()); }`;
  const [sized, converted, binary] = ["Sized", "Converted", "Binary"].map((name) => cppFunction({ source, name }));
  expect(sized("ab")).toEqual([Buffer.from("ab"), "ab"]);
  for (let last = 0; last < 256; last++) expect(binary(last)).toEqual(Buffer.of(0, last));
  const text = Array.from({ length: 128 }, (_, at) => String.fromCharCode(128 + at));
  expect(text.map((each) => converted(each))).toEqual(text.map((each) => Buffer.from(each, "utf16le").swap16()));
  expect(findDifferences(sized, (each) => sized(each), { seed: 1, runs: 100 }).findings).toEqual([]);
});

test("wx's XML and archives are built once they are needed", () => {
  const code = `wxMemoryOutputStream packed;
    { wxZipOutputStream zip(packed); zip.PutNextEntry("a.xml"); zip.Write("<part name='R1'/>", 17); }
    wxMemoryInputStream bytes(packed);
    std::unique_ptr<wxArchiveInputStream> zip(wxArchiveClassFactory::Find("zip")->NewStream(bytes));
    std::unique_ptr<wxArchiveEntry> entry(zip->GetNextEntry());
    entry->GetName() + wxXmlDocument(*zip).GetRoot()->GetAttribute("name")`;
  expect(cppExpression(code)).toBe("a.xmlR1");
});
