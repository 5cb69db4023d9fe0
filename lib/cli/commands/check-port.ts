import { isatty } from "node:tty";
import type { CppFunction } from "../../cpp/index.js";
import { writeAll } from "../../io/output.js";
import {
  type CallName,
  findDifferences,
  type GenerationOptions,
  generateCases,
  type ParityOptions,
  type ParityReport,
  type Program,
} from "../../parity/index.js";
import type { BuildName } from "../options.js";
import { windowsWx } from "../wine.js";

/** Shows on a terminal how far a search is, until the function that it gives is called. */
function showProgress(call: string, port: Program): () => void {
  if (!isatty(2)) return () => undefined;
  const [before, wipe] = [port.answered, "\r\x1b[K"];
  const show = () => writeAll(2, `${wipe}${call}: ${(port.answered - before).toLocaleString("en-US")} cases`);
  const timer = setInterval(show, 100);
  show();
  return () => {
    clearInterval(timer);
    writeAll(2, wipe);
  };
}

function asJson(call: string, { differences, findings, summary: _summary, ...counts }: ParityReport): string {
  const all = differences.map(({ case: stored, answer, notes, cpp }) => ({ case: stored, port: answer, notes, cpp }));
  const own = findings.map(({ case: stored }) => stored);
  return JSON.stringify({ call, differences: all, findings: own, ...counts });
}

export async function checkPort(
  references: readonly (CallName | CppFunction)[],
  startPort: () => Program,
  build: BuildName,
  generation: GenerationOptions,
  search: Pick<ParityOptions, "runs" | "result">,
  json: boolean,
): Promise<number> {
  const isWindows = build === "windows";
  // Windows has locales of its own, and a C++ function its build.
  const ownBuild = isWindows || typeof references[0] !== "string" ? undefined : build;
  const checked = { ...generation, build: ownBuild, locale: isWindows ? undefined : generation.locale };
  // So that a wrong name or value stops the run before it starts.
  for (const reference of references) generateCases(reference, checked);

  const options = { ...generation, ...search, build: ownBuild };
  const wx = isWindows ? windowsWx() : undefined;
  const port = startPort();
  let [status, hasPrograms] = [0, false];
  try {
    for (const reference of references) {
      const name = typeof reference === "string" ? reference : reference.name;
      const hideProgress = showProgress(name, port);
      const searching =
        typeof reference === "string"
          ? findDifferences(wx ? { call: reference, by: wx } : reference, port, options)
          : findDifferences(reference, port, options);
      const report: ParityReport = await searching.finally(hideProgress);
      // One seed repeats the whole run.
      options.seed = report.seed;
      if (report.differences.length > 0) status = 1;
      hasPrograms ||= report.differences.some(({ cpp }) => cpp);
      const { summary } = report;
      writeAll(1, json ? `${asJson(name, report)}\n` : `${summary}\n${summary.includes("\n") ? "\n" : ""}`);
    }
  } finally {
    await Promise.all([port.close(), wx?.close()]);
  }
  if (hasPrograms && !json) writeAll(1, "With --json, each difference has a C++ program that prints wx's answer.\n");
  return status;
}
