// Splits the CODE of `wxstring cpp` into what stands outside a function, the statements, and the value.
import { childrenOf, type Node, parse } from "./parser.js";

/** Positions in the code. */
export interface Parts {
  statementsStart: number;
  /** None where the last statement has no value. */
  value: { statementStart: number; start: number; end: number } | undefined;
}

const FILE_SCOPE =
  /^(preproc_include|template_declaration|function_definition|namespace_definition|linkage_specification)$/;
const BLOCKS = /^(compound|if|for|while|do|switch|try)_statement$|^for_range_loop$|^preproc_/;

function needsFileScope(node: Node): boolean {
  if (/^preproc_(if|el)/.test(node.type)) return childrenOf(node).some(needsFileScope);
  return FILE_SCOPE.test(node.type);
}

export async function partsOf(code: string, name: string): Promise<Parts> {
  const root = await parse(`${code}\n;`);
  const nodes = root.children.filter((node): node is Node => node !== null && node.type !== "comment");
  const isEmpty = (node: Node): boolean => node.text === ";";
  const last = nodes.findLast((node) => !isEmpty(node));
  if (!last) throw new TypeError(`${name} must be a C++ expression, but it is empty`);
  if (nodes.some(({ type, text }) => type === "function_definition" && /^int\s+main\s*\(/.test(text)))
    throw new TypeError(`${name} must be statements that end in an expression, not a program with main`);
  const statementsStart = Math.min(nodes.findLast(needsFileScope)?.endIndex ?? 0, code.length);
  const isBlock = (node: Node): boolean => BLOCKS.test(node.type) || needsFileScope(node);
  if (isBlock(last)) return { statementsStart, value: undefined };

  // What the parser cannot read comes as several nodes, of which only the last ends in a semicolon.
  const before = nodes.slice(0, nodes.indexOf(last)).findLastIndex((node) => isBlock(node) || node.text.endsWith(";"));
  const first = nodes[before + 1] as Node;
  const start = first.startIndex + (/^return\b/.test(first.text) ? "return".length : 0);
  const end = Math.min(last.endIndex - Number(last.text.endsWith(";")), code.length);
  return { statementsStart, value: { statementStart: first.startIndex, start, end } };
}
