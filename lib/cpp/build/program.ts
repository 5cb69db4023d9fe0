// The stages of a build, in order: find the file, compile it with the call, compile the others, and link.
import { statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { keyOfFiles } from "../../toolchain/cache.js";
import { inParallel, together } from "../../toolchain/commands.js";
import { withScratch } from "../../toolchain/scratch.js";
import { HOST } from "../../toolchain/targets.js";
import { againstOurWx, againstWxConfig } from "../../toolchain/wx-flags.js";
import { type Name, nameIn } from "../source/names.js";
import { parse } from "../source/parser.js";
import { absolute, isFile, type Source, sourceInFile, sourceInText } from "../source/text.js";
import { CompileCommands, commandsFileAt, placesOfCommands } from "../tree/compile-commands.js";
import { filesDefiningName, filesOfClass } from "../tree/definitions.js";
import { excluded, readAhead } from "../tree/files.js";
import { expanded, originAt, userFlags } from "../tree/flags.js";
import { mover, treeAt } from "../tree/revision.js";
import { assemble } from "./assembly.js";
import { compileClass } from "./class-subject.js";
import { CompilerError, errorFor } from "./compiler-errors.js";
import { type BuildContext, shown, some } from "./context.js";
import { driven } from "./driver.js";
import { foldersAssumed } from "./guessed-headers.js";
import { listedIn } from "./listing.js";
import { compileOther } from "./parts.js";
import type { ProgramPlan } from "./plan.js";
import {
  BuildError,
  type BuildRequest,
  type Executable,
  type Listed,
  type ListRequest,
  type Target,
} from "./request.js";
import { runtimeFor } from "./runtime.js";
import { Inputs, keyFor, remembered, storeFolder, trimStore } from "./store.js";
import { compileCode, compileFunction, compileWrapper, type Subject } from "./subject.js";
import { surveyed } from "./survey.js";

/** The variables with which a compiler finds other files. */
const ENVIRONMENT = ["CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH", "SDKROOT"];

function treeOf(
  { root: given, compileCommands, workTree, exclude = [] }: Partial<Target>,
  inputs: Inputs,
): Pick<BuildContext, "root" | "commands"> & { notes: string[] } {
  if (given !== undefined && !statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new TypeError(`root must be a folder, got ${JSON.stringify(given)}`);
  const root = given === undefined ? undefined : absolute(given);
  for (const folder of exclude) excluded.add(absolute(folder, root));
  const places = compileCommands !== undefined ? [commandsFileAt(compileCommands)] : root ? placesOfCommands(root) : [];
  // A folder that is made later may have the file.
  inputs.add({ files: root && compileCommands === undefined ? [root, ...places] : places });
  const [path, ...others] = compileCommands === undefined ? places.filter(isFile) : places;
  const inTree = mover(workTree, root);
  const rivals = others.flatMap((each) => {
    try {
      return new CompileCommands(each, inTree);
    } catch {
      // A build that broke off may have left it.
      return [];
    }
  });
  const commands = path === undefined ? undefined : new CompileCommands(path, inTree, rivals);
  const notes = [
    ...(others.length > 0 ? [`the compile commands are those of ${path}, though there are also ${some(others)}`] : []),
    ...(root && !commands
      ? ["there is no compile_commands.json, so the build's macros and other flags are not set"]
      : []),
  ];
  return { root: root ?? commands?.root, commands, notes };
}

async function sourceOf(context: BuildContext, target: Target): Promise<Source> {
  const { file, source, name, wrapper, root: given } = target;
  const { root = "", inputs } = context;
  if (source !== undefined) return sourceInText(source, "source");
  if (file !== undefined) return sourceInFile(given === undefined ? file : absolute(file, root));
  inputs.trees.add(root);
  const parsed = nameIn(name);
  const [found, ...others] = target.class
    ? await filesOfClass(root, name)
    : parsed
      ? await filesDefiningName(root, parsed)
      : [];
  if (found !== undefined && others.length === 0) return sourceInFile(found);
  if (found === undefined && wrapper !== undefined && context.includes.length > 0)
    return { ...sourceInText("", "source"), folder: root };
  if (found === undefined)
    throw new BuildError(
      `no file in ${root} seems to define ${name}. ${wrapper === undefined ? "Check the name; if it is inherited or a macro defines it, give its `file` (--cpp)" : "Give the `file` (--cpp) at whose end the wrapper is to stand, or the `includes` that it needs"}.`,
    );
  throw new BuildError(
    `several files define ${name}. Give one of them as \`file\` (--cpp):\n${[found, ...others].map((each) => `  ${shown(context, each)}`).join("\n")}`,
  );
}

/** Turns a `CompilerError` into the error that a user sees. */
function withUserError<T>(context: BuildContext, subject: string, work: Promise<T>): Promise<T> {
  return work.catch((error) => {
    throw error instanceof CompilerError ? errorFor(context, error, subject) : error;
  });
}

async function compileSubject(context: BuildContext, target: BuildRequest["target"]): Promise<Subject> {
  if ("code" in target) return withUserError(context, "CODE does not compile", compileCode(context, target.code));
  const source = await sourceOf(context, target);
  if (target.source === undefined) context.inputs.files.add(source.name);
  const { wrapper, name } = target;
  const compiling = target.class
    ? compileClass(context, source, name, target.class)
    : wrapper === undefined
      ? compileFunction(context, source, nameIn(name) as Name)
      : compileWrapper(context, source, wrapper);
  return withUserError(
    context,
    `${source.name}${wrapper === undefined ? "" : " with the wrapper"} does not compile`,
    compiling,
  );
}

async function built(
  context: BuildContext,
  { target, wanted }: BuildRequest,
  notes: string[],
  needed: string[],
): Promise<Executable> {
  const { wx, runtime, user, inputs } = context;
  inputs.add({ files: user.sources.map((file) => absolute(file)) });
  // Both are needed again later, and any error with them.
  for (const early of [parse(""), context.root && readAhead(context.root)])
    Promise.resolve(early).catch(() => undefined);
  const [subject, others] = await together([
    compileSubject(context, target),
    inParallel(user.sources, (file) => withUserError(context, `${file} does not compile`, compileOther(context, file))),
    // They go into the cache, from which the assembly takes those that fit.
    inParallel(needed, (file) => compileOther(context, file).catch(() => undefined)),
  ]);
  const assembled = await withUserError(
    context,
    `${subject.file} does not link`,
    assemble(context, [subject, ...others], subject.entry, wanted),
  );
  const { parts, stubs } = assembled;
  const survey = await surveyed(context, target, subject, assembled);
  // The program needs neither its objects nor their texts any more.
  inputs.entries.clear();
  inputs.entries.add(survey.program);
  trimStore();
  const guesses = [...assembled.guesses, ...survey.guesses];
  const assumptions = [
    ...notes,
    ...foldersAssumed(
      context,
      parts.flatMap(({ unit }) => unit.prepared.headers),
    ),
    ...[...parts, assembled, survey].flatMap((each) => each.assumptions),
    ...guesses.map(({ words }) => words),
  ];
  return {
    wxVersion: wx.version,
    isSanitized: runtime.isSanitized,
    files: parts.map(({ file }) => file),
    stubs,
    ...survey,
    guesses,
    assumptions: [...new Set(assumptions)],
  };
}

/** With its `root` at its `commit`, if it has one. */
async function atCommit<T extends Partial<Target>>(target: T): Promise<T> {
  const { root, commit, compileCommands, file } = target;
  if (commit === undefined || root === undefined) return target;
  // An absolute path would lead back into the work tree.
  const inTree = file === undefined ? undefined : relative(absolute(root), absolute(file, absolute(root)));
  if (inTree?.startsWith("../")) throw new TypeError(`with commit, file must lie in root, got ${JSON.stringify(file)}`);
  return { ...target, ...(await treeAt(root, commit, compileCommands)), file: inTree };
}

/** The result of `work`, which is done again once the request or a file that it read has changed. */
async function inContext<T>(
  request: BuildRequest | ListRequest,
  tree: Partial<Target>,
  work: (context: BuildContext, notes: string[]) => Promise<T>,
): Promise<T> {
  const gui = tree.root !== undefined || tree.compileCommands !== undefined;
  if (gui && process.platform !== "linux")
    throw new BuildError(
      "root and compileCommands need Linux, as what is not linked is stubbed in ways that only its linkers have. Use file, and name the other files in the flags.",
    );
  const wx =
    request.wx === undefined
      ? await againstOurWx({ target: HOST, storage: request.storage, regex: true, gui })
      : againstWxConfig(request.wx, gui);
  const runtime = await runtimeFor(wx);
  const key = keyFor(
    runtime,
    keyOfFiles(dirname(__filename), ["builder.js"]),
    ENVIRONMENT.map((name) => process.env[name]),
    tree.exclude,
  );
  // They are in the key as they read today, since a response file or a link may have changed.
  const user = userFlags(expanded(request.flags, originAt(process.cwd())), mover(tree.workTree, tree.root));
  return remembered(keyFor("program", key, request, tree, user, process.cwd()), new Inputs(), (inputs) =>
    withScratch(storeFolder(), (scratch) => {
      const { notes, ...inTree } = treeOf(tree, inputs);
      const { includes = [], thrown = [] } = tree;
      return work({ wx, runtime, user, ...inTree, includes, thrown, key, inputs, scratch }, notes);
    }),
  );
}

export async function executableFor(request: BuildRequest): Promise<Executable> {
  const target = "code" in request.target ? request.target : await atCommit(request.target);
  const tree = "code" in target ? {} : target;
  return inContext(request, tree, (context, notes) =>
    driven<ProgramPlan, Executable>({ mayBeSlim: true, needed: [] }, ({ mayBeSlim, needed }) =>
      built({ ...context, mayBeSlim }, { ...request, target }, notes, needed),
    ),
  );
}

export async function listFor(request: ListRequest): Promise<Listed[]> {
  const listed = await atCommit(request.listed);
  return inContext(request, listed, async (context) => {
    const source = await sourceOf(context, { ...listed, name: "" });
    context.inputs.files.add(source.name);
    return withUserError(context, "it does not compile", listedIn(context, source));
  });
}
