import { entryFor } from "../parity/builds.js";
import type { CallName } from "../parity/calls.js";
import { FORMAT_VERSION } from "../parity/case.js";
import { generateCases } from "../parity/generate.js";
import { writeAll } from "../printf/output.js";
import { buildOption, CommandError, GENERATION, integerOption, parse, TEXT } from "./options.js";
import { runUnderWine } from "./wine.js";

export function vectors(args: string[]): number {
  const { values, positionals } = parse(args, { ...GENERATION, count: TEXT });
  if (positionals.length === 0) throw new CommandError("vectors needs at least one CALL, such as wxString.Matches");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["vectors", ...args]);
  const seed = integerOption("seed", values.seed, -(2 ** 31)) ?? 1;
  const options = {
    build,
    seed,
    count: integerOption("count", values.count, 0),
    locale: values.locale,
    wellFormed: values["well-formed"],
  };

  // Made first, so that a wrong name or locale stops the run before anything is printed.
  const generators = positionals.map((call) => generateCases(call as CallName, options));
  writeAll(1, `${JSON.stringify({ wxstring: FORMAT_VERSION, buildInfo: entryFor(build).buildInfo, seed })}\n`);
  for (const cases of generators) for (const each of cases) writeAll(1, `${JSON.stringify(each)}\n`);
  return 0;
}
