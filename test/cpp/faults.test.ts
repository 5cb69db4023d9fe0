// Whatever the C++ does costs one call.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { expect, test, vi } from "vitest";
import { cppFunction } from "wxstring/cpp";
import { thrown } from "../support/entries.js";
import { sized, slowTest } from "../support/extent.js";
import { PRELOAD, ROOT } from "../support/platform.js";
import { run, scratchFolder } from "../support/processes.js";

const source = `#include <unistd.h>
int Deep(int n) { return Deep(n + 1) + 1; }
int F(wxString what, int one) {
  if (what == "abort") abort();
  if (what == "signal") raise(SIGSEGV);
  if (what == "exit") exit(0);
  if (what == "recursion") return Deep(0);
  if (what == "overflow") return INT_MAX + one;
  if (what == "overflow, then a loop") for (int n = INT_MAX;; n += one);
  if (what == "index") return what[6].GetValue();
  if (what == "heap") return (new int[1])[one];
  if (what == "vector") { std::vector<int> items; items.reserve(9); return items[one]; }
  if (what == "cast") return int(1e30 * one);
  if (what == "assertion") try { wxString().Last(); } catch (...) {}
  if (what == "exception") return std::stoi("x");
  if (what == "text") throw wxString("why");
  if (what == "loop") for (volatile bool forever = true; forever;);
  if (what == "sleep") pause();
  if (what == "memory") for (;;) memset(new char[1 << 26], 1, 1 << 26);
  if (what == "huge") return std::string(size_t(one) << 40, 'x').size();
  if (what == "leak") memset(new char[1 << 28], 1, 1 << 28);
  if (what == "noise") for (int n = 0; n < 9000; ++n) std::cout << "noise\\n", std::cerr << "more noise\\n", getchar();
  if (what.StartsWith("/")) { if (fork()) std::ofstream(what.ToStdString(), std::ios::app) << getppid() << ' '; std::ofstream(what.ToStdString(), std::ios::app) << getpid() << ' '; pause(); }
  return one;
}`;
const options = { source: `#include <csignal>\n#include <fstream>\n#line 1\n${source}`, name: "F" };
const patient = cppFunction({ ...options, timeout: 500 });

test.each([
  ["abort", "ERR_WX_CRASH", "crashed at source:4: SIGABRT"],
  ["signal", "ERR_WX_CRASH", "SIGSEGV"],
  ["exit", "ERR_WX_CRASH", "exit status 0"],
  ["recursion", "ERR_WX_CRASH", "stack-overflow"],
  ["overflow", "ERR_WX_UNDEFINED", "at source:8: signed integer overflow"],
  ["overflow, then a loop", "ERR_WX_UNDEFINED", "at source:9: signed integer overflow"],
  ["index", "ERR_WX_UNDEFINED", "at source:10: index 6 is past the end of a wxString of length 5"],
  ["heap", "ERR_WX_UNDEFINED", "at source:11: heap-buffer-overflow"],
  ["vector", "ERR_WX_UNDEFINED", "at source:12: the library's check"],
  ["cast", "ERR_WX_UNDEFINED", "at source:13: 1e+30 is outside the range"],
  ["assertion", "ERR_WX_ASSERT", "wx asserted in Last, called at source:14"],
  ["exception", "ERR_WX_EXCEPTION", "threw std::invalid_argument: stoi"],
  ["text", "ERR_WX_EXCEPTION", "threw wxString: why"],
  ...sized([], [["memory", "ERR_WX_LIMIT", "more than 1 GiB"]]),
  ["huge", "ERR_WX_LIMIT", "more than 1 GiB"],
])("%s is %s each time, and the next call works", (what, code, message) => {
  // The line comes from addr2line, which macOS lacks.
  const words = process.platform === "darwin" ? message.replace(/.*source:\d+(: )?/, "") : message;
  for (const _turn of [1, 2])
    expect(thrown(() => patient(what, 1))).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(patient("", 7)).toBe(7);
});

test.each(sized(["sleep"], ["loop", "sleep"]))("a %s ends at the timeout", (what) => {
  const hasty = cppFunction({ ...options, timeout: 2 });
  expect(thrown(() => hasty(what, 1))).toMatchObject({
    code: "ERR_WX_TIMEOUT",
    message: "F: the C++ gave no answer in 2 s",
  });
  expect(hasty("", 7)).toBe(7);
});

slowTest("a call is not blamed for what earlier ones have leaked, nor disturbed by what it prints or reads", () => {
  expect([...Array(6).fill("leak"), "noise"].map((what) => patient(what, 7))).toEqual(Array(7).fill(7));
});

test("a call after close starts the program again", () => {
  patient.close();
  expect(patient("", 7)).toBe(7);
});

test("a crash in a static constructor is an error at once", () => {
  const error = thrown(() => cppFunction({ source: "int bad = (abort(), 0); int F() { return bad; }", name: "F" }));
  expect(error).toMatchObject({ code: "ERR_WX_CRASH", message: expect.stringContaining("while it started") });
});

const folder = scratchFolder();

test("no process outlives a Node that is killed in the middle of a call", async () => {
  const file = join(folder, "pids");
  const script = `require("wxstring/cpp").cppFunction(${JSON.stringify({ ...options, timeout: 500 })})(process.argv[1], 1)`;
  const node = spawn(process.execPath, ["-e", script, file], { cwd: ROOT, env: { ...process.env, ...PRELOAD } });
  const waiting = { timeout: 400_000, interval: 100 };
  const pids = () => readFileSync(file, "utf8").trim().split(" ");
  await vi.waitFor(() => expect(pids()).toHaveLength(3), waiting);
  // A zombie is dead, even where nothing collects it.
  const isAlive = (pid: string) => /^[^Z]/.test(run("ps", ["-o", "stat=", "-p", pid]).stdout);
  expect(pids().map(isAlive)).toEqual([true, true, true]);
  node.kill("SIGKILL");
  await once(node, "exit");
  await vi.waitFor(() => expect(pids().filter(isAlive)).toEqual([]), { ...waiting, timeout: 60_000 });
});

test("a worker thread that ends leaves no zombie", async () => {
  const code = `const { cppFunction } = require("wxstring/cpp");
    const parent = cppFunction({ source: "extern \\"C\\" int getppid(); int F() { return getppid(); }", name: "F" });
    require("node:worker_threads").parentPort.postMessage(parent());`;
  const worker = new Worker(code, { eval: true });
  const [pid] = await once(worker, "message");
  await worker.terminate();
  // Gone, or the system's to collect.
  const parentOf = () => run("ps", ["-o", "ppid=", "-p", `${pid}`]).stdout.trim();
  await vi.waitFor(() => expect(parentOf()).not.toBe(`${process.pid}`), { timeout: 60_000 });
});
