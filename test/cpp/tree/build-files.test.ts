import { join } from "node:path";
import { expect, test } from "vitest";
import { buildFilesOf } from "../../../lib/cpp/tree/build-files.js";
import { isOfPlatform } from "../../../lib/cpp/tree/macros.js";
import { filledTemplate, headerOfTemplate, TEMPLATE } from "../../../lib/cpp/tree/templates.js";
import { keyOf } from "../../../lib/toolchain/cache.js";
import { scratchFolder } from "../../support/processes.js";
import { writeTree } from "../trees.js";

const scratch = scratchFolder();
const treeOf = (files) => writeTree(join(scratch, keyOf(files)), files);

test.each([
  ["CMakeLists.txt", "target_compile_definitions(app PRIVATE\n  B A=2)", { place: "CMakeLists.txt:2", values: ["2"] }],
  ["CMakeLists.txt", "\ufeffIF(WIN32)\r\nELSE()\r\nADD_DEFINITIONS(-DA)\r\nENDIF()", { place: "CMakeLists.txt:3" }],
  ["CMakeLists.txt", Buffer.from("\ufeffadd_definitions(-DA)", "utf16le"), { place: "CMakeLists.txt:1" }],
  ["CMakeLists.txt", "if(WIN32 OR UNIX)\nadd_definitions(-DA)\nendif()", { place: "CMakeLists.txt:2" }],
  ["CMakeLists.txt", "if(APPLE AND X)\nif(Y)\nendif()\nadd_definitions(-DA)\nendif()", undefined],
  ["CMakeLists.txt", "if(NOT WIN32)\nelseif(X)\nadd_definitions(-DA)\nendif()", undefined],
  ["CMakeLists.txt", "# add_definitions(-DA)\nadd_definitions(-DAB)", undefined],
  ["CMakeLists.txt", "target_compile_definitions(app PRIVATE $<$<PLATFORM_ID:Windows>:A>)", undefined],
  ["configure.ac", "AC_DEFINE([A], [1])", { place: "configure.ac:1" }],
  ["src/meson.build", "add_project_arguments('-DA=0x10')", { place: "src/meson.build:1", values: ["0x10"] }],
  ["Makefile", "CXXFLAGS += -DA=$(N)", { place: "Makefile:1" }],
  ["app.vcxproj", "<PreprocessorDefinitions>B;A</PreprocessorDefinitions>", { place: "app.vcxproj:1" }],
])("what %s says of the macro A in %j", (name, text, mention) => {
  expect(buildFilesOf(treeOf({ [name]: text })).mentionOf("A")).toEqual(mention);
});

test.each([
  ["set(CMAKE_CXX_STANDARD 20)", "gnu++20"],
  ["set(FLAGS -std=c++11 -std=c++1z)", "c++1z"],
  ["set(CMAKE_CXX_STANDARD 17)\nset(CMAKE_CXX_EXTENSIONS OFF)", "c++17"],
  ["set(CMAKE_CXX_STANDARD 11)", undefined],
  ["set(CMAKE_CXX_STANDARD 98)", undefined],
])("the standard of %s is %s", (text, standard) => {
  const root = treeOf({ "CMakeLists.txt": text, "other/CMakeLists.txt": "cxx_std_23" });
  expect(buildFilesOf(root).standardFor(join(root, "src/a.cpp"))).toBe(standard);
});

test("a platform's macros are told from names that only look like them", () => {
  const names = ["_WIN32", "__APPLE__", "__WXMSW__", "OS_MAC", "_MSC_VER", "HAVE_MAC_ADDRESS", "WIN_SIZE", "LINUX"];
  expect(names.filter(isOfPlatform)).toEqual(names.slice(0, 5));
});

test.each(["config.h.in", "config.h.cmake", "config.h.in.cmake", "config.hin", "config.h.cm", "config.in.h"])(
  "%s is a template for config.h",
  (name) => expect([TEMPLATE.test(name), headerOfTemplate(`/app/${name}`)]).toEqual([true, "config.h"]),
);

test("a template keeps its plain macros, and leaves the others to the flags", () => {
  const root = treeOf({
    "a.h.in": '#define A 1\r\n#undef B\r\n#cmakedefine C @C@\r\n#cmakedefine01 D\r\n#define E "@E@"',
  });
  expect(filledTemplate(join(root, "a.h.in")).match(/^#(define|ifndef|undef).*/gm)).toEqual([
    ...["#define A 1", "#ifndef D", "#define D 0", "#ifndef E", '#define E "0"'],
  ]);
});
