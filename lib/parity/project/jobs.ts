// Runs checks side by side, each in a process of its own, so that none can stop the others.
import { spawn } from "node:child_process";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { escaped, printable } from "../../io/show.js";
import { indented } from "../report/cells.js";
import { endWithNode, OWN_GROUP } from "../sides/killing.js";
import type { Check, Mode, Project, Result } from "./types.js";

/** Of what a check has printed, its report shows the end. */
const MOST_PRINTED = 3000;
/** Matches the builder's progress lines. */
const STEP = /^wxstring: (.*)\n/gm;

export interface Watcher {
  /** `step` says what the check is doing, where that is more than searching. */
  running(check: Check, step?: string): void;
  /** How far its search has got. */
  progressed(check: Check, words: string): void;
  /** It is called as each ends, in no fixed order. */
  ended(check: Check, result: Result, seconds: number): void;
}

function printedText(printed: string): string[] {
  const own = printed.replace(STEP, "").trim();
  return own ? ["It printed:", indented(printable(own))] : [];
}

function errorResult({ name }: Check, problem: string, printed: string): Result {
  return {
    name,
    verdict: "error",
    isPassed: false,
    line: escaped(problem.split("\n")[0] ?? "").replace(/(?<=^.{90}\S{0,30}) .{4,}|:$/, " ..."),
    details: [printable(problem), ...printedText(printed)],
    warnings: [],
    stored: 0,
    changes: [],
    failures: [],
    accepted: [],
    lcov: "",
    writes: [],
  };
}

function runJob(check: Check, mode: Mode, cwd: string, watcher: Watcher): Promise<Result> {
  const job = spawn(process.execPath, [join(__dirname, "job.js")], {
    cwd,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    ...OWN_GROUP,
  });
  endWithNode(job);
  let [output, printed] = ["", ""];
  job.stdout.setEncoding("utf8").on("data", (text: string) => {
    for (const [, words = ""] of text.matchAll(STEP)) watcher.progressed(check, words);
  });
  (job.stdio[3] as Readable).setEncoding("utf8").on("data", (text: string) => {
    output += text;
  });
  job.stderr.setEncoding("utf8").on("data", (text: string) => {
    printed = (printed + text).slice(-MOST_PRINTED);
    for (const [, step] of text.matchAll(STEP)) watcher.running(check, step);
  });
  // A write fails once the process has gone, which "close" reports better.
  job.stdin.on("error", () => undefined).end(JSON.stringify({ check, mode }));
  return new Promise<Result>((resolve) => {
    job.on("error", ({ message }) => resolve(errorResult(check, `the check could not be started (${message})`, "")));
    job.on("close", (status, signal) => {
      if (status !== 0)
        return resolve(errorResult(check, `the check was cut off (${signal ?? `status ${status}`})`, printed));
      const outcome: Result | { problem: string; isOfPort: boolean } = JSON.parse(output);
      if ("problem" in outcome) resolve(errorResult(check, outcome.problem, outcome.isOfPort ? printed : ""));
      else resolve({ ...outcome, details: [...outcome.details, ...printedText(printed)] });
    });
  });
}

export async function runChecks(
  { folder, checks }: Project,
  mode: Mode,
  jobs: number,
  watcher: Watcher,
): Promise<void> {
  const waiting = checks.values();
  const work = async (): Promise<void> => {
    for (const check of waiting) {
      const start = performance.now();
      watcher.running(check);
      watcher.ended(check, await runJob(check, mode, folder, watcher), (performance.now() - start) / 1000);
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, checks.length) }, work));
}
