// Skips a build step whose inputs have not changed.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { say } from "./progress.js";

/** Runs `step` unless `stamp` records `key` and every output exists. Concurrent runs take turns. */
export async function whenStale(
  { stamp, key, outputs }: { stamp: string; key: string; outputs: string[] },
  step: () => Promise<unknown>,
): Promise<void> {
  const isFresh = () => [stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === key;
  if (isFresh()) return;
  mkdirSync(dirname(stamp), { recursive: true });
  const lock = `${stamp}.lock`;
  await acquire(lock);
  try {
    if (isFresh()) return;
    rmSync(stamp, { force: true });
    await step();
    writeFileSync(stamp, key);
  } finally {
    rmSync(lock, { force: true });
  }
}

async function acquire(lock: string): Promise<void> {
  for (let waited = 0; ; waited++) {
    try {
      return writeFileSync(lock, `${process.pid}`, { flag: "wx" });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
    await setTimeout(200);
    if (!isHeld(lock)) rmSync(lock, { force: true });
    else if (waited === 0) say(`waiting for the run that holds ${lock}`);
  }
}

/** @returns false once its owner has died */
function isHeld(lock: string): boolean {
  try {
    const owner = Number(readFileSync(lock, "utf8"));
    return owner > 0 && owner !== process.pid && process.kill(owner, 0);
  } catch {
    return false;
  }
}
