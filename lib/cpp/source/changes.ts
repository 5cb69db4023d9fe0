// In which declarations two texts of one file differ.
import { type Declaration, declarationsIn } from "./declarations.js";
import { LITERAL } from "./export-macros.js";
import { typesOf } from "./names.js";
import { parse } from "./parser.js";
import { lastPartOf, qualifierOf } from "./paths.js";

/** A declaration that is otherwise in the second text, or that only one of them has. */
export interface Change {
  id: string;
  kind: Declaration["kind"];
  /** With its namespaces and classes. */
  path: string;
  /** Its own, and those of an enum's values. */
  names: string[];
  /** The last name before its own, which is that of its class if it has one. */
  qualifier: string;
  isMember: boolean;
  /** Whether only the second text has it. */
  isNew: boolean;
  /** Whether a caller could see it. Otherwise only a function's body differs. */
  isOutward: boolean;
  /** Those of a function's parameters, or of the whole of anything else. */
  words: string[];
}

export const wordsIn = (text: string): string[] => text.replace(LITERAL, "").match(/\b[A-Za-z_]\w*/g) ?? [];
export const plainly = (text: string): string =>
  text.replace(new RegExp(`(${LITERAL.source})|\\s+`, "g"), (_, literal) => literal ?? " ");

export const ownerOf = ({ path }: Declaration): string => lastPartOf(qualifierOf(path)).replace(/<.*/, "");

/** All but the body of a function or of a class. */
export function headOf(declaration: Declaration): string {
  const { text, startIndex } = declaration.node;
  if (declaration.kind === "class") return declaration.bases.join();
  const end = declaration.kind === "function" ? declaration.bodyStart : undefined;
  return end === undefined ? text : text.slice(0, end - startIndex);
}

/** The same for each declaration of one thing, in any text. */
export function idOf(declaration: Declaration): string {
  const { kind, path, name, node } = declaration;
  if (declaration.kind === "function") return `${path}(${typesOf(declaration)})${declaration.isConst ? " const" : ""}`;
  const own = declaration.kind === "enum" ? declaration.enumerators[0] : plainly(node.text);
  return `${kind} ${path}${name === "" ? ` ${own}` : ""}`;
}

export function changeOf(declaration: Declaration, isNew: boolean, isOutward: boolean): Change {
  const { kind, path, name, parent, node } = declaration;
  const words = wordsIn(
    declaration.kind === "function" ? typesOf(declaration).join() : kind === "class" ? name : node.text,
  );
  return {
    ...{ id: idOf(declaration), kind, path, isNew, isOutward },
    names: [name, ...(declaration.kind === "enum" ? declaration.enumerators : [])],
    qualifier: name === "" ? lastPartOf(path) : ownerOf(declaration),
    isMember: parent !== undefined,
    words: [...new Set(words)],
  };
}

/** For each thing, one declaration of it, and all that a text says of it. */
function summaryOf(
  declarations: readonly Declaration[],
): Map<string, { first: Declaration; heads: Set<string>; bodies: Set<string> }> {
  const summary: ReturnType<typeof summaryOf> = new Map();
  for (const each of declarations) {
    const id = idOf(each);
    const entry = summary.get(id) ?? { first: each, heads: new Set(), bodies: new Set() };
    summary.set(id, entry);
    entry.heads.add(plainly(headOf(each)));
    if (each.kind === "function" && each.bodyStart !== undefined) entry.bodies.add(plainly(each.node.text));
  }
  return summary;
}

function changesBetween(before: readonly Declaration[], after: readonly Declaration[]): Change[] {
  const [first, second] = [summaryOf(before), summaryOf(after)];
  const areSame = (one: Set<string>, other: Set<string>): boolean =>
    one.size === other.size && [...one].every((each) => other.has(each));
  const changed = [...first].flatMap(([id, { first: declaration, heads, bodies }]) => {
    const other = second.get(id);
    const isOutward = !other || !areSame(heads, other.heads) || bodies.size !== other.bodies.size;
    return isOutward || !areSame(bodies, other.bodies) ? changeOf(declaration, false, isOutward) : [];
  });
  return [
    ...changed,
    ...[...second].flatMap(([id, entry]) => (first.has(id) ? [] : changeOf(entry.first, true, true))),
  ];
}

const MARKS = new RegExp(`${LITERAL.source}|[;}][ \\t]*\\n(?!\\s*[;,]|\\s*\\w+\\s*;|\\s*catch\\b)|[{}]`, "g");

/** A text in parts that can each be parsed alone, as they end outside all braces. */
function piecesOf(text: string): { start: number; end: number; text: string }[] {
  const pieces: ReturnType<typeof piecesOf> = [];
  const cutAt = (end: number): void => {
    const start = pieces.at(-1)?.end ?? 0;
    pieces.push({ start, end, text: text.slice(start, end).trim() });
  };
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    depth += Number(mark[0] === "{") - Number(mark[0] === "}");
    if (depth === 0 && mark.endsWith("\n")) cutAt(index + mark.length);
  }
  cutAt(text.length);
  return pieces;
}

export const PACKING = "#pragma pack";
const packingsIn = (text: string): string => `${text.match(/^#pragma pack.*/gm)}`;

/** Compares other texts with one. Most of each is the same, and is not parsed again. */
export class Comparison {
  readonly #packings: string;
  readonly #pieces: ReturnType<typeof piecesOf>;
  readonly #declared: { declaration: Declaration; start: number }[];

  constructor(text: string, declarations: readonly Declaration[]) {
    this.#packings = packingsIn(text);
    this.#pieces = piecesOf(text);
    this.#declared = declarations.map((declaration) => ({ declaration, start: declaration.node.startIndex }));
  }

  async changesIn(other: string): Promise<Change[]> {
    const [ours, theirs] = [this.#pieces, piecesOf(other)].map((pieces) => new Set(pieces.map(({ text }) => text))) as [
      Set<string>,
      Set<string>,
    ];
    const gone = this.#pieces.filter(({ text }) => !theirs.has(text));
    const root = await parse([...theirs].filter((text) => !ours.has(text)).join("\n"));
    const added = declarationsIn(root);
    const isGone = (at: number): boolean => gone.some(({ start, end }) => start <= at && at < end);
    const removed = new Set(this.#declared.flatMap(({ declaration, start }) => (isGone(start) ? declaration : [])));
    // Another piece may declare the same thing.
    const paths = new Set([...added, ...removed].map(({ path }) => path));
    const kept = this.#declared.flatMap(({ declaration }) =>
      paths.has(declaration.path) && !removed.has(declaration) ? declaration : [],
    );
    const changes = changesBetween([...kept, ...removed], [...kept, ...added]);
    root.tree.delete();
    const packing = { id: PACKING, path: PACKING, qualifier: "", isMember: false, isNew: true, isOutward: true };
    return packingsIn(other) === this.#packings
      ? changes
      : [...changes, { ...packing, kind: "other", names: [], words: [] }];
  }
}
