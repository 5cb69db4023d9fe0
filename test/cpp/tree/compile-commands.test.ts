import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CompileCommands } from "../../../lib/cpp/tree/compile-commands.js";
import { buildFlags, originAt, userFlags } from "../../../lib/cpp/tree/flags.js";
import { recorded } from "../../recorded/recorded.js";
import { slowTest } from "../../support/extent.js";
import { scratchFolder } from "../../support/processes.js";
import { writeTree } from "../trees.js";

const scratch = scratchFolder();
const commandsIn = (text: string | Buffer) =>
  new CompileCommands(join(writeTree(scratch, { "commands.json": text }), "commands.json"));

describe.each(["g++", "clang++"])("CMake's commands for %s", (compiler) => {
  const text = recorded(`${compiler}.commands`);
  const flagsIn = (root: string) => [
    ...['-DTITLE="a b"', "-I", `${root}/two words`, "-isystem", `${root}/vendor`, "-funsigned-char", "-std=gnu++20"],
    ...["-include", `${root}/build/CMakeFiles/app.dir/cmake_pch.hxx`],
  ];
  const leftOut = "these flags of the build are left out: -D_GLIBCXX_DEBUG -march=native";
  const flagsFor = (file: string, root: string, saved: string | Buffer = text) =>
    commandsIn(saved).commandFor(join(root, file), root, () => undefined);

  test.each([
    ["as they are", text],
    ["with a BOM and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["as UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("%s give a file the flags that decide its meaning, and name those that do not fit", (_name, saved) => {
    expect(flagsFor("main.cpp", "/app", saved)).toMatchObject({ flags: flagsIn("/app"), assumptions: [leftOut] });
  });

  test("follow a tree that has moved", () => {
    expect(flagsFor("main.cpp", scratch, text.replaceAll("/app/", "/gone/"))).toMatchObject({
      flags: flagsIn(scratch),
      assumptions: ["the compile commands were made in /gone, which is taken to be this tree", leftOut],
    });
  });

  test("give a file that is not listed those of the nearest", () => {
    expect(flagsFor("new.cpp", "/app").assumptions[0]).toBe(
      "new.cpp has no compile command, and got the flags of main.cpp",
    );
  });
});

slowTest("commands may take 50 MB", () => {
  const entry = (at: number) => ({
    directory: "/app",
    file: `${at}.cpp`,
    command: `cc ${"-DX ".repeat(500)}-DN=${at}`,
  });
  const text = JSON.stringify(Array.from({ length: 25_000 }, (_, at) => entry(at)));
  expect(text.length).toBeGreaterThan(50e6);
  expect(
    commandsIn(text)
      .commandFor("/app/7.cpp", "/app", () => undefined)
      .flags.at(-1),
  ).toBe("-DN=7");
});

test.each([
  ["[", "must be JSON"],
  ["{}", "must be an array of compile commands"],
  ['[{"file": 1}]', "entry 1 of"],
])("commands cannot be %s", (text, message) => {
  expect(() => commandsIn(text)).toThrow(TypeError);
  expect(() => commandsIn(text)).toThrow(message);
});

test("nothing that makes the compiler load, run or write anything is taken", () => {
  const command = "./cc -fplugin=x.so -B. -wrapper ./cc -specs=x -MF x -o x -save-temps -Xclang -load -Xclang x.so -DA";
  expect(buildFlags([...command.split(" "), "-include@x.rsp"], originAt("/app"))).toMatchObject({
    flags: ["-DA"],
    leftOut: ["-include", "@x.rsp"],
  });
});

test("Microsoft's spellings become the usual ones", () => {
  const { flags } = buildFlags(
    ["cl.exe", "/DA=1", "/Iinc\\sub", "/J", "/std:c++latest", "/c", "a.cpp"],
    originAt("/app"),
  );
  expect(flags).toEqual(["-DA=1", "-I", "/app/inc/sub", "-funsigned-char", "-std=c++20"]);
});

const flagsOf = (root: string, entry: object) =>
  commandsIn(JSON.stringify([entry])).commandFor(join(root, "src/a.cpp"), root, () => undefined).flags;

test("in a tree that has moved only paths move, and only those that lay in it", () => {
  const command = 'cc -DDATA_DIR=\\"/usr/share/applications\\" -DHOME=/app -I/app/inc -I/apple -I.. -c /app/src/a.cpp';
  expect(flagsOf(scratch, { directory: "/app/build", file: "/app/src/a.cpp", command })).toEqual([
    ...['-DDATA_DIR="/usr/share/applications"', "-DHOME=/app", "-I", `${scratch}/inc`, "-I", "/apple", "-I", scratch],
  ]);
});

test.each([
  String.raw`C:\PROGRA~1\MICROS~1\2022\bin\cl.exe`,
  String.raw`"C:\Program Files\LLVM\bin\clang-cl.exe"`,
  "clang-cl-18",
  "sccache cl",
  "clang --driver-mode=cl",
])("a command for %s from Windows keeps its flags", (compiler) => {
  const command = String.raw`${compiler} /nologo /DLIMIT=3 /D NAME=\"a\" -IC:\App\inc /I "..\two words" -external:IC:/app/lib /J -std:c++20 /Fox.obj -c C:\app\src\a.cpp`;
  expect(flagsOf(scratch, { directory: "C:/app/build", file: String.raw`c:\app\src\a.cpp`, command })).toEqual([
    ...["-DLIMIT=3", '-DNAME="a"', "-I", `${scratch}/inc`, "-I", `${scratch}/two words`],
    ...["-isystem", `${scratch}/lib`, "-funsigned-char", "-std=c++20"],
  ]);
});

test("a folder of another wx goes, unless it has other libraries too", () => {
  const root = writeTree(join(scratch, "ports"), { "alone/wx/setup.h": "", "all/wx/setup.h": "", "all/zlib.h": "" });
  expect(buildFlags(["cc", "-Ialone", "-Iall"], originAt(root)).flags).toEqual(["-isystem", `${root}/all`]);
});

test("the user's own flags are sorted into sources, the compiler's and the linker's", () => {
  expect(userFlags(["-D", "A", "b.cpp", "-l", "z", "-include", "c.h", "-L/lib", "d.o"])).toEqual({
    sources: ["b.cpp"],
    compiling: ["-DA", "-include", "c.h"],
    linking: ["-DA", "-lz", "-L", "/lib", "d.o"],
  });
});
