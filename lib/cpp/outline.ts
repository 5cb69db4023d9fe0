// What the text of a function says that its type does not: its parameters' names, and the literals that it works with.
import { literalIn, type Statement, statementsOf, type Token, tokensOf } from "./tokens.js";

export interface Outline {
  /** Empty where a parameter has none. */
  names: string[];
  /** Its own first, and then those of the functions, tables and macros that it reaches. */
  literals: (string | number)[];
  /** The identifiers there. */
  words: string[];
  /** The names in enums, anywhere in the source. */
  enumerators: string[];
  /** Its qualified name, if it was found. */
  path: string | undefined;
}

interface Declaration extends Statement {
  name: string;
  /** With its namespaces and classes, from "::". */
  path: string;
}

function declarationsIn(tokens: readonly Token[], scope: string): Declaration[] {
  return statementsOf(tokens).flatMap((statement): Declaration[] => {
    const { outer } = statement;
    const [, macro, body = ""] = /^#\s*define\s+(\w+)(.*)/s.exec(outer[0] ?? "") ?? [];
    if (macro) return [{ tokens: tokensOf(body), outer: [], name: macro, path: "" }];
    const end = outer.findIndex((text) => "(=[{;".includes(text));
    const head = outer.slice(0, end).join(" ");
    const [opening, owner] =
      /\b(?:namespace|class|struct|extern ".*?")(?: (?:[A-Z_]+ (?=\w))?(\w+(?: :: \w+)*))?/.exec(head) ?? [];
    if (opening && outer[end] === "{" && !outer.includes("enum")) {
      const [from, to] = [statement.tokens.indexOf(first(statement, "{")), statement.tokens.findLastIndex(isMark("}"))];
      return declarationsIn(statement.tokens.slice(from + 1, to), owner ? `${scope}::${owner}` : scope);
    }
    const [qualified = "", name = ""] = /(?:\w+ :: )*(\w+)$/.exec(head) ?? [];
    return [{ ...statement, name, path: `${scope}::${qualified}`.replaceAll(" ", "") }];
  });
}

const isMark = (mark: string) => (token: Token) => token.text === mark;
const first = ({ tokens }: Statement, mark: string): Token => tokens.find(isMark(mark)) as Token;

const TYPE_WORDS = /^(const|volatile|signed|unsigned|short|long|int|char|wchar_t|bool|float|double|void|struct|enum)$/;

function parameterNames(declaration: Declaration): string[] {
  const parameters: Token[][] = [[]];
  let depth = 0;
  for (const token of declaration.tokens.slice(declaration.tokens.indexOf(first(declaration, "(")) + 1)) {
    if (")>}]".includes(token.text) && --depth < 0) break;
    if ("(<{[".includes(token.text)) depth++;
    if (token.text === "," && depth === 0) parameters.push([]);
    else if (depth === 0) parameters.at(-1)?.push(token);
  }
  return parameters.map((tokens) => {
    const declared = tokens.slice(0, tokens.some(isMark("=")) ? tokens.findIndex(isMark("=")) : undefined);
    const { kind, text = "" } = declared.pop() ?? {};
    const hasType = declared.some((token) => token.text !== "const") && declared.at(-1)?.text !== "::";
    return kind === "word" && hasType && !TYPE_WORDS.test(text) ? text : "";
  });
}

const literalsIn = (tokens: readonly Token[]) => [...new Set(tokens.flatMap((token) => literalIn(token) ?? []))];

export function outlineOf(sources: readonly string[], name: string): Outline {
  const all = sources.flatMap((source) => declarationsIn(tokensOf(source), ""));
  const wanted = `::${name.replace(/^::|<.*/g, "")}`;
  const own = all.filter(({ path, outer }) => path.endsWith(wanted) && outer.includes("("));
  const [definition] = own.sort((a, b) => a.path.length - b.path.length || b.tokens.length - a.tokens.length);

  // Where a macro hides the function, the whole source has to do.
  const reached = new Set(definition ? [definition] : all);
  const byName = new Map<string, Declaration[]>();
  for (const each of all) byName.set(each.name, [...(byName.get(each.name) ?? []), each]);
  for (const { tokens } of reached)
    for (const { text } of tokens) for (const each of byName.get(text) ?? []) reached.add(each);
  const tokens = [...reached].flatMap((each) => each.tokens);

  const macros = new Set(all.filter(({ path }) => path === "").map((macro) => macro.name));
  const enumerators = all
    .filter(({ outer }) => outer.includes("enum"))
    .flatMap((each) =>
      each.tokens.filter(
        ({ kind }, at) =>
          kind === "word" &&
          /^[{,#]/.test(each.tokens[at - 1]?.text ?? "") &&
          /^[=,}#[]/.test(each.tokens[at + 1]?.text ?? ""),
      ),
    );
  return {
    names: definition ? parameterNames(definition) : [],
    literals: literalsIn(tokens),
    words: [...new Set(tokens.filter(({ kind }) => kind === "word").map(({ text }) => text))],
    enumerators: [...new Set(enumerators.map(({ text }) => text))].filter((each) => !macros.has(each)),
    path: definition?.path.slice(2),
  };
}
