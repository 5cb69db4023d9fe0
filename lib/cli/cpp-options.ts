// The options of the commands that compile C++.
import { type CppFunction, type CppOptions, cppFunction } from "../cpp/index.js";
import { writeAll } from "../io/output.js";
import { escaped } from "../io/show.js";
import { CommandError, FLAG, oneOf, secondsOption, TEXT, TEXTS } from "./options.js";

export const COMPILING = { wx: TEXT, flag: TEXTS, bytes: FLAG } as const;

export const COMPILING_HELP = `    --wx WX-CONFIG    uses that wx in place of the pinned one
    --flag=FLAG       one more argument for the compiler and the linker
    --bytes           takes std::string for bytes, not for UTF-8 text
`;

/** Which functions. */
export const FINDING = { cpp: TEXT, root: TEXT, "compile-commands": TEXT, wrapper: TEXT, field: TEXTS } as const;

export const FINDING_HELP = `    --root DIR        the program's source tree; --cpp FILE is then relative to
                      it, and can be left out
    --compile-commands PATH
                      its compile_commands.json, if not in or just below DIR
    --wrapper CODE    a C++ lambda to call; FUNCTION is then only its label
    --field NAME      one data member that counts; by default all do
`;

export interface CppValues {
  cpp?: string;
  root?: string;
  "compile-commands"?: string;
  wrapper?: string;
  field?: string[];
  wx?: string;
  flag?: string[];
  bytes?: boolean;
  locale?: string;
  build?: string;
  timeout?: string;
}

export function cppOptions({ wx, flag, bytes, locale, build, timeout }: CppValues): CppOptions {
  return {
    wx,
    flags: flag,
    bytes,
    locale,
    build: oneOf("build", build, ["wchar", "utf8"]),
    timeout: secondsOption(timeout),
  };
}

export function namesCpp(values: CppValues): boolean {
  return (values.cpp ?? values.root ?? values["compile-commands"]) !== undefined;
}

/** The functions of `--cpp FILE` or `--root DIR`, or nothing without those. */
export function functionsIn(values: CppValues, names: readonly string[]): CppFunction[] | undefined {
  const { cpp: file, root, "compile-commands": compileCommands, wrapper, field: fields } = values;
  if (!namesCpp(values)) {
    const surplus = Object.keys({ ...COMPILING, ...FINDING }).find((name) => name in values);
    if (surplus) throw new CommandError(`--${surplus} needs --cpp FILE or --root DIR here`);
    return undefined;
  }
  if (names.length === 0)
    throw new CommandError(`${file === undefined ? "--root DIR" : "--cpp FILE"} needs at least one FUNCTION`);
  if (wrapper !== undefined && names.length > 1)
    throw new CommandError(`--wrapper takes one FUNCTION as its label, got ${names.length}`);
  const options = cppOptions(values);
  return names.map((name) => cppFunction({ root, compileCommands, file, name, wrapper, fields, ...options }));
}

/** For a command that prints no report. They go to standard error. */
export function showAssumptions(functions: readonly CppFunction[]): void {
  for (const { name, assumptions } of functions)
    for (const each of assumptions) writeAll(2, `wxstring: assumed for ${escaped(`${name}: ${each}`)}\n`);
}
