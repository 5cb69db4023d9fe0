// From the blocks that ran to the lines of the C++. A line is reached once it has run, and each way out of it has.
import { basename, relative } from "node:path";
import type { CallableLine } from "../../cpp/build/request.js";
import type { Coverage } from "../search/coverage.js";
import type { SearchSettings } from "../search/settings.js";
import type { Code } from "../sides/reference.js";
import { lcovOf } from "./lcov.js";
import type { Reach, SourceLine, UnreachedLine } from "./types.js";
import { excuses, idleWarning } from "./unreachable.js";

interface CountedLine extends CallableLine {
  /** How many cases ran it, at least. */
  count: number;
}

/** Lines that a failing input ran, with how many of all the inputs that ran them passed and failed. */
export interface Suspects {
  lines: SourceLine[];
  passed: number;
  failed: number;
  /** How many passed of all the inputs. */
  allPassed: number;
}

const MOST_SUSPECTS = 3;

const bare = ({ file, line, text }: SourceLine): SourceLine => ({ file, line, text });

/** Whether a file is one whose lines must be reached. */
function matcherFor(globs: readonly string[], tree = "."): (file: string) => boolean {
  if (globs.length === 0) return () => true;
  // Few searches need it.
  const picomatch = require("picomatch") as typeof import("picomatch");
  const matches = picomatch([...globs], { dot: true });
  return (file) => [file, relative(tree, file), relative(".", file), basename(file)].some((each) => matches(each));
}

/** The lines of the functions that count, in the order of their files. Templates and inline functions may share one. */
function linesOf({ functions }: Code, coverage: Coverage): CountedLine[] {
  const countOf = (blocks: readonly number[]): number => Math.max(...blocks.map((block) => coverage.of(block).ran));
  const othersRun = functions.filter(
    ({ isLikely, lines }) => !isLikely && lines.some(({ blocks }) => countOf(blocks) > 0),
  );
  // Where one override has been called, another input might have called any other.
  const counted = functions.filter(
    (each) => each.isLikely || othersRun.some((run) => run === each || (run.member && run.member === each.member)),
  );
  const byPlace = new Map<string, CountedLine>();
  for (const each of counted.flatMap(({ lines }) => lines)) {
    const known = byPlace.get(`${each.line} ${each.file}`);
    const blocks = [...(known?.blocks ?? []), ...each.blocks];
    const ways = [...(known?.ways ?? []), ...each.ways];
    const isOptional = each.isOptional && (known?.isOptional ?? true);
    byPlace.set(`${each.line} ${each.file}`, { ...each, blocks, ways, isOptional, count: countOf(blocks) });
  }
  const files = [...new Set(Array.from(byPlace.values(), ({ file }) => file))];
  return [...byPlace.values()].sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
}

/** The lines that ran, but with a way out that no input took. A way to a line that never ran is that line's to tell. */
function partialAmong(lines: readonly CountedLine[], coverage: Coverage): Set<CountedLine> {
  const unrun = new Set(lines.flatMap(({ count, blocks, isOptional }) => (count === 0 && !isOptional ? blocks : [])));
  const isOpen = ({ block, to }: CallableLine["ways"][number]): boolean =>
    coverage.of(block).ran === 0 && !unrun.has(to);
  return new Set(lines.filter(({ count, ways }) => count > 0 && ways.some(isOpen)));
}

export class Lines {
  readonly reach: Reach;
  /** What is wrong with `unreachable`. */
  readonly advice: string[];
  /** For the editor: all that have to be reached or were. */
  readonly #all: CountedLine[];

  constructor(
    readonly code: Code,
    readonly coverage: Coverage,
    { unreachable, reach: globs }: SearchSettings,
  ) {
    const found = linesOf(code, coverage);
    const partial = partialAmong(found, coverage);
    const isReached = (each: CountedLine): boolean => each.count > 0 && !partial.has(each);
    const isExcused = (each: CountedLine): boolean =>
      !isReached(each) && unreachable.some((entry) => excuses(entry, each));
    const demanded = found.filter(({ count, isOptional }) => count > 0 || !isOptional);
    const isWanted = matcherFor(globs, code.tree);
    const [own, others] = [true, false].map((wanted) =>
      demanded.filter((each) => isWanted(each.file) === wanted && !isExcused(each)),
    ) as [CountedLine[], CountedLine[]];
    const unreached = own
      .filter((each) => !isReached(each))
      .map((each): UnreachedLine => (each.count > 0 ? { ...bare(each), isPartial: true } : bare(each)));
    this.reach = {
      lines: own.length,
      reached: own.length - unreached.length,
      unreached,
      excused: demanded.filter(isExcused).length,
      ...(globs.length > 0 && { others: { lines: others.length, reached: others.filter(isReached).length } }),
    };
    this.advice = idleWarning(unreachable, found);
    this.#all = demanded.filter((each) => each.count > 0 || !isExcused(each));
  }

  get lcov(): string {
    return lcovOf(this.#all, this.code.definitions);
  }

  /** Of the blocks that a failing input ran, those on which the port fails most often. None where all are alike. */
  suspects(ran: Iterable<number>): Suspects | undefined {
    const scored = [...ran].flatMap((block) => {
      const { passed, failed } = this.coverage.of(block);
      const lines = this.#all.filter(({ blocks }) => blocks.includes(block));
      return lines.length > 0 ? { lines, passed, failed, score: (failed + 1) / (failed + passed + 1) } : [];
    });
    const [best] = scored.toSorted((a, b) => b.score - a.score);
    if (!best || scored.every(({ passed }) => passed === best.passed)) return undefined;
    const lines = new Set(scored.filter(({ score }) => score === best.score).flatMap((each) => each.lines));
    // A line that passing inputs run in part, such as the condition before a branch, tells less.
    const passesOf = ({ blocks }: CountedLine): number =>
      Math.max(...blocks.map((block) => this.coverage.of(block).passed));
    const fewest = Math.min(...Array.from(lines, passesOf));
    return {
      lines: [...lines]
        .filter((line) => passesOf(line) === fewest)
        .slice(0, MOST_SUSPECTS)
        .map(bare),
      passed: best.passed,
      failed: best.failed,
      allPassed: scored.reduce((most, { passed }) => Math.max(most, passed), 0),
    };
  }
}
