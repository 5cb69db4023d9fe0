// What a class has, with what it inherits.
import {
  type ClassDeclaration,
  type Declaration,
  declarationsIn,
  type FunctionDeclaration,
  type VariableDeclaration,
} from "./declarations.js";
import { areSpelledAlike, type Functions, type Overload, typesOf } from "./names.js";
import { childrenOf } from "./parser.js";
import { endsWithPath, lastPartOf, qualifierOf, withoutTemplateArguments } from "./paths.js";

/** One that a caller of the class can name. */
export interface ClassMember {
  declaration: FunctionDeclaration | VariableDeclaration;
  /** The class in whose scope its types are spelled. None for an operator that is declared outside. */
  scope: ClassDeclaration | undefined;
  /** An "operator" is no member, and has the object as its first parameter. */
  role: "constructor" | "method" | "field" | "operator";
  isPublic: boolean;
}

const shortNameOf = ({ name }: ClassDeclaration): string => withoutTemplateArguments(name);

export const isConstructorIn = (owner: ClassDeclaration, member: Declaration): member is FunctionDeclaration =>
  member.kind === "function" && member.name === shortNameOf(owner);

/** Whether a type is the class, or a reference to it. */
const isOfClass = (type: string | undefined, name: string): boolean =>
  new RegExp(`^(const )?(\\w+::)*${name.replace(/\W/g, "")}(<.*>)?( const)? ?&*$`).test(`${type}`);

export const isCopying = ({ name, parameters }: FunctionDeclaration, owner: string = name): boolean =>
  parameters.length === 1 && isOfClass(parameters[0]?.type, owner);

const isCalledOn = ({ name }: ClassDeclaration, { parameters }: FunctionDeclaration): boolean =>
  parameters.length === 2 && isOfClass(parameters[0]?.type, name);

/** With those of its anonymous unions and structs. */
export function dataOf(declared: ClassDeclaration): { field: VariableDeclaration; isPublic: boolean }[] {
  return declared.members.flatMap((each) => {
    if (each.kind === "class" && each.isAnonymous)
      return dataOf(each).map(({ field }) => ({ field, isPublic: each.isPublic }));
    return each.kind === "variable" && !each.isStatic && each.name ? { field: each, isPublic: each.isPublic } : [];
  });
}

/** The names that a class takes over from its bases with `using`. */
const usedIn = ({ members }: ClassDeclaration): { name: string; isPublic: boolean }[] =>
  members.flatMap(({ node, isPublic }) =>
    node.type === "using_declaration" ? { name: lastPartOf(node.text.replace(/\s|;/g, "")), isPublic } : [],
  );

export class Classes {
  readonly #byName = new Map<string, ClassDeclaration[]>();

  constructor(readonly declarations: readonly Declaration[]) {
    for (const each of declarations)
      if (each.kind === "class") this.#byName.set(each.name, [...(this.#byName.get(each.name) ?? []), each]);
  }

  /** Those of just this path, or else those whose path ends in it. */
  named(path: string): ClassDeclaration[] {
    const wanted = withoutTemplateArguments(path);
    const all = (this.#byName.get(lastPartOf(wanted)) ?? []).filter((each) => endsWithPath(each.path, wanted));
    const exact = all.filter((each) => each.path === wanted);
    return exact.length > 0 ? exact : all;
  }

  /** Nothing for a class of a library. */
  #base(derived: ClassDeclaration, name: string): ClassDeclaration | undefined {
    const isEarlier = ({ node }: ClassDeclaration): boolean => node.startIndex < derived.node.startIndex;
    return [...this.named(`${qualifierOf(derived.path)}::${name}`), ...this.named(name)].find(isEarlier);
  }

  /** The class, and then all its bases that are the program's. */
  lineageOf(declared: ClassDeclaration): ClassDeclaration[] {
    const bases = declared.bases.flatMap((name) => this.#base(declared, name) ?? []);
    return [...new Set([declared, ...bases.flatMap((base) => this.lineageOf(base))])];
  }

  /** The names of its public bases that belong to a library. */
  foreignBasesOf(declared: ClassDeclaration): string[] {
    return this.lineageOf(declared).flatMap((each) =>
      each.publicBases.filter((name) => name !== "wxObject" && !this.#base(each, name)),
    );
  }

  hasPrivateData(declared: ClassDeclaration): boolean {
    return this.lineageOf(declared).some((each) => dataOf(each).some(({ isPublic }) => !isPublic));
  }

  /** The public ones, without those that copy. */
  constructorsOf(declared: ClassDeclaration): ClassMember[] {
    const own = declared.members
      .filter((each) => isConstructorIn(declared, each))
      .filter((each) => each.isPublic && !each.isDeleted && !isCopying(each));
    const inherited = declared.bases
      .flatMap((name) => this.#base(declared, name) ?? [])
      .filter((base) => usedIn(declared).some(({ name }) => name === base.name))
      .flatMap((base) => this.constructorsOf(base));
    const role = "constructor";
    return [
      ...own.map((declaration) => ({ declaration, scope: declared, role, isPublic: true }) as const),
      ...inherited,
    ];
  }

  /** Its methods and data members, and then the inherited ones that it does not hide. */
  membersOf(declared: ClassDeclaration): ClassMember[] {
    const methods = declared.members.filter(
      (each): each is FunctionDeclaration =>
        each.kind === "function" && !each.isDeleted && each.name.replace("~", "") !== shortNameOf(declared),
    );
    const own: ClassMember[] = [
      ...methods.map(
        (each) => ({ declaration: each, scope: declared, role: "method", isPublic: each.isPublic }) as const,
      ),
      ...dataOf(declared).map(
        ({ field, isPublic }) => ({ declaration: field, scope: declared, role: "field", isPublic }) as const,
      ),
    ];
    const inherited = declared.bases.flatMap((name) => {
      const base = this.#base(declared, name);
      return (base ? this.membersOf(base) : []).flatMap((member) => {
        const { declaration } = member;
        const using = usedIn(declared).find((each) => each.name === declaration.name);
        const hiding = declared.members.filter((each) => each.name === declaration.name);
        const isHidden = using ? hiding.some((each) => haveSameParameters(each, declaration)) : hiding.length > 0;
        const isPublic = using?.isPublic ?? (member.isPublic && declared.publicBases.includes(name));
        return isHidden ? [] : { ...member, isPublic };
      });
    });
    return [...own, ...inherited];
  }

  /** The operators that are no members, and that have the class among their parameters. */
  #operatorsWith(declared: ClassDeclaration): { all: FunctionDeclaration[]; friends: Declaration[] } {
    const friends = declared.members
      .filter(({ node }) => node.type === "friend_declaration")
      .flatMap(({ node }) => childrenOf(node).flatMap(declarationsIn));
    const outside = this.declarations.filter(({ parent, path, name }) => !parent && endsWithPath(path, name));
    const all = [...friends, ...outside].filter(
      (each): each is FunctionDeclaration =>
        each.kind === "function" &&
        /^operator\W+$/.test(each.name) &&
        (friends.includes(each) || qualifierOf(each.path) === each.namespaces.filter(Boolean).join("::")) &&
        each.parameters.some(({ type }) => isOfClass(type, declared.name)),
    );
    const isFirst = (each: FunctionDeclaration, at: number): boolean =>
      all.findIndex((other) => other.name === each.name && haveSameParameters(each, other)) === at;
    return { all: all.filter(isFirst), friends };
  }

  /** Those of two operands, whose first is the class. */
  operatorsOf(declared: ClassDeclaration): ClassMember[] {
    const { all, friends } = this.#operatorsWith(declared);
    return all
      .filter((each) => isCalledOn(declared, each))
      .map((declaration) => {
        const scope = friends.includes(declaration) ? declared : undefined;
        return { declaration, scope, role: "operator", isPublic: true };
      });
  }

  /** The other operators and the public static data, each with why it is no call on an object. */
  uncalledOf(declared: ClassDeclaration): [label: string, why: string][] {
    const operators = this.#operatorsWith(declared).all.filter((each) => !isCalledOn(declared, each));
    const data = declared.members.filter((each) => each.kind === "variable" && each.isStatic && each.isPublic);
    return [
      ...operators.map((each): [string, string] => [
        `${each.name}(${typesOf(each).join(", ")})`,
        "it is no member; check it as a function",
      ]),
      ...data.map(({ name }): [string, string] => [name, "it is static data"]),
    ];
  }

  /** Whether an object can come to hold anything but what the default constructor gives it. */
  hasStates(declared: ClassDeclaration): boolean {
    const changes = ({ declaration: each, isPublic }: ClassMember): boolean =>
      each.kind === "variable" ? isPublic : !each.isStatic && !each.isConst;
    return (
      this.constructorsOf(declared).some(({ declaration }) => typesOf(declaration as FunctionDeclaration).length > 0) ||
      this.membersOf(declared).some(changes) ||
      this.foreignBasesOf(declared).length > 0
    );
  }

  /** Whether a member seems to need its object. Names are not resolved, so one that a local variable has is never a member's. */
  usesObject(member: Overload, functions: Functions, seen: Set<Overload> = new Set()): boolean {
    const { owner, best, isStatic } = member;
    if (!owner || isStatic || seen.has(member)) return false;
    if (best.bodyStart === undefined) return true;
    seen.add(member);
    const body = best.node.descendantsOfType("compound_statement")[0];
    const lineage = this.lineageOf(owner);
    const words = new Set(body?.descendantsOfType(["identifier", "this"]).map((each) => each?.text));
    for (const { name } of best.parameters) words.delete(name);
    for (const each of body?.descendantsOfType(["declaration", "for_range_loop"]) ?? [])
      for (const declarator of each?.childrenForFieldName("declarator") ?? [])
        words.delete(declarator?.descendantsOfType("identifier")[0]?.text);
    const data = lineage.flatMap(dataOf);
    if (words.has("this") || data.some(({ field }) => words.has(field.name))) return true;
    const called = functions.overloads.filter((each) => words.has(each.best.name));
    if (
      called.some((each) => lineage.includes(each.owner as ClassDeclaration) && this.usesObject(each, functions, seen))
    )
      return true;
    // A library's methods are not known. They mostly take nothing, or begin with a capital.
    const calls = this.foreignBasesOf(owner).length > 0 ? (body?.descendantsOfType("call_expression") ?? []) : [];
    return calls.some((call) => {
      const [, name] = /^(?!wx)([A-Z]\w*(?= ?\()|[a-z]\w*(?= ?\( ?\)))/.exec(`${call?.text.slice(0, 100)}`) ?? [];
      return name !== undefined && !this.declarations.some((each) => each.name === name);
    });
  }
}

export const haveSameParameters = (first: Declaration, second: Declaration): boolean =>
  first.kind === "function" && second.kind === "function" && areSpelledAlike(typesOf(first), typesOf(second));
