import { isatty } from "node:tty";
import { writeAll } from "../../io/output.js";
import {
  type CallName,
  findDifferences,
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

function asJson(call: string, { differences, summary: _summary, ...counts }: ParityReport): string {
  const all = differences.map(({ case: stored, answer, notes, cpp }) => ({ case: stored, port: answer, notes, cpp }));
  return JSON.stringify({ call, differences: all, ...counts });
}

export async function checkPort(
  names: string[],
  startPort: () => Program,
  build: BuildName,
  given: ParityOptions,
  json: boolean,
): Promise<number> {
  const calls = names as CallName[];
  const options = { ...given, seed: given.seed ?? Math.floor(Math.random() * 2 ** 31) };
  // So that a wrong name or value stops the run before it starts. Windows has locales of its own.
  for (const call of calls)
    generateCases(call, build === "windows" ? { ...options, locale: undefined } : { ...options, build });

  const wx = build === "windows" ? windowsWx() : undefined;
  const port = startPort();
  let status = 0;
  try {
    for (const call of calls) {
      const hideProgress = showProgress(call, port);
      const searching = wx
        ? findDifferences({ call, by: wx }, port, options)
        : findDifferences(call, port, { ...options, build: build as "wchar" });
      const report = await searching.finally(hideProgress);
      const differs = report.differences.length > 0;
      if (differs) status = 1;
      // The call first, where a list of them is easier to read.
      const text = report.summary.replace(/^the port (\w+) \w+ \S+/, `${call} $1`);
      writeAll(1, json ? `${asJson(call, report)}\n` : `${text}\n${differs ? "\n" : ""}`);
    }
  } finally {
    await Promise.all([port.close(), wx?.close()]);
  }
  if (status !== 0 && !json) writeAll(1, "With --json, each difference has a C++ program that prints wx's answer.\n");
  return status;
}
