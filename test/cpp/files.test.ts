import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { thrown } from "../support/entries.js";
import { slowTest } from "../support/extent.js";
import { cli, scratchFolder } from "../support/processes.js";
import { writeTree } from "./trees.js";

const root = scratchFolder();
/** The linker notes when it runs, in the map that it writes. */
const map = join(scratchFolder({ unseen: true }), "map");
const folder = join(root, `it's $(touch run) #1 é`);
mkdirSync(folder);

function saved(name: string, text: string | Buffer): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const SOURCE =
  '#include "suffix.h"\n\nwxString F(wxString text) {\n  return text + L"é" + SUFFIX; // no final newline\n}';
const suffix = (text: string) => saved("suffix.h", `\ufeff#define SUFFIX "${text}"\r\n`);

test.each([
  ["a BOM and CRLF", Buffer.from(`\ufeff${SOURCE.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
  ["a comment in Latin-1", Buffer.concat([Buffer.from("// caf\xe9\n", "latin1"), Buffer.from(SOURCE)])],
])("a file with %s works, with its header, in a folder with any name", (_name, bytes) => {
  suffix("!");
  expect(cppFunction({ file: saved('a "b".cpp', bytes), name: "F" })("x")).toBe("xé!");
  expect(existsSync("run")).toBe(false);
});

test("a program is linked again just when a header or another source has changed", () => {
  const file = saved(
    "main.cpp",
    '#include "suffix.h"\nint Other();\nwxString F() { return wxString(SUFFIX) << Other(); }',
  );
  const other = (value: number) => saved("other.cpp", `int Other() { return ${value}; }`);
  const attempt = () => {
    writeFileSync(map, "");
    const result = cppFunction({ file, name: "F", flags: [join(folder, "other.cpp"), `-Wl,-Map=${map}`] })();
    return [result, readFileSync(map).length > 0];
  };
  suffix("a");
  other(1);
  expect([attempt(), attempt()]).toEqual([
    ["a1", true],
    ["a1", false],
  ]);
  suffix("b");
  expect(attempt()).toEqual(["b1", true]);
  other(2);
  expect(attempt()).toEqual(["b2", true]);
});

test("a definition in the flags reaches wx's headers too", () => {
  const source = 'int F() { return wxString("é").length(); }';
  const error = thrown(() => cppFunction({ source, name: "F", flags: ["-DwxNO_IMPLICIT_WXSTRING_ENCODING"] }));
  expect(error.message).toContain("source:1:");
});

test("an error points at the user's own line, and a header that cannot be read says why", () => {
  const file = saved("wrong.cpp", "\ufeff\r\n\r\nint F() { return nope; }\r\n");
  expect(thrown(() => cppFunction({ file, name: "F" })).message).toContain(`${file}:3:18: error`);
  saved("suffix.h", Buffer.from("\ufeff#define SUFFIX 1", "utf16le"));
  expect(thrown(() => cppFunction({ file: saved("a.cpp", SOURCE), name: "F" })).message).toMatch(
    /suffix.h.*is UTF-16.*UTF-8/s,
  );
});

test("without a compiler, the error has the command that installs one, and eval still works", () => {
  mkdirSync(join(root, "bin"));
  symlinkSync(process.execPath, join(root, "bin/node"));
  const env = { PATH: join(root, "bin"), CXX: "" };
  expect(cli(["cpp", "1"], { env })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("apt-get install g++"),
  });
  expect(cli(["eval", "1"], { env }).stdout).toBe("1\n");
});

slowTest("a header is followed through a symbolic link, and a new one that hides another is seen", () => {
  for (const name of ["real/source", "real/include", "shared"]) mkdirSync(join(root, name), { recursive: true });
  symlinkSync(join(root, "real/source"), join(root, "link"));
  const write = (name: string, text: string) => writeFileSync(join(root, name), text);
  write(
    "link/a.cpp",
    '#include "../include/a.h"\n#include "b.h"\n#ifdef _WIN32\n#include "wide.h"\n#endif\nint F() { return A + B; }',
  );
  writeFileSync(join(root, "link/wide.h"), "\ufeff#error", "utf16le");
  write("shared/b.h", "#define B 10");
  const after = (name: string, text: string) => {
    write(name, text);
    return cppFunction({ file: join(root, "link/a.cpp"), name: "F", flags: [`-I${join(root, "shared")}`] })();
  };
  const edits = [
    ["real/include/a.h", "#define A 1"],
    ["real/include/a.h", "#define A 2"],
    ["link/b.h", "#define B 20"],
  ];
  expect(edits.map(([name, text]) => after(name, text))).toEqual([11, 12, 22]);
});

test.each([
  ["as it is", (text: string) => text],
  ["as UTF-16", (text: string) => Buffer.from(`\ufeff${text}`, "utf16le")],
])(
  "with the file saved %s, another source finds the header that its own build would, and a .c file is C",
  (name, save) => {
    const tree = writeTree(join(root, name), {
      "src/m.cpp": save(
        '#include "config.h"\n#include "api.h"\nint Other(); extern "C" int size(); int F() { return 1000 * V + 100 * API + 10 * Other() + size(); }',
      ),
      "src/config.h": "#define V 1",
      "src/level.h": "#define API 1",
      "inc/config.h": "#define V 2",
      "inc/level.h": "#define API 3",
      "api/api.h": '#include "level.h"',
      "lib/other.cpp": '#include "config.h"\nint Other() { return V; }',
      "lib/size.c": "int size(void) { return sizeof('a') == sizeof(int); }",
    });
    const flags = [
      "--sysroot",
      "/",
      `-I${tree}/inc`,
      "-I",
      `${tree}/api`,
      `${tree}/lib/other.cpp`,
      `${tree}/lib/size.c`,
    ];
    expect(cppFunction({ file: join(tree, "src/m.cpp"), name: "F", flags })()).toBe(1321);
  },
);

test("the file comes before wx's headers", () => {
  const source =
    "#include <vector>\nstatic int _(int a, int b) { return a + b; }\nstatic int sum = _(1, 2);\n#include <wx/intl.h>\nint F() { return sum; }";
  expect(cppFunction({ source, name: "F" })()).toBe(3);
});

slowTest("text in Latin-1 gets a hint, which works", () => {
  const file = saved(
    "latin.cpp",
    Buffer.from('#include <wx/string.h>\nwxString F() { return wxT("caf\xe9"); }', "latin1"),
  );
  expect(() => cppFunction({ file, name: "F" })).toThrow(/not UTF-8.*-finput-charset=latin1/);
  expect(cppFunction({ file, name: "F", flags: ["-finput-charset=latin1"] })()).toBe("café");
});
