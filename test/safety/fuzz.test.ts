import { spawnSync } from "node:child_process";
import { openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sized } from "../support/extent.js";
import { commandFor, subjectNode } from "../support/platform.js";
import { scratchFolder } from "../support/processes.js";

const { WXSTRING_FUZZ_CALLS = sized("60000", "300000"), WXSTRING_FUZZ_SEED = "1" } = process.env;
// A file, as Node for Windows cannot open the socket that Node here gives a child for a pipe.
const log = join(scratchFolder(), "stderr");

test("every public member of both builds survives right and wrong arguments", async () => {
  const words = [join(__dirname, "fuzzer.cjs"), WXSTRING_FUZZ_SEED, WXSTRING_FUZZ_CALLS];
  const { command, args, env } = await commandFor(await subjectNode(), words);
  const { status } = spawnSync(command, args, {
    env,
    stdio: ["ignore", "ignore", openSync(log, "w")],
    timeout: 580_000,
  });
  const stderr = readFileSync(log, "utf8");
  expect(status, stderr).toBe(0);
  const { members, unreached } = JSON.parse(stderr);
  expect(members).toBeGreaterThan(200);
  expect(unreached, "never called with fitting arguments").toEqual([]);
});
