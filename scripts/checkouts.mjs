// `npm run checkouts [-- PATTERN]`: tries the functions of test/programs/untried.json from bare checkouts. One that fails
// is tried again with its `followed`, which is what its message said to add. Where CMake can configure the program, the
// answers from the bare checkout are also compared with those from the compile commands.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { main } from "../lib/toolchain/commands.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { bareTree, canBeConfigured, configuredTree } from "./programs/sources.mjs";
import { trial } from "./programs/trial.mjs";
import { setUp } from "./release/setup.mjs";

/** @typedef {import("./programs/trial.mjs").Listed} Listed */

/** @type {Record<string, (Listed & { followed?: Partial<Listed> })[]>[]} */
const LISTS = JSON.parse(readFileSync(join(ROOT, "test/programs/untried.json"), "utf8"));
const pattern = new RegExp(process.argv[2] ?? "");

/**
 * @param {string} program
 * @param {Listed} listed
 * @returns {Promise<"same" | "doubted" | "WRONG" | "not compared">}
 */
async function againstConfigured(program, { name, file, wrapper, flags }) {
  if (!canBeConfigured(program)) return "not compared";
  const require = createRequire(import.meta.url);
  const [{ cppFunction }, { findDifferences }] = ["cpp", "parity"].map((entry) => require(`../dist/${entry}.js`));
  const bare = cppFunction({ root: await bareTree(program), file, name, wrapper, flags });
  const configured = cppFunction({ root: await configuredTree(program), file, name, wrapper });
  const { verdict, summary } = findDifferences(bare, configured, { seed: 1, runs: 5000 });
  for (const each of [bare, configured]) each.close();
  if (verdict !== "differs") return "same";
  return summary.includes(`${name} was compiled on a guess`) ? "doubted" : "WRONG";
}

await main(async () => {
  await setUp();
  /** @type {string[]} */
  const outcomes = [];
  for (const [list, program, functions] of LISTS.flatMap((list, at) =>
    Object.entries(list).map((each) => /** @type {const} */ ([at + 1, ...each])),
  )) {
    for (const { followed, ...listed } of functions.filter(({ name }) => pattern.test(`${list} ${program} ${name}`))) {
      const root = await bareTree(program);
      const first = trial(root, listed, false);
      const last = first.works || !followed ? first : trial(root, { ...listed, ...followed }, false);
      const outcome = first.works ? "works at once" : last.works ? "works after its message" : "FAILS";
      const compared = last.works
        ? await againstConfigured(program, last === first ? listed : { ...listed, ...followed })
        : "not compared";
      console.log(`${program} ${listed.name}: ${outcome}, ${compared}: ${last.words}`);
      outcomes.push(
        ...[outcome, compared, ...(last.guesses ? ["rests on a guess"] : [])].map((each) => `of list ${list}: ${each}`),
      );
    }
  }
  for (const each of new Set(outcomes)) console.log(`${outcomes.filter((other) => other === each).length} ${each}`);
  return Number(outcomes.some((each) => each.endsWith("WRONG")));
});
