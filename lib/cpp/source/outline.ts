// What the text of a function says that its type does not: its parameters' names, and the literals that it works with.
import { isUtf8 } from "node:buffer";
import type { Declaration, DeclaredParameter } from "./declarations.js";
import type { Node } from "./parser.js";
import { wideWordsIn } from "./widths.js";

export interface Outline {
  /** Of its parameters. Empty where one has none. */
  names: string[];
  /** Their types, as they are declared. */
  types: string[];
  /** Its own first, and then those of the functions and tables that it reaches. */
  literals: (string | number)[];
  /** The identifiers there. */
  words: string[];
  /** Those of them that stand beside `&` or `|`, as flags do. */
  bitWords: string[];
  /** The program's own aliases and data members that are declared with a type of 64 bits. */
  wideWords: string[];
  /** How a wrapper calls it. */
  path: string;
  /** For a member, the parameters of a constructor with which a wrapper could make its object. */
  making: DeclaredParameter[] | undefined;
  /** Whether it is a `const` member that seems to read an object which could be in other states. */
  readsState?: boolean;
  /** Only for a class. */
  class?: ClassOutline;
}

export interface MemberOutline extends Pick<Outline, "names" | "types"> {
  name: string;
  /** With its parameters where it is overloaded, and for a constructor. */
  label: string;
  /** A "setter" assigns to a data member, and has that one's name with "=". */
  role: "constructor" | "method" | "field" | "setter";
  isConst: boolean;
  isStatic: boolean;
}

/** A public member that is not called, with a clause that says why. */
export interface LeftOutMember {
  label: string;
  why: string;
  /** Set where it cannot be one that `methods` names. */
  isUnnamed?: true;
}

export interface ClassOutline {
  /** In the order in which the program serves them. */
  members: MemberOutline[];
  leftOut: LeftOutMember[];
  hasPrivateData: boolean;
}

export type Contents = Pick<Outline, "literals" | "words" | "bitWords" | "wideWords">;

export const NO_CONTENTS: Contents = { literals: [], words: [], bitWords: [], wideWords: [] };

const LITERALS = ["string_literal", "raw_string_literal", "char_literal", "number_literal"];
const WORDS = ["identifier", "field_identifier", "type_identifier"];
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
/** Names lead to ever more code that the call does not reach, so the nearest has to do. */
const [MOST_DECLARATIONS, MOST_OF_ONE_NAME, LONGEST_LITERAL] = [200, 8, 10_000];
/** The arguments that wx's and C's assertions and wx's logging get from their macros. */
const NOISE = /^(wxOnAssert|__assert_fail|wxLogger|wxLog::IsLevelEnabled)$/;

function numberIn(text: string): number | undefined {
  const digits = text
    .replaceAll("'", "")
    .replace(/^-?0x/i.test(text) ? /[ulz]+$/i : /[ulzf]+$/i, "")
    .replace(/^-/, "");
  const value = /^0[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Number(digits);
  return Number.isFinite(value) ? value : undefined;
}

function textIn(literal: string): string {
  const quoted = literal.slice(literal.search(/["']/) + 1, -1);
  if (/^\w*R"/.test(literal)) return quoted.slice(quoted.indexOf("(") + 1, quoted.lastIndexOf(")"));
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
  return /^(u8)?"/.test(literal) && bytes.toString("latin1") === value && isUtf8(bytes) ? `${bytes}` : value;
}

function literalsIn(node: Node, types: string[] = LITERALS): (string | number)[] {
  const isNoise = (literal: Node): boolean =>
    NOISE.test(literal.parent?.parent?.childForFieldName("function")?.text ?? "");
  return node.descendantsOfType(types).flatMap((literal) => {
    if (!literal || literal.endIndex - literal.startIndex > LONGEST_LITERAL || isNoise(literal)) return [];
    const text = Buffer.from(literal.text, "latin1").toString();
    return (literal.type === "number_literal" ? numberIn(text) : textIn(text)) ?? [];
  });
}

/** The strings in a node, without its characters. */
export const textsIn = (node: Node): string[] => literalsIn(node, ["string_literal", "raw_string_literal"]).map(String);

function bitWordsIn(node: Node): string[] {
  const operations = node
    .descendantsOfType(["binary_expression", "assignment_expression"])
    .filter((each) => /^[&|]=?$/.test(each?.childForFieldName("operator")?.text ?? ""));
  return operations.flatMap((each) => each?.text.match(/\w+/g) ?? []);
}

/** The literals and words of `starts`, and of the functions and variables that they name. */
export function contentsOf(starts: readonly Node[], declarations: readonly Declaration[]): Contents {
  const byName = new Map<string, Node[]>();
  for (const each of declarations) {
    const hasContents = each.kind === "variable" || (each.kind === "function" && each.bodyStart !== undefined);
    for (const name of each.kind === "enum" ? each.enumerators : hasContents ? [each.name] : []) {
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)?.push(each.node);
    }
  }
  const reached = new Map(starts.map((node) => [node.id, node]));
  const words = new Set<string>();
  for (const node of reached.values()) {
    for (const { text } of node.descendantsOfType(WORDS).filter((word) => word !== null)) {
      // Each file has its own copy of what a header defines.
      const named = words.has(text) ? [] : [...new Map(byName.get(text)?.map((each) => [each.text, each])).values()];
      words.add(text);
      if (named.length <= MOST_OF_ONE_NAME && reached.size < MOST_DECLARATIONS)
        for (const each of named) reached.set(each.id, each);
    }
  }
  const gathered = <T>(find: (node: Node) => T[]): T[] => [
    ...new Set([...reached.values()].flatMap((node) => find(node))),
  ];
  return {
    literals: gathered(literalsIn),
    words: [...words],
    bitWords: gathered(bitWordsIn),
    wideWords: wideWordsIn(declarations),
  };
}
