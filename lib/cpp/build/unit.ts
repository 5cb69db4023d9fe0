// One source file on its way to an object: preprocess it, parse it, add to it, and compile it.
import { readFileSync } from "node:fs";
import type { Problem } from "../../toolchain/compiler.js";
import { type Declaration, declarationsIn } from "../source/declarations.js";
import { parse } from "../source/parser.js";
import { isConstructorPath } from "../source/paths.js";
import { type Edit, Preprocessed } from "../source/preprocessed.js";
import type { Source } from "../source/text.js";
import { CompilerError, errorOf } from "./compiler-errors.js";
import { type BuildContext, isOwnFile, problemText, shown, some } from "./context.js";
import { driven, Retry } from "./driver.js";
import { flagsFor } from "./file-flags.js";
import { objectOf, type StoredObject } from "./objects.js";
import { type FilePlan, PLAIN, type ProgramPlan, planFor, type Reading } from "./plan.js";
import { type Prepared, prepare, type Wanted } from "./preprocess.js";
import { lacksWx, lastResortFor, remedyInTree } from "./remedies.js";
import { Repairs } from "./repairs.js";

export interface ObjectFile extends StoredObject {
  file: string;
  unit: Unit;
  /** As slim.ts says. */
  isSlim?: boolean;
  /** Those that it was compiled with. */
  repairs: Repairs | undefined;
  assumptions: string[];
  /** What did not compile. A call reaches `symbol` in its place, or else its own, as it `isGone`. */
  broken: { symbol: string; name: string; problem: Problem; isGone: boolean }[];
}

/** What is added to a unit's text before it is compiled. */
export interface Additions {
  edits: Edit[];
  ending: string;
}

/** A preprocessed text without the code that follows the source, and what has become of that code. */
export function splitAtCode(text: string, { code }: Reading): [source: string, code: string] {
  if (!code) return [text, ""];
  const start = text.indexOf(`\n# 1 "${code.label}"`, text.lastIndexOf("/wxstring-guarded.h")) + 1;
  return [text.slice(0, start), text.slice(start)];
}

/** A file as the preprocessor has read it. */
export class Unit {
  readonly source: Source;
  readonly text: Preprocessed;
  readonly code: string;
  #declarations: Promise<readonly Declaration[]> | undefined;

  constructor(
    readonly context: BuildContext,
    readonly wanted: Wanted,
    readonly reading: Reading,
    readonly prepared: Prepared,
  ) {
    const [text, code] = splitAtCode(readFileSync(prepared.path, "latin1"), reading);
    [this.source, this.code] = [wanted.source, code];
    this.text = new Preprocessed(text, (file) => isOwnFile(context, file));
  }

  declarations(): Promise<readonly Declaration[]> {
    this.#declarations ??= parse(this.text.own).then(declarationsIn);
    return this.#declarations;
  }

  async repairsIn({ repairs }: FilePlan): Promise<Repairs> {
    return repairs ?? new Repairs(this.text, await this.declarations());
  }

  async compile(plan: FilePlan, { edits, ending }: Additions = { edits: [], ending: "" }): Promise<ObjectFile> {
    const { context, source, prepared } = this;
    const { repairs } = plan;
    const text = this.text.edited([...(repairs?.edits(prepared.isC) ?? []), ...edits]) + ending;
    const object = await objectOf(context, source, prepared, (repairs ? `${repairs.opening}\n` : "") + text);
    if (!(object instanceof CompilerError)) return this.#compiled(object, repairs);
    if (context.mayBeSlim && object.problems.some(({ message }) => /\binline\b/.test(message)))
      throw new Retry<ProgramPlan>({ mayBeSlim: false });
    const change = context.root === undefined ? undefined : await remedyInTree(this, plan, object);
    if (change) throw new Retry(change);
    // Where the parser has stumbled, a repair can break all that follows it.
    const [first] = object.problems;
    const isWrecked = first && !first.file.startsWith("wxstring-") && !isOwnFile(context, first.file);
    throw repairs && isWrecked ? errorOf(repairs.all.map(({ problem }) => problem).slice(0, 3), prepared) : object;
  }

  #compiled(stored: StoredObject, repairs: Repairs | undefined): ObjectFile {
    const { context, prepared } = this;
    const all = (repairs?.all ?? []).map(({ declaration, symbol, isRemoved, problem }) => ({
      symbol,
      isGone: isRemoved || isConstructorPath(declaration.path),
      name: Buffer.from(declaration.path || "a declaration", "latin1").toString(),
      problem,
    }));
    const names = [...new Set(all.map(({ name }) => name))];
    const leftOut = `for ${shown(context, this.source.name)}, what does not compile is left out: ${some(names, 3)} (${all[0] && problemText(context, all[0].problem)})`;
    return {
      file: this.source.name,
      ...stored,
      unit: this,
      repairs,
      assumptions: [...prepared.assumptions, ...(all.length > 0 ? [leftOut] : [])],
      broken: all,
    };
  }
}

/**
 * Drives the stages of one file. `rest` are those after the preprocessor.
 * @param ending lines that follow the source
 */
export function throughStages<T>(
  context: BuildContext,
  { source, ending = "", code }: { source: Source; ending?: string; code?: Reading["code"] },
  rest: (unit: Unit, plan: FilePlan) => Promise<T>,
): Promise<T> {
  const wanted = { source, ending, ...flagsFor(context, source) };
  // A file comes first, as in its own build. Outside a tree it may also leave out its includes for wx.
  const mayHavePrelude = context.root === undefined && !wanted.isC;
  const hasPrelude = mayHavePrelude && !/^[ \t]*#[ \t]*include/m.test(source.bytes.toString("latin1"));
  let unit: Unit | undefined;
  return driven<FilePlan, T>({ ...planFor({ ...PLAIN, code, hasPrelude }), firstError: undefined }, async (plan) => {
    const { reading, firstError } = plan;
    const withPrelude = mayHavePrelude && !reading.hasPrelude && planFor({ ...reading, hasPrelude: true });
    try {
      if (unit?.reading !== reading) unit = new Unit(context, wanted, reading, await prepare(context, wanted, reading));
      if (withPrelude && lacksWx(unit.text)) throw new Retry(withPrelude);
      return await rest(unit, plan);
    } catch (error) {
      if (!(error instanceof CompilerError)) throw error;
      const other = withPrelude ? withPrelude.reading : lastResortFor(context, wanted, reading, error);
      if (other) throw new Retry<FilePlan>({ ...planFor(other), firstError: firstError ?? error });
      const isFirstPlainer = firstError && (context.root || firstError.problems.length < error.problems.length);
      throw isFirstPlainer ? firstError : error;
    }
  });
}
