// The name by which a user asks for a function, and the declarations that it stands for.
import type { ClassDeclaration, Declaration, FunctionDeclaration } from "./declarations.js";

export interface Name {
  /** As in `ui::Names::Compare<int>`. */
  path: string;
  /** The types of one overload. */
  parameters: string[] | undefined;
  isConst: boolean;
}

const NAME =
  /^((?:::)?[A-Za-z_]\w*(?:<[\w:, *&]*>)?(?:::[A-Za-z_]\w*(?:<[\w:, *&]*>)?)*) *(?:\(([\w:<>,*& ]*)\)( *const)?)?$/;

export function nameIn(text: string): Name | undefined {
  const [, path, list, isConst] = NAME.exec(text) ?? [];
  if (path === undefined) return undefined;
  const parameters = list === undefined ? undefined : splitAtCommas(list).filter((type) => !/^(void)?$/.test(type));
  return { path, parameters, isConst: isConst !== undefined };
}

export function splitAtCommas(list: string): string[] {
  const items = [""];
  let depth = 0;
  for (const ch of list) {
    depth += Number("<(".includes(ch)) - Number(">)".includes(ch));
    items.push(ch === "," && depth === 0 ? "" : `${items.pop()}${ch}`);
  }
  return items.map((item) => item.trim());
}

export function withoutTemplateArguments(path: string): string {
  const shorter = path.replace(/<[^<>]*>/g, "");
  return shorter === path ? path.replace(/^::/, "") : withoutTemplateArguments(shorter);
}

export const endsWithPath = (path: string, end: string): boolean => path === end || path.endsWith(`::${end}`);
export const qualifierOf = (path: string): string => path.replace(/(^|::)[^:]*$/, "");
export const isConstructorPath = (path: string): boolean => /(^|::)(\w+)::\2$/.test(path);
export const lastPartOf = (path: string): string => path.replace(/^.*::/, "");

/** The same for the usual ways to spell one parameter's type. */
function typeKey(type: string): string {
  const words = type.replace(/(\w+)?::|\b(class|struct|enum)\b/g, "").match(/\w+|\S/g) ?? [];
  const indirect = words.findIndex((word) => word === "*" || word === "&");
  const isConst = indirect >= 0 && words.slice(0, indirect).includes("const");
  return `${isConst ? "const " : ""}${words.filter((word) => word !== "const").join(" ")}`;
}

export const parametersKey = (types: readonly string[]): string => types.map(typeKey).join(", ");
const typesOf = ({ parameters }: FunctionDeclaration): string[] => parameters.map(({ type }) => type);

/** One function, which may be declared several times. */
export interface Overload {
  path: string;
  owner: ClassDeclaration | undefined;
  /** Its definition, if there is one. */
  best: FunctionDeclaration;
  /** How many of its parameters have no default argument. */
  fewest: number;
  isStatic: boolean;
}

export function spellingOf({ path, best }: Overload): string {
  return `${path}(${typesOf(best).join(", ")})${best.isConst ? " const" : ""}`;
}

export const isConstructor = ({ owner, best }: Overload): boolean => owner?.name === best.name;

export function fits({ parameters }: Name, declaration: FunctionDeclaration): boolean {
  return parameters === undefined || parametersKey(parameters) === parametersKey(typesOf(declaration));
}

/** The functions of a text, by their paths. */
export class Functions {
  readonly overloads: Overload[];
  readonly #classes: ClassDeclaration[];

  constructor(declarations: readonly Declaration[]) {
    this.#classes = declarations.filter((each) => each.kind === "class");
    const byKey = new Map<string, Overload>();
    for (const each of declarations) {
      if (each.kind !== "function" || each.isDeleted) continue;
      const owner = each.parent ?? this.#ownerOf(each);
      const path = owner ? `${owner.path}::${each.name}` : each.path;
      const key = `${path}(${parametersKey(typesOf(each))})${each.isConst}`;
      const known = byKey.get(key);
      const fewest = each.parameters.filter(({ hasDefault }) => !hasDefault).length;
      byKey.set(key, {
        path,
        owner,
        best: known && each.bodyStart === undefined ? known.best : each,
        fewest: Math.min(fewest, known?.fewest ?? fewest),
        isStatic: each.isStatic || (known?.isStatic ?? false),
      });
    }
    this.overloads = [...byKey.values()];
  }

  /** After `using namespace`, a member's definition need not name its class in full. */
  #ownerOf({ path, namespaces }: FunctionDeclaration): ClassDeclaration | undefined {
    const written = qualifierOf(path).slice(namespaces.filter(Boolean).join("::").length).replace(/^::/, "");
    return written === ""
      ? undefined
      : (this.classAt(qualifierOf(path)) ?? this.#classes.find((each) => endsWithPath(each.path, written)));
  }

  classAt(path: string): ClassDeclaration | undefined {
    return this.#classes.find((each) => each.path === path);
  }

  /** Those of just this path, or else those whose path ends in it. */
  named(path: string): Overload[] {
    const wanted = withoutTemplateArguments(path);
    const all = this.overloads.filter((each) => endsWithPath(withoutTemplateArguments(each.path), wanted));
    const exact = all.filter((each) => each.path === wanted);
    return exact.length > 0 ? exact : all;
  }
}
