// What is measured on one subject. Each trial gives the items that it has counted, by the name of their row.
import { cppFunction } from "wxstring/cpp";
import { findDifferences, generateCases } from "wxstring/parity";
import { TEXT_FROM_DATA, withLibFuzzer } from "../support/libfuzzer.mjs";
import { caughtIn, item, watcher } from "../support/measuring.mjs";
import { subjectOf } from "./subjects.mjs";

const alphabet = "unicode";
const STORED = 2000;
/** Each subject has ten searches for rows, so they are shorter. */
const MOST_FOR_ROWS = 50_000;

const modesOf = ({ example }) => Object.entries({ "no example": [], "one example": [[example]] });

const harnessFor = ({ file, name }) => ({ file, body: `${TEXT_FROM_DATA} ${name}(text);` });

const TRIALS = {
  // Until its first difference, a search gives a wrong port the inputs that it gives the right one.
  search: (subject, reference, { seed, runs }) =>
    modesOf(subject).flatMap(([mode, examples]) => {
      const [{ see, items }, right] = [watcher(subject), subject.portWith()];
      const port = ((text) => see(text) ?? right(text)).bind(null);
      const { verdict, reach, summary } = findDifferences(reference, port, { alphabet, examples, seed, runs });
      return [
        ...items(`caught by the kit, ${mode}`),
        item("right ports without a difference", summary, verdict !== "differs"),
        item(
          'searches that say "agrees" only with every line reached',
          mode,
          verdict !== "agrees" || reach.unreached.length === 0,
        ),
        item(`right ports that "agree", ${mode}`, summary, verdict === "agrees"),
      ];
    }),

  stored(subject, reference, { seed }) {
    const cases = generateCases(reference, { alphabet, examples: [[subject.example]], seed, count: STORED, warn() {} });
    return caughtIn(
      subject,
      "caught by 2,000 stored cases, one example",
      Array.from(cases, ({ args }) => args[0]),
    );
  },

  libfuzzer(subject, reference, { seed, runs }) {
    return withLibFuzzer(harnessFor(subject), reference, (run) =>
      [false, true].flatMap((hasValueProfile) =>
        modesOf(subject).flatMap(([mode, examples]) =>
          caughtIn(
            subject,
            `caught by libFuzzer${hasValueProfile ? " with its value profile" : ""}, ${mode}`,
            run({ corpus: examples.flat(), seed, runs, hasValueProfile }).map(String),
          ),
        ),
      ),
    );
  },

  rows(subject, reference, { seed, runs }) {
    const { faults, example, portWith, shownBy } = subject;
    const options = { alphabet, examples: [[example]], seed, runs: Math.min(runs, MOST_FOR_ROWS) };
    const rowsWith = (...some) =>
      findDifferences(reference, portWith(...some), options).differences.map(({ inputs }) => inputs[0]);
    const singles = faults.map((fault) => [fault, rowsWith(fault)]).filter(([, rows]) => rows.length > 0);
    const pairs = singles.flatMap(([first], at) => singles.slice(at + 1).map(([second]) => [first, second]));
    const showsBoth = ([first, second], rows) =>
      rows.some(
        (one) => shownBy(one).includes(first) && rows.some((other) => other !== one && shownBy(other).includes(second)),
      );
    return [
      ...singles.map(([fault, rows]) =>
        item("reports of one fault with one row", `${fault} ${JSON.stringify(rows)}`, rows.length === 1),
      ),
      ...pairs.map((pair) => {
        const rows = rowsWith(...pair);
        return item(
          "reports of two faults with a row for each",
          `${pair} ${JSON.stringify(rows)}`,
          showsBoth(pair, rows),
        );
      }),
    ];
  },
};

export const TRIAL_NAMES = Object.keys(TRIALS);

export async function itemsFor(set, name, trials, options) {
  const subject = await subjectOf(set, name);
  const reference = cppFunction({ file: subject.file, name });
  const items = trials.flatMap((trial) => TRIALS[trial](subject, reference, options));
  reference.close();
  return items;
}
