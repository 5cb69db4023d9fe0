// What the builder's process is asked, and what it answers.
import type { Storage } from "../../toolchain/targets.js";
import type { Outline } from "../source/outline.js";
import type { CallerTexts } from "../tree/callers.js";

/** What stands for a file's name where the compiler speaks of an expression. */
export const CODE_LABEL = "CODE";

export interface ClassTarget {
  /** The option `constructor`, which every object would seem to have under that name. */
  maker?: string | undefined;
  methods?: readonly string[] | undefined;
}

/** A function or a class, with where it is. Without `file` and `source` it is looked for in the tree. */
export interface Target {
  name: string;
  file?: string;
  source?: string;
  wrapper?: string;
  root?: string;
  compileCommands?: string;
  commit?: string;
  /** Once `root` is a commit's copy, the work tree that the flags still name. */
  workTree?: string;
  exclude?: readonly string[];
  /** Set where the name is that of a class. */
  class?: ClassTarget;
  includes?: readonly string[];
  /** The classes of exceptions that are told apart. */
  thrown?: readonly ThrownClass[];
}

export interface ThrownClass {
  name: string;
  /** The data members that are given with it. */
  fields: readonly string[];
}

export interface BuildRequest {
  /** A function, or the CODE of `wxstring cpp`. */
  target: Target | { code: string };
  flags: readonly string[];
  wx: string | undefined;
  storage: Storage;
  /** Symbols that calls have reached, and whose files are to be linked too. */
  wanted: readonly string[];
}

/** Code or data that the program names, and does not have. */
export interface Stub {
  symbol: string;
  /** As in C++. */
  name: string;
  /** Why it is missing, and what to do. None where the tree has not been searched for it yet. */
  reason: string | undefined;
}

/** A call with which the program's own code asks something of the machine. */
export interface Query {
  name: string;
  subject: "clock" | "environment" | "identity";
  block: number;
}

/** One of the program's own functions that a call could come to. */
export interface CallableFunction {
  /** False for one that is only in a table of virtual functions, or that only optional lines call. */
  isLikely: boolean;
  /** For a member, its name without its class. */
  member: string | undefined;
  /** For a class, those of its members for which it is likely. */
  callers?: number[];
  lines: CallableLine[];
  queries: Query[];
}

export interface CallableLine {
  file: string;
  line: number;
  text: string;
  /** It has run once any of these has. */
  blocks: number[];
  /** Whether only a failed assertion, the end of the process or an unnamed value of an enum leads to it. */
  isOptional: boolean;
  /** The ways out of its branches: the block that shows each, and the block that it leads to. */
  ways: { block: number; to: number }[];
}

/** Any function in a file of which a call can run a part. */
export interface Definition {
  file: string;
  name: string;
  /** Its first line, and then that of each of its statements. */
  lines: number[];
}

/** A guess that could change the code which a call reaches. */
export interface Guess {
  words: string;
  /** A sentence that says what settles it, without its full stop. */
  remedy: string;
  /** For a function that several files define, those that were not taken. */
  rivals?: string[];
}

export interface Executable {
  program: string;
  wxVersion: string;
  isSanitized: boolean;
  /** The files of the user's that were compiled, the function's own first. */
  files: string[];
  /** In the order of their addresses. */
  stubs: Stub[];
  outline: Outline;
  functions: CallableFunction[];
  definitions: Definition[];
  /** What the program's own code passes to the function, and texts that fit the parsers of wx which it calls. */
  callerTexts: CallerTexts[];
  /** The folder that counts as the program's own. */
  tree: string | undefined;
  /** The names of the code in which a call does work that no trace shows. */
  unseen: string[];
  /** The names of the calls with which it could change a file, start a program or use the network. */
  effects: string[];
  guesses: Guess[];
  assumptions: string[];
}

/** The environment that a program needs. Stacks are left as addresses, since to look one up takes far longer than the call. */
export const SANITIZERS: Record<string, string> = {
  ASAN_OPTIONS:
    "detect_leaks=0:symbolize=0:handle_abort=1:handle_sigill=1:malloc_context_size=0:quarantine_size_mb=4:print_legend=0:" +
    "max_allocation_size_mb=1024:detect_container_overflow=0:detect_odr_violation=0:verify_asan_link_order=0:color=never",
  UBSAN_OPTIONS: "symbolize=0:color=never",
};

/** A failure that the user can mend. */
export class BuildError extends Error {
  constructor(
    message: string,
    /** The compiler's or the linker's whole output, where the code is at fault. */
    readonly output?: string,
  ) {
    super(message);
  }
}

/** A function or a member that a file defines. */
export interface Listed {
  /** As the option `function` takes it. */
  name: string;
  line: number;
  /** What stands in the way of a check. */
  why: string | undefined;
  /** Its class, for a member. */
  owner: string | undefined;
  /** Whether a check of that class calls it by name. */
  isOfClassCheck: boolean;
}

/** What to list is a `file` with its tree. */
export interface ListRequest extends Omit<BuildRequest, "target" | "wanted"> {
  listed: Omit<Target, "name"> & { file: string };
}

export type BuildOutcome<T> = T | { problem: string; output?: string; isBadInput?: boolean };
