// The files that a program is made of: the function's own, those in the flags, and those of the tree that a call needs.
import { readFileSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { inParallel, together } from "../../toolchain/commands.js";
import { demangled } from "../../toolchain/compiler.js";
import { ElfObject } from "../../toolchain/elf.js";
import { sourceInFile } from "../source/text.js";
import { filesDefiningSymbol } from "../tree/definitions.js";
import { byNearness, isAlien } from "../tree/files.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, problemText, shown, some } from "./context.js";
import { Retry } from "./driver.js";
import { Graph } from "./graph.js";
import { openMacrosOf } from "./open-macros.js";
import type { ProgramPlan } from "./plan.js";
import type { Guess } from "./request.js";
import { type ObjectFile, throughStages } from "./unit.js";

export interface Part extends ObjectFile {
  elf: ElfObject;
}

/** Of the files that seem to define a symbol, so many are compiled before it counts as missing. */
const MOST_TRIES = 3;
/** The function that any whole program has. */
const MAIN = /wxstringUsersMain/;

export function compileOther(context: BuildContext, file: string): Promise<ObjectFile> {
  return throughStages(context, { source: sourceInFile(file) }, async (unit, plan) => {
    // The survey needs the parse, for which there is time while the compiler runs.
    const [object] = await together([unit.compile(plan), setImmediate().then(() => unit.declarations())]);
    return object;
  });
}

const partOf = (compiled: ObjectFile): Part => ({ ...compiled, elf: new ElfObject(readFileSync(compiled.object)) });

export class Parts {
  readonly all: Part[] = [];
  readonly graph: Graph = new Graph();
  /** For each symbol that was looked for in vain, why. It is empty where no file seems to define it. */
  readonly lacking: Map<string, string> = new Map();
  readonly guesses: Guess[] = [];
  /** A file that was tried is a part, or says why it cannot be one. */
  readonly #tried = new Map<string, Promise<Part | string>>();

  constructor(
    readonly context: BuildContext,
    first: readonly ObjectFile[],
  ) {
    for (const compiled of first) this.#add(partOf(compiled));
  }

  #add(part: Part): void {
    this.all.push(part);
    this.graph.add(part.elf);
  }

  #partFor(file: string): Promise<Part | string> {
    const made = async (): Promise<Part | string> => {
      try {
        return partOf(await compileOther(this.context, file));
      } catch (error) {
        if (!(error instanceof CompilerError || error instanceof TypeError)) throw error;
        const [first] = error instanceof CompilerError ? error.problems : [];
        return `does not compile (${first ? problemText(this.context, first) : error.message})`;
      }
    };
    if (!this.#tried.has(file)) this.#tried.set(file, made());
    return this.#tried.get(file) as Promise<Part | string>;
  }

  /** Those that the program's build compiles come first, and then the nearest. */
  async #candidatesFor(name: string): Promise<string[]> {
    const { root = "", commands, inputs } = this.context;
    inputs.trees.add(root);
    const files = (await filesDefiningSymbol(root, name)).filter(
      (file) => !this.all.some((part) => part.file === file),
    );
    const listed = files.filter((file) => commands?.listing(file, root));
    const { file: first } = this.all[0] as Part;
    const likeliest = listed.length > 0 ? listed : files;
    const native = likeliest.filter((file) => !isAlien(file, first));
    return byNearness(first, native.length > 0 ? native : likeliest);
  }

  /** Why a file cannot give the symbol, if it cannot. */
  #objection(part: Part | string, symbol: string): string | undefined {
    if (typeof part === "string") return part;
    const defined = part.elf.symbols.filter(({ section, binding }) => section && binding !== "local");
    if (!defined.some(({ name }) => name === symbol)) return "does not define it once it is compiled";
    const twice = defined.find(
      ({ name, binding }) =>
        binding === "global" && !MAIN.test(name) && this.graph.definitionOf(name)?.binding === "global",
    );
    return twice && `belongs to another program, as it defines ${demangled([twice.name])} again`;
  }

  /** Only the build knows which of several files it links. */
  async #noteRivals(symbol: string, name: string, chosen: string, others: readonly string[]): Promise<void> {
    const parts = await inParallel(others, (file) => this.#partFor(file));
    // One that lacks it here may have it with a macro of the build.
    const couldGive = (part: Part | string): boolean =>
      typeof part === "string" ||
      (part.elf.symbols.some((each) => each.name === symbol && each.section)
        ? this.#objection(part, symbol) === undefined
        : openMacrosOf(part.unit).length > 0);
    const rivals = others.filter((_, at) => couldGive(parts[at] as Part | string));
    if (rivals.length === 0) return;
    const [file, ...rest] = [chosen, ...rivals].map((each) => shown(this.context, each));
    this.guesses.push({
      words: `${name} is taken from ${file}, though it is also in ${some(rest)}`,
      remedy: `Add the right file to the flags, as in ${chosen}, or \`exclude\` the folder of the other`,
      rivals,
    });
  }

  async #find(symbol: string, name: string, files: readonly string[]): Promise<void> {
    const reasons = [];
    for (const file of files.slice(0, MOST_TRIES)) {
      if (this.graph.definitionOf(symbol)) return;
      const part = await this.#partFor(file);
      const objection = this.#objection(part, symbol);
      if (objection === undefined) {
        await this.#noteRivals(
          symbol,
          name,
          file,
          files.slice(0, MOST_TRIES + 1).filter((each) => each !== file),
        );
        this.#add(part as Part);
        return;
      }
      reasons.push(`${shown(this.context, file)} ${objection}`);
    }
    if (!this.graph.definitionOf(symbol)) this.lacking.set(symbol, reasons.join("; "));
  }

  /** Adds the files that define the symbols, up to `most` of them. Gives how many it has added. */
  async addDefining(symbols: readonly string[], most: number): Promise<number> {
    const before = this.all.length;
    const open = symbols.filter((symbol) => !this.lacking.has(symbol) && !this.graph.definitionOf(symbol));
    const sought: [symbol: string, name: string, files: string[]][] = [];
    const likeliest = new Set<string>();
    for (const [at, name] of (most > 0 && open.length > 0 ? demangled(open) : []).entries()) {
      const files = await this.#candidatesFor(name);
      if (files[0] && !likeliest.has(files[0]) && likeliest.size >= most) continue;
      if (files[0]) likeliest.add(files[0]);
      sought.push([open[at] as string, name, files]);
    }
    if (likeliest.size > 0 && this.all[0]?.isSlim)
      throw new Retry<ProgramPlan>({ mayBeSlim: false, needed: [...likeliest] });
    await inParallel([...likeliest], (file) => this.#partFor(file));
    for (const each of sought) await this.#find(...each);
    return this.all.length - before;
  }
}
