// `npm run programs [-- PATTERN]`: tries the functions of test/programs/functions.json in their programs' own trees, with
// the compile commands and from the bare checkout. It takes about half an hour, and empties the cache of compiled C++.
import { readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cacheFolder } from "../lib/toolchain/cache.ts";
import { main } from "../lib/toolchain/commands.ts";
import { withScratch } from "../lib/toolchain/scratch.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { differencesFromPlain, secondsToCompile } from "./programs/plain.mjs";
import { bareTree, configuredTree } from "./programs/sources.mjs";
import { trial } from "./programs/trial.mjs";
import { setUp } from "./release/setup.mjs";

/** @type {Record<string, import("./programs/trial.mjs").Listed[]>} */
const LIST = JSON.parse(readFileSync(join(ROOT, "test/programs/functions.json"), "utf8"));
const pattern = new RegExp(process.argv[2] ?? "");

/** @type {(values: (number | undefined)[]) => string} */
function median(values) {
  const sorted = values
    .filter((each) => each !== undefined)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return `${sorted[sorted.length >> 1]?.toFixed(2)} (of ${sorted.length})`;
}

await main(async () => {
  await setUp();
  const rows = await withScratch(tmpdir(), async (scratch) => {
    const all = [];
    for (const [program, functions] of Object.entries(LIST)) {
      for (const listed of functions.filter(({ name }) => pattern.test(`${program} ${name}`))) {
        const root = await configuredTree(program);
        rmSync(join(cacheFolder(), "cpp"), { recursive: true, force: true });
        const [configured, bare] = [trial(root, listed, true), trial(await bareTree(program), listed, false)];
        const { works, first = Number.NaN, files } = configured;
        const ratios = ["", "-g1 -fsanitize=address,undefined"].map(
          (flags) => first / ((works && secondsToCompile(root, files, scratch, flags)) || Number.NaN),
        );
        const different =
          works && listed.plain ? differencesFromPlain(root, listed.plain, configured, scratch) : undefined;
        console.log(`${program} ${listed.name}${listed.wrapper ? ", with a wrapper" : ""}`);
        for (const [label, each] of Object.entries({ configured, bare }))
          console.log(`  ${label}: ${each.works ? "works" : "FAILS"}: ${each.words}`);
        if (works)
          console.log(
            `  first answer in ${first.toFixed(1)} s, ${ratios[0]?.toFixed(2)} times plain g++; cached in ${configured.cached?.toFixed(2)} s`,
          );
        if (different !== undefined) console.log(`  ${different} answers differ from those of plain g++`);
        all.push({ program, listed, configured, bare, ratios, different });
      }
    }
    return all;
  });
  /** @type {(test: (row: (typeof rows)[number]) => unknown) => number} */
  const count = (test) => rows.filter(test).length;
  console.log(`
of ${rows.length} functions, ${count((row) => row.listed.wrapper)} with a wrapper:
  ${count((row) => row.configured.works)} work with the compile commands, and ${count((row) => row.bare.works)} from the bare checkout
  ${count((row) => row.different === 0)} of ${count((row) => row.listed.plain)} answer as the program of plain g++ does
at the median, with the compile commands:
  share of lines reached, with no example: ${median(rows.map((row) => (row.configured.works ? row.configured.reach : undefined)))}
  seconds to a first answer:              ${median(rows.map((row) => row.configured.first))}
  against compiling its files:            ${median(rows.map((row) => row.ratios[0]))}
  the same with the sanitizers:           ${median(rows.map((row) => row.ratios[1]))}
  seconds to a cached answer in KiCad:    ${median(rows.map((row) => (row.program === "kicad" ? row.configured.cached : undefined)))}`);
  return Number(count((row) => row.different) > 0);
});
