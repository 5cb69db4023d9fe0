import { basename, resolve } from "node:path";
import { entryFor } from "../../builds.js";
import { writeAll } from "../../io/output.js";
import { printable } from "../../io/show.js";
import { type CallName, type Case, caseFormat, generateCases } from "../../parity/index.js";
import { COMPILING, COMPILING_HELP, FINDING, FINDING_HELP, functionsIn, showAssumptions } from "../cpp-options.js";
import { GENERATION, GENERATION_HELP, generationOptions } from "../generation.js";
import { buildOption, CommandError, integerOption, oneOf, parse, TEXT } from "../options.js";
import { runUnderWine } from "../wine.js";

export const help: string = `wxstring vectors CALL... [--count N] [OPTION...]
wxstring vectors --root DIR FUNCTION... [--count N] [OPTION...]
wxstring vectors --cpp FILE FUNCTION... [--count N] [OPTION...]
    Prints N answered cases for each (100, with seed 1, by default): first those
    that are most likely to tell ports apart.
${GENERATION_HELP}  For C++:
${FINDING_HELP}${COMPILING_HELP}    --result sign     stores only the sign of a comparison
    --timeout SECONDS for each call; 5 by default
`;

export const example: string = `wxstring vectors wxString.Matches --count 3`;

export function run(args: string[]): number {
  const { values, positionals } = parse(args, {
    ...GENERATION,
    ...COMPILING,
    ...FINDING,
    count: TEXT,
    result: TEXT,
    timeout: TEXT,
  });
  const { seed = 1, ...shared } = generationOptions(values);
  const options = {
    ...shared,
    seed,
    count: integerOption("count", values.count, 0),
    result: oneOf("result", values.result, ["sign"]),
    warn: (text: string) => writeAll(2, `wxstring: ${printable(text)}\n`),
  };
  const functions = functionsIn(values, positionals);
  if (functions) {
    const header = { wxstring: caseFormat, cpp: basename(values.cpp ?? resolve(values.root ?? ".")), seed };
    print(
      header,
      functions.map((each) => generateCases(each, options)),
    );
    showAssumptions(functions);
    return 0;
  }
  if (positionals.length === 0) throw new CommandError("vectors needs at least one CALL, such as wxString.Matches");
  const build = buildOption(values.build);
  if (build === "windows") return runUnderWine(["vectors", ...args]);
  // Format 1 holds these, and every release reads that.
  const header = { wxstring: 1, buildInfo: entryFor(build).buildInfo, seed };
  return print(
    header,
    positionals.map((call) => generateCases(call as CallName, { ...options, build })),
  );
}

/** The generators have been made, so a wrong name or locale has stopped the run before anything is printed. */
function print(header: object, generators: Iterable<Case>[]): number {
  writeAll(1, `${JSON.stringify(header)}\n`);
  for (const cases of generators) for (const each of cases) writeAll(1, `${JSON.stringify(each)}\n`);
  return 0;
}
