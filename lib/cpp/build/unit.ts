// One source file on its way to an object.
import { readFileSync } from "node:fs";
import type { Place } from "../../toolchain/compiler.js";
import { type Declaration, declarationsIn } from "../source/declarations.js";
import { parse } from "../source/parser.js";
import { isConstructorPath } from "../source/paths.js";
import { type Edit, Preprocessed } from "../source/preprocessed.js";
import type { Source } from "../source/text.js";
import type { Guesses } from "../tree/headers.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, isOwnFile, shown, some } from "./context.js";
import { objectOf, type StoredObject } from "./objects.js";
import { type Prepared, prepare, type Wanted } from "./preprocess.js";
import { FIELDS } from "./records.js";
import { Repairs } from "./repairs.js";

export interface ObjectFile extends StoredObject {
  file: string;
  declarations(): Promise<readonly Declaration[]>;
  /** Where a position of those lies. */
  placeAt(position: number): Place;
  guesses: Guesses;
  assumptions: string[];
  /** Whether it was taken for a symbol that other files seem to define too. */
  hasRivals?: boolean;
  /** What did not compile. A call reaches `symbol` in its place, or else its own, as it `isGone`. */
  broken: { symbol: string; name: string; error: string; isGone: boolean }[];
}

/** What is added to a unit's text before it is compiled. */
export interface Additions {
  edits: Edit[];
  ending: string;
}

const MOST_REPAIRS = 8;

export class Unit {
  readonly text: Preprocessed;
  #repairs: Promise<Repairs> | undefined;

  /** `content` is that of the prepared file, or the start of it. */
  constructor(
    readonly context: BuildContext,
    readonly source: Source,
    readonly prepared: Prepared,
    content: string = readFileSync(prepared.path, "latin1"),
  ) {
    this.text = new Preprocessed(content, (file) => isOwnFile(context, file));
  }

  /** A file that only has to be linked is not parsed, unless it has errors. */
  repairs(): Promise<Repairs> {
    this.#repairs ??= parse(this.text.own).then((root) => new Repairs(this.text, declarationsIn(root)));
    return this.#repairs;
  }

  async declarations(): Promise<readonly Declaration[]> {
    return (await this.repairs()).declarations;
  }

  /**
   * In a tree, what does not compile is repaired and the rest compiled again.
   * @param additions may throw, to say that a repair has hit what is needed
   */
  async compile(additions: () => Additions = () => ({ edits: [], ending: "" })): Promise<ObjectFile> {
    for (let round = 0; ; round++) {
      const repairs = await this.#repairs;
      const { edits, ending } = additions();
      const object = await objectOf(
        this.context,
        this.source.name,
        this.prepared,
        (repairs?.opening ? `${repairs.opening}\n` : "") +
          this.text.edited([...(repairs?.edits(this.prepared.isC) ?? []), ...edits]) +
          ending,
      );
      if (!(object instanceof CompilerError)) return this.#compiled(object, repairs);
      const mayRepair = this.context.root !== undefined && round < MOST_REPAIRS;
      // An error in a class's additions may be the cause of all that follow, and one in a call is no fault of the source.
      const added = object.problems.findIndex(({ file }) => file === FIELDS);
      const own = object.problems
        .slice(0, added < 0 ? undefined : added)
        .filter(
          ({ file, uses }) => ![file, ...uses.map((use) => use.file)].some((each) => each.startsWith("wxstring-")),
        );
      if (!mayRepair || !(await this.repairs()).mend(own)) throw object;
    }
  }

  #compiled(stored: StoredObject, repairs: Repairs | undefined): ObjectFile {
    const { guesses, assumptions } = this.prepared;
    const all = (repairs?.all ?? []).map(({ declaration, symbol, isRemoved, problem: { file, line, message } }) => ({
      symbol,
      isGone: isRemoved || isConstructorPath(declaration.path),
      name: Buffer.from(declaration.path || "a declaration", "latin1").toString(),
      error: `${shown(this.context, file)}:${line}: ${message}`,
    }));
    const names = [...new Set(all.map(({ name }) => name))];
    const leftOut = `for ${shown(this.context, this.source.name)}, what does not compile is left out: ${some(names, 3)} (${all[0]?.error})`;
    return {
      file: this.source.name,
      ...stored,
      declarations: () => this.declarations(),
      placeAt: (position) => this.text.placeAt(position),
      guesses,
      assumptions: [...assumptions, ...(all.length > 0 ? [leftOut] : [])],
      broken: all,
    };
  }
}

/** Whether it speaks of wx without having included any of it. */
function lacksWx({ text }: Unit): boolean {
  const [wx, ours] = ["/wx/string.h", "/wxstring-guarded.h"].map((name) => text.text.indexOf(name)) as [number, number];
  return (wx < 0 || (ours >= 0 && ours < wx)) && /\bwx[A-Z]/.test(text.own);
}

/**
 * A file comes first, as in its own build. Outside a tree it may also leave out its includes: if it does not compile by
 * itself, it gets wx's usual headers before it.
 */
export async function withHeadersItNeeds<T>(
  context: BuildContext,
  wanted: Omit<Wanted, "hasPrelude">,
  work: (unit: Unit) => Promise<T>,
): Promise<T> {
  const { source } = wanted;
  const unitWith = async (hasPrelude: boolean) =>
    new Unit(context, source, await prepare(context, { ...wanted, hasPrelude }));
  const includes = /^[ \t]*#[ \t]*include/m.test(source.bytes.toString("latin1"));
  if (context.root || source.name.endsWith(".c")) return work(await unitWith(false));
  let alone: CompilerError | undefined;
  try {
    const unit = includes ? await unitWith(false) : undefined;
    if (unit && !lacksWx(unit)) return await work(unit);
  } catch (error) {
    if (!(error instanceof CompilerError)) throw error;
    alone = error;
  }
  try {
    return await work(await unitWith(true));
  } catch (error) {
    throw error instanceof CompilerError && alone && alone.problems.length < error.problems.length ? alone : error;
  }
}
