import { writeAll } from "../../io/output.js";
import { type CallName, caseFormat, generateCases } from "../../parity/index.js";
import { entryFor } from "../entry.js";
import { GENERATION, GENERATION_HELP, generationOptions } from "../generation.js";
import { buildOption, CommandError, integerOption, parse, TEXT } from "../options.js";
import { runUnderWine } from "../wine.js";

export const help: string = `wxstring vectors CALL... [--count N] [OPTION...]
    Prints N answered cases for each call (100, with seed 1, by default): first
    those that are most likely to tell ports apart.
${GENERATION_HELP}`;

export function run(args: string[]): number {
  const { values, positionals } = parse(args, { ...GENERATION, count: TEXT });
  if (positionals.length === 0) throw new CommandError("vectors needs at least one CALL, such as wxString.Matches");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["vectors", ...args]);
  const { seed = 1, ...shared } = generationOptions(values);
  const options = { ...shared, seed, build, count: integerOption("count", values.count, 0) };

  // Made first, so that a wrong name or locale stops the run before anything is printed.
  const generators = positionals.map((call) => generateCases(call as CallName, options));
  writeAll(1, `${JSON.stringify({ wxstring: caseFormat, buildInfo: entryFor(build).buildInfo, seed })}\n`);
  for (const cases of generators) for (const each of cases) writeAll(1, `${JSON.stringify(each)}\n`);
  return 0;
}
