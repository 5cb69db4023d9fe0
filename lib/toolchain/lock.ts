// Keeps processes that start together, such as the checks of `wxstring test`, from building the same thing at once.
import { mkdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { say } from "../io/status-line.js";
import { removedAfterwards } from "./scratch.js";

const [TOUCH_EVERY_MS, QUIET_AFTER_MS, LOOK_EVERY_MS] = [1000, 20_000, 100];

/** An owner touches its lock, as its process id means nothing to another container. One on this host may be suspended. */
function isAbandoned(lock: string): boolean {
  const touched = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  if (Math.abs(Date.now() - touched) < QUIET_AFTER_MS) return false;
  try {
    const { host, pid } = JSON.parse(readFileSync(lock, "utf8"));
    return host !== hostname() || pid === process.pid || !process.kill(pid, 0);
  } catch {
    return true;
  }
}

function take(lock: string): boolean {
  if (isAbandoned(lock)) rmSync(lock, { force: true });
  try {
    writeFileSync(lock, JSON.stringify({ host: hostname(), pid: process.pid }), { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

function touch(lock: string): void {
  try {
    utimesSync(lock, new Date(), new Date());
  } catch {
    // Someone has removed it, and the work goes on without.
  }
}

/** Runs `work` once no other process, and no other call in this one, holds the file `lock`. */
export async function withLock<T>(lock: string, work: () => Promise<T>): Promise<T> {
  mkdirSync(dirname(lock), { recursive: true });
  for (let looks = 0; !take(lock); looks++) {
    if (looks === 0) say(`waiting for the run that holds ${lock}`);
    await sleep(LOOK_EVERY_MS);
  }
  const timer = setInterval(touch, TOUCH_EVERY_MS, lock);
  return removedAfterwards(lock, work).finally(() => clearInterval(timer));
}
