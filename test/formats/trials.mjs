// What is measured on one subject. Each trial gives the items that it has counted, by the name of their row.
import { findDifferences, generateCases } from "wxstring/parity";
import { fromCaseValue } from "../../lib/parity/cases/values.ts";
import { withLibFuzzer } from "../support/libfuzzer.mjs";
import { caughtIn, item, watcher } from "../support/measuring.mjs";
import { harnessFor } from "./harnesses.mjs";
import { subjectOf } from "./subjects.mjs";

const alphabet = "unicode";
const STORED = 2000;

const TRIALS = {
  // Until its first difference, a search gives a wrong port the inputs that it gives the right one.
  search(subject, { seed, runs }) {
    const { reference, right, example, witnesses, group } = subject;
    const { see, items } = watcher(subject);
    const port = ((...args) => see(args) ?? right(...args)).bind(null);
    const { verdict, summary } = findDifferences(reference, port, { alphabet, examples: [example], seed, runs });
    const onWitnesses = findDifferences(reference, right, { examples: Object.values(witnesses), runs: 0 });
    return [
      ...items(`caught by the kit: ${group}`),
      item("right ports without a difference", summary, verdict !== "differs" && onWitnesses.verdict !== "differs"),
      item('right ports that "agree"', summary, verdict === "agrees"),
    ];
  },

  stored(subject, { seed }) {
    const cases = generateCases(subject.reference, {
      alphabet,
      examples: [subject.example],
      seed,
      count: STORED,
      warn() {},
    });
    const inputs = Array.from(cases, ({ args }) => fromCaseValue(args, "a case"));
    return caughtIn(subject, `caught by 2,000 stored cases: ${subject.group}`, inputs);
  },

  libfuzzer(subject, { seed, runs }) {
    const { encode, decode, ...harness } = harnessFor(subject);
    return withLibFuzzer(harness, subject.reference, (run) =>
      [false, true].flatMap((hasValueProfile) => {
        const { see, items } = watcher(subject);
        for (const bytes of run({ corpus: [encode(subject.example)], seed, runs, hasValueProfile })) see(decode(bytes));
        return items(`caught by libFuzzer${hasValueProfile ? " with its value profile" : ""}: ${subject.group}`);
      }),
    );
  },
};

export const TRIAL_NAMES = Object.keys(TRIALS);

export async function itemsFor(set, path, trials, options) {
  const subject = await subjectOf(set, path);
  const items = trials.flatMap((trial) => TRIALS[trial](subject, options));
  subject.reference.close();
  return items;
}
