import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { cached, cacheFolder, sha256 } from "../../lib/toolchain/cache.js";
import { releaseAt, wxSource } from "../../lib/toolchain/wx-source.js";
import { ROOT } from "../support/platform.js";
import { output, run, scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const archive = join(folder, "wx.tar.bz2");
const server = createServer((request, response) => {
  if (request.url === "/moved") response.writeHead(302, { location: "/release" }).end();
  else if (request.url === "/release") response.end(readFileSync(archive));
  else response.writeHead(404).end();
});
const url = (path: string) => `http://127.0.0.1:${server.address().port}/${path}`;
let cache = "";

function tree(name: string, minor: number): string {
  mkdirSync(join(folder, name, "include/wx"), { recursive: true });
  mkdirSync(join(folder, name, "src/common"), { recursive: true });
  const lines = Object.entries({ MAJOR_VERSION: 3, MINOR_VERSION: minor, RELEASE_NUMBER: 5 }).map(
    ([part, value]) => `#define wx${part} ${value}`,
  );
  writeFileSync(join(folder, name, "include/wx/version.h"), lines.join("\n"));
  return join(folder, name);
}

beforeAll(async () => {
  tree("top", 2);
  output("cmake", ["-E", "tar", "cjf", archive, "top"], { cwd: folder });
  await once(server.listen(0, "127.0.0.1"), "listening");
});
beforeEach(() => {
  cache = join(folder, crypto.randomUUID());
  vi.stubEnv("WXSTRING_CACHE", cache);
  vi.stubEnv("WXSTRING_WX_SOURCE", "");
  vi.spyOn(process.stderr, "write").mockReturnValue(true);
});
afterEach(() => vi.restoreAllMocks());
afterAll(() => server.close());

test("a release is downloaded from the first origin that works, and only once", async () => {
  const hash = sha256(readFileSync(archive));
  const { folder: source } = await wxSource([releaseAt(url("gone"), hash), releaseAt(url("moved"), hash)]);
  expect(existsSync(join(source, "include/wx/version.h"))).toBe(true);
  expect((await wxSource([])).folder).toBe(source);
});

test("a download goes through the proxy that the environment names", async () => {
  const asked = [];
  const proxy = createServer().on("connect", (request, socket) => {
    asked.push(request.url);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await new Promise((resolve) => proxy.listen(0, "127.0.0.1", resolve));
  for (const name of ["https_proxy", "no_proxy", "NO_PROXY"]) vi.stubEnv(name, undefined);
  vi.stubEnv("HTTPS_PROXY", `http://127.0.0.1:${proxy.address().port}`);
  await expect(wxSource([releaseAt(url("release").replace("http", "https"), "")])).rejects.toThrow("could not get");
  proxy.close();
  expect(asked).toEqual([`127.0.0.1:${server.address().port}`]);
});

test("a wrong hash is refused, nothing is kept, and the message says what to set", async () => {
  await expect(wxSource([releaseAt(url("release"), "0".repeat(64))])).rejects.toThrow(
    /SHA-256 is \w+, expected 0+\nSet WXSTRING_WX_SOURCE/,
  );
  expect(readdirSync(cache)).toEqual([]);
});

test("the user's folder or archive comes first, if it is a 3.2", async () => {
  const named = (path: string) => vi.stubEnv("WXSTRING_WX_SOURCE", path) && wxSource([]);
  expect(await named(tree("mine", 2))).toMatchObject({ folder: join(folder, "mine"), version: "3.2.5" });
  expect(await named(archive)).toMatchObject({ version: "3.2.5" });
  await expect(named(tree("newer", 3))).rejects.toThrow("must name wxWidgets 3.2.x, got 3.3.5");
  await expect(named(join(folder, "none"))).rejects.toThrow("does not exist");
});

test("two runs that fill the same cache entry at once leave one whole copy", async () => {
  const fill = (mark: string) =>
    cached("entry", "filling", async (draft) => {
      writeFileSync(join(draft, "first"), mark);
      await new Promise((resolve) => setTimeout(resolve, 20));
      writeFileSync(join(draft, "second"), mark);
    });
  const [entry] = await Promise.all([fill("a"), fill("b")]);
  expect(readFileSync(join(entry, "second"), "utf8")).toBe(readFileSync(join(entry, "first"), "utf8"));
  expect(readdirSync(cache)).toEqual(["entry"]);
});

test("without a home folder to write in, the cache is in the checkout", () => {
  vi.stubEnv("WXSTRING_CACHE", "");
  // Not even root can make a folder below a file.
  vi.stubEnv("XDG_CACHE_HOME", archive);
  expect(cacheFolder()).toBe(join(ROOT, "build/cache"));
});

test.each([
  [{ PATH: "", CXX: "" }, "c++ was not found. Install a C++17 compiler"],
  [{ PATH: "", CXX: process.execPath }, "cmake was not found. Install CMake"],
  [{ CXX: "no-such-compiler" }, "no-such-compiler was not found. Install a C++17 compiler"],
])("a missing tool is named with its remedy: %j", (env, message) => {
  expect(
    run(process.execPath, ["--import=./scripts/bootstrap.mjs", "scripts/start.mjs", "info"], { env }),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
