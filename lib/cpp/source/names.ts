// The name by which a user asks for a function, and the declarations that it stands for.
import type { ClassDeclaration, Declaration, FunctionDeclaration } from "./declarations.js";
import { endsWithPath, qualifierOf, withoutTemplateArguments } from "./paths.js";

export interface Name {
  /** As in `ui::Names::Compare<int>`. */
  path: string;
  /** The types of one overload. */
  parameters: string[] | undefined;
  isConst: boolean;
}

const WORD = "(?!operator\\b)[A-Za-z_]\\w*(?:<[\\w:, *&]*>)?";
const OPERATOR = "operator(?:\\(\\)|\\[\\]|[-+*/%^&|~!=<>,]{1,3}| \\w[\\w:<> *&]*)";
const NAME = new RegExp(`^((?:::)?(?:${WORD}::)*(?:${WORD}|${OPERATOR})) *(?:\\(([\\w:<>,*& ]*)\\)( *const)?)?$`);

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

/** The words of parameters' types, the same wherever a `const` stands. A qualified name is one word. */
function wordsOf(types: readonly string[]): string[] {
  return types.flatMap((type) => {
    const words =
      type
        .replace(/\s*::\s*/g, "::")
        .replace(/\b(class|struct|enum)\b|(?<=\b(unsigned|short|long) +)int\b/g, "")
        .match(/[\w:]+|\S/g) ?? [];
    const indirect = words.findIndex((word) => word === "*" || word === "&");
    const isConst = indirect >= 0 && words.slice(0, indirect).includes("const");
    return [...(isConst ? ["const"] : []), ...words.filter((word) => word !== "const"), ","];
  });
}

export const areSpelledAlike = (first: readonly string[], second: readonly string[]): boolean =>
  `${wordsOf(first)}` === `${wordsOf(second)}`;

/** Whether they differ at most in how far their names are qualified. */
function couldBeSame(first: readonly string[], second: readonly string[]): boolean {
  const [one, other] = [wordsOf(first), wordsOf(second)];
  const agree = (word: string, at: number): boolean =>
    endsWithPath(word, `${other[at]}`) || endsWithPath(`${other[at]}`, word);
  return one.length === other.length && one.every(agree);
}

export const typesOf = ({ parameters }: FunctionDeclaration): string[] => parameters.map(({ type }) => type);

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
  return parameters === undefined || couldBeSame(parameters, typesOf(declaration));
}

/** The functions of a text, by their paths. */
export class Functions {
  readonly overloads: Overload[];
  readonly #classes: ClassDeclaration[];

  constructor(declarations: readonly Declaration[]) {
    this.#classes = declarations.filter((each) => each.kind === "class");
    const byPath = new Map<string, Overload[]>();
    for (const each of declarations) {
      if (each.kind !== "function" || each.isDeleted) continue;
      const owner = each.parent ?? this.#ownerOf(each);
      const path = owner ? `${owner.path}::${each.name}` : each.path;
      const fewest = each.parameters.filter(({ hasDefault }) => !hasDefault).length;
      const all = byPath.get(path) ?? [];
      const open = all.filter(
        ({ best }) => best.isConst === each.isConst && (best.bodyStart === undefined || each.bodyStart === undefined),
      );
      const [known] = [areSpelledAlike, couldBeSame].flatMap((test) =>
        open.filter(({ best }) => test(typesOf(best), typesOf(each))),
      );
      if (known) {
        if (each.bodyStart !== undefined) known.best = each;
        known.fewest = Math.min(fewest, known.fewest);
        known.isStatic ||= each.isStatic;
      } else byPath.set(path, [...all, { path, owner, best: each, fewest, isStatic: each.isStatic }]);
    }
    this.overloads = [...byPath.values()].flat();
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
