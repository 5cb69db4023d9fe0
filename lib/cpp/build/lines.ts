// The lines of the program's own code that a call could run.
import { readFileSync } from "node:fs";
import { asUtf8 } from "../../io/utf8.js";
import { ElfObject } from "../../toolchain/elf.js";
import { Graph } from "./graph.js";
import type { Instrumented } from "./instrument.js";
import type { CallableFunction } from "./request.js";
import type { ObjectFile } from "./unit.js";

/** The compiler puts the code that leaves a scope on its closing brace, also for exceptions that are never thrown. */
const ONLY_PUNCTUATION = /^[\s{}();]*(else[\s{]*)?(\/\/.*|\/\*.*\*\/\s*)?$/;
const LONGEST_TEXT = 200;

const functionsOf = ({ instrumented }: ObjectFile): Instrumented[] => JSON.parse(readFileSync(instrumented, "utf8"));

/** Only on Linux are the objects read. Elsewhere a function counts once it has run. */
function callableIn(parts: readonly ObjectFile[], entry: string): (Instrumented & { isLikely: boolean })[] {
  if (process.platform !== "linux") return parts.flatMap(functionsOf).map((each) => ({ ...each, isLikely: false }));
  const objects = parts.map(({ object }) => new ElfObject(readFileSync(object)));
  const graph = new Graph();
  for (const object of objects) graph.add(object);
  const [possible, likely] = [graph.possibleFrom([entry]).sections, graph.likelyFrom([entry]).sections];
  return parts.flatMap((part, at) => {
    const sections = new Map(objects[at]?.symbols.map(({ name, section }) => [name, section]));
    return functionsOf(part).flatMap((each) => {
      const section = sections.get(each.symbol);
      return section && possible.has(section) ? { ...each, isLikely: likely.has(section) } : [];
    });
  });
}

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
    // A #line directive may name a file that is not there.
    return [];
  }
}

/** @param unsaved the texts that are in no file, by their labels */
export function callableFunctions(
  parts: readonly ObjectFile[],
  entry: string,
  unsaved: Record<string, string | undefined>,
): CallableFunction[] {
  const files = new Map(Object.entries(unsaved).map(([label, text = ""]) => [label, text.split(/\r\n?|\n/)]));
  const textAt = (file: string, line: number): string => {
    if (!files.has(file)) files.set(file, linesIn(file));
    return (files.get(file)?.[line - 1] ?? "?").trim();
  };
  return callableIn(parts, entry).map(({ isLikely, symbol, lines }) => ({
    isLikely,
    member: memberIn(symbol),
    lines: lines
      .map((each) => ({ ...each, text: textAt(each.file, each.line) }))
      .filter(({ text }) => text.length > LONGEST_TEXT || !ONLY_PUNCTUATION.test(text))
      .map((each) => ({ ...each, text: each.text.slice(0, LONGEST_TEXT).toWellFormed() })),
  }));
}
