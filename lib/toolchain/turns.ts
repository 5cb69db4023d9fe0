// Keeps processes that start together, such as the checks of `wxstring test`, from all building the same thing.
import { readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const [TOUCH_EVERY_MS, ABANDONED_AFTER_MS, LOOK_EVERY_MS] = [1000, 10_000, 100];

function hasEarlierClaim(scratch: string, prefix: string, own: string): boolean {
  const parent = dirname(scratch);
  return readdirSync(parent)
    .filter((entry) => entry.startsWith("partial-"))
    .some((entry) => {
      try {
        return readdirSync(join(parent, entry)).some(
          (claim) =>
            claim.startsWith(prefix) &&
            claim < own &&
            Math.abs(Date.now() - statSync(join(parent, entry, claim)).mtimeMs) < ABANDONED_AFTER_MS,
        );
      } catch {
        // That work has ended meanwhile, or is another user's.
        return false;
      }
    });
}

/**
 * Runs `work` once those who came earlier with the same `key` have ended. This only saves effort: a claim that has gone
 * quiet is passed over, so the work must be safe to do twice at once.
 * @param scratch a folder from `withScratch`, which holds the claim and takes it away
 */
export async function inTurn(scratch: string, key: string, work: () => Promise<void>): Promise<void> {
  const prefix = `claim-${key}-`;
  const own = `${prefix}${Date.now()}-${process.pid}`;
  const touch = (): void => writeFileSync(join(scratch, own), "\n");
  touch();
  const timer = setInterval(touch, TOUCH_EVERY_MS);
  try {
    while (hasEarlierClaim(scratch, prefix, own)) await sleep(LOOK_EVERY_MS);
    await work();
  } finally {
    clearInterval(timer);
  }
}
