// The files that a program is made of: the function's own, those in the flags, and those of the tree that a call needs.
import { readFileSync } from "node:fs";
import { inParallel } from "../../toolchain/commands.js";
import { demangled } from "../../toolchain/compiler.js";
import { ElfObject } from "../../toolchain/elf.js";
import { sourceInFile } from "../source/text.js";
import { filesDefiningSymbol } from "../tree/definitions.js";
import { byNearness } from "../tree/files.js";
import type { Guesses } from "../tree/headers.js";
import { CompilerError } from "./compiler-errors.js";
import { type BuildContext, shown, some } from "./context.js";
import { Graph } from "./graph.js";
import { type ObjectFile, withHeadersItNeeds } from "./unit.js";

export interface Part extends ObjectFile {
  elf: ElfObject;
}

/** Of the files that seem to define a symbol, so many are compiled before it counts as missing. */
const MOST_TRIES = 3;
/** The function that any whole program has. */
const MAIN = /wxstringUsersMain/;

export function compileOther(context: BuildContext, file: string, guesses: Guesses): Promise<ObjectFile> {
  return withHeadersItNeeds(context, { source: sourceInFile(file), ending: "", guesses }, (unit) => unit.compile());
}

const partOf = (compiled: ObjectFile): Part => ({ ...compiled, elf: new ElfObject(readFileSync(compiled.object)) });

export class Parts {
  readonly all: Part[] = [];
  readonly graph: Graph = new Graph();
  /** For each symbol that was looked for in vain, why. It is empty where no file seems to define it. */
  readonly lacking: Map<string, string> = new Map();
  readonly assumptions: string[] = [];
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
        const compiled = await compileOther(this.context, file, (this.all[0] as Part).guesses);
        return partOf(compiled);
      } catch (error) {
        if (!(error instanceof CompilerError || error instanceof TypeError)) throw error;
        const [first] = error instanceof CompilerError ? error.problems : [];
        return `does not compile (${first ? `${shown(this.context, first.file)}:${first.line}: ${first.message}` : error.message})`;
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
    return byNearness((this.all[0] as Part).file, listed.length > 0 ? listed : files);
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

  async #find(symbol: string, name: string, files: readonly string[]): Promise<void> {
    const reasons = [];
    for (const file of files.slice(0, MOST_TRIES)) {
      if (this.graph.definitionOf(symbol)) return;
      const part = await this.#partFor(file);
      const objection = this.#objection(part, symbol);
      if (objection === undefined) {
        this.#add(part as Part);
        const others = files.slice(reasons.length + 1).map((other) => shown(this.context, other));
        (part as Part).hasRivals ||= others.length > 0;
        if (others.length > 0)
          this.assumptions.push(
            `${name} is taken from ${shown(this.context, file)}, though it also seems to be in ${some(others, 3)}`,
          );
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
    await inParallel([...likeliest], (file) => this.#partFor(file));
    for (const each of sought) await this.#find(...each);
    return this.all.length - before;
  }
}
