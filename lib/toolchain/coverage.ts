// Reads and edits the assembly text that GCC and Clang write for x64 and arm64 when they instrument for coverage.

/** With these, the compiler puts a call into each block of code and before each comparison of integers, and GCC of reals. */
export function coverageFlags(isClang: boolean): string[] {
  if (!["x64", "arm64"].includes(process.arch)) return [];
  // Without tables, each way out of a `switch` is a jump of its own.
  return [
    "-g1",
    "-fno-lto",
    "-fno-jump-tables",
    `-fsanitize-coverage=${isClang ? "bb,no-prune," : ""}trace-pc,trace-cmp`,
  ];
}

export interface AssemblyFunction {
  /** As the linker spells it. Empty for the text after the last function. */
  symbol: string;
  /** With all that stands between it and the function before. */
  text: string;
  /** The number of the file that it starts in. */
  file: number | undefined;
  /** Whether its symbol means the same in every object. That of a static function does not. */
  isShared: boolean;
}

/** As in `.file 2 "dir" "name"`, where the folder may be missing. */
const FILE = /^\t\.file\s+(\d+) "((?:[^"\\]|\\.)*)"(?: "((?:[^"\\]|\\.)*)")?/gm;
/** As in `.loc 2 17 5`: the file, the line, and the column. */
const LOCATION = /^\t\.loc\s+(\d+) (\d+)/m;
/** As in `_Z1Fv:`. The compiler's own labels start with ".L", and on macOS with "L" or "l". */
const SYMBOL = process.platform === "darwin" ? /^(_[^\s:]+):/gm : /^(?!\.L)([^\s:]+):/gm;
/** As in `.weak _Z1Fv`. */
const SHARING = /^\t\.(?:weak\w*|globl|global)\s+(\S+)/gm;
/** As in `call __sanitizer_cov_trace_const_cmp4`. */
const COVERAGE_CALL = /^\t(callq?|bl|jmp|b)\t(_?)__sanitizer_cov_trace_(?:const_)?(\w+).*/gm;

/** The folder and the name of each file that the text refers to by a number. Both are still escaped. */
export function filesInAssembly(text: string): Map<number, { folder: string; name: string }> {
  return new Map(
    Array.from(text.matchAll(FILE), ([, number, first = "", second]) => [
      Number(number),
      second === undefined ? { folder: "", name: first } : { folder: first, name: second },
    ]),
  );
}

/** Their texts, joined, are the whole text. */
export function functionsInAssembly(text: string): AssemblyFunction[] {
  return text.split(/(?=\t\.cfi_endproc)/).map((part) => {
    const head = part.slice(0, Math.max(part.indexOf("\t.cfi_startproc"), 0));
    const symbol = [...head.matchAll(SYMBOL)].at(-1)?.[1] ?? "";
    const [, file] = LOCATION.exec(part) ?? [];
    const isShared = [...head.matchAll(SHARING)].some(([, name]) => name === symbol);
    return { symbol, text: part, file: file === undefined ? undefined : Number(file), isShared };
  });
}

/** A call that takes the place of the compiler's, with the same arguments and one more. */
export interface Replacement {
  callee: string;
  /** Which argument the constant is, from 0. */
  position: 0 | 2;
  constant: number;
}

/** A call may change any argument's register, so nothing that matters is in it. */
function loading({ position, constant }: Replacement): string {
  const bits = constant >>> 0;
  return process.arch === "arm64"
    ? `\tmovz\tw${position}, #${bits & 0xffff}\n\tmovk\tw${position}, #${bits >>> 16}, lsl #16`
    : `\tmovl\t$${bits}, ${position === 0 ? "%edi" : "%edx"}`;
}

/**
 * @param replace gets "pc" for a block, or "cmp1" to "cmp8" and the like, and where the call stands in the text. A call
 *   for which it gives nothing is taken out.
 */
export function withCoverageCalls(
  text: string,
  replace: (kind: string, at: number) => Replacement | undefined,
): string {
  return text.replace(COVERAGE_CALL, (_line, instruction: string, prefix: string, kind: string, at: number) => {
    const call = replace(kind, at);
    if (call) return `${loading(call)}\n\t${instruction}\t${prefix}${call.callee}`;
    // An optimised function may end with a jump in place of the call.
    return instruction === "jmp" || instruction === "b" ? "\tret" : "";
  });
}

/** The next location, a label that a jump may go to, or a jump or a call. */
const TURN = /^(\t\.loc\s|\.?L(BB\d+_)?\d+:|\t(j\w+|callq?|b|bl|b\.?\w\w|[ct]bn?z)\t)/gm;

export interface Location {
  file: number;
  line: number;
  /** Where in the text its instructions start, and where they first stop running straight on. */
  at: number;
  straightEnd: number;
}

/** The source lines that a function's instructions come from. */
export function locationsIn(text: string): Location[] {
  return Array.from(text.matchAll(new RegExp(LOCATION, "gm")), ({ 1: file, 2: line, index }) => {
    TURN.lastIndex = index + 1;
    return { file: Number(file), line: Number(line), at: index, straightEnd: TURN.exec(text)?.index ?? text.length };
  });
}

export const JUMP: RegExp = /^\t(?:jmp|b)\t(\S+)/;
export const BLOCK_CALL: RegExp = /^\t(callq?|bl)\t_?__sanitizer_cov_trace_pc/;
export const isInstruction = (line: string): boolean => /^\t(?!nop\b)[a-z]/.test(line);

/** A function's text, line by line. */
export class Listing {
  readonly lines: readonly string[];
  /** The line of each. */
  readonly labels: ReadonlyMap<string, number>;

  constructor(text: string) {
    this.lines = text.split("\n");
    this.labels = new Map(
      this.lines.flatMap((line, at) => (/^\S+:/.test(line) ? [[line.replace(/:.*/, ""), at]] : [])),
    );
  }

  /** The line of the first instruction from `start` on that does more than jump. */
  firstToRun(start: number): number | undefined {
    for (let [at, steps] = [start, 0]; at < this.lines.length && steps < 100; at++, steps++) {
      const line = this.lines[at] as string;
      const target = this.labels.get(JUMP.exec(line)?.[1] ?? "");
      if (target !== undefined) at = target;
      else if (isInstruction(line)) return at;
    }
    return undefined;
  }
}

/**
 * GCC leaves out the coverage call of a block that is only a jump, such as `break`. This adds it wherever the next thing
 * to run is another block's call, since then no register that a call may change is in use.
 */
export function withJumpsCovered(text: string): string {
  const listing = new Listing(text);
  const { lines } = listing;
  const covered = lines.map((line, at) => {
    const isBare = LOCATION.test(line) && /^\t(nop|jmp|b)\b/.test(lines[at + 1] ?? "");
    const next = isBare ? lines[listing.firstToRun(at) ?? -1] : undefined;
    return next && BLOCK_CALL.test(next) ? `${line}\n${next}` : line;
  });
  return covered.join("\n");
}

/** With a call of native/runner/refill.cpp at the function's start. That is written for x64 alone. */
export function withStackRefilled({ symbol, text }: Pick<AssemblyFunction, "symbol" | "text">): string {
  // The cold part of a function has no start of its own.
  if (process.arch !== "x64" || symbol.includes(".cold")) return text;
  const callee = `${process.platform === "darwin" ? "_" : ""}wxstringRefill`;
  return text.replace(/^\t[a-z](?!ndbr64)/m, (start) => `\tcall\t${callee}\n${start}`);
}

/** A call of a function that may throw or end the process. Those of the sanitizers and for thread-local data are none. */
const PLAIN_CALL = /^\t(callq?|bl|blr)\t(?!_+(sanitizer|asan|ubsan|tls|tlv))(?!.*TLSCALL)/;
const JUMP_TARGET = /^\.?L(BB\d+_)?\d+:/;

/** The call, between instructions that keep the registers in which a function's result may lie. */
function keepingResult(call: string): string {
  const all = (instruction: (at: number) => string[]): string => [0, 1, 2, 3].flatMap(instruction).join("\n\t");
  if (process.arch === "arm64") {
    const pairs = (at: number): string[] => [`q${2 * at}, q${2 * at + 1}`, `x${2 * at}, x${2 * at + 1}`];
    const saving = all((at) => pairs(at).map((pair) => `stp\t${pair}, [sp, #-32]!`));
    const restoring = all((at) =>
      pairs(3 - at)
        .map((pair) => `ldp\t${pair}, [sp], #32`)
        .reverse(),
    );
    return `\t${saving}\n${call}\n\t${restoring}`;
  }
  const words = ["%rax", "%rdx", "%rcx", "%rsi"];
  const saving = all((at) => [`movups\t%xmm${at}, ${16 * at}(%rsp)`, `movq\t${words[at]}, ${64 + 8 * at}(%rsp)`]);
  const restoring = all((at) => [`movups\t${16 * at}(%rsp), %xmm${at}`, `movq\t${64 + 8 * at}(%rsp), ${words[at]}`]);
  return `\tsubq\t$96, %rsp\n\t${saving}\n${call}\n\t${restoring}\n\taddq\t$96, %rsp`;
}

/**
 * A block goes on past a call, though that may never return. This starts a new block after the last call before each new
 * line, so that a line behind a call that has always thrown does not count as run.
 */
export function withReturnsCovered(text: string): string {
  const lines = text.split("\n");
  const blockCall = lines.find((line) => BLOCK_CALL.test(line));
  if (!blockCall) return text;
  const seen = new Set<string>();
  let lastCall: number | undefined;
  for (const [at, line] of lines.entries()) {
    const [place] = LOCATION.exec(line) ?? [];
    if (BLOCK_CALL.test(line) || JUMP_TARGET.test(line)) lastCall = undefined;
    else if (PLAIN_CALL.test(line) && !lines[at - 1]?.includes(".tlsdesccall")) lastCall = at;
    else if (place && !seen.has(place)) {
      seen.add(place);
      if (lastCall !== undefined && !BLOCK_CALL.test(lines[at + 1] ?? ""))
        lines[lastCall] += `\n${keepingResult(blockCall)}`;
      lastCall = undefined;
    }
  }
  return lines.join("\n");
}

/** Which of add, sub, mul and div a function's text does with real numbers. */
export function realOperationsIn(text: string): string[] {
  const found = text.matchAll(/^\t(?:v?(add|sub|mul|div)s[sd]|f(add|sub|mul|div))\t/gm);
  return [...new Set(Array.from(found, ([, x64, arm64]) => `${x64 ?? arm64}`))];
}
