// The cache never gives an old answer, compiles nothing twice, and is left in order.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { cacheFolder } from "../../lib/toolchain/cache.js";
import { sized, slowTest } from "../support/extent.js";
import { ROOT } from "../support/platform.js";
import { CLI, output, run, scratchFolder } from "../support/processes.js";
import { writeTree } from "./trees.js";

const LINUX = process.platform === "linux";
const [scratch, unseen] = [scratchFolder(), scratchFolder({ unseen: true })];

/** What a builder answers, and what it prints meanwhile. */
function built(target: object, { folder = ROOT, flags = [], env = {} } = {}) {
  const input = JSON.stringify({ target, flags: [], storage: "wchar", wanted: [] });
  const { stdout, stderr } = run(process.execPath, [...flags, join(folder, "dist/builder.js")], { input, env });
  return { ...JSON.parse(stdout), stderr };
}

test("a changed header is seen in a folder whose name has U+3000", () => {
  const folder = writeTree(join(scratch, "app\u3000one"), { "m.cpp": '#include "v.h"\nint F() { return V; }' });
  const after = (value: number) =>
    cppFunction({ file: join(writeTree(folder, { "v.h": `#define V ${value}` }), "m.cpp"), name: "F" })();
  expect([1, 2].map(after)).toEqual([1, 2]);
});

// GCC would name each of these headers by its real path, which is the shorter.
test.each([
  ["the folder", "current", "", "current"],
  ...sized(
    [],
    [
      ["a folder in it", "include/current", "", "include"],
      ["the header", "include/v.h", "/v.h", "include"],
    ],
  ),
])("a header of -isystem is seen to change when a link for %s leads elsewhere", (name, link, end, searched) => {
  const folder = writeTree(join(scratch, name), { "1/v.h": "#define V 1", "2/v.h": "#define V 2", "include/none": "" });
  const source = `#include <${link === "include/current" ? "current/" : ""}v.h>\nint F() { return V; }`;
  const after = (value: number) => {
    rmSync(join(folder, link), { force: true });
    symlinkSync(join(folder, `${value}${end}`), join(folder, link));
    return cppFunction({ source, name: "F", flags: ["-isystem", join(folder, searched)] })();
  };
  expect([1, 2].map(after)).toEqual([1, 2]);
});

slowTest("a rebuilt library is seen where -l finds it through LIBRARY_PATH", () => {
  const after = (value: number) => {
    writeTree(scratch, { "v.cpp": `int V() { return ${value}; }` });
    output(process.env.CXX || "c++", ["-c", "v.cpp"], { cwd: scratch });
    output("ar", ["rcs", "libv.a", "v.o"], { cwd: scratch });
    const script = `require("wxstring/cpp").cppFunction({ source: "int V(); int F() { return V(); }", name: "F", flags: ["-lv"] })()`;
    return Number(output(process.execPath, ["-p", script], { env: { LIBRARY_PATH: scratch } }));
  };
  expect([1, 2].map(after)).toEqual([1, 2]);
});

test.runIf(LINUX)("a file of the tree that was linked, or that appears, is seen", () => {
  const root = writeTree(join(scratch, "tree"), { "a.cpp": "int V(); int F() { return V(); }" });
  expect(() => cppFunction({ root, name: "F" })()).toThrow("reached V()");
  const after = (value: number) =>
    cppFunction({ root: writeTree(root, { "lib/v.cpp": `int V() { return ${value}; }` }), name: "F" })();
  expect([1, 2].map(after)).toEqual([1, 2]);
});

slowTest("a header that __has_include asks for is seen when it appears", () => {
  const source = '#if __has_include("sub/v.h")\n#include "sub/v.h"\n#else\n#define V 1\n#endif\nint F() { return V; }';
  const after = (files) => cppFunction({ file: join(writeTree(join(scratch, "asking"), files), "m.cpp"), name: "F" })();
  expect([after({ "m.cpp": source, "sub/readme": "" }), after({ "sub/v.h": "#define V 2" })]).toEqual([1, 2]);
});

test.runIf(LINUX)(
  "a file is compiled for its first function and once for all others, and not again when a message is reworded",
  () => {
    const root = writeTree(join(unseen, "tree"), {
      "a.cpp":
        "int First(const char* text) { return 1; }\nint Second(const char* text) { return 2; }\nint Third(const char* text) { return 3; }",
    });
    const folder = join(unseen, "package");
    const reworded = readFileSync(join(ROOT, "dist/builder.js"), "utf8").replace(
      "there is no compile",
      "we found no compile",
    );
    writeTree(folder, { "dist/builder.js": reworded });
    cpSync(join(ROOT, "native"), join(folder, "native"), { recursive: true });
    symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));

    const first = built({ root, name: "First" });
    expect(first.stderr).toContain("compiling a.cpp");
    built({ root, name: "Second" });
    expect(built({ root, name: "Third" })).toMatchObject({ outline: { path: "Third" }, stderr: "" });
    expect(built({ root, name: "First" }, { folder })).toMatchObject({
      assumptions: [expect.stringContaining("we found no compile")],
      program: first.program,
      stderr: "",
    });
  },
);

slowTest("a filled cache that is read-only is used, and what is new goes elsewhere", () => {
  // Root may write anywhere, so the refusals have to be made here.
  const refusing = join(unseen, "read-only.cjs");
  writeFileSync(
    refusing,
    `const fs = require("node:fs");
    for (const name of ["access", "mkdtemp", "rename", "rm", "utimes", "writeFile"]) {
      const real = fs[name + "Sync"];
      fs[name + "Sync"] = (...all) => {
        if (all.some((each) => typeof each === "string" && each.startsWith(process.env.WXSTRING_CACHE))) throw Object.assign(new Error("EPERM"), { syscall: name });
        return real(...all);
      };
    }`,
  );
  const readOnly = { flags: ["-r", refusing], env: { WXSTRING_CACHE: cacheFolder(), TMPDIR: unseen } };
  const { program } = built({ code: "1 + 23" });
  expect(built({ code: "1 + 23" }, readOnly).program).toBe(program);
  expect(built({ code: `sizeof "${unseen}"` }, readOnly).program).toContain(unseen);
});

test("Ctrl-C leaves no unfinished folder", async () => {
  // The preprocessor waits for this header for ever.
  const header = join(unseen, "never.h");
  output("mkfifo", [header]);
  const store = join(cacheFolder(), "cpp");
  const waitsForIt = (name: string) =>
    name.startsWith("partial-") &&
    run("grep", ["-rqsF", "--include=wxstring-unit", header, join(store, name)]).status === 0;
  const node = spawn(process.execPath, [CLI, "cpp", `#include "${header}"\n1`], { detached: true, stdio: "ignore" });
  const waiting = { timeout: 400_000, interval: 100 };
  const own = await vi.waitUntil(() => existsSync(store) && readdirSync(store).find(waitsForIt), waiting);
  process.kill(-node.pid, "SIGINT");
  await once(node, "exit");
  await vi.waitFor(() => expect(readdirSync(store)).not.toContain(own), { ...waiting, timeout: 60_000 });
});
