import type { CppClass, CppFunction } from "../../cpp/index.js";
import { writeAll } from "../../io/output.js";
import { jsonLine, printable } from "../../io/show.js";
import {
  type CallName,
  findDifferences,
  type GenerationOptions,
  generateCases,
  type ParityOptions,
  type ParityReport,
  type Verdict,
} from "../../parity/index.js";
import { jsonOf, mergedLcov, type NamedPort, searchedPort } from "../../parity/project/index.js";
import { replaceFile } from "../files.js";
import type { BuildName } from "../options.js";
import { windowsWx } from "../wine.js";

interface Outputs {
  json: boolean;
  /** The path of a file. */
  lcov: string | undefined;
}

export async function checkPort(
  references: readonly (CallName | CppFunction | CppClass)[],
  startPort: () => NamedPort,
  build: BuildName,
  generation: GenerationOptions<never>,
  search: Pick<ParityOptions, "runs" | "strict">,
  { json, lcov }: Outputs,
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
  const reports: ParityReport[] = [];
  try {
    for (const reference of references) {
      const name = typeof reference === "string" ? reference : reference.name;
      const searched = searchedPort(port, reference);
      const searching =
        typeof reference === "string"
          ? findDifferences(wx ? { call: reference, by: wx } : reference, searched, options)
          : findDifferences(reference as CppFunction, searched, options);
      const report: ParityReport = await searching;
      reports.push(report);
      // One seed repeats the whole run.
      options.seed = report.seed;
      const { summary } = report;
      writeAll(
        1,
        json
          ? jsonLine({ call: name, ...jsonOf(report) })
          : `${printable(summary)}\n${summary.includes("\n") ? "\n" : ""}`,
      );
    }
  } finally {
    await Promise.all([port.close(), wx?.close()]);
  }
  if (lcov !== undefined) replaceFile(lcov, [Buffer.from(mergedLcov(reports.map((report) => report.lcov)))]);
  const hasPrograms = reports.some(({ differences }) => differences.some(({ cpp }) => cpp));
  if (hasPrograms && !json) writeAll(1, "With --json, each difference has a C++ program that prints wx's answer.\n");
  const has = (verdict: Verdict): boolean => reports.some((report) => report.verdict === verdict);
  return has("differs") ? 1 : has("inconclusive") && search.strict !== false ? 3 : 0;
}
