import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CompileCommands } from "../../../lib/cpp/tree/compile-commands.js";
import { buildFlags, userFlags } from "../../../lib/cpp/tree/flags.js";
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
    commandsIn(saved).flagsFor(join(root, file), root, () => undefined);

  test.each([
    ["as they are", text],
    ["with a BOM and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["as UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("%s give a file the flags that decide its meaning, and name those that do not fit", (_name, saved) => {
    expect(flagsFor("main.cpp", "/app", saved)).toEqual({ flags: flagsIn("/app"), assumptions: [leftOut] });
  });

  test("follow a tree that has moved", () => {
    expect(flagsFor("main.cpp", scratch, text.replaceAll("/app/", "/gone/"))).toEqual({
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
      .flagsFor("/app/7.cpp", "/app", () => undefined)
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
  expect(buildFlags([...command.split(" "), "-include@x.rsp"], "/app")).toEqual({
    flags: ["-DA"],
    leftOut: ["-include", "@x.rsp"],
  });
});

test("Microsoft's spellings become the usual ones", () => {
  const { flags } = buildFlags(["cl.exe", "/DA=1", "/Iinc\\sub", "/J", "/std:c++latest", "/c", "a.cpp"], "/app");
  expect(flags).toEqual(["-DA=1", "-I", "/app/inc/sub", "-funsigned-char", "-std=c++20"]);
});

test("the user's own flags are sorted into sources, the compiler's and the linker's", () => {
  expect(userFlags(["-D", "A", "b.cpp", "-l", "z", "-include", "c.h", "-L/lib", "d.o"])).toEqual({
    sources: ["b.cpp"],
    compiling: ["-DA", "-include", "c.h"],
    linking: ["-DA", "-lz", "-L", "/lib", "d.o"],
  });
});
