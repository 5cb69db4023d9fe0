import { entryFor } from "../../builds.js";
import { writeAll } from "../../io/output.js";
import { jsonLine, printable } from "../../io/show.js";
import { namesIn } from "../../options/table.js";
import { type CallName, type Case, type CaseOptions, caseFormat, generateCases } from "../../parity/index.js";
import { headerOfVectors } from "../../parity/project/index.js";
import {
  CLASS_HELP,
  functionsIn,
  OF_FUNCTION,
  OF_INPUTS,
  ONLY_OF_FUNCTION,
  requireQuotedGlobs,
  showAssumptions,
} from "../cpp-options.js";
import { type FlagValues, flagsFor, helpFor, optionsIn } from "../flags.js";
import { buildOption, CommandError, parse, TEXT } from "../options.js";
import { runUnderWine } from "../wine.js";

export const help: string = `wxstring vectors CALL... [--count N] [OPTION...]
wxstring vectors --root DIR FUNCTION... [--count N] [OPTION...]
wxstring vectors --cpp FILE FUNCTION... [--count N] [OPTION...]
    Prints N answered cases for each (100, with seed 1, by default): first those
    that are most likely to tell ports apart.
${helpFor(OF_INPUTS)}    --build BUILD
  For C++:
${CLASS_HELP}${helpFor([...ONLY_OF_FUNCTION, "timeout"])}`;

export const example: string = `wxstring vectors wxString.Matches --count 3`;

export function run(args: string[]): number {
  const { values, positionals }: { values: FlagValues; positionals: string[] } = parse(args, {
    ...flagsFor([...OF_FUNCTION, ...namesIn("inputs", "store")]),
    class: TEXT,
  });
  requireQuotedGlobs(values, positionals);
  const { seed = 1, ...given } = optionsIn<CaseOptions>(values, [...OF_INPUTS, "count"]);
  if (given.result === "ok") throw new CommandError('--result must be "sign" here, as a case holds the whole answer');
  const options = { ...given, seed, warn: (text: string) => writeAll(2, `wxstring: ${printable(text)}\n`) };
  const functions = functionsIn(values, positionals);
  if (functions) {
    const header = headerOfVectors(functions, `${values.cpp ?? values.root ?? "."}`, options);
    print(
      header,
      functions.map((each) => generateCases(each, options)),
    );
    showAssumptions(functions);
    return 0;
  }
  if (positionals.length === 0) throw new CommandError("vectors needs at least one CALL, such as wxString.Matches");
  const build = buildOption(values.build as string | undefined);
  if (build === "windows") return runUnderWine(["vectors", ...args]);
  // Format 1 mostly holds these, and every release reads that.
  const { samples, tolerance } = given;
  const header = {
    wxstring: samples || tolerance ? caseFormat : 1,
    buildInfo: entryFor(build).buildInfo,
    seed,
    tolerance,
  };
  return print(
    header,
    positionals.map((call) => generateCases(call as CallName, { ...options, build })),
  );
}

/** The generators have been made, so a wrong name or locale has stopped the run before anything is printed. */
function print(header: object, generators: Iterable<Case>[]): number {
  writeAll(1, jsonLine(header));
  for (const cases of generators) for (const each of cases) writeAll(1, jsonLine(each));
  return 0;
}
