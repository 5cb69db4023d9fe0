// The statements that choose by an enum and name all its values. Only an unnamed value takes any other way from there.
import type { Declaration } from "./declarations.js";
import { childrenOf, type Node } from "./parser.js";

export interface WholeChoice {
  /** The condition, with its keyword. */
  head: { start: Node; end: Node };
  /** What the named values lead to. */
  named: Node[];
}

interface Choice {
  /** What it chooses by. */
  subject: Node | null;
  names: string[];
  choice: WholeChoice;
}

const LOCALS = ["parameter_declaration", "optional_parameter_declaration", "declaration", "for_range_loop"];

/** `Mode::plain` is `plain`. */
const lastWordOf = (node: Node | null): string => /\w*$/.exec(node?.text.replace(/[\s()]/g, "") ?? "")?.[0] ?? "";

function ofSwitch(statement: Node): Choice {
  const clauses = childrenOf(statement.childForFieldName("body")).filter(({ type }) => type === "case_statement");
  const labelOf = (clause: Node | undefined): Node | null => clause?.childForFieldName("value") ?? null;
  const isBare = (clause: Node | undefined): boolean => labelOf(clause) !== null && childrenOf(clause).length === 1;
  return {
    subject: statement.childForFieldName("condition")?.childForFieldName("value") ?? null,
    names: clauses.map((clause) => lastWordOf(labelOf(clause))),
    choice: {
      head: { start: statement, end: statement.childForFieldName("condition") ?? statement },
      // In `case last: default:`, the statements belong to the default.
      named: clauses.filter((clause, at) => labelOf(clause) || isBare(clauses[at - 1])),
    },
  };
}

/** For `mode == plain`, the two sides. */
function sidesOf(statement: Node): [left: Node | null, right: string] | undefined {
  const test = statement.childForFieldName("condition")?.childForFieldName("value");
  if (statement.type !== "if_statement" || test?.childForFieldName("operator")?.text !== "==") return undefined;
  return [test.childForFieldName("left"), lastWordOf(test.childForFieldName("right"))];
}

/** The `if` that has failed whenever this one is tried: the one whose `else` it is, or one before it that returns. */
function failedBefore(statement: Node): Node | undefined {
  if (statement.parent?.type === "else_clause") return statement.parent.parent ?? undefined;
  const previous = statement.previousNamedSibling;
  const body = previous?.type === "if_statement" ? previous.childForFieldName("consequence") : null;
  const last = body?.type === "compound_statement" ? childrenOf(body).at(-1) : body;
  return last?.type === "return_statement" ? (previous ?? undefined) : undefined;
}

function ofChain(last: Node): Choice {
  const [subject = null] = sidesOf(last) ?? [];
  const names: string[] = [];
  for (
    let each: Node | undefined = last;
    each && subject && sidesOf(each)?.[0]?.text === subject.text;
    each = failedBefore(each)
  )
    names.push(sidesOf(each)?.[1] as string);
  const head = { start: last, end: last.childForFieldName("condition") ?? last };
  return { subject, names, choice: { head, named: [last.childForFieldName("consequence") ?? last] } };
}

/** The last words of the types with which a variable, a member or a function of the subject's name is declared. */
function typesOf(subject: Node | null, within: Node, declarations: readonly Declaration[]): string[] {
  const name = lastWordOf(subject?.type === "call_expression" ? subject.childForFieldName("function") : subject);
  const declares = (node: Node | null): boolean =>
    node?.childrenForFieldName("declarator").some((each) => /\w+/.exec(each?.text ?? "")?.[0] === name) ?? false;
  const locals = within.descendantsOfType(LOCALS).filter(declares);
  const isLocal = subject?.type === "identifier" && locals.length > 0;
  const all = isLocal ? locals : declarations.flatMap((each) => (each.name === name ? each.node : []));
  return all.map((node) => lastWordOf(node?.childForFieldName("type") ?? null));
}

/** Those in `functions`. Names are not resolved, so each enum that the subject may have as its type must be whole. */
export function wholeChoicesIn(functions: readonly Declaration[], declarations: readonly Declaration[]): WholeChoice[] {
  const enums = declarations.flatMap((each) => (each.kind === "enum" && each.enumerators.length > 1 ? each : []));
  const isWhole = ({ subject, names }: Choice, within: Node): boolean => {
    const covered = enums.filter(({ enumerators }) => enumerators.every((name) => names.includes(name)));
    const types = covered.length > 0 ? typesOf(subject, within, declarations) : [];
    const isCovered = (type: string): boolean =>
      covered.some(({ name }) => name === type) && enums.every((each) => each.name !== type || covered.includes(each));
    return types.length > 0 && types.every((type) => type !== "" && isCovered(type));
  };
  return functions.flatMap(({ node }) =>
    node
      .descendantsOfType(["switch_statement", "if_statement"])
      .flatMap((statement) => (statement ? (statement.type === "if_statement" ? ofChain : ofSwitch)(statement) : []))
      .flatMap((each) => (isWhole(each, node) ? each.choice : [])),
  );
}
