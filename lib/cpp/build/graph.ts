// What the compiled code refers to. Each function and each variable has a section of its own.
import type { ElfObject, ObjectSymbol, Section } from "../../toolchain/elf.js";

export interface Reach {
  sections: Set<Section>;
  /** The symbols that none of the objects defines, from the nearest. */
  outside: Set<string>;
}

const isVirtualTable = ({ name }: Section): boolean => name.includes("._ZTV");

export class Graph {
  readonly #owners = new Map<Section, ElfObject>();
  readonly #defined = new Map<string, ObjectSymbol>();
  /** For the section of a variable that the program can change, its symbol. */
  readonly variables: Map<Section, ObjectSymbol> = new Map();

  add(object: ElfObject): void {
    for (const section of object.sections) this.#owners.set(section, object);
    for (const symbol of object.symbols) {
      const { section, binding, name, isVariable } = symbol;
      if (!section) continue;
      const known = this.#defined.get(name);
      if (binding !== "local" && (!known || (known.binding === "weak" && binding === "global")))
        this.#defined.set(name, symbol);
      const isUsers = !/^(\.L|DW\.ref|__odr_asan|__unnamed|__asan|__sancov)/.test(name);
      if (isVariable && isUsers && /^\.(bss|data)\.(?!rel\.ro)/.test(section.name)) this.variables.set(section, symbol);
    }
  }

  definitionOf(name: string): ObjectSymbol | undefined {
    return this.#defined.get(name);
  }

  ownerOf(section: Section): ElfObject | undefined {
    return this.#owners.get(section);
  }

  #reach(starts: readonly Section[], follows: (from: Section, to?: Section) => boolean): Reach {
    const reach: Reach = { sections: new Set(starts), outside: new Set() };
    for (const from of reach.sections) {
      for (const { binding, name, section } of this.#owners.get(from)?.referencesFrom(from) ?? []) {
        const to = binding === "local" ? section : this.#defined.get(name)?.section;
        if (!follows(from, to)) continue;
        if (to) reach.sections.add(to);
        else reach.outside.add(name);
      }
    }
    return reach;
  }

  #sectionsOf(symbols: readonly string[]): Section[] {
    return symbols.flatMap((name) => this.#defined.get(name)?.section ?? []);
  }

  /** All that a call could come to. */
  possibleFrom(symbols: readonly string[]): Reach {
    return this.#reach(this.#sectionsOf(symbols), () => true);
  }

  /** The same without virtual functions, of which a call uses few, and which would lead to most of the program. */
  likelyFrom(symbols: readonly string[], follows = (_from: Section, _to: Section): boolean => true): Reach {
    return this.#reach(this.#sectionsOf(symbols), (from, to) => !isVirtualTable(from) && (!to || follows(from, to)));
  }

  /** All that an object's initialisers could come to. */
  possibleAtStart(object: ElfObject): Reach {
    return this.#reach(object.initialisers, () => true);
  }
}
