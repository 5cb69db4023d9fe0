// Compiles the file that has the function, or the CODE, together with the lines that call it.
import { Classes } from "../source/classes.js";
import { type Declaration, type DeclaredParameter, parametersOf } from "../source/declarations.js";
import { Functions, isConstructor, type Name, nameIn, type Overload } from "../source/names.js";
import type { Contents, Outline } from "../source/outline.js";
import { type Node, parse } from "../source/parser.js";
import { withoutMarks } from "../source/preprocessed.js";
import { partsOf } from "../source/statements.js";
import { asBytes, lineMark, type Source, sourceInText } from "../source/text.js";
import { AFTER_SOURCE, afterSource, compileOpened, compileServing } from "./calls.js";
import { choose, explained, isPlain, usualEntryOf, worthCalling } from "./choice.js";
import { CompilerError } from "./compiler-errors.js";
import type { BuildContext } from "./context.js";
import { Retry } from "./driver.js";
import { CALLS, type Entry, entryHead, type NamedEntry, servingOf } from "./entries.js";
import { type FilePlan, planFor } from "./plan.js";
import { BuildError, CODE_LABEL } from "./request.js";
import { isFirstOfFile, slimEdits } from "./slim.js";
import { type ObjectFile, throughStages, type Unit } from "./unit.js";

export interface Subject extends ObjectFile {
  /** Which of the object's entries it is. */
  entry: number;
  outline: Omit<Outline, keyof Contents>;
  /** Where the search for its literals starts. */
  starts: Node[];
}

/** So many functions of one file share an object. */
const SIBLINGS = 24;
const OF_TEXT = /string|char|text|utf|path|name/i;

/** The usual entries that are compiled together with that of `wanted`. They are the same for each of them. */
function siblingsOf(wanted: Overload, { overloads }: Functions, { text, source }: Unit): Overload[] {
  const isOfText = ({ best }: Overload): boolean => OF_TEXT.test(text.own.slice(best.node.startIndex, best.bodyStart));
  const all = overloads
    .filter((each) => each.best.bodyStart !== undefined && isPlain(each) && /^(?!operator\b)\w+$/.test(each.best.name))
    .filter((each) => text.fileAt(each.best.node.startIndex) === source.name && isOfText(each));
  const start = all.indexOf(wanted) - (all.indexOf(wanted) % SIBLINGS);
  return all.includes(wanted) ? all.slice(start, start + SIBLINGS) : [wanted];
}

const namesAndTypes = (parameters: readonly DeclaredParameter[]): Pick<Outline, "names" | "types"> => ({
  names: parameters.map(({ name }) => name),
  types: parameters.map(({ type }) => type),
});

function outlineOf(
  path: string,
  overload: Overload | undefined,
  { overloads }: Functions,
  declarations: readonly Declaration[],
): Pick<Subject, "outline" | "starts"> {
  const makers = worthCalling(overloads.filter((each) => each.owner === overload?.owner && isConstructor(each)));
  const [maker] = makers.sort((a, b) => a.fewest - b.fewest);
  // Where the parser has not found the function, the last declarations have to do.
  const starts = overload ? [overload.best.node] : declarations.slice(-50).map(({ node }) => node);
  const making = maker?.best.parameters.slice(0, Math.max(maker.fewest, 1));
  return { outline: { ...namesAndTypes(overload?.best.parameters ?? []), path, making }, starts };
}

async function compileNamed(unit: Unit, plan: FilePlan, name: Name, functions: Functions): Promise<Subject> {
  const declarations = await unit.declarations();
  const { entry, overload, isUsual } = choose(name, functions);
  const classes = new Classes(declarations);
  const outline = outlineOf(name.path, overload, functions, declarations);
  const withUse = (each: NamedEntry, member: Overload | undefined): Entry => ({
    ...each,
    usesObject: member !== undefined && classes.usesObject(member, functions),
  });
  if (overload?.owner && overload.best.isConst)
    outline.outline.readsState = classes.usesObject(overload, functions) && classes.hasStates(overload.owner);
  const repairs = await unit.repairsIn(plan);
  const { root, mayBeSlim, user } = unit.context;
  const isFirst = root !== undefined && overload !== undefined && isFirstOfFile(overload, unit);
  const isSlim = isFirst && mayBeSlim === true && user.sources.length === 0 && !unit.prepared.isC;
  const mayShare = overload && isUsual && root && !isFirst && !plan.isAlone;
  const siblings = (mayShare ? siblingsOf(overload, functions, unit) : []).filter(
    ({ best, owner }) => !repairs.of(best) && !repairs.of(owner),
  );
  const at = siblings.length > 1 ? siblings.indexOf(overload as Overload) : -1;
  const serving =
    at < 0
      ? servingOf([withUse(entry, overload)], overload?.best.node.text)
      : servingOf(siblings.map((each) => withUse(usualEntryOf(each), each)));
  try {
    const compiled = await compileServing(
      unit,
      plan,
      { ...serving, edits: isSlim ? slimEdits(repairs) : [] },
      overload?.best,
    );
    return { ...compiled, ...outline, isSlim, entry: Math.max(at, 0) };
  } catch (error) {
    if (!(error instanceof CompilerError)) throw error;
    // The fault may be in the call of a sibling.
    if (at >= 0 && error.message.includes(CALLS)) throw new Retry<FilePlan>({ isAlone: true });
    throw (error.problems[0]?.file === CALLS && explained(error, name, functions, unit.source)) || error;
  }
}

/** In a tree, a name may leave out its namespaces where only one function of the program has it. */
function wholePathOf(path: string, functions: Functions, unit: Unit): string {
  const paths = new Set(functions.named(path).map((each) => each.path));
  const [only = "", other] = paths;
  return unit.context.root && other === undefined && only.endsWith(`::${path}`) ? only : path;
}

export function compileFunction(context: BuildContext, source: Source, name: Name): Promise<Subject> {
  return throughStages(context, { source, ending: afterSource(context) }, async (unit, plan) => {
    const { reading } = plan;
    const functions = new Functions(await unit.declarations());
    // The name may be a macro.
    if (!reading.code && functions.named(name.path).length === 0)
      throw new Retry(planFor({ ...reading, code: { label: "wxstring-name", text: name.path } }));
    const expanded = nameIn(
      withoutMarks(unit.code)
        .replace(/\s*::\s*/g, "::")
        .trim(),
    );
    return compileNamed(
      unit,
      plan,
      { ...name, path: wholePathOf(expanded?.path ?? name.path, functions, unit) },
      functions,
    );
  });
}

export function compileWrapper(context: BuildContext, source: Source, wrapper: string): Promise<Subject> {
  const given = { label: "wrapper", text: wrapper.replace(/;\s*$/, "") };
  return throughStages(context, { source, ending: afterSource(context, wrapper), code: given }, async (unit, plan) => {
    const lambda = unit.code;
    const code = withoutMarks(lambda).trim();
    if (!code.startsWith("["))
      throw new TypeError(
        `wrapper must be a C++ lambda, such as [](const wxString& text) { … }, got ${JSON.stringify(wrapper.slice(0, 60))}`,
      );
    const root = await parse(`auto wrapper = ${code};`);
    const parameters = parametersOf(
      root.descendantsOfType("lambda_expression")[0]?.childForFieldName("declarator") ?? null,
    );
    const generic = parameters.find(({ type }) => /\bauto\b/.test(type));
    if (generic)
      throw new BuildError(
        `the wrapper's parameter ${generic.name} must have a type other than auto, which says what to pass`,
      );
    const outline = { ...namesAndTypes(parameters), path: "", making: undefined };
    return { ...(await compileServing(unit, plan, servingOf([{ lambda }]))), outline, starts: [root], entry: 0 };
  });
}

/** Everything up to the last definition stands outside the function. Each part keeps its lines and columns. */
export async function compileCode(context: BuildContext, code: string): Promise<Subject> {
  const { statementsStart, value } = await partsOf(code, CODE_LABEL);
  const part = (from: number, to: number): string => {
    const lines = code.slice(0, from).split("\n");
    return `${lineMark(CODE_LABEL, lines.length)}${" ".repeat(lines.at(-1)?.length ?? 0)}${asBytes(code.slice(from, to))}\n`;
  };
  const statements = part(statementsStart, value?.statementStart ?? code.length);
  const result = `${value ? `(${part(value.start, value.end)}), ` : ""}wxstring_runner::Result{wxstringOut}`;
  const ending = `${AFTER_SOURCE}${entryHead(0)} {${statements};wxstring_runner::finish((${result}));}\n`;
  const source = sourceInText(code.slice(0, statementsStart), CODE_LABEL);
  const compiled = await throughStages(context, { source, ending }, compileOpened);
  return { ...compiled, entry: 0, outline: { names: [], types: [], path: "", making: undefined }, starts: [] };
}
