// Started by scripts/parsers.mjs. Prints each miss, and then the shares. Each subject has a process of its own.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs, promisify } from "node:util";
import { namesIn } from "./subjects.mjs";

const { values, positionals } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    trials: { type: "string" },
    seed: { type: "string", default: "1" },
    runs: { type: "string", default: "200000" },
    subject: { type: "string" },
  },
  allowPositionals: true,
});
const [set = "held-out"] = positionals;

if (values.subject) {
  const { itemsFor, TRIAL_NAMES } = await import("./trials.mjs");
  const options = { seed: Number(values.seed), runs: Number(values.runs) };
  console.log(JSON.stringify(await itemsFor(set, values.subject, values.trials?.split(",") ?? TRIAL_NAMES, options)));
} else {
  const waiting = namesIn(set).filter((name) => new RegExp(values.only).test(name));
  const rows = new Map();
  const work = async () => {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      const args = ["--import", "tsx", fileURLToPath(import.meta.url), ...process.argv.slice(2), "--subject", name];
      for (const { row, label, holds } of JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)) {
        rows.set(row, [...(rows.get(row) ?? []), holds]);
        if (!holds) console.log(`${name}: not ${row}: ${label}`);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`\nthe set ${set}, with seed ${values.seed} and ${values.runs} cases:`);
  for (const [row, all] of rows) {
    const { length } = all.filter(Boolean);
    console.log(`${((100 * length) / all.length).toFixed(1).padStart(7)}%  ${length} of ${all.length} ${row}`);
  }
  if (rows.get("right ports without a difference")?.includes(false)) process.exitCode = 1;
}
