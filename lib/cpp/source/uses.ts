// The declarations that some functions rest on. They are followed by their names, so a few too many are found.
import { type Change, headOf, idOf, ownerOf, PACKING, wordsIn } from "./changes.js";
import type { Declaration } from "./declarations.js";
import { LITERAL } from "./export-macros.js";
import { hasSignOf, isConstructorPath, isOperator, qualifierOf } from "./paths.js";

const KEYWORDS =
  /^(const|volatile|unsigned|signed|bool|char|short|int|long|float|double|void|auto|std|struct|class|typename)$/;

export const ABOUT_LAYOUT: RegExp =
  /^(sizeof|alignof|mem(cpy|cmp|move|set)|reinterpret_cast|union|__builtin_offsetof)$/;

const isField = (each: Declaration): boolean => each.kind === "variable" && !each.isStatic;

export class Uses {
  /** All that the code says, in no order. */
  text = "";
  /** The names in it, and of those the ones that do not follow a dot or an arrow. */
  readonly words: Set<string> = new Set();
  readonly #plainWords = new Set<string>();
  /** The declarations whose whole text counts. */
  readonly #ids = new Set<string>();
  /** The classes that it names, and those in which only its names are looked up. */
  readonly #classes = new Set<string>();
  readonly #scopes = new Set<string>();
  /** Those of the classes whose objects it may make. */
  readonly #made = new Set<string>();
  readonly #namespaces = new Set<string>();
  readonly #allClasses: Set<string>;
  /** The names through which an initialiser could change a variable that it reads. */
  readonly #writers: Set<string>;

  /**
   * @param reached what runs
   * @param more other code that runs
   * @param variables the names of those that it reads and the program can change, or of the functions that hold them
   */
  constructor(
    all: readonly Declaration[],
    reached: readonly Declaration[],
    more: string,
    variables: readonly string[],
  ) {
    this.#allClasses = new Set(all.flatMap(({ kind, name }) => (kind === "class" ? name : [])));
    this.#read(more);
    for (const each of reached) this.#run(each);
    // What an initialiser calls is not among the functions that a call reaches.
    const called = new Set<string>();
    this.#writers = writersOf(variables, all);
    for (const each of all.filter(({ kind, parent }) => kind === "variable" && !parent)) {
      const words = wordsIn(each.node.text);
      if (!words.some((word) => this.#writers.has(word))) continue;
      this.#run(each);
      for (const word of words) called.add(word);
    }
    for (let open = all, before = -1; open.length !== before; ) {
      before = open.length;
      open = open.filter((each) => !this.#follow(each, called));
    }
  }

  #read(text: string): void {
    const code = text.replace(LITERAL, "");
    this.text += code;
    for (const word of wordsIn(code)) this.words.add(word);
    for (const word of wordsIn(code.replace(/(\.|->)\s*\w+/g, ""))) this.#plainWords.add(word);
  }

  #run(declaration: Declaration): void {
    const { kind, name, path, node } = declaration;
    this.#ids.add(idOf(declaration));
    for (const part of qualifierOf(path).split("::"))
      (this.#allClasses.has(part) ? this.#scopes : this.#namespaces).add(part);
    if (kind === "class" || isConstructorPath(path)) this.#made.add(name);
    this.#read(
      kind === "class"
        ? name
        : node.text.replace(/(\w+::)+(?=~?\w+\s*\()/, (all, _, at) => (at < node.text.indexOf("(") ? "" : all)),
    );
  }

  #isNamed(names: readonly string[], qualifier: string): boolean {
    if (!this.#allClasses.has(qualifier))
      return names.some((name) => this.#plainWords.has(name) && !KEYWORDS.test(name));
    return (this.#classes.has(qualifier) || this.#scopes.has(qualifier)) && names.some((name) => this.words.has(name));
  }

  /** Reads a declaration if it is used. Gives whether nothing more can come of it. */
  #follow(each: Declaration, called: Set<string>): boolean {
    const { name, node } = each;
    const isNamed = this.#isNamed([name, ...(each.kind === "enum" ? each.enumerators : [])], ownerOf(each));
    if (each.kind === "class") {
      const bases = wordsIn(each.bases.join());
      if (this.#scopes.has(name)) for (const base of bases) this.#scopes.add(base);
      if (!this.words.has(name)) return false;
      this.#classes.add(name);
      if (!each.members.some(({ path }) => isConstructorPath(path))) this.#made.add(name);
      const held = each.members.filter((member) => isField(member) && !/[*&]/.test(member.node.text));
      this.#read([...bases, ...held.map((member) => member.node.text.replace(member.name, ""))].join(" "));
      return true;
    }
    if (each.kind === "function") {
      const runs =
        (isNamed || isConstructorPath(each.path)) &&
        (called.has(name) || (isNamed && /\bconst(expr|eval)\b/.test(headOf(each))));
      if (runs) this.#run(each);
      else if (isNamed) this.#read(headOf(each).replace(`${ownerOf(each)}::${name}`, ""));
      if (runs) for (const word of wordsIn(node.text)) called.add(word);
      return runs || (isNamed && each.bodyStart === undefined);
    }
    if (!isNamed) return false;
    this.#read(node.text);
    if (each.kind === "variable" && !each.parent) for (const word of wordsIn(node.text)) called.add(word);
    return true;
  }

  #isCallable({ names: [name = ""], path, qualifier, words }: Change): boolean {
    if (isConstructorPath(path) || name.startsWith("~")) return this.#classes.has(qualifier);
    if (!isOperator(name)) return this.#isNamed([name.replace(/<.*/, "")], qualifier);
    const operands = this.#allClasses.has(qualifier) ? [qualifier] : words.filter((word) => !KEYWORDS.test(word));
    return hasSignOf(name, this.text) && operands.some((word) => this.words.has(word) || this.#scopes.has(word));
  }

  /** Whether the code could do anything else after the change. */
  restsOn(change: Change): boolean {
    const { id, kind, names, qualifier, isMember, isNew, isOutward, words } = change;
    if (this.#ids.has(id)) return true;
    if (isMember && qualifier !== "" && !this.#allClasses.has(qualifier)) return false;
    if (kind === "function") return isOutward && this.#isCallable(change);
    if (words[0] === "using" && names[0] === "")
      return words[1] === "namespace" || this.#plainWords.has(`${words.at(-1)}`);
    if (id === PACKING) return [...this.words].some((word) => ABOUT_LAYOUT.test(word));
    // A specialisation counts for the users of its template, or of its arguments, as one of std::hash does.
    if (kind === "class" && names[0]?.includes("<"))
      return this.#isNamed(words.slice(0, 1), qualifier) || words.slice(1).some((word) => this.#classes.has(word));
    if (kind === "variable" && isMember && this.#made.has(qualifier) && words[0] !== "static") return true;
    if (kind === "variable" && !isMember && words[0] !== "extern" && words.some((word) => this.#writers.has(word)))
      return true;
    // The code compiles without what is new, so that counts only where it can hide something.
    const isNearer = isMember || (qualifier !== "" && this.#namespaces.has(qualifier));
    return (!isNew || isNearer) && this.#isNamed(names, qualifier);
  }
}

/** The variables, the functions that name one of them, and so on. */
function writersOf(variables: readonly string[], all: readonly Declaration[]): Set<string> {
  const writers = new Set(variables);
  const bodies =
    variables.length === 0 ? [] : all.filter((each) => each.kind === "function" && each.bodyStart !== undefined);
  const functions = bodies.map(({ name, node }) => ({ name, words: new Set(wordsIn(node.text)) }));
  for (const writer of writers) for (const { name, words } of functions) if (words.has(writer)) writers.add(name);
  return writers;
}
