// As much of C++'s grammar as it takes to find statements, names and literals. The compiler judges the rest.
import { isUtf8 } from "node:buffer";

export interface Token {
  kind: "directive" | "text" | "number" | "word" | "mark";
  text: string;
  index: number;
}

const PARTS = {
  comment: String.raw`//(?:\\\r?\n|[^\r\n])*|/\*[^]*?\*/`,
  directive: String.raw`#(?:\\\r?\n|[^\r\n])*`,
  text: String.raw`(?:u8|[uUL])?(?:R"(?<fence>[^(\s]{0,16})\([^]*?\)\k<fence>"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])+')`,
  number: String.raw`\.?\d(?:[eEpP][-+]|'?\w|\.)*`,
  word: String.raw`[\p{L}_$][\p{L}\p{N}_$]*`,
  mark: String.raw`::|\S`,
};
const KINDS = Object.keys(PARTS);
const TOKEN = new RegExp(Array.from(Object.entries(PARTS), ([kind, part]) => `(?<${kind}>${part})`).join("|"), "gu");

export function tokensOf(source: string): Token[] {
  return Array.from(source.matchAll(TOKEN), ({ 0: text, index, groups }) => ({
    kind: KINDS.find((kind) => groups?.[kind] !== undefined),
    text,
    index,
  })).filter((token): token is Token => token.kind !== "comment");
}

export interface Statement {
  tokens: Token[];
  /** Those outside any brackets, with the brackets themselves. */
  outer: string[];
}

const CONTROL = new Set("if else for while do switch try catch {".split(" "));

export function isControl({ outer: [first = ""] }: Statement): boolean {
  return CONTROL.has(first);
}

/** Whether its closing brace ends a statement, which that of an initialiser, a lambda or a class does not. */
export function endsWithBlock(statement: Statement): boolean {
  const { outer } = statement;
  if (isControl(statement) || /^(namespace|extern "C)/.test(outer.join(" ")) || outer.includes("operator")) return true;
  const open = outer.indexOf("(");
  const head = outer.slice(0, Math.max(open, 0));
  const isDeclarator = head.length > 0 && (outer[0] === "template" || !head.some((text) => "=[{.".includes(text)));
  return (
    isDeclarator &&
    (outer.slice(open).join("").includes("->") || /^(\)|const|noexcept|override|final)$/.test(outer.at(-3) ?? ""))
  );
}

/** A directive is a statement of its own, unless it stands inside another. */
export function statementsOf(tokens: readonly Token[]): Statement[] {
  const statements: Statement[] = [];
  let current: Statement = { tokens: [], outer: [] };
  let depth = 0;
  for (const token of tokens) {
    const { text, kind } = token;
    if (kind === "mark" && ")]}".includes(text)) depth = Math.max(depth - 1, 0);
    current.tokens.push(token);
    if (depth === 0) current.outer.push(text);
    if (kind === "mark" && "([{".includes(text)) depth++;
    const isLast = text === ";" || (kind === "directive" && current.tokens.length === 1);
    if (depth > 0 || !(isLast || (text === "}" && endsWithBlock(current)))) continue;
    statements.push(current);
    current = { tokens: [], outer: [] };
  }
  return current.tokens.length > 0 ? [...statements, current] : statements;
}

const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** The value of a literal. */
export function literalIn({ kind, text }: Token): string | number | undefined {
  if (kind === "number") {
    const digits = text.replaceAll("'", "").replace(/^0x/i.test(text) ? /[ulz]+$/i : /[ulzf]+$/i, "");
    const value = /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
    return Number.isFinite(value) ? value : undefined;
  }
  if (kind !== "text") return undefined;
  const quoted = text.slice(text.search(/["']/) + 1, -1);
  if (/^\w*R"/.test(text)) return quoted.slice(quoted.indexOf("(") + 1, quoted.lastIndexOf(")"));
  const value = quoted.replace(
    /\\(?:([0-7]{1,3})|(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))/gs,
    (_, octal, hex, other) =>
      other
        ? (ESCAPES[other] ?? other)
        : String.fromCodePoint(
            Math.min(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(1), 16), 0x10ffff),
          ),
  );
  // A narrow literal mostly spells UTF-8 byte by byte.
  const bytes = Buffer.from(value, "latin1");
  return /^(u8)?"/.test(text) && bytes.toString("latin1") === value && isUtf8(bytes) ? `${bytes}` : value;
}
