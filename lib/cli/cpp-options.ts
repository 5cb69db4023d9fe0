// The options of the commands that take a C++ function or a wx call.
import { existsSync } from "node:fs";
import { type CppFunction, type CppFunctionOptions, cppFunction } from "../cpp/index.js";
import { writeAll } from "../io/output.js";
import { escaped, quoted } from "../io/show.js";
import { flagOf, namesIn, OPTIONS, type OptionName } from "../options/table.js";
import { type FlagValues, optionsIn } from "./flags.js";
import { CommandError } from "./options.js";

/** Those of `cppFunction`, and those of them that mean nothing without C++. */
export const OF_FUNCTION: OptionName[] = namesIn("function", "compile");
export const ONLY_OF_FUNCTION: OptionName[] = [
  ...namesIn("function"),
  ...namesIn("compile").filter((name) => OPTIONS[name].needsCpp),
];

/** Without the build, which for a wx call may also be that for Windows. */
export const OF_INPUTS: OptionName[] = namesIn("inputs").filter((name) => name !== "build");

export function namesCpp(values: FlagValues): boolean {
  return (values.cpp ?? values.root ?? values["compile-commands"]) !== undefined;
}

/** A shell turns a glob into many words, and all but the first would be taken for names. */
export function requireQuotedGlobs(values: FlagValues, names: readonly string[]): void {
  const file = values.samples && names.find((name) => /[./]/.test(name) && existsSync(name));
  if (file) throw new CommandError(`${quoted(file)} is a file, and no name; put the glob of --samples in quotes`);
}

/** The functions of `--cpp FILE` or `--root DIR`, or nothing without those. */
export function functionsIn(values: FlagValues, names: readonly string[]): CppFunction[] | undefined {
  if (!namesCpp(values)) {
    const surplus = ONLY_OF_FUNCTION.map(flagOf).find((flag) => `${flag}` in values);
    if (surplus) throw new CommandError(`--${surplus} needs --cpp FILE or --root DIR here`);
    return undefined;
  }
  if (values.build === "windows")
    throw new CommandError("--build windows is for wx calls; your own C++ is compiled for this machine");
  const options = optionsIn<Omit<CppFunctionOptions, "name">>(values, OF_FUNCTION);
  if (names.length === 0)
    throw new CommandError(`${options.file === undefined ? "--root DIR" : "--cpp FILE"} needs at least one FUNCTION`);
  if (options.wrapper !== undefined && names.length > 1)
    throw new CommandError(`--wrapper takes one FUNCTION as its label, got ${names.length}`);
  return names.map((name) => cppFunction({ ...options, name }));
}

/** For a command that prints no report. They go to standard error. */
export function showAssumptions(functions: readonly CppFunction[]): void {
  for (const { name, assumptions } of functions)
    for (const each of assumptions) writeAll(2, `wxstring: assumed for ${escaped(`${name}: ${each}`)}\n`);
}
