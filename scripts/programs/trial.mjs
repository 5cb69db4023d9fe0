// Tries one function of a real program: whether a search runs on it, and how long its first answer takes.
import { createRequire } from "node:module";
import { inspect } from "node:util";

/**
 * @typedef {object} Listed
 * @property {string} name
 * @property {string} file
 * @property {string} [wrapper]
 * @property {string[]} [fields]
 * @property {string[]} [flags]
 * @property {string} [plain] the call as an expression of `text`, for the comparison with plain g++
 */

/**
 * @typedef {object} Trial
 * @property {boolean} works
 * @property {string} words what the search saw, or why it failed
 * @property {number} [first] the seconds to a first answer
 * @property {number} [cached] the same the second time
 * @property {number} [reach] the share of its lines that a longer search with no example reaches
 * @property {number} [guesses] how many could change its answers
 * @property {string[]} files those that were compiled
 * @property {{ inputs: unknown[], expected: unknown }[]} answered
 */

const CASES = 2000;
const CASES_FOR_REACH = 50_000;

/** @type {<T>(work: () => T) => [T, number]} */
export const timed = (work) => {
  const start = performance.now();
  return [work(), (performance.now() - start) / 1000];
};

/** @type {(root: string, file: string, name: string) => number} The seconds that it takes. */
export function firstAnswer(root, file, name) {
  const { cppFunction } = createRequire(import.meta.url)("../../dist/cpp.js");
  return timed(() => cppFunction({ root, file, name }).close())[1];
}

/**
 * @param {string} root
 * @param {Listed} listed
 * @param {boolean} measuresReach
 * @returns {Trial}
 */
export function trial(root, { name, file, wrapper, fields, flags }, measuresReach) {
  const require = createRequire(import.meta.url);
  const [{ cppFunction }, { findDifferences }] = ["cpp", "parity"].map((entry) => require(`../../dist/${entry}.js`));
  const load = () => cppFunction({ root, file, name, wrapper, fields, flags });
  /** @type {Trial["answered"]} */
  const answered = [];
  try {
    const [reference, first] = timed(load);
    const [again, cached] = timed(load);
    again.close();
    // A port that is always wrong shows every answer to `ignore`.
    const ignore = (/** @type {Trial["answered"][number]} */ each) => answered.push(each) > 0;
    const { cases, skipped, findings } = findDifferences(reference, () => ({ never: true }), {
      seed: 1,
      runs: CASES,
      ignore,
    });
    const whole = { seed: 1, runs: CASES_FOR_REACH, ignore: () => true };
    const { lines, reached } = measuresReach
      ? findDifferences(reference, () => ({ never: true }), whole).reach
      : { lines: 0, reached: 0 };
    reference.close();
    const values = answered.map(({ expected }) => expected).filter((expected) => !Object(expected).error);
    const { size } = new Set(values.map((value) => inspect(value, { depth: 9 })));
    const faults = findings.map((/** @type {Error} */ { message }) => `\n      ${message.slice(0, 200)}`).slice(0, 3);
    const { files, guesses } = reference[Symbol.for("wxstring.cpp")].executable;
    const words = `${cases} cases, ${skipped} left out, ${size} distinct answers, ${files.length} files${lines ? `, ${reached} of ${lines} lines reached` : ""}${faults.join("")}`;
    return {
      works: cases === CASES && size > 1,
      words,
      first,
      cached,
      reach: reached / lines,
      guesses: guesses.length,
      files,
      answered,
    };
  } catch (error) {
    return {
      works: false,
      words: `${Object(error).message}`.slice(0, 900).replaceAll("\n", "\n      "),
      files: [],
      answered,
    };
  }
}
