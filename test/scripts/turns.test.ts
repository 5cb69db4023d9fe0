import { mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { inTurn } from "../../lib/toolchain/turns.js";
import { scratchFolder } from "../support/processes.js";

const folder = scratchFolder();

/** Another process has claimed the key "wx", and has last shown life so many seconds ago. */
function besideClaim(name: string, seconds: number): { own: string; other: string } {
  const [own, other] = ["partial-own", "partial-other"].map((each) => join(folder, name, each));
  for (const each of [own, other]) mkdirSync(each, { recursive: true });
  const time = new Date(Date.now() - 1000 * seconds);
  writeFileSync(join(other, "claim-wx-1-1"), "");
  utimesSync(join(other, "claim-wx-1-1"), time, time);
  return { own, other };
}

test("work waits for an earlier process that builds the same, and for no other", async () => {
  const { own, other } = besideClaim("alive", 0);
  const events: string[] = [];
  const waiting = inTurn(own, "wx", async () => void events.push("the same"));
  await inTurn(own, "addon", async () => void events.push("another"));
  rmSync(other, { recursive: true });
  events.push("the earlier one ends");
  await waiting;
  expect(events).toEqual(["another", "the earlier one ends", "the same"]);
});

test("the claim of a process that has died holds nobody up", async () => {
  let hasRun = false;
  await inTurn(besideClaim("dead", 60).own, "wx", async () => {
    hasRun = true;
  });
  expect(hasRun).toBe(true);
});
