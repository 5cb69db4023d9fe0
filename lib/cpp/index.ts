/// <reference types="node" preserve="true" />
import { isWord, requireFit, rule } from "../options/rules.js";
import { requireOptions } from "../options/table.js";
import type { Target } from "./build/request.js";
import { COMPILED, CompiledFunction } from "./compiled.js";
import { type CppOptions, type ErrorClass, settingsFor } from "./options.js";
import type { FileParameters, Files } from "./process/files.js";
import { nameIn } from "./source/names.js";

export { type CppExpressionOptions, cppExpression } from "./expression.js";
export type { CppOptions, ErrorClass, FileParameters, Files };

/** Which function: from a program's tree at `root`, from a `file`, or from `source` text. */
export interface CppFunctionOptions extends CppOptions, Files {
  /** A program's source tree. The other files that a call needs are found there, and the GUI's headers compile. */
  root?: string;
  /** The tree's `compile_commands.json`, or its folder. By default it is looked for in `root` and directly below. */
  compileCommands?: string;
  /** A C++ file. With `root` it is relative to that, and may be left out where only one file defines the name. */
  file?: string;
  /** C++ text. Its own headers are found in the current folder. */
  source?: string;
  /** As in C++: `"Compare"`, a member `"ui::Names::Compare"`, a constructor `"Url::Url"`, or one overload `"Cut(wxString&, int)"`. */
  name: string;
  /** A C++ lambda, compiled as if it ended the file, with access to private members. It is what gets called, and `name` is only its label. */
  wrapper?: string;
  /** Which data members of the object or of a result count. By default, all that can be passed. */
  fields?: readonly string[];
  /** Headers that the `wrapper` or `errors` needs, such as `"geometry/seg.h"`. They are found as the file's own are. */
  includes?: readonly string[];
  /** For a class of the C++'s exceptions, what a port's error must be. */
  errors?: Readonly<Record<string, ErrorClass>>;
}

/** A C++ function with the parameters `P` and the result `R`. The compiler knows these; TypeScript has to be told. */
export interface CppFunction<P extends readonly unknown[] = unknown[], R = unknown> {
  /** Calls it. It gives `{ result, after }` where it has out-parameters, and `{ result, self }` where it may change its object. */
  (...args: P): R;
  /** Ends its process, which otherwise stays until it is collected or Node ends. A later call starts another. */
  close(): void;
  /** In words, all that was guessed or left out to make it run. */
  readonly assumptions: readonly string[];
  /** Marks a function that `cppFunction` made. */
  readonly language: "C++";
}

function targetOf(options: CppFunctionOptions): Target {
  const { root, compileCommands, file, source, name, wrapper, includes, errors = {} } = options;
  const isName = (given: unknown): boolean => isWord(given) && (wrapper !== undefined || nameIn(given) !== undefined);
  requireFit("name", rule('a function\'s name, such as "ui::Compare" or "Cut(wxString&, int)"', isName), name);
  if (file !== undefined ? source !== undefined : [source, root, compileCommands].every((each) => each === undefined))
    throw new TypeError("cppFunction needs either file or source, or a root in which to find the file");
  const thrown = Object.entries(errors).map(([name, { fields = [] }]) => ({ name, fields }));
  return { name, file, source, wrapper, root, compileCommands, includes, thrown };
}

/**
 * Compiles a function against wxBase, and gives a synchronous function that calls it with plain values. It runs in
 * another process, so a crash, a hang or undefined behaviour is a `WxError` for that one call.
 */
export function cppFunction<P extends readonly unknown[] = unknown[], R = unknown>(
  options: CppFunctionOptions,
): CppFunction<P, R> {
  requireOptions("cppFunction", options, ["function", "compile"], ["name"]);
  const { fields, reads, writes, errors } = options;
  const passing = structuredClone({ fields, reads, writes, errors });
  const compiled = new CompiledFunction(targetOf(options), settingsFor(options), passing);
  const call = (...given: unknown[]): unknown => compiled.call(given);
  return Object.defineProperties(call, {
    name: { value: compiled.name },
    language: { value: "C++" },
    assumptions: { get: () => compiled.assumptions },
    close: { value: () => compiled.close() },
    [COMPILED]: { value: compiled },
  }) as unknown as CppFunction<P, R>;
}
