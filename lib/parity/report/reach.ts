// From the blocks that ran to the lines of the C++.
import type { CallableFunction } from "../../cpp/build/request.js";
import type { Coverage } from "../search/coverage.js";
import { lcovOf } from "./lcov.js";
import type { Reach, SourceLine } from "./types.js";
import { excuses, idleWarning } from "./unreachable.js";

interface CountedLine extends SourceLine {
  blocks: number[];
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

export class Lines {
  readonly #all: CountedLine[];
  readonly #excused: number;
  /** What is wrong with `unreachable`. */
  readonly advice: string[];

  constructor(
    functions: readonly CallableFunction[],
    readonly coverage: Coverage,
    unreachable: readonly string[],
  ) {
    const countOf = (blocks: readonly number[]): number => Math.max(...blocks.map((block) => coverage.of(block).ran));
    const byPlace = new Map<string, CountedLine>();
    const virtualsRun = functions.filter(
      ({ isLikely, lines }) => !isLikely && lines.some(({ blocks }) => countOf(blocks) > 0),
    );
    // Where one override has been called, another input might have called any other.
    const counted = functions.filter(
      (each) => each.isLikely || virtualsRun.some((run) => run === each || (run.member && run.member === each.member)),
    );
    for (const { lines } of counted) {
      for (const each of lines) {
        const blocks = [...(byPlace.get(`${each.line} ${each.file}`)?.blocks ?? []), ...each.blocks];
        byPlace.set(`${each.line} ${each.file}`, { ...each, blocks, count: countOf(blocks) });
      }
    }
    const files = [...new Set(Array.from(byPlace.values(), ({ file }) => file))];
    this.#all = [...byPlace.values()]
      .filter((each) => each.count > 0 || !unreachable.some((entry) => excuses(entry, each)))
      .sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
    this.#excused = byPlace.size - this.#all.length;
    this.advice = idleWarning(unreachable, [...byPlace.values()]);
  }

  get reach(): Reach {
    const unreached = this.#all.filter(({ count }) => count === 0).map(bare);
    return { lines: this.#all.length, reached: this.#all.length - unreached.length, unreached, excused: this.#excused };
  }

  get lcov(): string {
    return lcovOf(this.#all);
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
