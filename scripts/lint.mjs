// `npm run lint`: Biome on all TypeScript and JavaScript, tsc on the source, clang-format and clang-tidy on the C++.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { say } from "../lib/io/status-line.ts";
import { main, requireCommand, run } from "../lib/toolchain/commands.ts";
import { HOST, ROOT, STORAGES } from "../lib/toolchain/targets.ts";
import { setUp } from "./release/setup.mjs";

/**
 * @param {string[]} folders
 * @returns {string[]}
 */
function cppFiles(folders) {
  const below = (/** @type {string} */ folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return folders
    .flatMap((folder) => below(folder).map((name) => join(ROOT, folder, name)))
    .filter((path) => /\.(cpp|h)$/.test(path));
}

/**
 * Checks all files of one build as a single unit, which saves parsing wx's headers for each.
 * @param {string} storage
 */
function tidy(storage) {
  const [{ command }] = JSON.parse(readFileSync(join(ROOT, "build", HOST, `${storage}.commands.json`), "utf8"));
  const flags = [...command.matchAll(/ (-[DI]\S+|-std=\S+|-isystem \S+)/g)].flatMap(([, flag]) => flag.split(" "));
  // Three files need it. The compiler checks the access of all others.
  flags.push("-fno-access-control");
  const unit = join(ROOT, "build/tidy", `${storage}.cpp`);
  mkdirSync(join(ROOT, "build/tidy"), { recursive: true });
  const sources = cppFiles(["native"]).filter((path) => path.endsWith(".cpp") || path.endsWith("prelude.h"));
  writeFileSync(unit, sources.map((path) => `#include "${path}"  // NOLINT(bugprone-suspicious-include)\n`).join(""));
  return run("clang-tidy", ["--quiet", `--header-filter=^${join(ROOT, "native")}/`, unit, "--", ...flags]);
}

await main(async () => {
  for (const tool of ["clang-format", "clang-tidy"])
    requireCommand(tool, `Install it (Debian: apt-get install ${tool}).`);
  await setUp();
  const node = (/** @type {string[]} */ ...args) => run(process.execPath, args, { cwd: ROOT });
  say("Biome and tsc");
  await node("node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings");
  for (const project of [".", "scripts"])
    await node("node_modules/typescript/bin/tsc", "-p", project, "--noEmit", "--emitDeclarationOnly", "false");
  say("clang-format and clang-tidy");
  await run("clang-format", ["--dry-run", "--Werror", ...cppFiles(["native", "test", "examples"])]);
  await Promise.all(STORAGES.map(tidy));
  return 0;
});
