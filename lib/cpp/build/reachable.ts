// What a call could come to: which of the program's own functions, and what outside them.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { demangled } from "../../toolchain/compiler.js";
import { ElfObject, type Section } from "../../toolchain/elf.js";
import { Graph } from "./graph.js";
import type { Instrumented } from "./instrument.js";
import type { ObjectFile } from "./unit.js";

export interface Reachable {
  functions: Map<ObjectFile, Instrumented[]>;
  /** Of those, the ones that it comes to without a virtual call, and without these calls of each function. It starts at the entry, or at another symbol. */
  likelyWithout(calls: ReadonlyMap<Instrumented, readonly string[]>): (from?: string) => Set<Instrumented>;
  /** The names, as in C++, of all the libraries' functions that it could call. */
  possibleNames: string[];
  /** Without those that only a virtual call leads to. */
  likelyNames: string[];
  /** Of these, the ones that no object has. */
  linkedNames: string[];
  /** Which of add, sub, mul and div it does with real numbers. */
  operations: Set<string>;
}

const functionsOf = ({ instrumented }: ObjectFile): Instrumented[] => JSON.parse(readFileSync(instrumented, "utf8"));

/** The runner's own conversions of numbers are no part of the call. */
function operationsOf(section: string, arithmetic: ObjectFile["arithmetic"]): string[] {
  const symbol = section.replace(/^\.text\./, "");
  return Object.hasOwn(arithmetic, symbol) && !/^_Z\w*?15wxstring_runner/.test(symbol)
    ? (arithmetic[symbol] as string[])
    : [];
}

/** What makes an argument is no part of the call. */
const isOfCall = (_from: Section, to: Section): boolean => !to.name.includes("15madeForArgument");

/** Only on Linux are the objects read. Elsewhere all that they name is possible, and a function counts once it has run. */
function wholeObjects(parts: readonly ObjectFile[]): Reachable {
  const { stdout } = spawnSync("nm", ["-j", ...parts.map(({ object }) => object)], { maxBuffer: 2 ** 28 });
  const names = demangled(`${stdout}`.split("\n")).map((name) => name.replace(/^_/, ""));
  const functions = new Map(parts.map((part) => [part, functionsOf(part)]));
  return {
    functions,
    likelyWithout: () => () => new Set(),
    possibleNames: names,
    likelyNames: names,
    linkedNames: [],
    operations: new Set(),
  };
}

export function reachableFrom(entry: string, parts: readonly ObjectFile[]): Reachable {
  if (process.platform !== "linux") return wholeObjects(parts);
  const graph = new Graph();
  const objects = parts.map(({ object }) => new ElfObject(readFileSync(object)));
  for (const object of objects) graph.add(object);
  const [possible, likely] = [graph.possibleFrom([entry]), graph.likelyFrom([entry], isOfCall)];
  const places = new Map<Instrumented, { section: Section; sections: Map<string, Section | undefined> }>();
  const functions = parts.map((part, at): [ObjectFile, Instrumented[]] => {
    const sections = new Map(objects[at]?.symbols.map(({ name, section }) => [name, section]));
    const own = functionsOf(part).filter(({ symbol }) => possible.sections.has(sections.get(symbol) as Section));
    for (const each of own) places.set(each, { section: sections.get(each.symbol) as Section, sections });
    return [part, own];
  });
  /** With the templates and inline functions of libraries, which the objects hold themselves. */
  const namesIn = ({ sections, outside }: typeof possible): string[] => {
    const own = new Set(Array.from(places.keys(), ({ symbol }) => symbol));
    const inline = [...sections].flatMap(({ name }) => /^\.text\.(_Z.*)/.exec(name)?.[1] ?? []);
    return demangled([...outside, ...inline.filter((symbol) => !own.has(symbol))]);
  };
  return {
    functions: new Map(functions),
    likelyWithout(calls) {
      const skipped = new Map(
        Array.from(places, ([own, { section, sections }]) => [
          section,
          calls.get(own)?.map((name) => graph.definitionOf(name)?.section ?? sections.get(name)),
        ]),
      );
      return (start = entry) => {
        const { sections } = graph.likelyFrom(
          [start],
          (from, to) => isOfCall(from, to) && !skipped.get(from)?.includes(to),
        );
        return new Set(Array.from(places).flatMap(([own, { section }]) => (sections.has(section) ? own : [])));
      };
    },
    possibleNames: namesIn(possible),
    likelyNames: namesIn(likely),
    linkedNames: demangled([...likely.outside]),
    operations: new Set(
      [...possible.sections].flatMap(({ name }) => parts.flatMap(({ arithmetic }) => operationsOf(name, arithmetic))),
    ),
  };
}
