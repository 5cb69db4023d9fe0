// The cache never gives an old answer, and is left in order.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { cacheFolder } from "../../lib/toolchain/cache.js";
import { ROOT } from "../support/platform.js";
import { CLI, output, scratchFolder } from "../support/processes.js";
import { LASTING, writeTree } from "./trees.js";

const scratch = scratchFolder({ unseen: true });
const cache = join(LASTING, "wx");
const env = { WXSTRING_CACHE: cache };

/** A cache of our own, which shares the build of wx. */
beforeAll(() => {
  cppFunction({ source: "int F() { return 0; }", name: "F" }).close();
  mkdirSync(cache, { recursive: true });
  for (const name of readdirSync(cacheFolder()).filter((entry) => /^(source|wxbase|regex)-/.test(entry))) {
    rmSync(join(cache, name), { recursive: true, force: true });
    symlinkSync(join(cacheFolder(), name), join(cache, name));
  }
});

function answer(options: object, more = {}): number {
  const script = `console.log(require("wxstring/cpp").cppFunction(${JSON.stringify({ name: "F", ...options })})())`;
  return Number(output(process.execPath, ["-e", script], { env: { ...env, ...more } }));
}

test("a changed header is seen in a folder whose name starts as the cache's does, and has U+3000", () => {
  const folder = writeTree(`${cache}app\u3000one`, { "m.cpp": '#include "v.h"\nint F() { return V; }' });
  const after = (value: number) => answer({ file: join(writeTree(folder, { "v.h": `#define V ${value}` }), "m.cpp") });
  expect([1, 2, 1].map(after)).toEqual([1, 2, 1]);
});

test("a rebuilt library is seen where -l finds it through LIBRARY_PATH", () => {
  const after = (value: number) => {
    writeTree(scratch, { "v.cpp": `int V() { return ${value}; }` });
    output(process.env.CXX || "c++", ["-c", "v.cpp"], { cwd: scratch });
    output("ar", ["rcs", "libv.a", "v.o"], { cwd: scratch });
    return answer({ source: "int V(); int F() { return V(); }", flags: ["-lv"] }, { LIBRARY_PATH: scratch });
  };
  expect([1, 2].map(after)).toEqual([1, 2]);
});

test.runIf(process.platform === "linux")("a file of the tree that was linked, or that appears, is seen", () => {
  const root = writeTree(join(scratch, "tree"), { "a.cpp": "int V(); int F() { return V(); }" });
  expect(() => cppFunction({ root, name: "F" })()).toThrow("reached V()");
  const after = (value: number) =>
    cppFunction({ root: writeTree(root, { "lib/v.cpp": `int V() { return ${value}; }` }), name: "F" })();
  expect([1, 2].map(after)).toEqual([1, 2]);
});

test("a filled cache that is read-only is used, and what is new goes elsewhere", () => {
  // Root may write anywhere, so the refusals have to be made here.
  const refusing = join(scratch, "read-only.cjs");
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
  const built = (code: string, ...flags: string[]) => {
    const input = JSON.stringify({ target: { code }, flags: [], storage: "wchar", wanted: [] });
    const options = { input, env: { ...env, TMPDIR: scratch }, cwd: LASTING };
    return JSON.parse(output(process.execPath, [...flags, join(ROOT, "dist/builder.js")], options));
  };
  const filled = built("1");
  expect(built("1", "-r", refusing)).toEqual(filled);
  expect(built(`sizeof "${scratch}"`, "-r", refusing).program).toContain(scratch);
});

test("Ctrl-C leaves no unfinished folder", async () => {
  const partial = () => readdirSync(join(cache, "cpp")).filter((name) => name.startsWith("partial-"));
  mkdirSync(join(cache, "cpp"), { recursive: true });
  for (const name of partial()) rmSync(join(cache, "cpp", name), { recursive: true });
  // The preprocessor waits for this header for ever.
  output("mkfifo", [join(scratch, "never.h")]);
  const args = [CLI, "cpp", `#include "${join(scratch, "never.h")}"\n1`];
  const node = spawn(process.execPath, args, { env: { ...process.env, ...env }, detached: true, stdio: "ignore" });
  const waiting = { timeout: 400_000, interval: 100 };
  await vi.waitFor(() => expect(partial()).toHaveLength(1), waiting);
  process.kill(-node.pid, "SIGINT");
  await once(node, "exit");
  await vi.waitFor(() => expect(partial()).toEqual([]), { ...waiting, timeout: 60_000 });
});

test("a header that __has_include asks for is seen when it appears", () => {
  const source = '#if __has_include("sub/v.h")\n#include "sub/v.h"\n#else\n#define V 1\n#endif\nint F() { return V; }';
  const after = (files) => cppFunction({ file: join(writeTree(join(scratch, "asking"), files), "m.cpp"), name: "F" })();
  expect([after({ "m.cpp": source, "sub/readme": "" }), after({ "sub/v.h": "#define V 2" })]).toEqual([1, 2]);
});
