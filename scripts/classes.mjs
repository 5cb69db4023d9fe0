// `npm run classes [-- PATTERN]`: tries the classes of test/programs/classes.json in their programs' own trees, and holds
// `wxstring list` of its files to what then can be checked. It takes about ten minutes, and empties the cache of compiled C++.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cacheFolder } from "../lib/toolchain/cache.ts";
import { main } from "../lib/toolchain/commands.ts";
import { ROOT } from "../lib/toolchain/targets.ts";
import { classTrial, whyUnchecked } from "./programs/checkable.mjs";
import { configuredTree } from "./programs/sources.mjs";
import { firstAnswer, timed } from "./programs/trial.mjs";
import { setUp } from "./release/setup.mjs";

/** @type {Record<string, { classes: string[], files: string[] }>} */
const LIST = JSON.parse(readFileSync(join(ROOT, "test/programs/classes.json"), "utf8"));
const pattern = new RegExp(process.argv[2] ?? "");

const emptyCache = () => rmSync(join(cacheFolder(), "cpp"), { recursive: true, force: true });

/** @type {(root: string, file: string) => { rows: { isCheckable: boolean, isRight: boolean }[], ratio: number }} */
function fileTrial(root, file) {
  emptyCache();
  const args = [join(ROOT, "dist/cli.js"), "list", "--root", root, "--json", file];
  const [printed, seconds] = timed(() => execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }));
  /** @type {{ name: string, status: string, why: string }[]} */
  const all = printed
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  emptyCache();
  const first = firstAnswer(
    root,
    file,
    `${all.find(({ status, name }) => status === "ready" && !name.includes("~"))?.name}`,
  );
  const rows = all.map(({ name, status, why }) => {
    const problem = whyUnchecked(root, file, name);
    const isRight = (status === "ready") === (problem === undefined);
    if (problem || !isRight)
      console.log(
        `  ${isRight ? "" : "LIST IS WRONG: "}${name}: ${status}${why ? ` (${why})` : ""}: ${problem ?? "it can be checked"}`,
      );
    return { isCheckable: problem === undefined, isRight };
  });
  console.log(
    `${file}: ${rows.filter((row) => row.isCheckable).length} of ${rows.length} can be checked; list took ${seconds.toFixed(1)} s, and a first answer ${first.toFixed(1)} s`,
  );
  return { rows, ratio: seconds / first };
}

await main(async () => {
  await setUp();
  const [classes, files] = [/** @type {boolean[]} */ ([]), /** @type {ReturnType<typeof fileTrial>[]} */ ([])];
  for (const [program, listed] of Object.entries(LIST)) {
    const root = await configuredTree(program);
    for (const name of listed.classes.filter((each) => pattern.test(`class ${program} ${each}`))) {
      const { works, words } = classTrial(root, name);
      console.log(`${program} ${name}: ${works ? "works" : "FAILS"}: ${words}`);
      classes.push(works);
    }
    for (const file of listed.files.filter((each) => pattern.test(`file ${program} ${each}`)))
      files.push(fileTrial(root, file));
  }
  const rows = files.flatMap((each) => each.rows);
  console.log(`
${classes.filter(Boolean).length} of ${classes.length} classes run with no wrapper, and give varied answers
of ${rows.length} functions in ${files.length} files, ${rows.filter((row) => row.isCheckable).length} can be checked with no C++, and list is right about ${rows.filter((row) => row.isRight).length}
list takes at most ${Math.max(...files.map(({ ratio }) => ratio)).toFixed(2)} times as long as a first answer`);
  return 0;
});
