// From a preprocessed text to an object, in three steps: compile, instrument, assemble. Each is cached by what goes
// into it, so that a change to this package compiles nothing again unless it changes the text or the flags.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { step } from "../../io/status-line.js";
import { sha256 } from "../../toolchain/cache.js";
import { type Problem, problemsIn, runCompiler } from "../../toolchain/compiler.js";
import { coverageFlags } from "../../toolchain/coverage.js";
import type { Source } from "../source/text.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, isOwnFile, shown } from "./context.js";
import { instrumented } from "./instrument.js";
import type { Prepared } from "./preprocess.js";
import { Inputs, keyFor, remembered, store, storeByContent, stored, storeText } from "./store.js";

export interface StoredObject {
  object: string;
  /** The file that lists the lines of its own functions. */
  instrumented: string;
  /** For each function that works with real numbers, which of add, sub, mul and div it does. */
  arithmetic: Record<string, string[]>;
}

/** These have done their work in the preprocessor. */
const SEARCHING = /^-(I|isystem|iquote|idirafter|include|imacros)$/;

const compilingFlags = ({ runtime }: BuildContext, { flags }: Prepared): string[] => [
  ...flags.filter(
    (flag, at) =>
      !SEARCHING.test(flag) && !SEARCHING.test(flags[at - 1] ?? "") && !/^-([DU]|finput-charset)/.test(flag),
  ),
  ...(runtime.isClang ? ["-ferror-limit=0"] : []),
];

/** The errors in a text of C++. No code is made. */
export async function problemsOf(context: BuildContext, prepared: Prepared, text: string): Promise<Problem[]> {
  const input = join(mkdtempSync(join(context.scratch, "syntax-")), "unit.ii");
  writeFileSync(input, text, "latin1");
  const brief = context.runtime.isClang ? "-fno-caret-diagnostics" : "-fno-diagnostics-show-caret";
  const args = [...compilingFlags(context, prepared), "-fsyntax-only", brief, "-ftemplate-backtrace-limit=0", input];
  return problemsIn((await runCompiler(context.wx.compiler, args)).output);
}

/** The file of the assembly text, or the compiler's errors. */
async function assemblyOf(
  context: BuildContext,
  name: string,
  prepared: Prepared,
  text: string,
): Promise<string | CompilerError> {
  const { wx, runtime, scratch, root } = context;
  const { isC } = prepared;
  const args = [
    ...compilingFlags(context, prepared),
    ...coverageFlags(runtime.isClang),
    ...["-S", "-x", isC ? "cpp-output" : "c++-cpp-output"],
  ];
  const key = keyFor(runtime.toolsKey, args, text);
  const [assembly, errors] = [stored(`${key}.s`), stored(`${key}.errors`)];
  if (assembly) return assembly;
  if (errors) return new CompilerError(readFileSync(errors, "utf8"), prepared);

  const folder = mkdtempSync(join(scratch, "assembly-"));
  const [input, output] = [join(folder, isC ? "unit.i" : "unit.ii"), join(folder, "unit.s")];
  writeFileSync(input, text, "latin1");
  const compile = () => runCompiler(wx.compiler, [...args, input, "-o", output]);
  // A small file of one's own takes no time worth a line.
  const { ok, output: printed } = await (root ? step(`compiling ${shown(context, name)}`, compile) : compile());
  if (ok) return store(output, `${key}.s`);
  if (problemsIn(printed).length > 0 && !/fatal error|internal compiler error/.test(printed))
    storeText(`${key}.errors`, printed, folder);
  return new CompilerError(printed || `${wx.compiler} was killed`, prepared);
}

async function assembled({ wx, runtime }: BuildContext, text: string, folder: string): Promise<string> {
  const name = `${keyFor(runtime.toolsKey, text)}.o`;
  const known = stored(name);
  if (known) return known;
  const [input, output] = [join(folder, "unit.s"), join(folder, "unit.o")];
  writeFileSync(input, text, "latin1");
  const { ok, output: printed } = await runCompiler(wx.compiler, ["-c", input, "-o", output]);
  if (!ok) throw new CompilerError(printed || `${wx.compiler} was killed`);
  return store(output, name);
}

export async function objectOf(
  context: BuildContext,
  { name, bytes }: Source,
  prepared: Prepared,
  text: string,
): Promise<StoredObject | CompilerError> {
  const assembly = await assemblyOf(context, name, prepared, text);
  if (assembly instanceof CompilerError) return assembly;
  const objectName = sha256(bytes);
  return remembered(keyFor("object", context.key, basename(assembly), objectName), new Inputs(), async (inputs) => {
    const folder = mkdtempSync(join(context.scratch, "object-"));
    const edited = instrumented(readFileSync(assembly, "latin1"), (file) => isOwnFile(context, file), objectName);
    const files = {
      object: await assembled(context, edited.text, folder),
      instrumented: storeByContent(Buffer.from(JSON.stringify(edited.functions)), "lines", folder),
    };
    inputs.add({ entries: Object.values(files) });
    return { ...files, arithmetic: edited.arithmetic };
  });
}
