// The options of the commands that take a C++ function or a wx call.
import { existsSync } from "node:fs";
import { type CppClass, type CppFunction, type CppFunctionOptions, cppClass, cppFunction } from "../cpp/index.js";
import { writeAll } from "../io/output.js";
import { escaped, quoted } from "../io/show.js";
import { flagOf, namesIn, OPTIONS, type OptionName } from "../options/table.js";
import { type FlagValues, optionsIn } from "./flags.js";
import { CommandError } from "./options.js";

/** Those of `cppFunction` and `cppClass`, and those of them that mean nothing without C++. */
export const OF_FUNCTION: OptionName[] = namesIn("source", "function", "class", "compile");
export const ONLY_OF_FUNCTION: OptionName[] = [
  ...namesIn("source", "function", "class"),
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

export const CLASS_HELP = "    --class NAME      a class, in place of FUNCTION; it is called in sequences\n";

/** The functions or the class of `--cpp FILE` or `--root DIR`, or nothing without those. */
export function functionsIn(values: FlagValues, names: readonly string[]): (CppFunction | CppClass)[] | undefined {
  const givenAmong = (all: readonly OptionName[]): string | undefined =>
    all.map(flagOf).find((flag) => Object.hasOwn(values, `${flag}`));
  if (!namesCpp(values)) {
    const surplus = values.class === undefined ? givenAmong(ONLY_OF_FUNCTION) : "class";
    if (surplus) throw new CommandError(`--${surplus} needs --cpp FILE or --root DIR here`);
    return undefined;
  }
  if (values.build === "windows")
    throw new CommandError("--build windows is for wx calls; your own C++ is compiled for this machine");
  const options = optionsIn<Omit<CppFunctionOptions, "name">>(values, OF_FUNCTION);
  const foreign = givenAmong(namesIn(values.class === undefined ? "class" : "function"));
  if (foreign)
    throw new CommandError(
      `--${foreign} is for ${values.class === undefined ? "--class NAME" : "a FUNCTION, and not for --class"}`,
    );
  if (values.class !== undefined) {
    if (names.length > 0)
      throw new CommandError(`--class takes the place of FUNCTION, but ${quoted(`${names[0]}`)} follows`);
    return [cppClass({ ...options, name: `${values.class}` })];
  }
  if (names.length === 0)
    throw new CommandError(
      `${options.file === undefined ? "--root DIR" : "--cpp FILE"} needs at least one FUNCTION, or --class NAME`,
    );
  if (options.wrapper !== undefined && names.length > 1)
    throw new CommandError(`--wrapper takes one FUNCTION as its label, got ${names.length}`);
  return names.map((name) => cppFunction({ ...options, name }));
}

/** For a command that prints no report. They go to standard error. */
export function showAssumptions(functions: readonly (CppFunction | CppClass)[]): void {
  for (const { name, assumptions } of functions)
    for (const each of assumptions) writeAll(2, `wxstring: assumed for ${escaped(`${name}: ${each}`)}\n`);
}
