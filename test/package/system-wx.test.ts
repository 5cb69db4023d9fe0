// The system's shared wxBase stands for the wx that a user's program ships.
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { callNames } from "wxstring/parity";
import { writeTree } from "../cpp/trees.js";
import { thrown } from "../support/entries.js";
import { testExamples } from "../support/examples.js";
import { cli, output, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const version = output("wx-config", ["--version"]).trim();
const checkOn = (wx: string, input: string) => cli(["check", "--file", "-", "--wx", wx], { input });

// The other files here run the rest of the examples that need a package.
testExamples(({ needsPackages, code }) => needsPackages && !/kicad|wx33|--build (windows|all)/.test(code));

test("an edit of one of its headers is seen by a source that gets them precompiled", () => {
  const own = join(folder, "edited");
  const config = join(
    writeTree(own, { "wx-config": `#!/bin/sh\n[ "$1" = --cxxflags ] && echo -I${own}\nexec wx-config "$@"\n` }),
    "wx-config",
  );
  chmodSync(config, 0o755);
  const after = (value: number) => {
    writeTree(own, { "wx/uri.h": `#include_next <wx/uri.h>\n#define EDITED ${value}\n` });
    return cppFunction({ source: "int F() { return EDITED; }", name: "F", wx: config })();
  };
  expect([1, 2].map(after)).toEqual([1, 2]);
});

test("cpp and cppFunction run on it, with its assertions and our checks", () => {
  expect(cli(["cpp", "wxVERSION_NUM_DOT_STRING", "--wx", "wx-config"]).stdout).toBe(`"${version}"\n`);
  const source = "wxUniChar F(const wxString& text, int at) { return at < 0 ? text.Last() : text[at]; }";
  const charAt = cppFunction({ source, name: "F", wx: "wx-config", timeout: 500 });
  expect([charAt("é", 0), thrown(() => charAt("", -1)).code, thrown(() => charAt("a", 2)).code]).toEqual([
    "é",
    "ERR_WX_ASSERT",
    "ERR_WX_UNDEFINED",
  ]);
});

test("Clang compiles a function with an enum, whose values it is asked for beyond their range", () => {
  const file = join(folder, "mode.cpp");
  writeFileSync(file, "enum Mode { plain, wide }; int F(Mode mode) { return mode; }");
  const args = ["vectors", "--cpp", file, "F", "--wx", "wx-config", "--count", "2", "--timeout", "500"];
  const { stdout, stderr } = cli(args, { env: { CXX: "clang++-19" } });
  expect(stdout.match(/(?<="result":)\d+/g)?.sort(), stderr).toEqual(["0", "1"]);
});

test("it gives the stored answers of every call, and of the format 1 fixture", () => {
  const stored = cli(["vectors", ...callNames, "--count", "30"]).stdout;
  // Where a config would lose text, the error is this package's own.
  const refused = stored.match(/^.*"call":"wxFileConfig.*"ERR_WX_CONVERSION"/gm).length;
  expect(refused).toBeLessThan(30);
  expect(checkOn("wx-config", stored)).toMatchObject({
    status: 0,
    stdout: `${30 * callNames.length - refused} cases, 0 different, ${refused} left out as the call is undefined or not the main overload\n`,
  });
  expect(checkOn("wx-config", readFileSync("test/fixtures/format-1.jsonl", "utf8")).stdout).toMatch(
    /^\d{3} cases, 0 different/,
  );
});

test("a difference in cases of another build is not put down to that wx alone", () => {
  const stored = (build: string) => cli(["vectors", "wxString.Format", "--build", build]).stdout;
  expect(checkOn("wx-config", stored("utf8"))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("made by the utf8 build"),
  });
  const altered = `${stored("wchar")}${JSON.stringify({ call: "wxString.Upper", self: "a", args: [], result: "a" })}`;
  expect(checkOn("wx-config", altered)).toMatchObject({ status: 1, stderr: expect.not.stringContaining("made by") });
});

test("check --file takes flags, and works on a wx whose <xlocale.h> this system lacks, as conda-forge's", () => {
  const input = JSON.stringify({ call: "wxString.AfterLast", self: "a:b:c", args: [":"], result: "c" });
  const check = (flag: string) => cli(["check", "--file", "-", "--wx", "wx-config", `--flag=${flag}`], { input });
  expect(check("-DHAVE_XLOCALE_H")).toMatchObject({ status: 0, stdout: "1 cases, 0 different\n" });
  expect(check("-lno-such-library").stderr).toContain("no-such-library");
});

test("an answer that differs there is listed, and so is a function that it lacks", () => {
  // The same wx, with one function changed and another gone.
  mkdirSync(join(folder, "wx"));
  writeFileSync(
    join(folder, "wx/tokenzr.h"),
    "#pragma once\n#include_next <wx/tokenzr.h>\n#define wxStringTokenize wxGone\n#define AfterLast AfterFirst\n",
  );
  const config = join(folder, "wx-config");
  writeFileSync(config, `#!/bin/sh\n[ "$1" = --cxxflags ] && echo -I${folder}\nexec wx-config "$@"\n`);
  chmodSync(config, 0o755);
  const cases = [
    { call: "wxString.AfterLast", self: "a:b:c", args: [":"], result: "c" },
    { call: "wxString.AfterLast", self: "a:b", args: [":"], result: "b" },
    { call: "wxStringTokenize", args: ["a"], result: ["a"] },
    { call: "wxString.Format", args: ["%n", 1], result: "" },
  ];
  expect(checkOn(config, cases.map((each) => JSON.stringify(each)).join("\n"))).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^line 1: .*\n.*"c"\n.*"b:c"\nline 3: .*\n.*\n.*this wx lacks it.*\n3 cases, 2 different, 1 left out as .*\n$/,
    ),
  });
});

test.each(["no-such-config", "true"])("%s is no wx-config", (wx) => {
  expect(cli(["cpp", "1", "--wx", wx])).toMatchObject({ status: 2, stderr: expect.stringContaining("wx must be") });
});
