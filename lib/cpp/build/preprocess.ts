// Runs the preprocessor on one file. What its flags do not lead to is guessed beforehand, so one run is enough.
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { headerMissingIn, PATHS_AS_SPELLED, type Place, preprocess, problemsIn } from "../../toolchain/compiler.js";
import { withoutExportMacros } from "../source/export-macros.js";
import { includersIn } from "../source/preprocessed.js";
import { absolute, asBytes, inclusionOf, lineMark, type Source } from "../source/text.js";
import { isInside, textOf } from "../tree/files.js";
import { valuesOf } from "../tree/flags.js";
import { ASKING, guessHeaders, type HeaderGuess } from "../tree/headers.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, isOwnFile, shown, wxFolders } from "./context.js";
import { Retry } from "./driver.js";
import { type FileFlags, isStandard } from "./file-flags.js";
import {
  flagsForHeaders,
  flagsKeepingAssertions,
  GUESSED,
  headersAssumed,
  isEmpty,
  isTemplate,
  type UsedHeader,
  usedAmong,
} from "./guessed-headers.js";
import { type FilePlan, planFor, type Reading } from "./plan.js";
import { precompiledPrelude } from "./prelude.js";
import { type Inputs, keyFor, remembered, storeByContent } from "./store.js";

/** A file, with all about it that no obstacle changes. */
export interface Wanted extends FileFlags {
  source: Source;
  /** Lines that follow the source. */
  ending: string;
}

export interface Prepared {
  /** The file of the preprocessed text. */
  path: string;
  /** The file of the text that a precompiled header stands for. */
  precompiled: string | undefined;
  /** For compiling that text. */
  flags: string[];
  isC: boolean;
  /** Those that the source has led the preprocessor to. */
  files: string[];
  headers: UsedHeader[];
  /** The files in which an `#error` was passed over. */
  refusing: string[];
  assumptions: string[];
}

/** Another way in which the build might have compiled a file. */
export interface Variation {
  /** In place of the build's. */
  build?: string[];
  /** Flags that follow all others. */
  macros?: string[];
  /** In place of the guesses for these names. */
  headers?: HeaderGuess[];
  /** For the unknowns of templates. */
  filler?: string;
}

/** What the compiler's messages call the file that includes the user's. */
const UNIT = "wxstring-unit";
/** Any other flag may change what a header means, which a precompiled one would not follow. */
const KEEPS_HEADERS = /^(-[IW]|-i(system|quote|dirafter)$|\/)/;
const IN_SCRATCH = /^(# \d+ "|In file included from | +from )?.*\/(?=wxstring-(unit|guessed\/))/gm;

const guessed = new Map<string, HeaderGuess[]>();

function guessesFor({ root, runtime }: BuildContext, wanted: Wanted, reading: Reading, flags: string[]): HeaderGuess[] {
  const { source, ending, isConfigured } = wanted;
  if (root === undefined) return [];
  const forced = [...valuesOf(/^-(include|imacros)$/, flags), ...reading.forced].map(
    (name) => `#include "${asBytes(name)}"\n`,
  );
  const text = `${forced.join("")}${source.bytes.toString("latin1")}\n${ending}`;
  const folders = valuesOf(/^-(I|isystem|iquote|idirafter)$/, flags);
  const search = { folders, systemFolders: runtime.systemFolders, isConfigured };
  const key = keyFor(source.name, text, search, reading.lacked);
  if (!guessed.has(key))
    guessed.set(key, guessHeaders(absolute(source.name, source.folder), text, root, search, reading.lacked));
  const guesses = guessed.get(key) as HeaderGuess[];
  return reading.hasTemplates
    ? guesses
    : guesses.map((each) => (isTemplate(each) ? { name: each.name, rivals: [] } : each));
}

interface Output extends Pick<Prepared, "flags" | "precompiled"> {
  text: string;
  /** What the compiler said, if it failed. */
  errors: string;
  /** Those in which it looked for headers. */
  folders: string[];
  guesses: HeaderGuess[];
  /** Those that were taken as empty. */
  macros: string[];
}

export async function runPreprocessor(
  context: BuildContext,
  wanted: Wanted,
  reading: Reading,
  inputs: Inputs,
  variation: Variation = {},
): Promise<Output> {
  const { wx, runtime, root, user } = context;
  const { source, ending, base, isC } = wanted;
  const { hasPrelude, forced, standard, code } = reading;
  const scratch = mkdtempSync(join(context.scratch, "unit-"));
  const [unit, target] = [join(scratch, UNIT), join(scratch, "output")];
  const last = code ? `${lineMark(code.label)}${asBytes(code.text)}\n` : "";
  writeFileSync(unit, `${source.isReadable ? "" : inclusionOf(source)}${ending}${last}`, "latin1");

  const own = [
    ...(standard ? [`-std=${standard}`] : []),
    ...(variation.build ?? wanted.build),
    ...user.compiling,
    ...(variation.macros ?? []),
  ];
  const flags = [...base, ...own].filter((flag) => !isStandard(flag) || flag.includes("++") !== isC);
  const isPrecompiled = hasPrelude && !runtime.isClang && own.every((flag) => KEEPS_HEADERS.test(flag));
  const preludeFolder = isPrecompiled ? await precompiledPrelude(context, base, inputs) : runtime.headers;
  const guesses = guessesFor(context, wanted, reading, flags).map(
    (guess) => variation.headers?.find(({ name }) => name === guess.name) ?? guess,
  );
  const args = [
    ...(hasPrelude ? ["-include", join(preludeFolder, "prelude.h")] : []),
    ...(isPrecompiled ? ["-fpch-preprocess"] : []),
    ...flags,
    ...(variation.macros?.some((flag) => flag.startsWith("-DNDEBUG=")) ? flagsKeepingAssertions(scratch) : []),
    ...flagsForHeaders(context, guesses, scratch, variation.filler),
    ...[...forced, join(runtime.headers, "opening.h")].flatMap((header) => ["-include", header]),
    ...(source.isReadable ? ["-include", source.name] : ["-idirafter", source.folder]),
    ...[...(runtime.isClang ? [] : PATHS_AS_SPELLED), "-x", isC ? "c" : "c++", unit],
  ];
  const { ok, output, folders } = await preprocess(wx.compiler, args, target);
  const errors = ok ? "" : output.replace(IN_SCRATCH, "$1") || `${wx.compiler} was killed`;
  const [lacked] = problemsIn(errors).flatMap((problem) => headerMissingIn(problem) ?? []);
  if (root && lacked && !reading.lacked.includes(lacked))
    throw new Retry<FilePlan>(planFor({ ...reading, lacked: [...reading.lacked, lacked] }));

  const whole = readFileSync(target, "latin1").replace(/^(# \d+ ").*\/(?=wxstring-(unit"|guessed\/))/gm, "$1");
  return {
    ...(root ? withoutExportMacros(whole, (file) => isOwnFile(context, file)) : { text: whole, macros: [] }),
    ...{ errors, flags, guesses },
    folders: folders.filter((folder) => !isInside(scratch, folder)),
    precompiled: isPrecompiled ? join(preludeFolder, "prelude.ii") : undefined,
  };
}

async function prepared(context: BuildContext, wanted: Wanted, reading: Reading, inputs: Inputs): Promise<Prepared> {
  const { root, scratch, wx } = context;
  const { source, isC, isConfigured } = wanted;
  const { text, errors, folders, guesses, macros, ...rest } = await runPreprocessor(context, wanted, reading, inputs);
  const includers = includersIn(text);
  const headers = usedAmong(guesses, includers);
  const read = [...includers.keys()].filter((file) => file[0] !== "<" && !file.startsWith(GUESSED));
  const files = [...headers.filter(isTemplate).map(({ path }) => `${path}`), ...read.map((file) => absolute(file))];
  // The runner's headers follow the source.
  const runners = files.findIndex((file) => file.endsWith("/wxstring-guarded.h"));
  const ofSource = runners < 0 || reading.hasPrelude ? files : files.slice(0, runners);
  const own = files.filter((file) => isOwnFile(context, file));
  const searched = [source.folder, ...own.map(dirname), ...folders.map((folder) => absolute(folder))];
  // The compiler does not list a header that it was asked about and did not find.
  const askedFor = [source.bytes.toString("latin1"), ...own.map(textOf)].flatMap((each) =>
    Array.from(each.matchAll(ASKING), ([, , name]) => `${name}`),
  );
  inputs.add({
    files: [
      ...files,
      ...askedFor.flatMap((name) => searched.map((folder) => absolute(name, folder))),
      ...headers.flatMap(({ name, path }) => (path ? [] : folders.map((folder) => absolute(name, folder)))),
      // A library may be installed in a folder of its own.
      ...(headers.some(isEmpty) ? context.runtime.systemFolders : []),
    ],
    folders: searched,
    trees: root && (!isConfigured || headers.length + askedFor.length > 0) ? [root] : [],
  });

  // An #error in a tree mostly asks for a macro of the build, which the call may not need.
  const problems = problemsIn(errors);
  const isPassed = ({ file, line }: Place): boolean => /^\s*#\s*error\b/.test(`${textOf(file).split("\n")[line - 1]}`);
  const assumptions = [
    ...headersAssumed(context, headers),
    ...macros.map((name) => `the macro ${name} is taken as empty`),
    ...(reading.forced.length > 0
      ? [
          `${shown(context, source.name)} gets ${reading.forced.map((each) => shown(context, each)).join(", ")}, which it uses and does not include`,
        ]
      : []),
    ...(reading.standard ? [`${shown(context, source.name)} is compiled with -std=${reading.standard}`] : []),
  ];
  const isOfWx = (file: string): boolean => wxFolders(wx).some((folder) => isInside(folder, file));
  const mayGoOn =
    root !== undefined && problems.length > 0 && problems.every((each) => isPassed(each) && !isOfWx(each.file));
  if (errors && !mayGoOn) throw new CompilerError(errors, { assumptions, headers, files: ofSource, refusing: [] });
  const passed = problems.map(
    ({ file, line, message }) => `${shown(context, file)}:${line} is passed over: ${message}`,
  );
  const path = storeByContent(Buffer.from(text, "latin1"), "ii", scratch);
  inputs.entries.add(path);
  return {
    ...rest,
    path,
    isC,
    files: ofSource,
    headers,
    refusing: problems.map(({ file }) => file),
    assumptions: [...assumptions, ...passed],
  };
}

/** Stands for all that the preprocessor is given, apart from the files that it reads. */
export function keyOfReading(context: BuildContext, wanted: Wanted, reading: Reading): string {
  const { source, ending, base, build, isConfigured } = wanted;
  const flags = [base, build, context.user.compiling, isConfigured];
  return keyFor(
    context.key,
    context.root,
    flags,
    ending,
    reading,
    source.name,
    source.folder,
    source.bytes.toString("latin1"),
  );
}

export async function prepare(context: BuildContext, wanted: Wanted, reading: Reading): Promise<Prepared> {
  const key = keyFor("preprocessed", keyOfReading(context, wanted, reading));
  const result = await remembered(key, context.inputs, (inputs) => prepared(context, wanted, reading, inputs));
  return { ...result, assumptions: [...(wanted.command?.assumptions ?? []), ...result.assumptions] };
}
