// The rows for examples and samples of several sizes. With arguments, it is the process of one search.
const assert = require("node:assert");
const { spawn } = require("node:child_process");
const fs = require("node:fs");
const { join } = require("node:path");
const { createJiti } = require("jiti");
const { cppFunction } = require("wxstring/cpp");
const { findDifferences } = require("wxstring/parity");

const EXAMPLES = join(__dirname, "../../examples");

/** A parts list of about so many bytes, with up to 10,000 parts. Then their references come again. */
function listOf(size, seed = 0) {
  const values = ["4,7 kOhm", "100 nF", 'panel "B", left', "red LED", "220 µF"];
  const lines = [`# list ${seed}\n`];
  for (let [at, length] = [0, 0]; length < size - 20; length += lines.at(-1).length, at++)
    lines.push(
      at % 12 === 0
        ? `[Group ${at}]\n`
        : `${"RCDU"[at % 4]}${at % 10_000} ${(at * 7 + seed) % 40} ${values[(at + seed) % 5]}\n`,
    );
  return lines.join("");
}

/** Gives the nanoseconds of a search, without the time to compile. */
function search(name, options) {
  const port = createJiti(__filename)(join(EXAMPLES, "typescript/src/files.ts"))[
    name.replace(/./, (first) => first.toLowerCase())
  ];
  const reference = cppFunction({
    file: join(EXAMPLES, "partlist/files.cpp"),
    name,
    ...(name === "LoadParts" && { reads: ["path"] }),
  });
  const start = performance.now();
  const { verdict, summary } = findDifferences(reference, port, { alphabet: "unicode", seed: 1, ...options });
  reference.close();
  assert.strictEqual(verdict, "agrees", summary);
  return (performance.now() - start) * 1e6;
}

/** The memory of a process and all its descendants, in which a shared page counts once. */
function memoryOf(pid) {
  try {
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    const [, kilobytes] = /^Pss:\s*(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"));
    return children.reduce((sum, child) => sum + memoryOf(child), 1024 * kilobytes);
  } catch {
    // It has ended meanwhile.
    return 0;
  }
}

async function samples(folder) {
  const { compare, heading, isWanted, row } = require("./measure.cjs");
  const withExample = (size) => () => search("ReadParts", { examples: [[listOf(size)]] });
  await compare("a search with an example of 2 kB", 1, withExample(2000), ["of 100 bytes", withExample(100), 3]);

  const peaks = new Map();
  const withSamples = (work, count, size) => () => {
    const own = fs.mkdtempSync(join(folder, "samples-"));
    for (let at = 0; at < count; at++) fs.writeFileSync(join(own, `${at}.parts`), listOf(size, at));
    const child = spawn(process.execPath, [__filename, own], { stdio: ["ignore", "pipe", "inherit"] });
    const timer = setInterval(() => peaks.set(work, Math.max(peaks.get(work) ?? 0, memoryOf(child.pid))), 50);
    return child.stdout.toArray().then((printed) => {
      clearInterval(timer);
      fs.rmSync(own, { recursive: true });
      assert(printed.length > 0, "the search has failed");
      return Number(printed.join(""));
    });
  };
  const rows = [
    ["a search with 100 samples of 100 kB", "of 10 kB", 100, 1e5],
    ["a search with one sample of 20 MB", "of 2 MB", 1, 2e7],
  ];
  for (const [work, peer, count, size] of rows)
    await compare(work, 1, withSamples(work, count, size), [peer, withSamples(peer, count, size / 10), 10]);
  const wanted = rows.filter(([work]) => isWanted(work));
  return () => {
    if (wanted.length > 0) heading("Work", "Peak memory", "At most");
    for (const [work] of wanted) row(work, `${Math.round(peaks.get(work) / 1e6)} MB`, "500 MB");
  };
}

if (require.main === module) console.log(search("LoadParts", { samples: process.argv[2], runs: 2000 }));
module.exports = samples;
