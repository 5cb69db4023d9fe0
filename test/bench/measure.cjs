const ROUNDS = { least: 3, most: 9 };
/** A row that has taken this long stops at the next odd number of rounds. */
const ENOUGH_MS = 20_000;

const WANTED = process.argv.slice(4);
const offered = new Set();
const has = (work, name) => work.replaceAll("`", "").toLowerCase().includes(name.toLowerCase());

/** Whether a row is to run. */
function isWanted(work) {
  offered.add(work);
  return WANTED.length === 0 || WANTED.some((name) => has(work, name));
}

/** Once all rows have been offered. */
function reportUnknownNames() {
  const unknown = WANTED.filter((name) => ![...offered].some((work) => has(work, name)));
  if (unknown.length === 0) return;
  const rows = [...offered].map((work) => `\n  ${work.replaceAll("`", "")}`).join("");
  console.error(
    `no row has ${unknown.map((name) => JSON.stringify(name)).join(" or ")} in its name. The rows are:${rows}`,
  );
  process.exitCode = 2;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A side of a comparison: gives the nanoseconds for each of `count` calls. Each has a loop of its own to optimise. */
function timed(once) {
  const source = `let kept; const start = performance.now();
    for (let index = 0; index < count; index++) kept = once(index);
    globalThis.kept = kept;
    return (performance.now() - start) * 1e6 / count; // ${Math.random()}`;
  return new Function("once", "count", source).bind(null, once);
}

function duration(nanoseconds) {
  const [divisor, unit] = nanoseconds < 1e4 ? [1, "ns"] : nanoseconds < 1e6 ? [1e3, "µs"] : [1e6, "ms"];
  return `${(nanoseconds / divisor).toFixed(nanoseconds / divisor < 100 ? 1 : 0)} ${unit}`;
}

function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

/** Runs the sides in turn, so that they share the machine's moods. `peers` holds `[name, side, at most]`. */
async function compare(work, count, ours, ...peers) {
  if (!isWanted(work)) return;
  const sides = [ours, ...peers.map(([, side]) => side)];
  const times = sides.map(() => []);
  const start = performance.now();
  // Round 0 is the warm-up.
  for (let round = 0; round <= ROUNDS.most; round++) {
    for (const [index, side] of sides.entries()) times[index][round] = await side(count);
    if (round >= ROUNDS.least && round % 2 === 1 && performance.now() - start > ENOUGH_MS) break;
  }
  const [own, ...others] = times.map((each) => median(each.slice(1)));
  peers.forEach(([name, , target], index) => {
    const ratio = own / others[index];
    const verdict = target === undefined ? "" : `${target}${ratio > target ? " (missed)" : ""}`;
    row(work, duration(own), name, duration(others[index]), ratio.toFixed(2), verdict);
  });
}

module.exports = { compare, heading, isWanted, reportUnknownNames, row, timed };
