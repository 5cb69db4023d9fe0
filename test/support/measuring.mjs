// Measures the kit on a set of subjects. Prints each miss, and then the shares. Each subject has a process of its own.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { parseArgs, promisify } from "node:util";

export const item = (row, label, holds) => ({ row, label, holds });

/** Notes the faults that the inputs given to `see` have shown. */
export function watcher({ faults, shownBy }) {
  let left = faults;
  const see = (input) => {
    const shown = left.length > 0 ? shownBy(input, left) : [];
    if (shown.length > 0) left = left.filter((fault) => !shown.includes(fault));
  };
  return { see, items: (row) => faults.map((fault) => item(row, fault, !left.includes(fault))) };
}

export function caughtIn(subject, row, inputs) {
  const { see, items } = watcher(subject);
  for (const input of inputs) see(input);
  return items(row);
}

export async function measure(namesIn, loadTrials) {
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
    const { itemsFor, TRIAL_NAMES } = await loadTrials();
    const options = { seed: Number(values.seed), runs: Number(values.runs) };
    console.log(JSON.stringify(await itemsFor(set, values.subject, values.trials?.split(",") ?? TRIAL_NAMES, options)));
  } else {
    const waiting = namesIn(set).filter((name) => new RegExp(values.only).test(name));
    const rows = new Map();
    const work = async () => {
      for (let name = waiting.shift(); name; name = waiting.shift()) {
        const args = ["--import", "tsx", process.argv[1], ...process.argv.slice(2), "--subject", name];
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
}
