// Most errors in a file whose build is unknown lie in code that the call never runs. A function that does not compile
// gets a body that traps, and any other such declaration is left out.
import type { Problem } from "../../toolchain/compiler.js";
import type { Declaration } from "../source/declarations.js";
import { areSpelledAlike, typesOf } from "../source/names.js";
import { hasSignOf, isConstructorPath } from "../source/paths.js";
import type { Edit, Preprocessed } from "../source/preprocessed.js";
import { keyFor } from "./store.js";

export interface Repair {
  declaration: Declaration;
  /** Otherwise only its body goes. */
  isRemoved: boolean;
  problem: Problem;
  /** The symbol, which nothing defines, that stands in its place. */
  symbol: string;
}

const hasBody = (declaration: Declaration): boolean =>
  declaration.kind === "function" && declaration.bodyStart !== undefined;
const isField = (declaration: Declaration): boolean =>
  declaration.kind === "variable" &&
  declaration.parent !== undefined &&
  !declaration.isStatic &&
  declaration.name !== "";
const lengthOf = ({ node }: Declaration): number => node.endIndex - node.startIndex;

/** Whether both declare one thing. */
function isSame(first: Declaration, second: Declaration): boolean {
  if (first.kind !== second.kind || first.path !== second.path) return false;
  return first.kind !== "function" || areSpelledAlike(typesOf(first), typesOf(second as typeof first));
}

/** The words by which a use of a declaration shows. An operator has no name, so the types of its operands have to do. */
function wordsOfUse(declaration: Declaration, classes: ReadonlySet<string>): string[] {
  const { name, path } = declaration;
  if (declaration.kind !== "function" || !/^operator\b/.test(name)) return name.match(/^\w+/) ?? [];
  return (`${path} ${typesOf(declaration)}`.match(/\w+/g) ?? []).filter((word) => classes.has(word));
}

export class Repairs {
  #all = new Map<Declaration, Repair>();

  constructor(
    readonly text: Preprocessed,
    readonly declarations: readonly Declaration[],
    /** How many compilations have led to these. */
    readonly rounds = 0,
  ) {}

  get all(): Repair[] {
    return [...this.#all.values()];
  }

  /** The repair of a declaration, or of a class around it. */
  of(declaration: Declaration | undefined): Repair | undefined {
    return declaration && (this.#all.get(declaration) ?? this.of(declaration.parent));
  }

  /** The innermost declarations on the line of an error, or on the line that uses the library's template. */
  #culprits(problem: Problem): Declaration[] {
    const spans =
      [problem, ...problem.uses].map((place) => this.text.spansOf(place)).find(({ length }) => length > 0) ?? [];
    const onLine = this.declarations.filter(
      (each) =>
        !this.of(each)?.isRemoved &&
        spans.some(({ start, end }) => each.node.startIndex < end && each.node.endIndex > start),
    );
    const holds = ({ node }: Declaration, inner: Declaration): boolean =>
      node.startIndex <= inner.node.startIndex && node.endIndex >= inner.node.endIndex;
    const innermost = onLine.filter(
      (each) => !onLine.some((inner) => lengthOf(inner) < lengthOf(each) && holds(each, inner)),
    );
    const bodies = innermost.filter((each) => hasBody(each) && !this.#all.has(each));
    return bodies.length > 0 ? bodies : innermost;
  }

  #add(declaration: Declaration, problem: Problem, isRemoved: boolean): void {
    const symbol = `wxstringBroken${keyFor(declaration.path, this.text.placeAt(declaration.node.startIndex))}`;
    this.#all.set(declaration, {
      declaration,
      isRemoved,
      problem: this.#all.get(declaration)?.problem ?? problem,
      symbol,
    });
  }

  /** These repairs and those for the errors. None if nothing can be done about them. */
  after(problems: readonly Problem[]): Repairs | undefined {
    const next = new Repairs(this.text, this.declarations, this.rounds + 1);
    next.#all = new Map(this.#all);
    return next.#mend(problems) ? next : undefined;
  }

  #mend(problems: readonly Problem[]): boolean {
    const byLine = new Map(problems.toReversed().map((problem) => [`${problem.file}:${problem.line}`, problem]));
    // A declaration keeps its first error, from which the later ones often follow.
    const found = new Map<Declaration, Problem>();
    for (const problem of [...byLine.values()].toReversed())
      for (const each of this.#culprits(problem)) found.set(each, found.get(each) ?? problem);
    for (const [each, problem] of found) this.#add(each, problem, this.#all.has(each) || !hasBody(each));
    for (const [gone, problem] of found) if (this.#all.get(gone)?.isRemoved) this.#mendUsers(gone, problem);
    return found.size > 0;
  }

  /** What uses a declaration that is gone must not go on with another of the same name, which may be a library's. */
  #mendUsers(gone: Declaration, problem: Problem): void {
    const left = this.declarations.filter((other) => !this.of(other)?.isRemoved);
    // A data member keeps its name, and what is still declared is a stub.
    if (isField(gone) || left.some((other) => isSame(other, gone))) return;
    const words = wordsOfUse(gone, new Set(left.filter(({ kind }) => kind === "class").map(({ name }) => name)));
    if (words.length === 0) return;
    const use = new RegExp(`\\b(${words.join("|")})\\b${gone.kind === "function" ? "(?!\\s*::)" : ""}`);
    for (const each of this.declarations) {
      const isGlobal = each.kind === "variable" && !each.parent;
      const from = each.kind === "function" && !/^operator\b/.test(gone.name) ? each.bodyStart : each.node.startIndex;
      if (!(isGlobal || hasBody(each)) || this.of(each)) continue;
      const text = this.text.own.slice(from, each.node.endIndex);
      if (use.test(text) && hasSignOf(gone.name, text)) this.#add(each, problem, isGlobal);
    }
  }

  /** The line that declares the symbols, before all the rest. */
  get opening(): string {
    return this.all.map(({ symbol }) => `int ${symbol}(void) __asm__("${symbol}");`).join("");
  }

  edits(isC: boolean): Edit[] {
    const edits = this.all.map(({ declaration, isRemoved, symbol }): Edit => {
      const { startIndex: start, endIndex: end, text } = declaration.node;
      if (declaration.kind === "function" && !isRemoved) {
        const body = { start: declaration.bodyStart as number, end };
        // A constructor with no initialisers would not compile, so it is only declared.
        if (!isConstructorPath(declaration.path)) return { ...body, text: `{ ${symbol}(); __builtin_unreachable(); }` };
        if (declaration.parent) return { ...body, text: ";" };
      }
      // Nothing can be done with an empty struct, so the next member does not take this one's initialiser.
      if (isField(declaration)) return { start, end, text: `struct {} ${declaration.name};` };
      // Its initialiser might have changed other variables, so the file's initialisers have to count as failed.
      const hasRun =
        declaration.kind === "variable" && !declaration.parent && !declaration.isExtern && !isC && /[({]/.test(text);
      return { start, end, text: hasRun ? `static int ${symbol}Result = ${symbol}();` : "" };
    });
    let done = 0;
    return edits
      .sort((a, b) => a.start - b.start || b.end - a.end)
      .filter(({ start, end }) => {
        const isOutermost = start >= done;
        if (isOutermost) done = end;
        return isOutermost;
      });
  }
}
