// Keeps processes that start together, such as the checks of `wxstring test`, from building the same thing at once.
import { mkdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { removedAfterwards } from "./scratch.js";

const [TOUCH_EVERY_MS, ABANDONED_AFTER_MS, LOOK_EVERY_MS] = [1000, 20_000, 100];

/** An owner shows that it lives by touching the lock. A process id would mean nothing to another container. */
function take(lock: string): boolean {
  const touched = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
  if (Math.abs(Date.now() - touched) > ABANDONED_AFTER_MS) rmSync(lock, { recursive: true, force: true });
  try {
    mkdirSync(lock);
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
    // This process was suspended for so long that another has taken the lock, and has finished with it.
  }
}

/** Runs `work` once no other process, and no other call in this one, holds the folder `lock`. */
export async function withLock<T>(lock: string, work: () => Promise<T>): Promise<T> {
  mkdirSync(dirname(lock), { recursive: true });
  while (!take(lock)) await sleep(LOOK_EVERY_MS);
  const timer = setInterval(touch, TOUCH_EVERY_MS, lock);
  return removedAfterwards(lock, work).finally(() => clearInterval(timer));
}
