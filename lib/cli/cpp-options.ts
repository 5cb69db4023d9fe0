// The options of the commands that compile C++.
import { type CppFunction, type CppOptions, cppFunction } from "../cpp/index.js";
import { CommandError, FLAG, oneOf, secondsOption, TEXT, TEXTS } from "./options.js";

export const COMPILING = { wx: TEXT, flag: TEXTS, bytes: FLAG } as const;

export const COMPILING_HELP = `    --wx WX-CONFIG    uses that wx in place of the pinned one
    --flag=FLAG       one more argument for the compiler and the linker
    --bytes           takes std::string for bytes, not for UTF-8 text
`;

export interface CppValues {
  cpp?: string;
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

/** The functions of `--cpp FILE`, or nothing without it. */
export function functionsIn(values: CppValues, names: readonly string[]): CppFunction[] | undefined {
  const { cpp: file } = values;
  if (file === undefined) {
    const surplus = Object.keys(COMPILING).find((name) => name in values);
    if (surplus) throw new CommandError(`--${surplus} needs --cpp FILE here`);
    return undefined;
  }
  if (names.length === 0) throw new CommandError("--cpp FILE needs at least one FUNCTION");
  const options = cppOptions(values);
  return names.map((name) => cppFunction({ file, name, ...options }));
}
