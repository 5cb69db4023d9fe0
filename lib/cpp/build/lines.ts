// The lines of the program's own code that a call could run, and the ways out of their branches.
import { readFileSync } from "node:fs";
import { asUtf8 } from "../../io/utf8.js";
import { demangled } from "../../toolchain/compiler.js";
import { type WholeChoice, wholeChoicesIn } from "../source/choices.js";
import type { Declaration } from "../source/declarations.js";
import type { Node } from "../source/parser.js";
import type { Preprocessed } from "../source/preprocessed.js";
import { absolute } from "../source/text.js";
import { isInside } from "../tree/files.js";
import { valuesOf } from "../tree/flags.js";
import { type Demands, demandsOn, doomedAmong } from "./demands.js";
import type { Instrumented, Point } from "./instrument.js";
import { queryIn } from "./libraries.js";
import type { Reachable } from "./reachable.js";
import type { CallableFunction } from "./request.js";
import type { ObjectFile } from "./unit.js";

/** The compiler puts the code that leaves a scope on its closing brace, also for exceptions that are never thrown. */
const ONLY_PUNCTUATION = /^[\s{}();]*(else[\s{]*)?(\/\/.*|\/\*.*\*\/\s*)?$/;
/** A branch on a line with no condition, also once its macros are expanded, is the compiler's, as before a `delete`. */
const MAY_BRANCH = /\b(if|for|while|switch|case|and|or)\b|\?|&&|\|\||\b[A-Z][A-Z\d_]+ ?\(/;
const BRANCHES = ["if", "for", "while", "switch", "?", "&&", "||"];
const LONGEST_TEXT = 200;

/** The last name in a symbol such as `_ZNK5Shape4NameEv`. */
function memberIn(symbol: string): string | undefined {
  let [rest, name]: [string, string?] = [symbol.replace(/^_+ZN[VKRO]*/, "")];
  for (let match = /^\d+/.exec(rest); match; match = /^\d+/.exec(rest)) {
    const end = match[0].length + Number(match[0]);
    [rest, name] = [rest.slice(end), rest.slice(match[0].length, end)];
  }
  return /^[EB]/.test(rest) ? name : undefined;
}

function linesIn(file: string): string[] {
  try {
    return `${asUtf8(readFileSync(file), file)}`.split(/\r\n?|\n/);
  } catch {
    return [];
  }
}

/** The #line directives of generated code may name a file that is not there. The compiler has seen the line all the same. */
function generatedAt(text: Preprocessed, file: string, line: number): string {
  const named = [...text.ownFiles].filter((each) => absolute(each) === file);
  const spans = named.flatMap((each) => text.spansOf({ file: each, line }));
  return Buffer.from(spans.map(({ start, end }) => text.own.slice(start, end)).join(""), "latin1").toString();
}

/** The folders of other people's code, such as Boost. It guides a search, and need not be reached. */
const librariesOf = ({ unit }: ObjectFile): string[] =>
  valuesOf(/^-isystem$/, unit.prepared.flags).filter((folder) => !isInside(folder, unit.source.name));

/** The number of the block in which a way arrives. Clang may put one that is on no line before that. */
function arrivalAt(at: number, own: Instrumented): number {
  const { number, next } = own.blocks[at] as Instrumented["blocks"][number];
  const [only = -1, other] = next;
  const isOnLine = own.lines.some(({ blocks }) => blocks.includes(number));
  return !isOnLine && other === undefined && only > at ? arrivalAt(only, own) : number;
}

/** Those of a part's declarations that may be these functions. */
function declarationsOf(functions: readonly Instrumented[], all: readonly Declaration[]): Declaration[] {
  const symbols = functions.map(({ symbol }) => symbol).join();
  return all.filter(({ kind, name }) => kind === "function" && symbols.includes(name.replace(/\W.*/, "")));
}

/** Tells the ways in a part's functions that only an unnamed value of an enum takes. */
function unnamedWaysIn(part: ObjectFile, whole: readonly WholeChoice[]): (jump: Point, block: Point) => boolean {
  const pointAt = (index: number, column: number): Point => ({ ...part.unit.text.placeAt(index), column: column + 1 });
  const spanOf = (first: Node, last = first): [Point, Point] => [
    pointAt(first.startIndex, first.startPosition.column),
    pointAt(last.endIndex - 1, last.endPosition.column - 1),
  ];
  const order = (a: Point, b: Point): number => a.line - b.line || a.column - b.column;
  const holds = ([start, end]: [Point, Point], point: Point): boolean =>
    start.file === point.file && order(start, point) <= 0 && order(point, end) <= 0;
  const choices = whole.map((choice) => ({
    head: spanOf(choice.head.start, choice.head.end),
    named: choice.named.map((node) => spanOf(node)),
  }));
  return (jump, block) =>
    choices.some(({ head, named }) => holds(head, jump) && ![head, ...named].some((span) => holds(span, block)));
}

/**
 * Those that have the `name` come first.
 * @param unsaved the texts that are in no file, by their labels
 * @param members for a class, the symbol that calls each of its members
 */
export async function callableFunctions(
  name: string,
  reachable: Reachable,
  unsaved: Record<string, string | undefined>,
  members: readonly string[] | undefined,
): Promise<CallableFunction[]> {
  const files = new Map(Object.entries(unsaved).map(([label, text = ""]) => [label, text.split(/\r\n?|\n/)]));
  const textAt = ({ unit: { text } }: ObjectFile, file: string, line: number): string => {
    if (!files.has(file)) files.set(file, linesIn(file));
    return (files.get(file)?.[line - 1] ?? generatedAt(text, file, line)).trim();
  };
  const doomed = doomedAmong([...reachable.functions.values()].flat());
  const all: ({ part: ObjectFile; own: Instrumented } & Demands)[] = [];
  const branching = new Set<string>();
  for (const [part, functions] of reachable.functions) {
    const declarations = await part.unit.declarations();
    const named = declarationsOf(functions, declarations);
    const isUnnamed = unnamedWaysIn(part, wholeChoicesIn(named, declarations));
    for (const token of named.flatMap(({ node }) => node.descendantsOfType(BRANCHES))) {
      const { file, line } = part.unit.text.placeAt((token as Node).startIndex);
      branching.add(`${line} ${file}`);
    }
    all.push(...functions.map((own) => ({ part, own, ...demandsOn(own, doomed, isUnnamed) })));
  }
  const likelyFrom = reachable.likelyWithout(new Map(all.map(({ own, optionalCalls }) => [own, optionalCalls])));
  const [likely, ofMembers] = [likelyFrom(), members?.map(likelyFrom)];
  const rankOf = ({ symbol }: Instrumented): number => Number(!symbol.includes(`${name.length}${name}`));
  // The compiler's own order depends on which functions are inline.
  const placeOf = ({ part, own: { lines, symbol } }: (typeof all)[number]): string =>
    `${Number(lines[0]?.file !== part.file)} ${lines[0]?.file} ${`${lines[0]?.line}`.padStart(9)} ${symbol}`;
  const parts = [...reachable.functions.keys()];
  all.sort(
    (a, b) =>
      rankOf(a.own) - rankOf(b.own) ||
      parts.indexOf(a.part) - parts.indexOf(b.part) ||
      (placeOf(a) < placeOf(b) ? -1 : 1),
  );
  const libraries = new Map(parts.map((part) => [part, librariesOf(part)]));
  const home = all[0]?.own.lines[0]?.file;
  const symbols = [...new Set(all.flatMap(({ own }) => own.blocks.flatMap(({ calls }) => calls)))];
  const queries = new Map(demangled(symbols).map((call, at) => [symbols[at], queryIn(call)]));
  return all.map(({ part, own, optional, ways }) => ({
    queries: own.blocks.flatMap(({ calls, number: block }) =>
      calls.flatMap((call) => queries.get(call) ?? []).map((query) => ({ ...query, block })),
    ),
    isLikely: likely.has(own),
    callers: ofMembers?.flatMap((each, at) => (each.has(own) ? at : [])),
    member: memberIn(own.symbol),
    lines: own.lines.flatMap(({ file, line, blocks }) => {
      if (file !== home && libraries.get(part)?.some((folder) => isInside(folder, file))) return [];
      const text = textAt(part, file, line);
      if (text.length <= LONGEST_TEXT && ONLY_PUNCTUATION.test(text)) return [];
      const mayBranch = MAY_BRANCH.test(text) || branching.has(`${line} ${file}`);
      const here = mayBranch ? ways.filter(({ point }) => point.line === line && point.file === file) : [];
      return {
        ...{ file, line, blocks, text: text.slice(0, LONGEST_TEXT).toWellFormed() },
        isOptional: blocks.every((block) => optional.has(block)),
        ways: here.map(({ number, to }) => ({ block: number, to: arrivalAt(to, own) })),
      };
    }),
  }));
}
