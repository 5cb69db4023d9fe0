// What to change in a file's plan after the compiler's errors.
import type { Problem } from "../../toolchain/compiler.js";
import type { Preprocessed } from "../source/preprocessed.js";
import { buildFilesOf, headersNamed } from "../tree/build-files.js";
import { hasHeader, textOf } from "../tree/files.js";
import type { CompilerError } from "./compiler-errors.js";
import type { BuildContext } from "./context.js";
import { isStandard } from "./file-flags.js";
import { isTemplate } from "./guessed-headers.js";
import { type FilePlan, planFor, type Reading } from "./plan.js";
import type { Prepared, Wanted } from "./preprocess.js";
import { FIELDS } from "./records.js";
import type { Repairs } from "./repairs.js";
import { libraryHeaderFor, unknownNameIn } from "./unknown-names.js";

/** What the remedies need of a unit. */
interface Compiling {
  context: BuildContext;
  wanted: Wanted;
  prepared: Prepared;
  repairsIn(plan: FilePlan): Promise<Repairs>;
}

const MOST_REPAIRS = 8;

/** Whether a text speaks of wx without having included any of it. */
export function lacksWx({ text, own }: Preprocessed): boolean {
  const [wx, ours] = ["/wx/string.h", "/wxstring-guarded.h"].map((name) => text.indexOf(name)) as [number, number];
  return (wx < 0 || (ours >= 0 && ours < wx)) && /\bwx[A-Z]/.test(own);
}

const NEEDS_NEWER =
  /\+\+2[0a]\b|'(starts_with|ends_with|char8_t|concept|requires|consteval|constinit)'|'(span|ranges|erase_if|bit_cast|numbers)'.*'std'|std::ranges|std::.*member named 'contains'|'contains' in 'std::/;
const NEEDS_OLDER = /C\+\+17 does not allow (dynamic exception|'register')|'(auto_ptr|random_shuffle)'.*'std'/;

/** The standard that the errors ask for. Compilers differ in the one that they take where none is named. */
export function standardFor(problems: readonly Problem[], current = "gnu++17"): string | undefined {
  const shows = (pattern: RegExp): boolean => problems.some(({ message }) => pattern.test(message));
  // GNU's dialect has these two as macros.
  const hasClash = problems.some(({ file, line }) =>
    /^[^"#/]*\b(unix|linux)\b/.test(`${textOf(file).split("\n")[line - 1]}`),
  );
  const [dialect, year] = current.split("++");
  const wanted = `${hasClash ? "c" : dialect}++${shows(NEEDS_OLDER) ? 14 : shows(NEEDS_NEWER) && /^1/.test(`${year}`) ? 20 : year}`;
  return wanted === current ? undefined : wanted;
}

/** The errors of the source itself. One in a class's additions may be the cause of all that follow. */
function ownAmong(problems: readonly Problem[]): Problem[] {
  const added = problems.findIndex(({ file }) => file === FIELDS);
  return problems
    .slice(0, added < 0 ? undefined : added)
    .filter(({ file, uses }) => ![file, ...uses.map((use) => use.file)].some((each) => each.startsWith("wxstring-")));
}

/** Another way to read a file of a tree, with which all of it may compile. `output` is the compiler's whole. */
export function readingFor(
  { context, wanted, prepared }: Compiling,
  reading: Reading,
  problems: readonly Problem[],
  output = "",
): Reading | undefined {
  if (prepared.isC) return undefined;
  const isNamed = reading.standard !== undefined || [...wanted.build, ...context.user.compiling].some(isStandard);
  const standard = isNamed
    ? undefined
    : standardFor(problems.slice(0, 100), wanted.base.findLast(isStandard)?.slice("-std=".length));
  if (standard) return { ...reading, standard };

  // A build's precompiled header, or a header that is missing here, may have brought these in.
  const names = new Set(problems.flatMap((problem) => unknownNameIn(problem) ?? []));
  const headers = [...names].flatMap((name) => libraryHeaderFor(context, name, output)?.header ?? []);
  const forced = [...new Set([...reading.forced, ...headers.filter((name) => !hasHeader(prepared.files, name))])];
  return forced.length > reading.forced.length ? { ...reading, forced } : undefined;
}

/** A repair gives up on a declaration, so it is the last resort. */
export async function remedyInTree(
  unit: Compiling,
  plan: FilePlan,
  error: CompilerError,
): Promise<Partial<FilePlan> | undefined> {
  const { reading, repairs } = plan;
  const problems = ownAmong(error.problems);
  const other = repairs ? undefined : readingFor(unit, reading, problems, error.message);
  if (other) return planFor(other);
  const mended = (repairs?.rounds ?? 0) < MOST_REPAIRS && (await unit.repairsIn(plan)).after(problems);
  return mended ? { repairs: mended } : undefined;
}

/** Another way to read a file of a tree whose needed part has not compiled. */
export function lastResortFor(
  { root }: BuildContext,
  { source, isConfigured }: Wanted,
  reading: Reading,
  { background }: CompilerError,
): Reading | undefined {
  if (root === undefined) return undefined;
  const [near = [], any = []] = isConfigured
    ? []
    : [source.name, undefined].map((each) => buildFilesOf(root).forcedOn(each));
  const forced = headersNamed(near.length > 0 ? near : any.slice(0, 2), source.name, root);
  if (forced.some((path) => !reading.forced.includes(path)))
    return { ...reading, forced: [...new Set([...forced, ...reading.forced])] };
  // With its unknowns as 0, a template may do more harm than an empty header.
  return background.headers.some(isTemplate) ? { ...reading, hasTemplates: false } : undefined;
}
