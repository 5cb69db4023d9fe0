// Keeps the compiler's coverage calls in the program's own code, numbers them, and notes which lines each stands for.
// The compiler puts them into every inline function of wx and of the C++ library too, where they only cost time.
import { basename } from "node:path";
import { sha256 } from "../../toolchain/cache.js";
import {
  type AssemblyFunction,
  filesInAssembly,
  functionsInAssembly,
  locationsIn,
  type Replacement,
  realOperationsIn,
  withCoverageCalls,
  withJumpsCovered,
  withReturnsCovered,
  withStackRefilled,
} from "../../toolchain/coverage.js";
import { type Block, flowOf, type Position } from "../../toolchain/flow.js";
import { unescaped } from "../source/preprocessed.js";
import { absolute } from "../source/text.js";

export interface Point {
  file: string;
  line: number;
  /** In the preprocessed text, from 1. */
  column: number;
}

/** One of the program's own functions in an object. A `number` is what a trace has for a block or a way. */
export interface Instrumented {
  symbol: string;
  /** A line has run once any of its blocks has. */
  lines: { file: string; line: number; blocks: number[] }[];
  blocks: (Omit<Block, "position"> & { number: number; point: Point | undefined })[];
  /** `from` and `to` are indexes of `blocks`. */
  ways: { number: number; from: number; to: number; point: Point }[];
}

/** `ch == ':'` is a call of one of these, so that is where its operands are. */
const COMPARES_CHARACTERS = /^_+ZNK9wxUniChar(eq|ne|lt|gt|le|ge)E/;
/** Text that has no file goes by such a name. */
const LABEL = /^(source|wrapper|CODE|wxstring-\w+)$/;

const firstNumberOf = (identity: string): number => Number.parseInt(sha256(identity).slice(0, 8), 16) | 0;

const blockFor = (constant: number): Replacement => ({ callee: "wxstringBlock", position: 0, constant });

function comparisonFor(kind: string, constant: number): Replacement | undefined {
  const reals = { cmpf: "Singles", cmpd: "Doubles" }[kind];
  // Real numbers have registers of their own.
  if (reals) return { callee: `wxstringCompare${reals}`, position: 0, constant };
  return /^cmp\d$/.test(kind) ? { callee: `wxstringCompare${kind.at(-1)}`, position: 2, constant } : undefined;
}

/** A line belongs to each block that starts on it, and to the block in which its first instruction lies. */
function linesOf(
  text: string,
  blocks: readonly { at: number; number: number }[],
  ownFiles: ReadonlyMap<number, string>,
): Instrumented["lines"] {
  const lines = new Map<string, Instrumented["lines"][number]>();
  let passed = 0;
  for (const { at, straightEnd, file: number, line } of locationsIn(text)) {
    while ((blocks[passed]?.at ?? at) < at) passed++;
    const file = ownFiles.get(number);
    if (file === undefined || line === 0) continue;
    const known = lines.get(`${number} ${line}`);
    const starting = blocks[passed]?.at === straightEnd ? blocks[passed] : undefined;
    // A function's first instructions come before the call in its first block.
    const owner = starting ?? (known ? undefined : blocks[Math.max(passed - 1, 0)]);
    lines.set(`${number} ${line}`, {
      file,
      line,
      blocks: [...(known?.blocks ?? []), ...(owner ? [owner.number] : [])],
    });
  }
  return [...lines.values()].filter((each) => each.blocks.length > 0);
}

/** @param objectName tells a static function from one of the same name in another file, wherever their tree lies */
function instrumentedFunction(
  { symbol, text, file, isShared }: AssemblyFunction,
  ownFiles: ReadonlyMap<number, string>,
  objectName: string,
): { text: string; own?: Instrumented } {
  if (!ownFiles.has(file ?? -1)) {
    let place = 0;
    const keepsComparisons = COMPARES_CHARACTERS.test(symbol);
    return { text: withCoverageCalls(text, (kind) => (keepsComparisons ? comparisonFor(kind, place++) : undefined)) };
  }
  let next = firstNumberOf(isShared ? symbol : `${symbol} ${objectName}`);
  const blocks: { at: number; number: number }[] = [];
  const marks = new Map<string, number>();
  const flow = flowOf(withReturnsCovered(withJumpsCovered(text)));
  const edited = withCoverageCalls(flow.text, (kind, at) => {
    next = (next + 1) | 0;
    if (kind === "pc") blocks.push({ at, number: next });
    else if (!kind.startsWith("way")) return comparisonFor(kind, next);
    else if (!marks.has(kind)) marks.set(kind, next);
    return blockFor(marks.get(kind) ?? next);
  });
  const pointOf = (position: Position | undefined): Point | undefined =>
    position && ownFiles.has(position.file) ? { ...position, file: ownFiles.get(position.file) as string } : undefined;
  const numberOf = (block: number): number => blocks[block]?.number as number;
  const own: Instrumented = {
    symbol,
    lines: linesOf(flow.text, blocks, ownFiles),
    blocks: flow.blocks.map(({ position, ...rest }, at) => ({
      ...rest,
      number: numberOf(at),
      point: pointOf(position),
    })),
    ways: flow.ways.flatMap(({ from, to, position }, at) => {
      const point = pointOf(position);
      return point ? { number: marks.get(`way${at}`) ?? numberOf(to), from, to, point } : [];
    }),
  };
  return { text: withStackRefilled({ symbol, text: edited }), own };
}

function ownFilesIn(assembly: string, isOwn: (file: string) => boolean): Map<number, string> {
  const files = new Map<number, string>();
  const listed = filesInAssembly(assembly);
  // File 0 has the folder in which the text was compiled, which need not be the current one.
  const base = unescaped(listed.get(0)?.folder ?? "") || process.cwd();
  for (const [number, { folder, name }] of listed) {
    const file = LABEL.test(name) ? name : absolute(unescaped(name), absolute(unescaped(folder) || ".", base));
    if (isOwn(file)) files.set(number, file);
  }
  return files;
}

/** native/runner/trace.cpp has the functions that the edited text calls. */
export function instrumented(
  assembly: string,
  isOwn: (file: string) => boolean,
  objectName: string,
): { text: string; functions: Instrumented[]; arithmetic: Record<string, string[]> } {
  const ownFiles = ownFilesIn(assembly, isOwn);
  const functions = functionsInAssembly(assembly);
  const all = functions.map((each) => instrumentedFunction(each, ownFiles, objectName));
  const arithmetic = functions.map(({ symbol, text }) => [symbol, realOperationsIn(text)] as const);
  return {
    text: all.map(({ text }) => text).join(""),
    functions: all.flatMap(({ own }) => own ?? []),
    arithmetic: Object.fromEntries(arithmetic.filter(([, operations]) => operations.length > 0)),
  };
}

/**
 * For an optimised source of wx, whose lines need not be reached. Only the blocks in that file count, and the
 * comparisons in it and of characters.
 */
export function instrumentedLibrary(assembly: string, source: string): string {
  const numbersOf = (wanted: (file: string) => boolean) => [...ownFilesIn(assembly, wanted).keys()];
  const [own, characters] = [numbersOf((file) => file === source), numbersOf((file) => file.endsWith("/wx/unichar.h"))];
  const locations = locationsIn(assembly);
  let [passed, next] = [0, firstNumberOf(basename(source))];
  return withCoverageCalls(assembly, (kind, at) => {
    while ((locations[passed]?.at ?? at) < at) passed++;
    const file = locations[passed - 1]?.file ?? -1;
    next = (next + 1) | 0;
    if (kind === "pc") return own.includes(file) ? blockFor(next) : undefined;
    return own.includes(file) || characters.includes(file) ? comparisonFor(kind, next) : undefined;
  });
}
