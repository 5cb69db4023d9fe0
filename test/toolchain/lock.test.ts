import { existsSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { withLock } from "../../lib/toolchain/lock.js";
import { scratchFolder } from "../support/processes.js";

const folder = scratchFolder();
const stderr = vi.spyOn(process.stderr, "write").mockReturnValue(true);

afterEach(() => vi.useRealTimers());

test("work waits for the holder of its lock, however long that works, and for no other", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  const events: string[] = [];
  const note = (event: string) => async () => void events.push(event);
  let release: () => void;
  const holding = withLock(join(folder, "new/wx"), () => new Promise<void>((resolve) => (release = resolve)));
  vi.advanceTimersByTime(3_600_000);
  const waiting = withLock(join(folder, "new/wx"), note("the same"));
  await withLock(join(folder, "new/addon"), note("another"));
  events.push("the holder ends");
  release();
  await Promise.all([holding, waiting]);
  expect(events).toEqual(["another", "the holder ends", "the same"]);
});

function quietLock(name: string, owner: object): string {
  writeFileSync(join(folder, name), JSON.stringify(owner));
  utimesSync(join(folder, name), 0, 0);
  return join(folder, name);
}

test.each([
  ["a process that has died", { host: hostname(), pid: 2 ** 31 - 1 }],
  ["another host", { host: `not ${hostname()}`, pid: process.ppid }],
])("the lock of %s holds nobody up once it is quiet", async (name, owner) => {
  expect(await withLock(quietLock(name, owner), async () => "done")).toBe("done");
});

test("a process that is only suspended keeps its lock, and the one that waits says so", async () => {
  const lock = quietLock("suspended", { host: hostname(), pid: process.ppid });
  const work = vi.fn(async () => undefined);
  const waiting = withLock(lock, work);
  expect(work).not.toHaveBeenCalled();
  expect(stderr).toHaveBeenCalledWith(expect.stringContaining(`waiting for the run that holds ${lock}`));
  rmSync(lock);
  await waiting;
  expect(work).toHaveBeenCalled();
});

test("work that fails gives its lock up", async () => {
  const lock = join(folder, "failing");
  await expect(withLock(lock, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(existsSync(lock)).toBe(false);
});
