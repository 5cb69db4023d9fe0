// Runs the preprocessor on one file, with the flags that the program's build gives it or that have to be guessed.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { cacheFolder } from "../../toolchain/cache.js";
import { missingHeaders, PATHS_AS_SPELLED, preprocess } from "../../toolchain/compiler.js";
import { filesIn, includersIn, Preprocessed } from "../source/preprocessed.js";
import { absolute, inclusionOf, type Source } from "../source/text.js";
import { textOf } from "../tree/files.js";
import { exportMacrosIn, type Guesses, withHeaders } from "../tree/headers.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, isOwnFile, shown } from "./context.js";
import { precompiledPrelude } from "./prelude.js";
import { type Inputs, keyFor, remembered, storeByContent } from "./store.js";

export interface Wanted {
  source: Source;
  /** Lines that follow the source. */
  ending: string;
  /** Whether the usual headers of wx come before it. */
  hasPrelude: boolean;
  /** What has been guessed for another file of the program. */
  guesses: Guesses;
}

export interface Prepared {
  /** The file of the preprocessed text. */
  path: string;
  /** The file of the text that a precompiled header stands for. */
  precompiled: string | undefined;
  /** For compiling that text. */
  flags: string[];
  isC: boolean;
  guesses: Guesses;
  assumptions: string[];
}

/** What the compiler's messages call the file that includes the user's. */
const UNIT = "wxstring-unit";
const ASKING = /__has_include\w*\s*\(\s*["<]([^">\n]+)/g;
const MOST_ROUNDS = 20;
const MISSING = /fatal error: (.*: No such file or directory|'.*' file not found)/;
/** Any other flag may change what a header means, which a precompiled one would not follow. */
const KEEPS_HEADERS = /^(-[IW]|-i(system|quote|dirafter)$|\/)/;

/** A folder with an empty file for each name. It lies deep, as a name may begin with "../". */
function emptyHeaders(names: readonly string[]): string {
  const folder = join(cacheFolder(), "empty-headers", keyFor(names), "a/b/c/d");
  for (const name of names.filter((each) => !isAbsolute(each) && each.split("..").length <= 5)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), "", { flag: "a" });
  }
  mkdirSync(folder, { recursive: true });
  return folder;
}

function guessedFlags({ folders, empty, macros }: Guesses): string[] {
  const emptyFlags = empty.length > 0 ? ["-idirafter", emptyHeaders(empty)] : [];
  return [...folders.flatMap((folder) => ["-I", folder]), ...emptyFlags, ...macros.map((name) => `-D${name}=`)];
}

function assumptionsOf(context: BuildContext, text: string, { empty, macros, choices }: Guesses): string[] {
  const includers = empty.length > 0 ? includersIn(text) : new Map<string, string>();
  const folder = empty.length > 0 ? emptyHeaders(empty) : "";
  const emptyOnes = empty.flatMap((name) => {
    const includer = includers.get(`${folder}/${name}`);
    return includer ? `${name}, which ${shown(context, includer)} includes, was not found, and is taken as empty` : [];
  });
  return [...choices, ...emptyOnes, ...macros.map((name) => `the macro ${name} is taken as empty`)];
}

async function preprocessed(
  context: BuildContext,
  wanted: Wanted,
  ownFlags: string[],
  inputs: Inputs,
): Promise<Prepared> {
  const { wx, runtime, root } = context;
  const { source, ending, hasPrelude } = wanted;
  const isC = source.name.endsWith(".c");
  const scratch = mkdtempSync(join(context.scratch, "unit-"));
  const [unit, target] = [join(scratch, UNIT), join(scratch, "output")];
  writeFileSync(unit, `${source.isReadable ? "" : inclusionOf(source)}${ending}`, "latin1");

  // That check needs the type information of every base class, which for the GUI's is not linked.
  const base = [...runtime.flags, ...wx.flags, ...(root && runtime.isSanitized ? ["-fno-sanitize=vptr"] : [])];
  const flags = [...base, ...ownFlags].filter((flag) => !flag.startsWith("-std=") || flag.includes("++") !== isC);
  const isPrecompiled = hasPrelude && !runtime.isClang && ownFlags.every((flag) => KEEPS_HEADERS.test(flag));
  const preludeFolder = isPrecompiled ? await precompiledPrelude(context, base, inputs) : runtime.headers;
  const prelude = hasPrelude
    ? ["-include", join(preludeFolder, "prelude.h"), ...(isPrecompiled ? ["-fpch-preprocess"] : [])]
    : [];
  const opening = [
    "-include",
    join(runtime.headers, "opening.h"),
    ...(source.isReadable ? ["-include", source.name] : ["-idirafter", source.folder]),
  ];
  const argumentsWith = (guesses: Guesses): string[] => [
    ...[...prelude, ...flags, ...guessedFlags(guesses), ...opening],
    ...[...(runtime.isClang ? [] : PATHS_AS_SPELLED), "-x", isC ? "c" : "c++", unit],
  ];

  let { guesses } = wanted;
  for (let round = 0; ; round++) {
    const { ok, output, folders } = await preprocess(wx.compiler, argumentsWith(guesses), target);
    const mayGuess = root !== undefined && round < MOST_ROUNDS;
    if (!ok && mayGuess && MISSING.test(output)) {
      inputs.trees.add(root);
      const before = guesses;
      guesses = await withAllHeaders(context, guesses, source, (each) =>
        missingHeaders(wx.compiler, argumentsWith(each), scratch),
      );
      if (guesses !== before) continue;
    }
    if (!ok)
      throw new CompilerError(
        output.replaceAll(unit, UNIT),
        guesses.empty.map((name) => `${name} was not found, and is taken as empty`),
      );

    const text = readFileSync(target, "latin1").replaceAll(/^(# \d+ ").*\/wxstring-unit"/gm, `$1${UNIT}"`);
    const macros = mayGuess ? exportMacrosIn(new Preprocessed(text, (file) => isOwnFile(context, file)).own) : [];
    if (macros.some((name) => !guesses.macros.includes(name))) {
      guesses = { ...guesses, macros: [...new Set([...guesses.macros, ...macros])] };
      continue;
    }
    const files = filesIn(text).map((file) => absolute(file));
    const own = files.filter((file) => isOwnFile(context, file));
    const searched = [source.folder, ...own.map(dirname), ...folders.map((folder) => absolute(folder))];
    // The compiler does not list a header that it was asked about and did not find.
    const askedFor = [source.bytes.toString("latin1"), ...own.map(textOf)].flatMap((each) =>
      Array.from(each.matchAll(ASKING), ([, name]) => `${name}`),
    );
    const path = storeByContent(Buffer.from(text, "latin1"), "ii", scratch);
    inputs.add({
      files: [...files, ...askedFor.flatMap((name) => searched.map((folder) => absolute(name, folder)))],
      folders: searched,
      entries: [path],
    });
    const precompiled = isPrecompiled ? join(preludeFolder, "prelude.ii") : undefined;
    return { path, precompiled, flags, isC, guesses, assumptions: assumptionsOf(context, text, guesses) };
  }
}

/** A header that is found may include more that are missing. */
async function withAllHeaders(
  { root }: BuildContext,
  first: Guesses,
  source: Source,
  missingWith: (guesses: Guesses) => Promise<string[]>,
): Promise<Guesses> {
  let guesses = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const missing = (await missingWith(guesses)).filter((name) => !guesses.empty.includes(name));
    if (missing.length === 0) break;
    const before = guesses;
    guesses = withHeaders(guesses, missing, absolute(source.name, source.folder), root as string);
    if (guesses.folders.length === before.folders.length) break;
  }
  return guesses;
}

export async function prepare(context: BuildContext, wanted: Wanted): Promise<Prepared> {
  const { commands, root, user, inputs } = context;
  const { source, ...rest } = wanted;
  const file = absolute(source.name, source.folder);
  const build = root && commands ? commands.flagsFor(file, root, (path) => inputs.files.add(path)) : undefined;
  const flags = [...(build?.flags ?? []), ...user.compiling];
  const key = keyFor(
    "preprocessed",
    context.key,
    root,
    flags,
    rest,
    source.name,
    source.folder,
    source.bytes.toString("latin1"),
  );
  const prepared = await remembered(key, inputs, (own) => preprocessed(context, wanted, flags, own));
  return { ...prepared, assumptions: [...(build?.assumptions ?? []), ...prepared.assumptions] };
}
