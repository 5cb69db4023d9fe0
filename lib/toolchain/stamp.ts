// Skips a build step whose inputs have not changed.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { withLock } from "./lock.js";

/** Runs `step` unless `stamp` records `key` and every output exists. Concurrent runs take turns. */
export async function whenStale(
  { stamp, key, outputs }: { stamp: string; key: string; outputs: string[] },
  step: () => Promise<unknown>,
): Promise<void> {
  const isFresh = () => [stamp, ...outputs].every(existsSync) && readFileSync(stamp, "utf8") === key;
  if (isFresh()) return;
  await withLock(`${stamp}.lock`, async () => {
    if (isFresh()) return;
    rmSync(stamp, { force: true });
    await step();
    writeFileSync(stamp, key);
  });
}
