// The literals that a tree's own code passes to a function. They are likely to be inputs that it accepts.
import { textsIn } from "../source/outline.js";
import { childrenOf, type Node, parse } from "../source/parser.js";
import { textOf } from "./files.js";

/** The text for each argument of one call, or `null` where that is no literal. */
export type CallerTexts = (string | null)[];

const [MOST_FILES, MOST_CALLS, LONGEST_TEXT, LARGEST_FILE] = [12, 200, 1000, 500_000];
const TEST = /(^|[/_.-])(unit)?(tests?|qa)([/_.-]|$)|Tests?[/.]/;
/** Macros and constructors that only wrap a literal. */
const WRAPPED = /^(?:(?:[\w:]+)\s*[({]\s*)*(?:u8|[LuU])?R?"/;

function outermost(node: Node): Node {
  let top = node;
  while (top.parent && !/^(translation_unit|declaration_list|preproc_\w+)$/.test(top.parent.type)) top = top.parent;
  return top;
}

function textsOfCalls(root: Node, name: string, isTest: boolean): CallerTexts[] {
  const named = new RegExp(`(^|[.>:])${name}$`);
  const calls = root.descendantsOfType(["call_expression", "new_expression", "declaration"]).flatMap((node) => {
    const callee = node?.childForFieldName("function") ?? node?.childForFieldName("type");
    if (!node || !named.test(callee?.text ?? "")) return [];
    // A declaration such as `Url url("…")` calls a constructor.
    return node.childForFieldName("arguments") ?? node.descendantsOfType("argument_list")[0] ?? [];
  });
  const direct = calls.map((list) =>
    childrenOf(list)
      .filter(({ type }) => type !== "comment")
      .map((argument) => (WRAPPED.test(argument.text) ? textsIn(argument).join("") : null)),
  );
  // A test often loops over a table of inputs, which lies in its own body or is named there.
  const looping = isTest ? calls.filter((_, at) => direct[at]?.every((text) => text === null)).map(outermost) : [];
  const words = new Set(looping.flatMap(({ text }) => text.match(/\w+/g) ?? []));
  const tables = root
    .descendantsOfType("init_declarator")
    .flatMap((each) => (each && words.has(`${each.text.match(/\w+/)}`) ? each : []));
  return [...direct, ...[...looping, ...tables].flatMap(textsIn).map((text) => [text])];
}

/** `name` is the last part of the function's name, and `owner` that of its class or namespace, if it has one. */
export async function textsPassedTo(
  name: string,
  owner: string,
  root: string,
  files: readonly string[],
): Promise<CallerTexts[]> {
  if (!/^\w+$/.test(name)) return [];
  const isTest = (file: string): boolean => TEST.test(file.slice(root.length));
  const withLiteral = new RegExp(`\\b${name}(\\s+\\w+)?\\s*\\([^;{}"]{0,200}"`);
  const calling = files.filter((file) => {
    const text = textOf(file);
    const mentions = text.length < LARGEST_FILE && text.includes(name) && text.includes(owner);
    return mentions && (isTest(file) || withLiteral.test(text));
  });
  const all = new Map<string, CallerTexts>();
  for (const file of calling.toSorted((a, b) => +isTest(b) - +isTest(a)).slice(0, MOST_FILES)) {
    for (const texts of textsOfCalls(await parse(textOf(file)), name, isTest(file)))
      if (texts.some(Boolean) && texts.join().length < LONGEST_TEXT) all.set(JSON.stringify(texts), texts);
  }
  return [...all.values()].slice(0, MOST_CALLS);
}
