// What a text declares outside its functions.

import { childrenOf, type Node } from "./parser.js";
import { lastPartOf } from "./paths.js";

export interface DeclaredParameter {
  /** Empty if it has none. */
  name: string;
  type: string;
  hasDefault: boolean;
}

interface Common {
  /** Empty if it has none. */
  name: string;
  /** With its namespaces and classes, as far as the declaration shows them. */
  path: string;
  /** The namespaces that it stands in. An unnamed one is "". */
  namespaces: readonly string[];
  /** With its `template <...>`, if it has one. */
  node: Node;
  /** Whether it is a template, or lies in one. */
  isTemplate: boolean;
  /** The class that it stands in. */
  parent: ClassDeclaration | undefined;
  /** False for a private or protected member. */
  isPublic: boolean;
}

export interface FunctionDeclaration extends Common {
  kind: "function";
  parameters: DeclaredParameter[];
  isConst: boolean;
  isVariadic: boolean;
  isStatic: boolean;
  isDeleted: boolean;
  /** Where its body starts, with a constructor's initialisers. None if it is only declared. */
  bodyStart: number | undefined;
}

export interface VariableDeclaration extends Common {
  kind: "variable";
  isStatic: boolean;
  isExtern: boolean;
  form: "plain" | "reference" | "bits";
}

export interface ClassDeclaration extends Common {
  kind: "class";
  isUnion: boolean;
  /** An unnamed one with no variable, whose members are those of its parent. */
  isAnonymous: boolean;
  bases: string[];
  publicBases: string[];
  /** Where its closing brace is. */
  bodyEnd: number;
  members: Declaration[];
}

export interface EnumDeclaration extends Common {
  kind: "enum";
  enumerators: string[];
}

/** A typedef, a `using`, a friend, or what the parser could not read. */
export interface OtherDeclaration extends Common {
  kind: "other" | "unread";
}

export type Declaration =
  FunctionDeclaration | VariableDeclaration | ClassDeclaration | EnumDeclaration | OtherDeclaration;

type Scope = Pick<Common, "path" | "namespaces" | "isTemplate" | "parent" | "isPublic">;

const CLASSES = /^(class|struct|union)_specifier$/;
const TRANSPARENT = /^(translation_unit|linkage_specification|declaration_list|preproc_(if|el)\w*)$/;
const IGNORED = /^(comment|access_specifier|string_literal|preproc_\w+|identifier|number_literal)$/;

const compact = (text: string): string =>
  text
    .replace(/\s+/g, " ")
    .replace(/ ?(::|~) ?/g, "$1")
    .replace(/(?<=\boperator) ?(\W*)$/, (_, sign: string) => sign.replaceAll(" ", ""))
    .trim();
const within = (path: string, name: string): string => [path, name].filter(Boolean).join("::").replace(/^::/, "");

/** A declarator, and those inside it down to the name. */
function layersOf(declarator: Node | null): Node[] {
  if (!declarator) return [];
  const { type } = declarator;
  if (!type.endsWith("_declarator")) return [declarator];
  const inner = /^(reference|parenthesized|attributed|variadic)_/.test(type)
    ? (childrenOf(declarator).find((child) => /declarator|identifier|_name$/.test(child.type)) ?? null)
    : declarator.childForFieldName("declarator");
  return [declarator, ...layersOf(inner)];
}

function parameterOf(node: Node): DeclaredParameter {
  const named = layersOf(node.childForFieldName("declarator")).find(({ type }) => type === "identifier");
  const equals = node.children.find((child) => child?.type === "=");
  const { text, startIndex } = node;
  const declared = text.slice(0, equals ? equals.startIndex - startIndex : undefined);
  const type = named
    ? declared.slice(0, named.startIndex - startIndex) + declared.slice(named.endIndex - startIndex)
    : declared;
  return { name: named?.text ?? "", type: compact(type), hasDefault: equals !== undefined };
}

/** Of a function's or a lambda's declarator. */
export function parametersOf(declarator: Node | null): DeclaredParameter[] {
  const all = childrenOf(declarator?.childForFieldName("parameters")).filter(({ type }) =>
    type.endsWith("parameter_declaration"),
  );
  return all.map(parameterOf).filter(({ type }) => type !== "void");
}

function functionOf(common: Common, node: Node, declarator: Node, isStatic: boolean): FunctionDeclaration {
  const list = declarator.childForFieldName("parameters");
  const parts = childrenOf(node);
  return {
    ...common,
    kind: "function",
    parameters: parametersOf(declarator),
    isConst: childrenOf(declarator).some(({ type, text }) => type === "type_qualifier" && text === "const"),
    isVariadic: list?.children.some((child) => child?.type === "...") ?? false,
    isStatic,
    isDeleted: parts.some(({ type }) => type === "delete_method_clause"),
    bodyStart: parts.find(({ type }) => /^(field_initializer_list|compound_statement|try_statement)$/.test(type))
      ?.startIndex,
  };
}

class Reader {
  readonly all: Declaration[] = [];

  #add(declaration: Declaration): void {
    this.all.push(declaration);
    declaration.parent?.members.push(declaration);
  }

  #common(node: Node, scope: Scope, spelled: string): Common {
    const qualified = compact(spelled);
    const name = lastPartOf(qualified);
    return { ...scope, node, name, path: within(scope.path, qualified) };
  }

  /** `whole` is the node with its `template <...>`. */
  read(node: Node, scope: Scope, whole: Node = node): void {
    const { type } = node;
    if (TRANSPARENT.test(type)) for (const child of childrenOf(node)) this.read(child, scope);
    else if (type === "namespace_definition") this.#namespace(node, scope);
    else if (type === "template_declaration")
      this.read(childrenOf(node).at(-1) as Node, { ...scope, isTemplate: true }, whole);
    else if (CLASSES.test(type) || type === "enum_specifier") this.#type(node, scope, whole, false);
    else if (/^(function_definition|declaration|field_declaration|type_definition)$/.test(type))
      this.#declaration(node, scope, whole);
    else if (type === "ERROR") {
      this.#add({ ...this.#common(node, scope, ""), kind: "unread" });
      const wholeParts = childrenOf(node).filter((child) => /_definition$|declaration$|_specifier$/.test(child.type));
      for (const child of wholeParts) this.read(child, scope);
    } else if (!IGNORED.test(type))
      this.#add({ ...this.#common(whole, scope, node.childForFieldName("name")?.text ?? ""), kind: "other" });
  }

  #namespace(node: Node, scope: Scope): void {
    const name = compact(node.childForFieldName("name")?.text ?? "");
    const inner = { ...scope, path: within(scope.path, name), namespaces: [...scope.namespaces, ...name.split("::")] };
    for (const child of childrenOf(node.childForFieldName("body"))) this.read(child, inner);
  }

  #type(node: Node, scope: Scope, whole: Node, hasVariable: boolean, alias = ""): void {
    const body = node.childForFieldName("body");
    if (!body) return;
    const common = this.#common(whole, scope, node.childForFieldName("name")?.text ?? alias);
    if (node.type === "enum_specifier") {
      const enumerators = childrenOf(body).flatMap((child) => child.childForFieldName("name")?.text ?? []);
      this.#add({ ...common, kind: "enum", enumerators });
      return;
    }
    const clause = childrenOf(childrenOf(node).find(({ type }) => type === "base_class_clause"));
    const bases = clause.filter(({ type }) => /identifier|template_type|decltype/.test(type));
    let isPublic = node.type !== "class_specifier";
    const isPublicBase = (base: Node): boolean => {
      const before = clause[clause.indexOf(base) - 1];
      return before?.type === "access_specifier" ? before.text === "public" : isPublic;
    };
    const declared: ClassDeclaration = {
      ...common,
      kind: "class",
      isUnion: node.type === "union_specifier",
      isAnonymous: common.name === "" && !hasVariable,
      bases: bases.map(({ text }) => compact(text)),
      publicBases: bases.filter(isPublicBase).map(({ text }) => compact(text)),
      bodyEnd: body.endIndex - 1,
      members: [],
    };
    this.#add(declared);
    for (const child of childrenOf(body)) {
      if (child.type === "access_specifier") isPublic = child.text.startsWith("public");
      else this.read(child, { ...scope, path: common.path, parent: declared, isPublic });
    }
  }

  #declaration(node: Node, scope: Scope, whole: Node): void {
    const declarators = node.childrenForFieldName("declarator").filter((each) => each !== null);
    const [type, isAlias] = [node.childForFieldName("type"), node.type === "type_definition"];
    if (type && (CLASSES.test(type.type) || type.type === "enum_specifier"))
      this.#type(type, scope, whole, declarators.length > 0, isAlias ? declarators[0]?.text : "");
    const storage = childrenOf(node).flatMap((child) => (child.type === "storage_class_specifier" ? child.text : []));
    for (const declarator of declarators) {
      const layers = layersOf(declarator);
      const [around, name] = [layers.at(-2), layers.at(-1) as Node];
      const common = this.#common(
        whole,
        scope,
        name.type.endsWith("_declarator") ? "" : name.text.replace(/(?<!\boperator\s*)\s*\(.*/s, ""),
      );
      const isStatic = storage.includes("static");
      if (isAlias) this.#add({ ...common, kind: "other" });
      else if (around?.type === "function_declarator") this.#add(functionOf(common, node, around, isStatic));
      else if (/^operator\b/.test(common.name) || node.type === "function_definition")
        this.#add(
          functionOf(common, node, name.descendantsOfType("abstract_function_declarator")[0] ?? name, isStatic),
        );
      else {
        const isBits = declarator.nextSibling?.type === "bitfield_clause";
        const form = isBits
          ? "bits"
          : layers.some((each) => each.type === "reference_declarator")
            ? "reference"
            : "plain";
        const isExtern = storage.includes("extern") && declarator.type !== "init_declarator";
        this.#add({ ...common, kind: "variable", isStatic, isExtern, form });
      }
    }
  }
}

export function declarationsIn(root: Node): Declaration[] {
  const reader = new Reader();
  reader.read(root, { path: "", namespaces: [], isTemplate: false, parent: undefined, isPublic: true });
  return reader.all;
}
