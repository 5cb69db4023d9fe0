// A subject is a C++ class and its port, which has three faults that can be switched on.
import assert from "node:assert";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { cppClass } from "wxstring/cpp";
import { findDifferences, generateCases } from "wxstring/parity";
import { item } from "../support/measuring.mjs";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const alphabet = "unicode";
const [STORED, FEWEST_CALLS] = [2000, 3];

export const namesIn = (set) =>
  readdirSync(join(HERE, set))
    .filter((file) => file.endsWith(".cpp"))
    .map((file) => file.slice(0, -4));

async function subjectOf(set, name) {
  const { port, witnesses } = (await import(pathToFileURL(join(HERE, set, `${name}.mjs`)))).default;
  const reference = cppClass({ file: join(HERE, set, `${name}.cpp`), name });
  // A bound class has no source, so the search sees none of the port's literals.
  const portWith = (fault) => port((each) => each === fault).bind(null);
  const on = (examples, fault) => findDifferences(reference, portWith(fault), { alphabet, examples, runs: 0, seed: 1 });
  const faults = Object.keys(witnesses);
  assert.strictEqual(faults.length, 3, `${name} needs three faults`);
  return { reference, portWith, on, faults, witnesses };
}

const callsIn = ({ differences }) => Math.min(...differences.map((each) => each.case.calls.length));

const TRIALS = {
  // A figure means nothing for a fault that cannot show, or that shows at once.
  witnesses: ({ on, faults, witnesses }) =>
    faults.flatMap((fault) => {
      const [wrong, right] = [on([witnesses[fault]], fault), on([witnesses[fault]])];
      return [
        item(
          "faults whose witness shrinks to three calls or more",
          `${fault}: ${wrong.summary}`,
          wrong.verdict === "differs" && callsIn(wrong) >= FEWEST_CALLS,
        ),
        item("witnesses that the right port passes", right.summary, right.verdict !== "differs"),
      ];
    }),

  right({ reference, portWith }, options) {
    const { verdict, summary } = findDifferences(reference, portWith(), { alphabet, ...options });
    return [
      item("right ports without a difference", summary, verdict !== "differs"),
      item('right ports that "agree"', summary, verdict === "agrees"),
    ];
  },

  search: ({ reference, portWith, faults }, options) =>
    faults.flatMap((fault) => {
      const report = findDifferences(reference, portWith(fault), { alphabet, ...options });
      const isCaught = report.verdict === "differs";
      return [
        item("caught by the search", fault, isCaught),
        ...(isCaught
          ? [
              item(
                "of those, with three calls or more in each row",
                `${fault}: ${report.summary}`,
                callsIn(report) >= FEWEST_CALLS,
              ),
            ]
          : []),
        ...(isCaught ? [item("of those, in one row", fault, report.differences.length === 1)] : []),
      ];
    }),

  stored({ reference, on, faults }, { seed }) {
    const cases = [...generateCases(reference, { alphabet, seed, count: STORED, warn() {} })];
    return faults.map((fault) => item("caught by 2,000 stored cases", fault, on(cases, fault).verdict === "differs"));
  },
};

export const TRIAL_NAMES = Object.keys(TRIALS);

export async function itemsFor(set, name, trials, options) {
  const subject = await subjectOf(set, name);
  const items = trials.flatMap((trial) => TRIALS[trial](subject, options));
  subject.reference.close();
  return items;
}
