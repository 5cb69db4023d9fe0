// Whether a search runs on a class of a real program, or on any function of one of its files, with no C++ written.
import { createRequire } from "node:module";
import { inspect } from "node:util";

const [CASES_FOR_CLASS, CASES_FOR_FUNCTION] = [5000, 300];

const kit = () =>
  Object.assign({}, ...["cpp", "parity"].map((entry) => createRequire(import.meta.url)(`../../dist/${entry}.js`)));

/** @type {(error: unknown) => string} */
const wordsOf = (error) => `${Object(error).message}`.slice(0, 400).replaceAll("\n", " ");

/**
 * The class is its own port. It works where all the cases run, and at least half of its methods that give anything give two answers.
 * @param {string} root
 * @param {string} name
 * @returns {{ works: boolean, words: string, called: string[] }}
 */
export function classTrial(root, name, cases = CASES_FOR_CLASS) {
  const { cppClass, findDifferences, generateCases } = kit();
  try {
    const reference = cppClass({ root, name });
    const report = findDifferences(reference, reference, { seed: 1, runs: cases });
    /** @type {Map<string, Set<string>>} */
    const answers = new Map();
    const stored =
      cases === CASES_FOR_CLASS
        ? generateCases(cppClass({ root, name, methods: report.methods.called }), { seed: 1, count: 500, warn() {} })
        : [];
    for (const { calls, answers: all = [] } of stored)
      for (const [at, answer] of all.entries())
        if (Object.keys(answer).length > 0)
          answers.set(calls[at].call, (answers.get(calls[at].call) ?? new Set()).add(inspect(answer, { depth: 9 })));
    reference.close();
    const varied = [...answers.values()].filter(({ size }) => size > 1).length;
    const { verdict, methods, reach, skipped } = report;
    const words = `${verdict}, ${report.cases} cases, ${skipped} left out, ${methods.called.length} methods and ${methods.leftOut.length} other members, ${varied} of ${answers.size} with varied answers, ${reach.reached} of ${reach.lines} lines`;
    return {
      works: verdict !== "differs" && report.cases >= cases && varied > 0 && 2 * varied >= answers.size,
      words,
      called: methods.called,
    };
  } catch (error) {
    return { works: false, words: wordsOf(error), called: [] };
  }
}

/** @type {Map<string, ReturnType<typeof classTrial>>} */
const classes = new Map();

/**
 * Nothing where a search compares some case, and never comes to what is not linked.
 * @param {string} root
 * @param {string} file
 * @param {string} name
 * @returns {string | undefined}
 */
export function whyUnchecked(root, file, name) {
  const { cppFunction, findDifferences } = kit();
  // A destructor runs in each check of its class.
  const [, owner] = /^(.*)::~/.exec(name) ?? [];
  if (owner) {
    classes.set(owner, classes.get(owner) ?? classTrial(root, owner, CASES_FOR_FUNCTION));
    return classes.get(owner)?.called.length ? undefined : classes.get(owner)?.words;
  }
  let reference;
  try {
    reference = cppFunction({ root, file, name });
    const options = { seed: 1, runs: CASES_FOR_FUNCTION, ignore: () => true };
    const { leftOut } = findDifferences(reference, () => ({ never: true }), options);
    return leftOut
      .find((/** @type {{ code: string }} */ { code }) => code === "ERR_WX_UNLINKED")
      ?.message.slice(0, 300);
  } catch (error) {
    return wordsOf(error);
  } finally {
    reference?.close();
  }
}
