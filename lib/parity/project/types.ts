// A project's checks, and what comes of them. All of it is JSON, as each check runs in a process of its own.
import type { CppFunctionOptions } from "../../cpp/index.js";
import type { Answer, Case } from "../cases/case.js";
import type { JsonReport } from "../report/json.js";
import type { Verdict } from "../report/types.js";

export interface Acceptance {
  /** A regular expression. */
  input: string;
  why: string;
  /** Whether it stands at the top of the file, and so holds for every check. */
  isShared: boolean;
}

export interface Check {
  name: string;
  /** A wx call, or the name of a C++ function or class. */
  call: string;
  isClass: boolean;
  /** Only for C++. */
  cpp?: Omit<CppFunctionOptions, "name"> & { methods?: string[] };
  /** A file and a name in it, or a command. */
  port: string | string[];
  portRoot?: string;
  timeout?: number;
  /** The kit's, with a case's tags in their values. */
  options: Record<string, unknown>;
  accept: Acceptance[];
  /** For a port in Python or a command, the names of all such checks that have their cases in the same folder. */
  peers: string[];
  isStrict: boolean;
  /** How many cases `--update` stores. */
  count: number;
  /** These two are relative to the project's folder. */
  casesFile: string;
  failuresFile: string;
}

export interface Project {
  /** Where its wxstring.toml is. */
  folder: string;
  checks: Check[];
  /** The keys at the top of its file. */
  shared?: Record<string, unknown>;
}

/** "stored" only replays. "update" also gives the new case file. */
export type Mode = "search" | "stored" | "update";

export interface Result {
  name: string;
  /** "changed": the reference now answers stored cases differently, and the port still passes the others. */
  verdict: Verdict | "changed" | "error";
  isPassed: boolean;
  /** What follows the name on the check's line. */
  line: string;
  /** Paragraphs. */
  details: string[];
  /** They are shown after a pass too. `details` may have some of them already. */
  warnings: string[];
  /** How many cases were replayed. */
  stored: number;
  /** The stored cases that the reference now answers differently. */
  changes: { case: Case; now: Answer }[];
  /** The replayed cases on which the port differs. */
  failures: { case: Case; port: Answer }[];
  /** How many differences each of the check's acceptances has taken. Empty where that says nothing. */
  accepted: number[];
  search?: JsonReport;
  lcov: string;
  /** The files to replace, or with no text to remove. */
  writes: { path: string; text?: string }[];
}
