// How the blocks of one function lead to each other, read from its assembly text. A block starts at a coverage call.
import { BLOCK_CALL, isInstruction, JUMP, Listing } from "./coverage.js";

/** `file` is a number of the assembly text. */
export interface Position {
  file: number;
  line: number;
  column: number;
}

/** Other blocks are named by their order in the text. */
export interface Block {
  position: Position | undefined;
  /** The blocks that can run next. */
  next: number[];
  /** Those of them that it comes to without a failed assertion. */
  sound: number[];
  /** Whether it can return or throw without one. */
  canLeave: boolean;
  /** Whether it starts a `catch`, to which no jump leads. */
  catches: boolean;
  calls: string[];
}

/** One way out of a block that has several. */
export interface Way {
  from: number;
  to: number;
  /** Of the jump. */
  position: Position | undefined;
}

const CONDITIONAL =
  /^\t(?:j(?!mp)[a-z]+|b\.?(?:eq|ne|[cv][cs]|h[is]|l[ost]|le|g[et]|mi|pl)|[ct]bn?z)\t(?:.*, )?([^\s,]+)/;
const CALL = /^\t(?:callq?|bl)\t([^\s@*]+)/;
const LEAVES = /^\t(retq?\b|(callq?|bl)\t_*(cxa_(re)?throw|cxa_bad_|Unwind_Resume|ZSt\d+__throw_))/;
/** The process ends, and the input is never compared. */
const ENDS =
  /^\t(ud2|brk|(callq?|bl)\t_*(asan_report|ubsan_handle|assert_(fail|rtn)|stack_chk_fail|ZSt9terminatev|ZSt21__glibcxx_assert|(abort|exit|Exit)\b))/;
/** Each of wx's assertions starts by reading this variable. */
const ASSERTS = /wxTheAssertHandler|wxOnAssert/;
/** A static variable's guard, and the levels of wx's log, decide a branch that no input does. */
const GUARDS = /_ZGV|__cxa_guard_acquire|__tls_guard/;
const ASKS_LOG = /_ZN5wxLog\d+(IsLevelEnabled|GetVerbose|IsAllowedTraceMask)/;
/** A destructor, `delete`, or AddressSanitizer's marking of a variable as gone. */
const TIDIES = /^\t(callq?|bl)\t\S*(D[012]Ev|_ZdlPv|_ZdaPv|asan_poison|asan_set_shadow_f8)/;
/** That may also be a store of bytes 0xf8. It is not in the frame, and unlike the program's own it has no check. */
const POISONS = /^\tmov(b\t\$-8|w\t\$-1800|l\t\$-117901064), \w*\(%r(?![bs]p|bx)|\$-506381209866536712,/;
const OF_SANITIZER = /\t_+(asan|ubsan|sanitizer)_/;
const POSITION = /^\t\.loc\s+(\d+) ([1-9]\d*)(?: (\d+))?/;

class Flow {
  readonly listing: Listing;
  /** The line of each block's coverage call, and for each such line its block. */
  readonly calls: number[];
  readonly starts: Map<number, number>;

  constructor(text: string) {
    this.listing = new Listing(text);
    this.calls = this.listing.lines.flatMap((line, at) => (BLOCK_CALL.test(line) ? at : []));
    this.starts = new Map(this.calls.map((at, block) => [at, block]));
  }

  /** The lines that can run from `start` on until a block starts, and those blocks. No path goes past `stop`. */
  follow(start: number, stop?: RegExp): { ran: number[]; next: number[]; canLeave: boolean } {
    const { lines, labels } = this.listing;
    const found = { ran: [] as number[], next: [] as number[], canLeave: false };
    const seen = new Set([start]);
    for (const at of seen) {
      const [line, block] = [lines[at], this.starts.get(at)];
      if (block !== undefined) found.next.push(block);
      else if (line === undefined || LEAVES.test(line)) found.canLeave = true;
      else if (!ENDS.test(line) && !stop?.test(line)) {
        found.ran.push(at);
        const [, label] = JUMP.exec(line) ?? CONDITIONAL.exec(line) ?? [];
        if (label !== undefined) seen.add(labels.get(label) ?? lines.length);
        if (!JUMP.test(line)) seen.add(at + 1);
      }
    }
    return found;
  }

  #codeOf(block: number): { code: string[]; next: number[] } {
    const { ran, next } = this.follow((this.calls[block] as number) + 1);
    return { code: ran.map((at) => this.listing.lines[at] as string), next };
  }

  /** The first block from this one on that does more than jump. */
  #firstAtWork(block: number): number {
    const { code, next } = this.#codeOf(block);
    const [only = -1, other] = next;
    const isEmpty = !code.some((line) => isInstruction(line) && !JUMP.test(line));
    return isEmpty && other === undefined && only > block ? this.#firstAtWork(only) : block;
  }

  /**
   * Whether one side of a branch only tidies up, and then joins the other. In `a || b`, the temporaries of `b` are
   * destroyed only if they were made. Such a branch is the compiler's own.
   */
  onlyTidies(side: number, otherSide: number): boolean {
    const { code, next } = this.#codeOf(this.#firstAtWork(side));
    const works = (line: string): boolean => CALL.test(line) && !TIDIES.test(line) && !OF_SANITIZER.test(line);
    const joins = next.length === 1 && this.#firstAtWork(next[0] as number) === this.#firstAtWork(otherSide);
    const has = (pattern: RegExp): boolean => code.some((line) => pattern.test(line));
    return joins && (has(TIDIES) || (has(POISONS) && !has(CONDITIONAL))) && !code.some(works);
  }

  /** The position that holds for a line, or with `step` 1 the next one. */
  positionAt(start: number, step: 1 | -1 = -1): Position | undefined {
    for (let at = start; this.listing.lines[at] !== undefined; at += step) {
      const [, file, line, column = 0] = POSITION.exec(this.listing.lines[at] as string) ?? [];
      if (file) return { file: Number(file), line: Number(line), column: Number(column) };
    }
    return undefined;
  }

  /** A block may lie right behind the code of another statement, whose position is then not its own. */
  positionOfBlock(call: number): Position | undefined {
    let first = call;
    while (first > 0 && !isInstruction(this.listing.lines[first - 1] as string)) first--;
    return this.positionAt(first, 1);
  }

  /** For each block that can follow these lines, the conditional jumps that decide for it, and whether they are taken. */
  exitsIn(ran: readonly number[]): Map<number, Exit[]> {
    const exits = new Map<number, Exit[]>();
    for (const at of ran) {
      const label = CONDITIONAL.exec(this.listing.lines[at] as string)?.[1];
      const target = this.listing.labels.get(label ?? "");
      if (target === undefined) continue;
      const sides = [target, at + 1].map((start) => ({ start, next: this.follow(start).next }));
      // A sanitizer's check has one side that ends the process, or that comes back.
      if (sides.some(({ next }) => next.length === 0) || `${sides[0]?.next}` === `${sides[1]?.next}`) continue;
      for (const { start, next } of sides.filter((side) => side.next.length === 1)) {
        const isDirect = this.starts.has(this.listing.firstToRun(start) ?? -1);
        const to = next[0] as number;
        exits.set(to, [...(exits.get(to) ?? []), { at, label: start === target ? label : undefined, isDirect }]);
      }
    }
    return exits;
  }
}

interface Exit {
  /** The line of the jump. */
  at: number;
  /** None where the jump is not taken. */
  label: string | undefined;
  /** Whether the block's call is the next thing to run. No register that a call may change is then in use. */
  isDirect: boolean;
}

/** The jump, with a call on one of its sides. The labels that are only a number may be used again and again. */
function marked(jump: string, { label }: Exit, call: string): string {
  if (label === undefined) return `${jump}\n${call}`;
  const always = process.arch === "arm64" ? "b" : "jmp";
  return jump.replace(
    /^.*/,
    (line) => `${line.replace(label, "1f")}\n\t${always}\t2f\n1:\n${call}\n\t${always}\t${label}\n2:`,
  );
}

/** The blocks of wx's macros for logging: those that ask for the level, and what follows them on their line. */
function loggingAmong(blocks: readonly Block[]): Set<number> {
  const all = new Set(blocks.flatMap(({ calls }, at) => (calls.some((name) => ASKS_LOG.test(name)) ? at : [])));
  for (const from of all) {
    const { next, position } = blocks[from] as Block;
    for (const to of next) if (blocks[to]?.position?.line === position?.line) all.add(to);
  }
  return all;
}

/**
 * Some ways lead to a block that others lead to as well, such as the way past an `if`. In `text` each of those has a
 * coverage call of its own, whose kind is `way` and its index.
 */
export function flowOf(given: string): { text: string; blocks: Block[]; ways: Way[] } {
  const flow = new Flow(given);
  const { lines } = flow.listing;
  const followed = flow.calls.map((call) => ({ call, ...flow.follow(call + 1) }));
  const blocks = followed.map(({ call, ran, next }): Block => {
    const { next: sound, canLeave } = flow.follow(call + 1, ASSERTS);
    const calls = [...new Set(ran.flatMap((at) => CALL.exec(lines[at] as string)?.[1] ?? []))];
    const catches = calls.some((name) => name.endsWith("cxa_begin_catch"));
    return { position: flow.positionOfBlock(call), next, sound, canLeave, catches, calls };
  });

  const logging = loggingAmong(blocks);
  const edited = [...lines];
  const ways: Way[] = [];
  const ledTo = new Map<number, number>();
  for (const to of blocks.flatMap(({ next }) => next)) ledTo.set(to, (ledTo.get(to) ?? 0) + 1);
  for (const [from, { call, ran, next }] of followed.entries()) {
    if (next.length < 2 || logging.has(from) || ran.some((at) => GUARDS.test(lines[at] as string))) continue;
    if (next.length === 2 && next.some((block, at) => flow.onlyTidies(block, next[1 - at] as number))) continue;
    for (const [to, exits] of flow.exitsIn(ran)) {
      const isMarked = ledTo.get(to) !== 1 && exits.every(({ isDirect }) => isDirect);
      const mark = (lines[call] as string).replace("trace_pc", `trace_way${ways.length}`);
      if (isMarked) for (const exit of exits) edited[exit.at] = marked(edited[exit.at] as string, exit, mark);
      ways.push({ from, to, position: flow.positionAt((exits[0] as Exit).at) });
    }
  }
  return { text: edited.join("\n"), blocks, ways };
}
