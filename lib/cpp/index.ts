/// <reference types="node" preserve="true" />
import { requireKnownOptions } from "../io/nearest.js";
import { COMPILED, Compiled } from "./compiled.js";
import { type CppOptions, isWord, OPTION_NAMES, settingsFor, wrong } from "./options.js";
import { type Source, sourceInFile, sourceInText } from "./source.js";

export type { CppOptions };

/** Which function, from a `file` or from `source` text. */
export interface CppFunctionOptions extends CppOptions {
  /** A C++ file. Its own headers are found beside it. */
  file?: string;
  /** C++ text. Its own headers are found in the current folder. */
  source?: string;
  /** As in C++, such as `"Compare"` or `"ui::Names::Compare"`. */
  name: string;
}

/** A C++ function with the parameters `P` and the result `R`. The compiler knows these; TypeScript has to be told. */
export interface CppFunction<P extends readonly unknown[] = unknown[], R = unknown> {
  /** Calls it. With out-parameters it gives `{ result, after }`, where `after` lists their values. */
  (...args: P): R;
  /** Ends its process, which otherwise stays until it is collected or Node ends. A later call starts another. */
  close(): void;
  /** Tells it from any other function. */
  readonly language: "C++";
}

const NAME = /^(::)?[A-Za-z_]\w*(<[\w:, ]*>)?(::[A-Za-z_]\w*(<[\w:, ]*>)?)*$/;

function sourceFor({ file, source }: CppFunctionOptions): Source {
  if ((file === undefined) === (source === undefined)) throw new TypeError("cppFunction needs either file or source");
  if (file !== undefined) return sourceInFile(isWord(file) ? file : wrong("file", "a path", file));
  return sourceInText(typeof source === "string" ? source : wrong("source", "a string", source), "source");
}

/**
 * Compiles a function against wxBase, and gives a synchronous function that calls it with plain values. It runs in
 * another process, so a crash, a hang or undefined behaviour is a `WxError` for that one call.
 */
export function cppFunction<P extends readonly unknown[] = unknown[], R = unknown>(
  options: CppFunctionOptions,
): CppFunction<P, R> {
  if (typeof options !== "object" || options === null) wrong("cppFunction: options", "an object", options);
  requireKnownOptions("cppFunction", options, ["file", "source", "name", ...OPTION_NAMES]);
  const { name } = options;
  if (typeof name !== "string" || !NAME.test(name)) wrong("name", 'a function\'s name, such as "ui::Compare"', name);
  const settings = settingsFor(options);
  const compiled = new Compiled(sourceFor(options), name, settings);
  const call = (...given: unknown[]): unknown =>
    compiled.answer([given], {
      locale: settings.locale,
      pace: "patient",
      failed: (failure) => compiled.raise(failure),
      refused(error) {
        throw error;
      },
    })[0];
  return Object.defineProperties(call, {
    name: { value: name },
    language: { value: "C++" },
    close: { value: () => compiled.close() },
    [COMPILED]: { value: compiled },
  }) as unknown as CppFunction<P, R>;
}
