import { existsSync, mkdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { withLock } from "../../lib/toolchain/lock.js";
import { scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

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

test("the lock of a process that has died holds nobody up", async () => {
  const lock = join(folder, "dead");
  mkdirSync(lock);
  utimesSync(lock, 0, 0);
  expect(await withLock(lock, async () => "done")).toBe("done");
});

test("work that fails gives its lock up", async () => {
  const lock = join(folder, "failing");
  await expect(withLock(lock, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
  expect(existsSync(lock)).toBe(false);
});
