// The statements that choose by an enum and name all its values. Only an unnamed value takes any other way from there.
import type { Declaration } from "./declarations.js";
import { childrenOf, type Node } from "./parser.js";

export interface WholeChoice {
  /** The condition, with its keyword. */
  head: { start: Node; end: Node };
  /** What the named values lead to. */
  named: Node[];
}

/** `Mode::plain` is `plain`. */
const nameIn = (node: Node | null): string => /\w*$/.exec(node?.text.replace(/[\s()]/g, "") ?? "")?.[0] ?? "";

function ofSwitch(statement: Node): { names: string[]; choice: WholeChoice } {
  const clauses = childrenOf(statement.childForFieldName("body")).filter(({ type }) => type === "case_statement");
  const labelOf = (clause: Node | undefined): Node | null => clause?.childForFieldName("value") ?? null;
  const isBare = (clause: Node | undefined): boolean => labelOf(clause) !== null && childrenOf(clause).length === 1;
  return {
    names: clauses.map((clause) => nameIn(labelOf(clause))),
    choice: {
      head: { start: statement, end: statement.childForFieldName("condition") ?? statement },
      // In `case last: default:`, the statements belong to the default.
      named: clauses.filter((clause, at) => labelOf(clause) || isBare(clauses[at - 1])),
    },
  };
}

/** For `mode == plain`, the two sides. */
function sidesOf(statement: Node): [left: string, right: string] | undefined {
  const test = statement.childForFieldName("condition")?.childForFieldName("value");
  if (statement.type !== "if_statement" || test?.childForFieldName("operator")?.text !== "==") return undefined;
  return [test.childForFieldName("left")?.text ?? "", nameIn(test.childForFieldName("right"))];
}

/** The `if` that has failed whenever this one is tried: the one whose `else` it is, or one before it that returns. */
function failedBefore(statement: Node): Node | undefined {
  if (statement.parent?.type === "else_clause") return statement.parent.parent ?? undefined;
  const previous = statement.previousNamedSibling;
  const body = previous?.type === "if_statement" ? previous.childForFieldName("consequence") : null;
  const last = body?.type === "compound_statement" ? childrenOf(body).at(-1) : body;
  return last?.type === "return_statement" ? (previous ?? undefined) : undefined;
}

function ofChain(last: Node): { names: string[]; choice: WholeChoice } {
  const [subject] = sidesOf(last) ?? [];
  const names: string[] = [];
  for (let each: Node | undefined = last; each && subject && sidesOf(each)?.[0] === subject; each = failedBefore(each))
    names.push(sidesOf(each)?.[1] as string);
  const head = { start: last, end: last.childForFieldName("condition") ?? last };
  return { names, choice: { head, named: [last.childForFieldName("consequence") ?? last] } };
}

/** Those in `functions`, by any of the enums among `declarations`. */
export function wholeChoicesIn(functions: readonly Declaration[], declarations: readonly Declaration[]): WholeChoice[] {
  const enums = declarations.flatMap((each) => (each.kind === "enum" && each.name ? [each.enumerators] : []));
  return functions
    .flatMap(({ node }) => node.descendantsOfType(["switch_statement", "if_statement"]))
    .flatMap((statement) => (statement ? (statement.type === "if_statement" ? ofChain : ofSwitch)(statement) : []))
    .filter(({ names }) => enums.some((all) => all.length > 1 && all.every((name) => names.includes(name))))
    .map(({ choice }) => choice);
}
