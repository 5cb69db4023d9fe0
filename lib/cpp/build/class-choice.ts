// Decides which members of a class are called, and says why the others are not.
import { nearest } from "../../io/nearest.js";
import { type Classes, type ClassMember, haveSameParameters, isConstructorIn, isCopying } from "../source/classes.js";
import type { ClassDeclaration } from "../source/declarations.js";
import { areSpelledAlike, type Functions, fits, type Name, nameIn } from "../source/names.js";
import type { LeftOutMember } from "../source/outline.js";
import { isSetter, lastPartOf } from "../source/paths.js";
import type { MemberEntry } from "./class-entries.js";
import { BuildError, type ClassTarget } from "./request.js";

/** No port has anything that stands for these. */
const OF_CPP_ALONE = /^operator( (new|delete)\b.*|->\*?|,)$/;

function entryOf(found: ClassMember, all: readonly ClassMember[], functions: Functions): MemberEntry {
  const { declaration, role } = found;
  const isFunction = declaration.kind === "function";
  const [first, ...rest] = isFunction ? declaration.parameters : [];
  const parameters = role === "operator" || !first ? rest : [first, ...rest];
  // Only its definition may name the parameters.
  const defined = functions.named(declaration.path).find(({ best }) => haveSameParameters(best, declaration))?.best;
  const { name } = declaration;
  const types = parameters.map(({ type }) => type);
  const isOverloaded = all.some((other) => other.declaration.name === name && other.isPublic && other !== found);
  return {
    found,
    name,
    label: isOverloaded || role === "constructor" ? `${name}(${types.join(", ")})` : name,
    role: role === "operator" ? "method" : role,
    names: parameters.map((each, at) => each.name || (role !== "operator" && defined?.parameters[at]?.name) || ""),
    types,
    hasTypes: true,
    fewest: parameters.filter(({ hasDefault }) => !hasDefault).length,
    isConst: !isFunction || (role === "operator" ? !/^(?!.*\bconst\b).*&/.test(`${first?.type}`) : declaration.isConst),
    isStatic: declaration.isStatic,
  };
}

/** What a caller can assign to. A pointer would need an object to lead to. */
function setterOf(entry: MemberEntry): MemberEntry[] {
  const field = entry.found?.declaration;
  const declared = `${field?.node.text}`.replace(/<.*>|[={].*/gs, "");
  if (field?.kind !== "variable" || field.isStatic || /\bconst(expr)?\b|[*&[]/.test(declared)) return [];
  const [name, types] = [`${field.name}=`, [`const decltype(${field.name})&`]];
  return [{ ...entry, name, label: name, role: "setter", names: [field.name], types, fewest: 1, isConst: false }];
}

/** Of two methods that differ only in `const`, a caller gets the other. That is dropped where it gives a way to write. */
function isHiddenTwin({ declaration: each, isPublic }: ClassMember, all: readonly ClassMember[]): boolean {
  const twin = all.find(
    ({ declaration: other, isPublic: isOpen }) =>
      isOpen === isPublic &&
      other.name === each.name &&
      haveSameParameters(other, each) &&
      Object(other).isConst !== Object(each).isConst,
  )?.declaration;
  if (!twin) return false;
  const { node, name } = Object(each).isConst ? twin : each;
  const lends = /[&*]|iterator/.test(node.text.slice(0, node.text.indexOf(name.replace(/^operator\b.*/, "operator"))));
  return lends !== Object(each).isConst;
}

/** For one that the parser has not found. */
function unseenEntry(label: string, { path, parameters, isConst }: Name, role: MemberEntry["role"]): MemberEntry {
  const types = parameters ?? [];
  const [hasTypes, fewest] = [parameters !== undefined, types.length];
  return { found: undefined, name: path, label, role, names: [], types, hasTypes, fewest, isConst, isStatic: false };
}

function whyUncallable({ found }: MemberEntry): string | undefined {
  const declaration = found?.declaration;
  if (declaration?.kind !== "function") return undefined;
  if (declaration.node.type === "template_declaration") return "it is a template; name it with its arguments";
  return declaration.isVariadic ? "it takes any number of arguments" : undefined;
}

function matching(name: Name, all: readonly MemberEntry[]): MemberEntry[] {
  const fitting = all.filter(({ name: own, found, types }) => {
    const declaration = found?.declaration;
    if (own !== name.path || !name.parameters) return own === name.path;
    const parameters = types.map((type) => ({ name: "", type, hasDefault: false }));
    return declaration?.kind === "function" ? fits(name, { ...declaration, parameters }) : name.parameters.length === 0;
  });
  const exact = fitting.filter(({ types }) => areSpelledAlike(name.parameters ?? types, types));
  return exact.length > 0 ? exact : fitting;
}

export class ClassChoice {
  readonly entries: MemberEntry[];
  readonly leftOut: LeftOutMember[] = [];
  readonly #methods: MemberEntry[];

  constructor(
    readonly path: string,
    declared: ClassDeclaration,
    readonly target: ClassTarget,
    classes: Classes,
    functions: Functions,
  ) {
    const found = [...classes.membersOf(declared), ...classes.operatorsOf(declared)].filter(
      ({ declaration: each }) =>
        !OF_CPP_ALONE.test(each.name) &&
        !(each.kind === "function" && each.name === "operator=" && isCopying(each, declared.name)),
    );
    const single = found.filter((each) => !isHiddenTwin(each, found));
    const entries = single.map((each) => entryOf(each, single, functions));
    this.#methods = [...entries, ...entries.flatMap(setterOf)];
    const constructors = classes.constructorsOf(declared).map((each) => {
      const entry = entryOf(each, [], functions);
      return { ...entry, name: declared.name, label: entry.label.replace(entry.name, declared.name) };
    });
    if (!declared.members.some((each) => isConstructorIn(declared, each))) {
      const label = `${declared.name}()`;
      constructors.push(unseenEntry(label, nameIn(label) as Name, "constructor"));
    }
    this.entries = [...this.#chosenConstructors(constructors), ...this.#chosenMethods()];
    for (const [label, why] of classes.uncalledOf(declared)) this.leftOut.push({ label, why, isUnnamed: true });
    for (const base of classes.foreignBasesOf(declared))
      this.leftOut.push({
        label: `what it inherits from ${base}`,
        why: "that is not the program's; name each in `methods`",
      });
  }

  #chosenConstructors(all: readonly MemberEntry[]): MemberEntry[] {
    const { maker } = this.target;
    if (all.length === 0) throw new BuildError(`${this.path} has no public constructor, so no object can be made`);
    if (maker === undefined) return all.filter((each) => this.#isKept(each, whyUncallable(each)));
    const name = nameIn(maker) as Name;
    const [only, other] = matching({ ...name, path: lastPartOf(name.path) }, all);
    if (only && !other && !whyUncallable(only)) return [only];
    const labels = all.map(({ label }) => `  ${label}`).join("\n");
    throw new BuildError(`constructor must be one of these, got ${JSON.stringify(maker)}:\n${labels}`);
  }

  #isKept({ label }: MemberEntry, why: string | undefined): boolean {
    if (why !== undefined) this.leftOut.push({ label, why });
    return why === undefined;
  }

  #chosenMethods(): MemberEntry[] {
    const { methods } = this.target;
    const open = this.#methods.filter(({ found }) => found?.isPublic);
    if (!methods) {
      const whyNot = (each: MemberEntry): string | undefined =>
        each.name === "operator=" ? "a port has no assignment; name it in `methods` and `names`" : whyUncallable(each);
      return open.filter((each) => this.#isKept(each, whyNot(each)));
    }
    const named = methods.flatMap((label) => {
      const name = isSetter(label) ? { ...(nameIn(label.slice(0, -1)) as Name), path: label } : (nameIn(label) as Name);
      const [known = []] = [open, this.#methods].map((all) => matching(name, all)).filter(({ length }) => length > 0);
      const callable = known.filter((each) => !whyUncallable(each));
      if (known[0] && !callable[0])
        throw new BuildError(`methods: ${label} cannot be called, as ${whyUncallable(known[0])}`);
      if (!known[0] && (isSetter(label) || this.#methods.some((each) => each.name === name.path)))
        throw this.unknownError(label);
      return known[0] ? callable : unseenEntry(label, name, "method");
    });
    for (const each of open)
      if (!named.includes(each))
        this.leftOut.push({ label: each.label, why: "`methods` does not name it", isUnnamed: true });
    return [...new Set(named)];
  }

  unknownError(label: string): BuildError {
    const labels = this.#methods.flatMap((each) => (each.found?.isPublic ? each.label : []));
    const [near] = nearest(label, labels);
    return new BuildError(
      `methods: ${this.path} has no method ${label} that can be called${near ? `; the nearest is ${near}` : ""}`,
    );
  }
}
