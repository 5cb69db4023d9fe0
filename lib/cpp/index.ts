/// <reference types="node" preserve="true" />
import { isWord, listOf, requireFit, rule } from "../options/rules.js";
import { optionIn, requireOptions } from "../options/table.js";
import type { Target } from "./build/request.js";
import { COMPILED } from "./compiled.js";
import { CompiledClass } from "./compiled-class.js";
import { CompiledFunction } from "./compiled-function.js";
import { classFor } from "./objects.js";
import { type CppOptions, type ErrorClass, settingsFor } from "./options.js";
import type { FileParameters, Files } from "./process/files.js";
import { nameIn } from "./source/names.js";
import { isSetter } from "./source/paths.js";
import { commitNamed } from "./tree/revision.js";

export { type CppExpressionOptions, cppExpression } from "./expression.js";
export type { CppOptions, ErrorClass, FileParameters, Files };

/** Which function: from a program's tree at `root`, from a `file`, or from `source` text. */
export interface CppFunctionOptions extends CppOptions, Files {
  /** A program's source tree. The other files that a call needs are found there, and the GUI's headers compile. */
  root?: string;
  /** The tree's `compile_commands.json`, or its folder. By default it is looked for in `root` and directly below. */
  compileCommands?: string;
  /** A git revision, such as "v2.1". The tree is then `root` as it was there, and the work tree is not touched. */
  commit?: string;
  /** Folders, relative to `root`, in which no definition or missing header is looked for. */
  exclude?: readonly string[];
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

/** Which class. It is found as a function is. */
export interface CppClassOptions extends Omit<CppFunctionOptions, "name" | "wrapper" | "fields" | "reads" | "writes"> {
  /** As in C++: `"CMemFile"`, `"ui::Names"` or `"Stack<int>"`. */
  name: string;
  /** The one that a search makes objects with, as in `"CMemFile(unsigned)"`. By default it is the first that takes arguments. It is a string, though any object seems to have a function here. */
  constructor?: string | object;
  /** The methods and data members to call, by name or as one overload. By default, every public one that can be called. */
  methods?: readonly string[];
}

/** A C++ class whose objects have the type `T`, and whose constructor has the parameters `P`. TypeScript has to be told these. */
export interface CppClass<
  T extends object = Record<string, (...args: unknown[]) => unknown>,
  P extends readonly unknown[] = unknown[],
> {
  /** Makes an object, by the first public constructor that the arguments fit. It lives until `close`. */
  new (...args: P): T;
  /** Ends its process, and so all its objects. */
  close(): void;
  /** In words, all that was guessed or left out to make it run. */
  readonly assumptions: readonly string[];
  /** The public members that cannot be called, each with why. */
  readonly leftOut: readonly { label: string; why: string }[];
  /** Marks a class that `cppClass` made. */
  readonly language: "C++";
}

function targetOf(caller: string, options: CppFunctionOptions): Target {
  const { root, compileCommands, commit, exclude, file, source, name, wrapper, includes, errors = {} } = options;
  if (file !== undefined ? source !== undefined : [source, root, compileCommands].every((each) => each === undefined))
    throw new TypeError(`${caller} needs either file or source, or a root in which to find the file`);
  if (commit !== undefined && root === undefined) throw new TypeError("commit needs root, the folder to take it from");
  const thrown = Object.entries(errors).map(([name, { fields = [] }]) => ({ name, fields }));
  // A branch may move on while the program is still being linked with more files.
  const hash = commit === undefined ? undefined : commitNamed(root as string, commit);
  return { name, file, source, wrapper, root, compileCommands, commit: hash, exclude, includes, thrown };
}

const described = (compiled: CompiledFunction | CompiledClass): PropertyDescriptorMap => ({
  name: { value: compiled.name },
  language: { value: "C++" },
  assumptions: { get: () => compiled.assumptions },
  [COMPILED]: { value: compiled },
});

/**
 * Compiles a function against wxBase, and gives a synchronous function that calls it with plain values. It runs in
 * another process, so a crash, a hang or undefined behaviour is a `WxError` for that one call.
 */
export function cppFunction<P extends readonly unknown[] = unknown[], R = unknown>(
  options: CppFunctionOptions,
): CppFunction<P, R> {
  requireOptions("cppFunction", options, ["source", "function", "compile"], ["name"]);
  const { name, wrapper, fields, reads, writes, errors } = options;
  const isName = (given: unknown): boolean => isWord(given) && (wrapper !== undefined || nameIn(given) !== undefined);
  requireFit("name", rule('a function\'s name, such as "ui::Compare" or "Cut(wxString&, int)"', isName), name);
  const passing = structuredClone({ fields, reads, writes, errors });
  const compiled = new CompiledFunction(targetOf("cppFunction", options), settingsFor(options), passing);
  const call = (...given: unknown[]): unknown => compiled.call(given);
  const close = { value: () => compiled.close() };
  return Object.defineProperties(call, { ...described(compiled), close }) as unknown as CppFunction<P, R>;
}

/**
 * Compiles a class as `cppFunction` does a function. It gives a class whose methods are synchronous, and take and give
 * plain values or its own objects. A public data member is a property that can be read.
 */
export function cppClass<
  T extends object = Record<string, (...args: unknown[]) => unknown>,
  P extends readonly unknown[] = unknown[],
>(options: CppClassOptions): CppClass<T, P> {
  requireOptions("cppClass", options, ["source", "class", "compile"], ["name"]);
  const { name, methods, errors } = options;
  const maker = optionIn(options, "constructor") as string | undefined;
  const isName = (given: unknown): boolean => isWord(given) && nameIn(given) !== undefined;
  const isClass = (given: unknown): boolean => isName(given) && !/[()]|\boperator\b/.test(`${given}`);
  const isMethod = (given: unknown): boolean => isName(isWord(given) && isSetter(given) ? given.slice(0, -1) : given);
  requireFit("name", rule('a class\'s name, such as "ui::Names" or "Stack<int>"', isClass), name);
  requireFit("methods", listOf(rule('a method, such as "Seek" or "Write(int)"', isMethod)), methods ?? []);
  if (maker !== undefined)
    requireFit("constructor", rule('a constructor, such as "CMemFile(unsigned)"', isName), maker);
  const target = { ...targetOf("cppClass", options), class: { maker, methods: methods && [...methods] } };
  const compiled = new CompiledClass(target, settingsFor(options), structuredClone({ errors }));
  const leftOut = { get: () => compiled.leftOut.map(({ label, why }) => ({ label, why })) };
  return Object.defineProperties(classFor(compiled), { ...described(compiled), leftOut }) as unknown as CppClass<T, P>;
}
